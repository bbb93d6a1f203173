package myosintracker.network.flow;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.SplittableRandom;
import myosintracker.network.flow.GaussianProcess.Smoothness;
import myosintracker.statistics.Span;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.junit.jupiter.api.Test;

class GaussianProcessTest {
    private static final Grid GRID = new Grid(10, 20, 4, 5, 3, 2, 40);

    private static CellSums randomSums(long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        CellSums sums = new CellSums(GRID.cells());
        for (int cell = 1; cell < GRID.cells(); cell++) {
            sums.weights()[0][cell] = random.nextDouble(2, 9);
            sums.weights()[1][cell] = random.nextDouble(-2, 2);
            sums.weights()[2][cell] = random.nextDouble(2, 9);
            sums.stepsPx()[0][cell] = 3 * random.nextGaussian();
            sums.stepsPx()[1][cell] = 3 * random.nextGaussian();
        }
        return sums;
    }

    /** The textbook's mean, m + K (1 + W K)⁻¹ (b − W m), with every matrix written out. */
    @Property(tries = 10, seed = "1")
    void itGivesThePosteriorMean(@ForAll long seed, @ForAll @DoubleRange(min = 0.6, max = 3) double lengthCells) {
        CellSums sums = randomSums(seed);
        int cells = GRID.cells();
        RealMatrix covariance = MatrixUtils.createRealMatrix(2 * cells, 2 * cells);
        RealMatrix weights = MatrixUtils.createRealMatrix(2 * cells, 2 * cells);
        double[] right = new double[2 * cells];
        double[][] uniform = sums.uniformPx();
        for (int one = 0; one < 2 * cells; one++) {
            int cell = one % cells;
            right[one] = sums.residualsPx(uniform)[one / cells][cell];
            weights.setEntry(one, one, sums.weights()[2 * (one / cells)][cell]);
            weights.setEntry(one, (one + cells) % (2 * cells), sums.weights()[1][cell]);
            for (int other = 0; other < cells; other++) {
                double apart = Math.hypot(GRID.row(cell) - GRID.row(other), GRID.column(cell) - GRID.column(other));
                int periods = cell / GRID.places() - other / GRID.places();
                covariance.setEntry(
                        one,
                        one - cell + other,
                        0.49 * Math.exp(-Math.pow(apart / lengthCells, 2) / 2 - Math.pow(periods / 1.5, 2) / 2));
            }
        }
        double[] expected = covariance.operate(new LUDecomposition(
                        MatrixUtils.createRealIdentityMatrix(2 * cells).add(weights.multiply(covariance)))
                .getSolver()
                .getInverse()
                .operate(right));

        double[][] fitted = new GaussianProcess(GRID, new Smoothness(lengthCells, 1.5, 0.7)).fitted(sums);

        for (int one = 0; one < 2 * cells; one++) {
            assertThat(fitted[one / cells][one % cells])
                    .isCloseTo(uniform[one / cells][0] + expected[one], within(0.01));
        }
    }

    @Property(tries = 20, seed = "1")
    void theSharesOfThePeriodsGiveTheMeanOverFrames(
            @ForAll @IntRange(max = 30) int first, @ForAll @IntRange(min = 1, max = 10) int count) {
        double[] byCell = randomSums(1).stepsPx()[0];
        double mean = 0;
        for (int frame = first; frame < first + count; frame++) {
            mean += GRID.interpolated(byCell, GRID.centreXPx(7), GRID.centreYPx(7), frame) / count;
        }
        double[] shares = GRID.sharesOfPeriods(new Span(first, first + count));
        assertThat(shares[0] * byCell[7] + shares[1] * byCell[7 + GRID.places()])
                .isCloseTo(mean, within(1e-12));
    }

    @Test
    void valuesChangeLinearlyBetweenCentresAndStayBeyondThem() {
        double[] byCell = new double[GRID.cells()];
        for (int cell = 0; cell < byCell.length; cell++) {
            byCell[cell] = GRID.centreXPx(cell) + 100 * GRID.centreYPx(cell);
        }
        assertThat(GRID.interpolated(byCell, 17.5, 23, 11)).isCloseTo(2317.5, within(1e-9));
        assertThat(GRID.interpolated(byCell, -5, 99, 39)).isCloseTo(3012, within(1e-9));
    }
}
