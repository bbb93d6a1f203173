package myosintracker.network.flow;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import myosintracker.common.Numbers;
import myosintracker.common.Vectors;

/**
 * Whether tracks share a motion beyond chance. Without one, each track is as likely as its reverse, whatever its own
 * motion and errors. So the agreement between different tracks' steps in the same cell is held against that with random
 * tracks reversed. It is taken on a grid and on ever coarser ones: over time for the stage's drift, and over the field
 * for a flow.
 *
 * @param chance the share of reversals that agree as well as the tracks themselves
 */
public record Agreement(double chance) {
    private static final int REVERSALS = 2000;
    private static final long SEED = 1;

    /** @param ratio of the side of a cell to that on the next finer grid */
    public static Agreement of(List<Witness> witnesses, Grid grid, int ratio) {
        return among(CellSums.ofBundles(witnesses, grid), grid, ratio);
    }

    static Agreement among(List<CellSums> bundles, Grid grid, int ratio) {
        List<double[][]> byScale = new ArrayList<>();
        int longest = Math.max(grid.periods(), Math.max(grid.columns(), grid.rows()));
        for (int merged = 1; merged < longest * ratio; merged *= ratio) {
            int side = merged;
            byScale.add(scaledProducts(
                    bundles.stream().map(bundle -> merged(bundle, grid, side)).toList()));
        }
        double seen = best(byScale, 0);
        return new Agreement((double) new SplittableRandom(SEED)
                        .longs(REVERSALS)
                        .filter(reversed -> best(byScale, reversed) >= seen)
                        .count()
                / REVERSALS);
    }

    /** As "p = 0.03". */
    @Override
    public String toString() {
        return chance > 0 ? "p = " + Numbers.rounded(chance, 1) : "p < " + Numbers.exact(1.0 / REVERSALS);
    }

    /** The summed steps in blocks of so many cells a side. */
    private static double[][] merged(CellSums sums, Grid grid, int side) {
        int columns = (grid.columns() - 1) / side + 1;
        int rows = (grid.rows() - 1) / side + 1;
        double[][] blocks = Vectors.zeros(2, ((grid.periods() - 1) / side + 1) * rows * columns);
        for (int cell = 0; cell < grid.cells(); cell++) {
            int block =
                    (cell / grid.places() / side * rows + grid.row(cell) / side) * columns + grid.column(cell) / side;
            blocks[0][block] += sums.stepsPx()[0][cell];
            blocks[1][block] += sums.stepsPx()[1][cell];
        }
        return blocks;
    }

    /** The dot product of each bundle with each earlier one, scaled so that their sum has variance 1 under reversals. */
    private static double[][] scaledProducts(List<double[][]> bundles) {
        double[][] products = new double[bundles.size()][];
        for (int bundle = 0; bundle < products.length; bundle++) {
            double[][] own = bundles.get(bundle);
            products[bundle] = new double[bundle];
            Arrays.setAll(products[bundle], other -> CellSums.dot(own, bundles.get(other)));
        }
        double squares = CellSums.dot(products, products);
        double scale = squares > 0 ? 1 / Math.sqrt(squares) : 0;
        for (double[] row : products) {
            Arrays.setAll(row, other -> scale * row[other]);
        }
        return products;
    }

    /** @param reversed has a bit for each bundle */
    private static double best(List<double[][]> byScale, long reversed) {
        double[] signs = new double[CellSums.BUNDLES];
        Arrays.setAll(signs, bundle -> 1 - 2 * (reversed >> bundle & 1));
        double best = Double.NEGATIVE_INFINITY;
        for (double[][] products : byScale) {
            double sum = 0;
            for (int bundle = 0; bundle < signs.length; bundle++) {
                sum += signs[bundle] * Vectors.dot(products[bundle], signs);
            }
            best = Math.max(best, sum);
        }
        return best;
    }
}
