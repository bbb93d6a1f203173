package myosintracker.network.flow;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import myosintracker.common.Workers;
import myosintracker.network.flow.GaussianProcess.Smoothness;

/** The smooth field that best predicts the steps of tracks that it was not fitted to. */
final class FlowFit {
    private static final int FOLDS = 4;
    private static final int DRAWS = 32;

    /** Where the search starts: each is a step of {@link #RATIOS} from the next. */
    private static final List<Integer> START = List.of(0, 0, 0);
    /** Between the lengths, the memories and the amplitudes that are tried. */
    private static final double[] RATIOS = {Math.sqrt(2), 2, 2};
    /** In such steps. Beyond it a field is as good as uniform, steady or absent. */
    private static final int REACH = 6;

    private final Grid grid;
    private final List<CellSums> bundles;
    private final CellSums total;
    private final Smoothness smoothness;
    private final double[][] velocitiesPx;

    FlowFit(List<Witness> witnesses, Grid grid) {
        this.grid = grid;
        bundles = CellSums.ofBundles(witnesses, grid);
        total = CellSums.total(bundles);
        smoothness = crossValidated();
        velocitiesPx = new GaussianProcess(grid, smoothness).fitted(total);
    }

    Grid grid() {
        return grid;
    }

    CellSums total() {
        return total;
    }

    double lengthPx() {
        return smoothness.lengthCells() * grid.cellPx();
    }

    double[][] velocitiesPx() {
        return velocitiesPx;
    }

    /**
     * Errors that the fit may have. Each is that of a fit to this field plus a random one of the same smoothness, so it
     * includes what smoothing takes away. The noise is the tracks' own, with random bundles reversed.
     */
    List<double[][]> errorsPx(long seed) {
        GaussianProcess process = new GaussianProcess(grid, smoothness);
        List<double[][]> residualsPx =
                bundles.stream().map(bundle -> bundle.residualsPx(velocitiesPx)).toList();
        double stepPx = Math.sqrt(residualsPx.stream()
                        .mapToDouble(residuals -> CellSums.dot(residuals, residuals))
                        .sum()
                / (2 * total.steps()));
        return Workers.spread(new SplittableRandom(seed).splits(DRAWS).toList(), random -> {
            double[][] truthPx = process.drawn(stepPx, random);
            CellSums.add(velocitiesPx, 1, truthPx);
            double[][] stepsPx = total.expectedPx(truthPx);
            residualsPx.forEach(residuals -> CellSums.add(residuals, random.nextBoolean() ? 1 : -1, stepsPx));
            double[][] errorPx = process.fitted(new CellSums(total.weights(), stepsPx));
            CellSums.add(truthPx, -1, errorPx);
            return errorPx;
        });
    }

    /** Climbs one step at a time, from a field that changes over a sixth of its width and hardly in time. */
    private Smoothness crossValidated() {
        List<CellSums> held = folds(true);
        List<CellSums> rest = folds(false);
        Map<List<Integer>, Double> scores = new HashMap<>();
        List<Integer> best = START;
        scores.put(best, explainedPx2(best, rest, held));
        for (List<Integer> before = List.of(); !best.equals(before); ) {
            before = best;
            for (int move = 0; move < 2 * RATIOS.length; move++) {
                Integer[] steps = best.toArray(Integer[]::new);
                steps[move / 2] += move % 2 == 0 ? -1 : 1;
                List<Integer> tried = List.of(steps);
                if (Math.abs(steps[move / 2]) <= REACH
                        && scores.computeIfAbsent(tried, key -> explainedPx2(key, rest, held)) > scores.get(best)) {
                    best = tried;
                }
            }
        }
        return at(best);
    }

    private double explainedPx2(List<Integer> steps, List<CellSums> rest, List<CellSums> held) {
        GaussianProcess process = new GaussianProcess(grid, at(steps));
        return Workers.<Double>spread(
                        FOLDS, 0, () -> fold -> held.get(fold).explainedPx2(process.fitted(rest.get(fold))))
                .stream()
                .mapToDouble(Double::doubleValue)
                .sum();
    }

    private Smoothness at(List<Integer> steps) {
        return new Smoothness(
                Math.max(grid.columns(), grid.rows()) / 6.0 * Math.pow(RATIOS[0], steps.get(0)),
                2 * grid.periods() * Math.pow(RATIOS[1], steps.get(1)),
                Math.pow(RATIOS[2], steps.get(2)) / 2);
    }

    /** For each fold, the sums of its own bundles or of all the others. */
    private List<CellSums> folds(boolean own) {
        return IntStream.range(0, FOLDS)
                .mapToObj(fold -> CellSums.total(IntStream.range(0, bundles.size())
                        .filter(bundle -> bundle % FOLDS == fold == own)
                        .mapToObj(bundles::get)
                        .toList()))
                .toList();
    }
}
