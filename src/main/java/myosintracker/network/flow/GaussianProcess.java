package myosintracker.network.flow;

import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import myosintracker.common.Vectors;
import org.apache.commons.math3.linear.Array2DRowRealMatrix;
import org.apache.commons.math3.linear.EigenDecomposition;

/**
 * A smooth velocity field on a grid: a uniform velocity, plus a Gaussian process whose correlation is a Gaussian in
 * space and in time. Its covariance is F Fᵀ, where F is a product of one small matrix for each axis. The likeliest field
 * is then F z with (1 + Fᵀ W F) z = Fᵀ b, which conjugate gradients solve without forming the matrix.
 */
final class GaussianProcess {
    /**
     * @param lengthCells over which velocities are alike
     * @param memoryPeriods for which they last
     * @param amplitude their standard deviation, over that of a step
     */
    record Smoothness(double lengthCells, double memoryPeriods, double amplitude) {}

    /** Modes with less than this share of the largest one's variance are left out. */
    private static final double LEAST_MODE = 1e-4;

    private static final double TOLERANCE = 1e-3;
    private static final int MOST_ITERATIONS = 100;

    /** For the columns, rows and periods, by mode and then by cell. */
    private final List<double[][]> modes;
    /** The same, by cell and then by mode. */
    private final List<double[][]> shapes;
    /** The diagonal of Fᵀ F. */
    private final double[] variances;

    GaussianProcess(Grid grid, Smoothness smoothness) {
        modes = List.of(
                modes(grid.columns(), smoothness.lengthCells, 1),
                modes(grid.rows(), smoothness.lengthCells, 1),
                modes(grid.periods(), smoothness.memoryPeriods, smoothness.amplitude));
        shapes = modes.stream()
                .map(axis -> new Array2DRowRealMatrix(axis, false).transpose().getData())
                .toList();
        double[] products = {1};
        for (double[][] axis : modes) {
            double[] inner = products;
            products = Arrays.stream(axis)
                    .flatMapToDouble(mode -> Arrays.stream(inner).map(other -> other * Vectors.dot(mode, mode)))
                    .toArray();
        }
        variances = products;
    }

    /** The likeliest velocities, in pixels per frame. */
    double[][] fitted(CellSums sums) {
        double[][] field = sums.uniformPx();
        double[][] residual = through(modes, sums.residualsPx(field));
        double[][] solution = Vectors.zeros(2, variances.length);
        double[][] direction = Vectors.zeros(2, variances.length);
        double stepsPerCell = sums.steps() / sums.cells();
        double first = 0;
        double before = Double.POSITIVE_INFINITY;
        for (int iteration = 0; iteration < MOST_ITERATIONS; iteration++) {
            double[][] next = preconditioned(residual, stepsPerCell);
            double left = CellSums.dot(residual, next);
            first = Math.max(first, left);
            if (left <= TOLERANCE * TOLERANCE * first) {
                break;
            }
            CellSums.add(direction, left / before, next);
            direction = next;
            before = left;
            double[][] image = through(modes, sums.expectedPx(through(shapes, direction)));
            CellSums.add(direction, 1, image);
            double stride = left / CellSums.dot(direction, image);
            CellSums.add(direction, stride, solution);
            CellSums.add(image, -stride, residual);
        }
        CellSums.add(through(shapes, solution), 1, field);
        return field;
    }

    /** A random field of this smoothness, for steps with that standard deviation. */
    double[][] drawn(double stepPx, RandomGenerator random) {
        double[][] weights = Vectors.zeros(2, variances.length);
        for (double[] component : weights) {
            Arrays.setAll(component, mode -> stepPx * random.nextGaussian());
        }
        return through(shapes, weights);
    }

    /** The exact solution if the steps were spread evenly. */
    private double[][] preconditioned(double[][] residual, double stepsPerCell) {
        double[][] scaled = Vectors.zeros(2, variances.length);
        for (int mode = 0; mode < variances.length; mode++) {
            scaled[0][mode] = residual[0][mode] / (1 + stepsPerCell * variances[mode]);
            scaled[1][mode] = residual[1][mode] / (1 + stepsPerCell * variances[mode]);
        }
        return scaled;
    }

    /** Each matrix takes the axis that runs fastest and leaves it running slowest, so three restore the order. */
    private static double[][] through(List<double[][]> matrices, double[][] vectors) {
        double[][] result = vectors.clone();
        for (double[][] matrix : matrices) {
            Arrays.setAll(result, component -> times(matrix, result[component]));
        }
        return result;
    }

    private static double[] times(double[][] matrix, double[] values) {
        double[] line = new double[matrix[0].length];
        int lines = values.length / line.length;
        double[] products = new double[matrix.length * lines];
        for (int index = 0; index < lines; index++) {
            System.arraycopy(values, index * line.length, line, 0, line.length);
            for (int row = 0; row < matrix.length; row++) {
                products[row * lines + index] = Vectors.dot(line, matrix[row]);
            }
        }
        return products;
    }

    /** The eigenvectors of the correlation along an axis, each times its standard deviation. */
    private static double[][] modes(int cells, double lengthCells, double amplitude) {
        double[][] correlations = new double[cells][cells];
        for (int cell = 0; cell < cells; cell++) {
            int own = cell;
            Arrays.setAll(correlations[cell], other -> Math.exp(-Math.pow((own - other) / lengthCells, 2) / 2));
        }
        EigenDecomposition eigen = new EigenDecomposition(new Array2DRowRealMatrix(correlations, false));
        return IntStream.range(0, cells)
                .filter(mode -> eigen.getRealEigenvalue(mode) > LEAST_MODE * eigen.getRealEigenvalue(0))
                .mapToObj(mode -> eigen.getEigenvector(mode)
                        .mapMultiply(amplitude * Math.sqrt(eigen.getRealEigenvalue(mode)))
                        .toArray())
                .toArray(double[][]::new);
    }
}
