package myosintracker.common;

/** The symmetric equations of one Gauss-Newton step, solved by Cholesky. commons-math would allocate more than it computes here. */
public final class NormalEquations {
    private final int size;
    /** Lower triangles, row after row. The factor has the reciprocals on its diagonal. */
    private final double[] curvature;

    private double[] factor = new double[0];
    private final double[] downhill;

    public NormalEquations(int size) {
        this(new double[rowStart(size)], new double[size]);
    }

    private NormalEquations(double[] curvature, double[] downhill) {
        size = downhill.length;
        this.curvature = curvature;
        this.downhill = downhill;
    }

    /** The same curvature, with no slope yet. */
    public NormalEquations level() {
        return new NormalEquations(curvature, new double[size]);
    }

    /** A copy, divided by the variance of the noise. */
    public NormalEquations over(double noise) {
        return new NormalEquations(times(curvature, 1 / noise), times(downhill, 1 / noise));
    }

    private static double[] times(double[] values, double factor) {
        double[] products = new double[values.length];
        for (int i = 0; i < products.length; i++) {
            products[i] = factor * values[i];
        }
        return products;
    }

    public double downhill(int index) {
        return downhill[index];
    }

    public void addCurvature(int row, int column, double value) {
        curvature[rowStart(Math.max(row, column)) + Math.min(row, column)] += value;
    }

    public void addDownhill(int index, double value) {
        downhill[index] += value;
    }

    /** {@code damping} is Levenberg and Marquardt's: the share by which the diagonal is raised. */
    public double[] solve(double damping) {
        factor = new double[curvature.length];
        for (int row = 0; row < size; row++) {
            int start = rowStart(row);
            double squares = 0;
            for (int column = 0; column < row; column++) {
                int above = rowStart(column);
                double entry = (curvature[start + column] - dot(start, factor, above, column)) * factor[above + column];
                factor[start + column] = entry;
                squares += entry * entry;
            }
            double diagonal = curvature[start + row];
            factor[start + row] = 1 / Math.sqrt(Math.max(diagonal * (1 + damping) - squares, 1e-9 * diagonal));
        }
        double[] step = downhill.clone();
        forward(step, 0);
        for (int row = size - 1; row >= 0; row--) {
            int start = rowStart(row);
            step[row] *= factor[start + row];
            for (int k = 0; k < row; k++) {
                step[k] -= factor[start + k] * step[row];
            }
        }
        return step;
    }

    /** The fall in cost that a step promises. */
    public double expectedGain(double[] step) {
        double sum = 0;
        for (int i = 0; i < size; i++) {
            sum += step[i] * downhill[i];
        }
        return sum / 2;
    }

    /** The diagonal of the inverse, after an undamped {@link #solve}. */
    public double[] variances(int offset, int count) {
        double[] variances = new double[count];
        for (int i = 0; i < count; i++) {
            double[] column = new double[size];
            column[offset + i] = 1;
            forward(column, offset + i);
            for (int k = offset + i; k < size; k++) {
                variances[i] += column[k] * column[k];
            }
        }
        return variances;
    }

    /** In place, for a right side that is zero before {@code first}. */
    private void forward(double[] right, int first) {
        for (int row = first; row < size; row++) {
            int start = rowStart(row);
            right[row] = (right[row] - dot(start + first, right, first, row - first)) * factor[start + row];
        }
    }

    private double dot(int inFactor, double[] other, int inOther, int count) {
        double sum = 0;
        for (int k = 0; k < count; k++) {
            sum += factor[inFactor + k] * other[inOther + k];
        }
        return sum;
    }

    private static int rowStart(int row) {
        return row * (row + 1) / 2;
    }
}
