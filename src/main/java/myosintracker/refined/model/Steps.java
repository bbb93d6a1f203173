package myosintracker.refined.model;

import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import myosintracker.track.Axis;
import myosintracker.track.Measurement;
import myosintracker.track.Motion;
import myosintracker.track.Spot;
import myosintracker.track.Track;

/**
 * A track's moves from each point to the next, gaps too, in the filament's own frame: along its unwrapped axis, across
 * it, and the turn. A round object has no such frame: its moves are along x and y, and it has no turn.
 *
 * @param values by component, then by the point that the move leaves; a turn may be NaN
 * @param errors by component, then by point, the variance of the localisation error as the spot states it
 * @param frames how many frames each move takes
 * @param clear whether it is clear of neighbours and of the border at both ends
 */
public record Steps(double[][] values, double[][] errors, int[] frames, boolean[] clear, boolean hasAxis) {
    public static final int ALONG = 0;
    public static final int ACROSS = 1;
    public static final int TURN = 2;
    public static final int COMPONENTS = 3;

    /** For spots that state no error, in px², px² and rad². The model learns a factor on them. */
    private static final double[] ASSUMED_ERRORS = {0.01, 0.01, 0.0004};

    private static final List<Measurement> STATED_ERRORS =
            List.of(Measurement.ALONG_ERROR_PX, Measurement.ACROSS_ERROR_PX, Measurement.AXIS_ERROR_RAD);

    /** A neighbour's light moves a fit by more than the noise alone. */
    private static final double BLENDED_ERROR_FACTOR = 2;

    public static Steps of(Track track, Predicate<Spot> isClear) {
        int count = track.size() - 1;
        Steps steps = new Steps(
                new double[COMPONENTS][count],
                new double[COMPONENTS][count + 1],
                new int[count],
                new boolean[count],
                Axis.isShown(track));
        double[] axes = Motion.unwrappedAxes(track);
        double axisRad = steps.hasAxis
                ? Arrays.stream(axes)
                        .filter(axis -> !Double.isNaN(axis))
                        .findFirst()
                        .orElseThrow()
                : 0;
        for (int step = 0; step < count; step++) {
            double turnRad = steps.hasAxis ? axes[step + 1] - axes[step] : Double.NaN;
            // Where a spot lacks its axis, the last one known stands.
            axisRad = Double.isNaN(turnRad) ? axisRad : axes[step] + turnRad / 2;
            double cos = Math.cos(axisRad);
            double sin = Math.sin(axisRad);
            double dxPx = track.xPx(step + 1) - track.xPx(step);
            double dyPx = track.yPx(step + 1) - track.yPx(step);
            steps.values[ALONG][step] = dxPx * cos + dyPx * sin;
            steps.values[ACROSS][step] = dyPx * cos - dxPx * sin;
            steps.values[TURN][step] = turnRad;
            steps.clear[step] = isClear.test(track.spot(step)) && isClear.test(track.spot(step + 1));
            steps.frames[step] = track.frame(step + 1) - track.frame(step);
        }
        for (int point = 0; point <= count; point++) {
            steps.stateErrors(point, track.spot(point));
        }
        return steps;
    }

    public int count() {
        return frames.length;
    }

    /** Cut into parts of about equal length, none with more moves than given. Nothing is left of a track without one. */
    public Stream<Steps> pieces(int mostSteps) {
        int pieces = (count() + mostSteps - 1) / mostSteps;
        return IntStream.range(0, pieces)
                .mapToObj(piece ->
                        part((int) ((long) piece * count() / pieces), (int) ((piece + 1L) * count() / pieces)));
    }

    private Steps part(int from, int to) {
        return new Steps(
                Arrays.stream(values)
                        .map(row -> Arrays.copyOfRange(row, from, to))
                        .toArray(double[][]::new),
                Arrays.stream(errors)
                        .map(row -> Arrays.copyOfRange(row, from, to + 1))
                        .toArray(double[][]::new),
                Arrays.copyOfRange(frames, from, to),
                Arrays.copyOfRange(clear, from, to),
                hasAxis);
    }

    /** The variance that the stated errors at both its ends add to a move. */
    public double stepError(int component, int step) {
        return errors[component][step] + errors[component][step + 1];
    }

    private void stateErrors(int point, Spot spot) {

        for (int component = 0; component < COMPONENTS; component++) {
            double variance = spot.statedVariance(STATED_ERRORS.get(component));
            errors[component][point] =
                    (spot.blended() ? BLENDED_ERROR_FACTOR : 1) * (variance > 0 ? variance : ASSUMED_ERRORS[component]);
        }
    }
}
