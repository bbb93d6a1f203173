package myosintracker.refined.search;

import myosintracker.movie.Frame;
import myosintracker.movie.Movie;
import myosintracker.movie.MovieInfo;

/**
 * Gives each square of four pixels one value. Its mean would blur the picture, and fold the finest noise onto it. So
 * each direction takes the weights (-1, 1, 8, 8, 1, -1) / 16, which pass what is smooth and leave white noise white.
 */
final class Halving {
    private static final float SIDE_WEIGHT = 1 / 8f;

    private Halving() {}

    /** An odd last row or column is left out. */
    static Movie of(Movie movie, float gain) {
        MovieInfo info = movie.info();
        return Movie.of(info.withSize(info.width() / 2, info.height() / 2), () -> {
            Movie.FrameReader reader = movie.reader();
            Frame whole = Frame.sizedFor(movie);
            return (index, into) -> {
                reader.read(index, whole);
                apply(whole, gain, into);
                Clipping clipping = Clipping.of(whole);
                if (clipping.hasFloor() || clipping.ceilingShare() > 0) {
                    clip(into, gain * clipping.floor(), gain * clipping.ceiling());
                }
            };
        });
    }

    static void apply(Frame whole, float gain, Frame half) {
        float[] sums = new float[whole.width() + 2];
        for (int y = 0; y < half.height(); y++) {
            float[] upper = whole.row(2 * y);
            float[] lower = whole.row(2 * y + 1);
            int above = 2 * Math.max(0, y - 1);
            int below = 2 * Math.min(half.height() - 1, y + 1);
            add(upper, lower, sums);
            addSlope(whole.row(above), whole.row(above + 1), SIDE_WEIGHT, sums);
            addSlope(whole.row(below), whole.row(below + 1), -SIDE_WEIGHT, sums);
            if (!Float.isFinite(halve(sums, gain / 4, half.row(y)))) {
                confineMasked(upper, lower, gain / 4, half.row(y));
            }
        }
    }

    /** The weights ring around what was cut off, which must still show as a pile at the limit. */
    private static void clip(Frame half, float floor, float ceiling) {
        for (int y = 0; y < half.height(); y++) {
            float[] row = half.row(y);
            for (int x = 0; x < row.length; x++) {
                row[x] = Float.isFinite(row[x]) ? Math.max(floor, Math.min(ceiling, row[x])) : row[x];
            }
        }
    }

    private static void add(float[] first, float[] second, float[] into) {
        for (int x = 0; x < first.length; x++) {
            into[x] = first[x] + second[x];
        }
    }

    private static void addSlope(float[] first, float[] second, float weight, float[] into) {
        for (int x = 0; x < first.length; x++) {
            into[x] += weight * (second[x] - first[x]);
        }
    }

    /** Returns the sum of the halved row. */
    private static float halve(float[] sums, float weight, float[] into) {
        System.arraycopy(sums, 2 * into.length - 2, sums, 2 * into.length, 2);
        float left = sums[0];
        float right = sums[1];
        float before = right - left;
        float total = 0;
        for (int x = 0; x < into.length; x++) {
            float nextLeft = sums[2 * x + 2];
            float nextRight = sums[2 * x + 3];
            into[x] = weight * (left + right + SIDE_WEIGHT * (before - (nextRight - nextLeft)));
            total += into[x];
            before = right - left;
            left = nextLeft;
            right = nextRight;
        }
        return total;
    }

    /** A masked pixel must spoil no square but its own, so those around it take their plain means. */
    private static void confineMasked(float[] upper, float[] lower, float weight, float[] half) {
        for (int x = 0; x < half.length; x++) {
            if (!Float.isFinite(half[x])) {
                half[x] = weight * (upper[2 * x] + upper[2 * x + 1] + lower[2 * x] + lower[2 * x + 1]);
            }
        }
    }
}
