package myosintracker.network.flow;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import myosintracker.common.Vectors;
import myosintracker.movie.Calibration;
import myosintracker.statistics.Span;
import myosintracker.statistics.resampling.Bootstrap;
import myosintracker.statistics.resampling.Evidence;

/** A flow's mean over some frames, at the centres of its grid's cells, and how fast it contracts. */
public final class FlowMap {
    /** A value and its standard error. */
    public record Measured(double value, double error) {}

    /**
     * @param divergencePerS negative where the network contracts
     * @param inner whether filaments visit it and it is not at the grid's edge; elsewhere the flow is partly extrapolated
     * @param focus whether it contracts faster than all its neighbours, and beyond doubt
     */
    public record Node(
            double xPx,
            double yPx,
            Measured xUmS,
            Measured yUmS,
            Measured divergencePerS,
            boolean inner,
            boolean focus) {}

    static final String NEEDS = "an axis";
    private static final double FOCUS_SIGMAS = 3;

    private final FlowField field;
    private final Grid grid;
    private final Span frames;
    private final Calibration scales;
    private final double[][] meanPx;
    private final List<double[][]> errorsPx;

    public FlowMap(FlowField field, Span frames, Calibration scales) {
        this.field = field;
        this.frames = frames;
        this.scales = scales;
        grid = field.grid();
        double[] shares = grid.sharesOfPeriods(frames);
        meanPx = mean(field.velocitiesPx(), shares);
        errorsPx = field.errorsPx().stream().map(error -> mean(error, shares)).toList();
    }

    public Span frames() {
        return frames;
    }

    public List<Node> nodes() {
        double umSPerPx = scales.pixelWidthUm() / scales.frameIntervalS();
        return IntStream.range(0, grid.places())
                .mapToObj(place -> {
                    Measured divergence = measured(velocities -> divergencePerS(velocities, place));
                    return new Node(
                            grid.centreXPx(place),
                            grid.centreYPx(place),
                            measured(velocities -> umSPerPx * velocities[0][place]),
                            measured(velocities -> umSPerPx * velocities[1][place]),
                            divergence,
                            isInner(place),
                            isInner(place)
                                    && divergence.value < -FOCUS_SIGMAS * divergence.error
                                    && isLeastAround(place));
                })
                .toList();
    }

    /**
     * The share of its area that the network loses in a second: the mean of the negative divergence, with 0 where it
     * stretches, over the inner cells. The plain mean would be near 0 however strong the foci are, since
     * what one gathers is drawn from around it.
     */
    public Evidence contractionPerS(int tracks) {
        double rate = contractionPerS(meanPx);
        double[] deviations = errorsPx.stream()
                .mapToDouble(error -> {
                    double[][] other = {meanPx[0].clone(), meanPx[1].clone()};
                    CellSums.add(error, -1, other);
                    return contractionPerS(other) - rate;
                })
                .toArray();
        double error = rootMeanSquare(deviations);
        SplittableRandom random = new SplittableRandom(field.seed() + Double.doubleToLongBits(rate));
        return Evidence.ofValues(
                tracks,
                1,
                rate,
                IntStream.range(0, Bootstrap.RESAMPLES)
                        .mapToDouble(sample -> rate + error * random.nextGaussian())
                        .toArray(),
                NEEDS);
    }

    private double contractionPerS(double[][] velocitiesPx) {
        return IntStream.range(0, grid.places())
                .filter(this::isInner)
                .mapToDouble(place -> Math.max(0, -divergencePerS(velocitiesPx, place)))
                .average()
                .orElse(Double.NaN);
    }

    /** Differences over one cell and over two, combined as Richardson does so that a narrow focus keeps its depth. */
    private double divergencePerS(double[][] velocitiesPx, int place) {
        return (4 * divergence(velocitiesPx, place, 1) - divergence(velocitiesPx, place, 2))
                / (3 * scales.frameIntervalS());
    }

    private double divergence(double[][] velocitiesPx, int place, int reach) {
        int left = grid.neighbour(place, 0, -reach);
        int right = grid.neighbour(place, 0, reach);
        int above = grid.neighbour(place, -reach, 0);
        int below = grid.neighbour(place, reach, 0);
        return (velocitiesPx[0][right] - velocitiesPx[0][left]) / (grid.centreXPx(right) - grid.centreXPx(left))
                + (velocitiesPx[1][below] - velocitiesPx[1][above]) / (grid.centreYPx(below) - grid.centreYPx(above));
    }

    private boolean isInner(int place) {
        return field.isVisited(place) && !grid.isAtEdge(place);
    }

    private boolean isLeastAround(int place) {
        return IntStream.range(0, 9)
                .map(around -> grid.neighbour(place, around / 3 - 1, around % 3 - 1))
                .allMatch(other -> other == place || divergencePerS(meanPx, other) > divergencePerS(meanPx, place));
    }

    /** @param quantity linear in the velocities */
    private Measured measured(ToDoubleFunction<double[][]> quantity) {
        return new Measured(
                quantity.applyAsDouble(meanPx),
                rootMeanSquare(errorsPx.stream().mapToDouble(quantity).toArray()));
    }

    private static double rootMeanSquare(double[] values) {
        return Math.sqrt(Vectors.dot(values, values) / values.length);
    }

    private double[][] mean(double[][] byCell, double[] sharesOfPeriods) {
        double[][] mean = Vectors.zeros(2, grid.places());
        for (int cell = 0; cell < grid.cells(); cell++) {
            mean[0][cell % grid.places()] += sharesOfPeriods[cell / grid.places()] * byCell[0][cell];
            mean[1][cell % grid.places()] += sharesOfPeriods[cell / grid.places()] * byCell[1][cell];
        }
        return mean;
    }
}
