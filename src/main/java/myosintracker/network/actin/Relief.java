package myosintracker.network.actin;

import myosintracker.movie.Frame;
import myosintracker.movie.GaussianFilter;

/** A picture as a landscape, in which a fibre is a ridge. It can be read between its pixels, and is level beyond its edges. */
final class Relief {
    /** A Gaussian has all but vanished at so many standard deviations. */
    private static final double REACH_WIDTHS = 3.5;

    private final Frame frame;

    Relief(Frame frame) {
        this.frame = frame;
    }

    /** Near an edge it is the mean of the pixels that there are. */
    static Relief blurred(Frame picture, double sigmaPx) {
        Frame blurred = new Frame(picture.width(), picture.height());
        new GaussianFilter(sigmaPx, picture.width()).apply(picture, blurred);
        float[] across = blurredOnes(picture.width(), sigmaPx);
        float[] down = blurredOnes(picture.height(), sigmaPx);
        float alone = blurredOnes(1, sigmaPx)[0];
        for (int y = 0; y < down.length; y++) {
            float[] row = blurred.row(y);
            float gain = alone / down[y];
            for (int x = 0; x < row.length; x++) {
                row[x] *= gain / across[x];
            }
        }
        return new Relief(blurred);
    }

    /** What is about as fine as {@code sigmaPx}, without the pixels' noise and the uneven light. */
    static Frame detail(Frame picture, double sigmaPx) {
        Frame detail = blurred(picture, sigmaPx).frame;
        detail.add(blurred(picture, 3 * sigmaPx).frame, -1);
        return detail;
    }

    private static float[] blurredOnes(int count, double sigmaPx) {
        Frame ones = new Frame(count, 1);
        ones.fill(1);
        float[] row = new float[count];
        new GaussianFilter(sigmaPx, count).apply(ones, 0, row);
        return row;
    }

    Relief copy() {
        Frame copy = new Frame(width(), height());
        copy.add(frame, 1);
        return new Relief(copy);
    }

    int width() {
        return frame.width();
    }

    int height() {
        return frame.height();
    }

    boolean holds(double xPx, double yPx) {
        return xPx >= -0.5 && yPx >= -0.5 && xPx <= width() - 0.5 && yPx <= height() - 0.5;
    }

    double at(double xPx, double yPx) {
        double x = xPx < 0 ? 0 : xPx > width() - 1 ? width() - 1 : xPx;
        double y = yPx < 0 ? 0 : yPx > height() - 1 ? height() - 1 : yPx;
        int left = (int) x;
        int top = (int) y;
        int right = Math.min(left + 1, width() - 1);
        float[] upper = frame.row(top);
        float[] lower = frame.row(Math.min(top + 1, height() - 1));
        double above = upper[left] + (x - left) * (upper[right] - upper[left]);
        double below = lower[left] + (x - left) * (lower[right] - lower[left]);
        return above + (y - top) * (below - above);
    }

    /** How far a point stands above the mean of the two that lie this far to either side. A slope adds nothing. */
    double rise(double xPx, double yPx, double dxPx, double dyPx) {
        return at(xPx, yPx) - (at(xPx + dxPx, yPx + dyPx) + at(xPx - dxPx, yPx - dyPx)) / 2;
    }

    /** Adds a ridge with a Gaussian profile, and a height at each of the fibre's points. */
    void lay(Fibre fibre, double[] heights, double widthPx) {
        int reach = (int) Math.ceil(REACH_WIDTHS * widthPx);
        double[] across = new double[2 * reach + 1];
        for (int i = 0; i < heights.length; i++) {
            Fibre.Point point = fibre.points().get(i);
            int left = (int) Math.round(point.xPx()) - reach;
            int top = (int) Math.round(point.yPx()) - reach;
            for (int k = 0; k < across.length; k++) {
                across[k] = gaussian((left + k - point.xPx()) / widthPx);
            }
            double peak = heights[i] * fibre.sharePx(i) / (Math.sqrt(2 * Math.PI) * widthPx);
            for (int y = Math.max(0, top); y < Math.min(height(), top + across.length); y++) {
                double onRow = peak * gaussian((y - point.yPx()) / widthPx);
                for (int x = Math.max(0, left); x < Math.min(width(), left + across.length); x++) {
                    frame.row(y)[x] += (float) (onRow * across[x - left]);
                }
            }
        }
    }

    static double gaussian(double sigmas) {
        return Math.exp(-sigmas * sigmas / 2);
    }
}
