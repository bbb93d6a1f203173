package myosintracker.detection.rod;

import java.util.Arrays;

/** The symmetric equations of one Gauss-Newton step, solved by Cholesky. commons-math would allocate more than it computes here. */
final class NormalEquations {
    private final int size;
    /** The lower triangle counts. */
    private final double[][] curvature;

    private final double[] downhill;
    private final double[][] factor;

    NormalEquations(int size) {
        this.size = size;
        curvature = new double[size][size];
        downhill = new double[size];
        factor = new double[size][size];
    }

    NormalEquations copy() {
        NormalEquations copy = new NormalEquations(size);
        Arrays.setAll(copy.curvature, row -> curvature[row].clone());
        System.arraycopy(downhill, 0, copy.downhill, 0, size);
        return copy;
    }

    void addCurvature(int row, int column, double value) {
        curvature[Math.max(row, column)][Math.min(row, column)] += value;
    }

    void addDownhill(int index, double value) {
        downhill[index] += value;
    }

    /** {@code damping} is Levenberg and Marquardt's: the share by which the diagonal is raised. */
    double[] solve(double damping) {
        for (int row = 0; row < size; row++) {
            for (int column = 0; column <= row; column++) {
                double sum = curvature[row][column] * (row == column ? 1 + damping : 1);
                for (int k = 0; k < column; k++) {
                    sum -= factor[row][k] * factor[column][k];
                }
                factor[row][column] = row == column
                        ? Math.sqrt(Math.max(sum, 1e-9 * curvature[row][row]))
                        : sum / factor[column][column];
            }
        }
        double[] step = forward(downhill);
        for (int row = size - 1; row >= 0; row--) {
            for (int k = row + 1; k < size; k++) {
                step[row] -= factor[k][row] * step[k];
            }
            step[row] /= factor[row][row];
        }
        return step;
    }

    /** The fall in cost that a step promises. */
    double expectedGain(double[] step) {
        double sum = 0;
        for (int i = 0; i < size; i++) {
            sum += step[i] * downhill[i];
        }
        return sum / 2;
    }

    /** The diagonal of the inverse, after an undamped {@link #solve}. */
    double[] variances(int offset, int count) {
        double[] variances = new double[count];
        for (int i = 0; i < count; i++) {
            double[] unit = new double[size];
            unit[offset + i] = 1;
            for (double value : forward(unit)) {
                variances[i] += value * value;
            }
        }
        return variances;
    }

    private double[] forward(double[] right) {
        double[] result = right.clone();
        for (int row = 0; row < size; row++) {
            for (int k = 0; k < row; k++) {
                result[row] -= factor[row][k] * result[k];
            }
            result[row] /= factor[row][row];
        }
        return result;
    }
}
