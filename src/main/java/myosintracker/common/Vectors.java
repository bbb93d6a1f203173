package myosintracker.common;

/** Arithmetic on whole arrays, in loops that the JIT vectorises. */
public final class Vectors {
    private Vectors() {}

    /** Row by row, which takes a fraction of the time that the JVM needs to make many short rows at once. */
    public static double[][] zeros(int rows, int columns) {
        double[][] zeros = new double[rows][];
        for (int row = 0; row < rows; row++) {
            zeros[row] = new double[columns];
        }
        return zeros;
    }

    public static void addTimes(double[] values, double times, double[] into) {
        for (int i = 0; i < into.length; i++) {
            into[i] += times * values[i];
        }
    }

    /** Over the length of {@code left}. */
    public static double dot(double[] left, double[] right) {
        double sum = 0;
        for (int i = 0; i < left.length; i++) {
            sum += left[i] * right[i];
        }
        return sum;
    }
}
