package myosintracker.extraction;

/** A region's bounding box with a border, row after row, in which a pixel finds its neighbours. Reusable. */
final class RegionGrid {
    /** For each pixel its cell. */
    int[] places = new int[0];
    /** For the user to fill at the pixels' places, and to {@link #clear}. All others stay zero. */
    int[] cells = new int[0];

    int stride;
    int[] neighbourSteps = new int[0];
    private int size;

    void layOut(Pixels region) {
        size = region.size();
        if (places.length < size) {
            places = new int[size + size / 4];
        }
        int left = Integer.MAX_VALUE;
        int right = 0;
        for (int x : region.xs) {
            left = Math.min(left, x);
            right = Math.max(right, x);
        }
        stride = right - left + 3;
        int area = stride * (region.ys[size - 1] - region.ys[0] + 3);
        if (cells.length < area) {
            cells = new int[area];
        }
        neighbourSteps = new int[] {-1, 1, -stride, stride, -stride - 1, -stride + 1, stride - 1, stride + 1};
        int origin = (region.ys[0] - 1) * stride + left - 1;
        for (int pixel = 0; pixel < size; pixel++) {
            places[pixel] = region.ys[pixel] * stride + region.xs[pixel] - origin;
        }
    }

    void clear() {
        for (int pixel = 0; pixel < size; pixel++) {
            cells[places[pixel]] = 0;
        }
    }
}
