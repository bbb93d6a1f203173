package myosintracker.network.flow;

import java.awt.geom.Point2D;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import myosintracker.common.Once;
import myosintracker.statistics.Filament;
import myosintracker.track.Flow;
import myosintracker.track.Spot;

/** The flow that was measured in a movie. */
public final class FlowField implements Flow {
    private final Grid grid;
    private final BitSet visited = new BitSet();
    private final double[][] velocitiesPx;
    private final double lengthPx;
    private final Glass glass;
    private final long seed;
    private final Once<List<double[][]>> errorsPx;

    FlowField(FlowFit fit, Glass glass, long seed) {
        grid = fit.grid();
        IntStream.range(0, grid.cells())
                .filter(cell -> fit.total().steps(cell) > 0)
                .forEach(cell -> visited.set(cell % grid.places()));
        velocitiesPx = fit.velocitiesPx();
        lengthPx = fit.lengthPx();
        this.glass = glass;
        this.seed = seed;
        errorsPx = new Once<>(() -> fit.errorsPx(seed));
    }

    /** The one that has been taken out of these filaments' tracks, if any. */
    public static Optional<FlowField> under(List<Filament> filaments) {
        return filaments.stream()
                .limit(1)
                .map(filament -> filament.track().drift().flow())
                .filter(FlowField.class::isInstance)
                .map(FlowField.class::cast)
                .findFirst();
    }

    @Override
    public Point2D velocityPx(double xPx, double yPx, int frame) {
        return new Point2D.Double(
                grid.interpolated(velocitiesPx[0], xPx, yPx, frame),
                grid.interpolated(velocitiesPx[1], xPx, yPx, frame));
    }

    @Override
    public boolean carries(List<Spot> spots) {
        return !glass.holds(spots, this);
    }

    /** The standard deviation of the Gaussian by which the velocities at two places are alike. */
    public double lengthPx() {
        return lengthPx;
    }

    /** Whether stuck filaments showed the stage. If not, a steady drift is part of the flow. */
    public boolean isAgainstGlass() {
        return glass.stage().movesStage();
    }

    public Grid grid() {
        return grid;
    }

    /** The centres of the cells that filaments visit, in every so many rows and columns. */
    public List<Point2D> visitedPx(int stride) {
        return visited.stream()
                .filter(place -> grid.row(place) % stride == stride / 2 && grid.column(place) % stride == stride / 2)
                .<Point2D>mapToObj(place -> new Point2D.Double(grid.centreXPx(place), grid.centreYPx(place)))
                .toList();
    }

    boolean isVisited(int place) {
        return visited.get(place);
    }

    double[][] velocitiesPx() {
        return velocitiesPx;
    }

    List<double[][]> errorsPx() {
        return errorsPx.get();
    }

    long seed() {
        return seed;
    }
}
