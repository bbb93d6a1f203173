package myosintracker.refined.model;

/** The standard normal density and distribution of many values, by arithmetic alone, which the JIT vectorises. */
public final class Gaussians {
    private static final float PEAK = (float) (1 / Math.sqrt(2 * Math.PI));
    /** Keeps the far tails from becoming subnormal numbers, which are slow, and 0 from being divided by 0. */
    private static final float TINY = 1e-12f;

    private Gaussians() {}

    static void densities(float[] sigmas, float[] into, int count) {
        for (int i = 0; i < count; i++) {
            into[i] = density(sigmas[i]);
        }
    }

    /** The probability between 0 and each value, with the value's sign. */
    static void centredShares(float[] sigmas, float[] into, int count) {
        findSeries(sigmas, into, count);
        findShares(sigmas, into, count);
    }

    private static void findSeries(float[] sigmas, float[] into, int count) {
        for (int i = 0; i < count; i++) {
            into[i] = series(Math.abs(sigmas[i]));
        }
    }

    private static void findShares(float[] sigmas, float[] into, int count) {
        for (int i = 0; i < count; i++) {
            into[i] = share(sigmas[i], into[i]);
        }
    }

    /** The 16th power of a short series for exp(z² / 32), to within 1e-5. */
    static float density(float z) {
        float square = z * z;
        float root = 1 + square * (1 / 32f + square * (1 / 2048f + square * (1 / 184_000f)));
        return PEAK / sixteenth(root) + TINY;
    }

    /** Abramowitz and Stegun's 26.2.19, to within 1e-6. */
    public static float centredShare(float z) {
        return share(z, series(Math.abs(z)));
    }

    private static float share(float z, float series) {
        return (0.5f - 0.5f / sixteenth(series)) * (z / (Math.abs(z) + TINY));
    }

    private static float series(float x) {
        return 1
                + x
                        * (0.049867347f
                                + x
                                        * (0.021141006f
                                                + x
                                                        * (0.0032776263f
                                                                + x
                                                                        * (3.80036e-5f
                                                                                + x * (4.88906e-5f + x * 5.383e-6f)))));
    }

    private static float sixteenth(float value) {
        float square = value * value;
        float fourth = square * square;
        float eighth = fourth * fourth;
        return eighth * eighth;
    }
}
