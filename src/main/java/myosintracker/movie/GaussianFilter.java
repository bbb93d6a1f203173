package myosintracker.movie;

/** A separable Gaussian blur with zeros beyond the edges, in loops that the JIT vectorises. For one thread. */
public final class GaussianFilter {
    private final float[] weights;
    private final float[] padded;
    private final float[] first;
    private final float[] second;
    private final float[] nothing;

    public GaussianFilter(double sigmaPx, int width) {
        weights = new float[(int) Math.ceil(2.5 * sigmaPx) + 1];
        double total = 0;
        for (int k = 0; k < weights.length; k++) {
            weights[k] = (float) Math.exp(-k * k / (2 * sigmaPx * sigmaPx));
            total += k == 0 ? weights[k] : 2 * weights[k];
        }
        for (int k = 0; k < weights.length; k++) {
            weights[k] /= (float) total;
        }
        padded = new float[width + 2 * weights.length];
        first = new float[width];
        second = new float[width];
        nothing = new float[width];
    }

    /** The standard deviation that white noise of deviation 1 has after the blur. */
    public double noiseGain() {
        double sum = 0;
        for (int k = 0; k < weights.length; k++) {
            sum += (k == 0 ? 1 : 2) * weights[k] * weights[k];
        }
        return sum;
    }

    /** How many rows above and below one enter its blur. */
    public int reachPx() {
        return weights.length - 1;
    }

    public void apply(Frame from, Frame into) {
        for (int y = 0; y < from.height(); y++) {
            apply(from, y, into.row(y));
        }
    }

    /** For one row. */
    public void apply(Frame from, int y, float[] row) {
        scale(from.row(y), weights[0], row);
        for (int k = 1; k < weights.length; k++) {
            addPair(
                    y - k < 0 ? nothing : from.row(y - k),
                    y + k < from.height() ? from.row(y + k) : nothing,
                    weights[k],
                    row);
        }
        System.arraycopy(row, 0, padded, weights.length, row.length);
        scale(row, weights[0], row);
        for (int k = 1; k < weights.length; k++) {
            System.arraycopy(padded, weights.length - k, first, 0, row.length);
            System.arraycopy(padded, weights.length + k, second, 0, row.length);
            addPair(first, second, weights[k], row);
        }
    }

    private static void scale(float[] from, float weight, float[] into) {
        for (int x = 0; x < into.length; x++) {
            into[x] = weight * from[x];
        }
    }

    private static void addPair(float[] first, float[] second, float weight, float[] into) {
        for (int x = 0; x < into.length; x++) {
            into[x] += weight * (first[x] + second[x]);
        }
    }
}
