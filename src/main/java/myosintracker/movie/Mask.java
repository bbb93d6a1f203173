package myosintracker.movie;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * The part of the frames that shows nothing of the sample. Its edge is a border of the field, as a ROI's is.
 *
 * @param boxes they do not overlap
 */
public record Mask(List<Box> boxes) {
    public static final Mask NONE = new Mask(List.of());

    /** A rectangle of pixels. */
    public record Box(int x, int y, int width, int height) {}

    public Mask {
        boxes = List.copyOf(boxes);
    }

    /** @param pixels counted along the rows */
    public static Mask of(BitSet pixels, int width) {
        List<Box> boxes = new ArrayList<>();
        Map<Integer, Integer> lastAtColumn = new HashMap<>();
        for (int at = pixels.nextSetBit(0); at >= 0; ) {
            int x = at % width;
            int y = at / width;
            int length = pixels.get(at, at - x + width).nextClearBit(0);
            Integer place = lastAtColumn.get(x);
            if (place != null
                    && boxes.get(place).width == length
                    && boxes.get(place).y + boxes.get(place).height == y) {
                Box above = boxes.get(place);
                boxes.set(place, new Box(x, above.y, length, above.height + 1));
            } else {
                lastAtColumn.put(x, boxes.size());
                boxes.add(new Box(x, y, length, 1));
            }
            at = pixels.nextSetBit(at + length);
        }
        return new Mask(boxes);
    }

    public boolean isEmpty() {
        return boxes.isEmpty();
    }

    public double areaPx2() {
        return boxes.stream()
                .mapToDouble(box -> (double) box.width * box.height)
                .sum();
    }

    public boolean covers(double xPx, double yPx) {
        return borderDistancePx(xPx, yPx) < -0.5;
    }

    /** As at the image's border: 0 on the centres of the outermost pixels that are seen, and negative beyond them. */
    public double borderDistancePx(double xPx, double yPx) {
        double nearestPx2 = Double.POSITIVE_INFINITY;
        for (Box box : boxes) {
            double acrossPx = Math.max(0, Math.max(box.x - xPx, xPx - (box.x + box.width - 1)));
            double downPx = Math.max(0, Math.max(box.y - yPx, yPx - (box.y + box.height - 1)));
            nearestPx2 = Math.min(nearestPx2, acrossPx * acrossPx + downPx * downPx);
        }
        return Math.sqrt(nearestPx2) - 1;
    }
}
