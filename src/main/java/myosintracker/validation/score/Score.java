package myosintracker.validation.score;

import java.awt.geom.Point2D;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import myosintracker.common.Angles;
import myosintracker.statistics.Estimate;
import myosintracker.statistics.State;
import myosintracker.track.Axis;
import myosintracker.track.MotionState;
import myosintracker.track.Spot;
import myosintracker.validation.learn.FieldOfView;
import myosintracker.validation.learn.Rate;

/** How well the planted filaments were found, linked and labelled. */
public enum Score {
    RECALL("Recall", ""),
    POSITION_RMSE_PX("Position error", "px"),
    AXIS_RMSE_DEG("Axis error", "°"),
    LINK_JACCARD("Links, Jaccard index", ""),
    PROCESSIVE_F1("Walking, F1", ""),
    STILL_F1("Stillness, F1", "");

    private final String label;
    private final String unit;

    Score(String label, String unit) {
        this.label = label;
        this.unit = unit;
    }

    /** As validation.json writes it. */
    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }

    public String label() {
        return label;
    }

    public String unit() {
        return unit;
    }

    /** @param states those that the method tells apart */
    public Estimate of(List<Outcome> outcomes, FieldOfView field, List<State> states) {
        return switch (this) {
            case RECALL -> Intervals.share(each(outcomes, outcome -> recall(outcome, field)));
            case POSITION_RMSE_PX ->
                Intervals.root(each(outcomes, outcome -> squares(outcome, field, Score::distancePx)));
            case AXIS_RMSE_DEG ->
                Intervals.root(outcomes.stream()
                        .filter(outcome -> Axis.isShown(outcome.truth().track()))
                        .map(outcome -> squares(outcome, field, Score::turnDeg))
                        .toList());
            case LINK_JACCARD -> Intervals.share(each(outcomes, outcome -> links(outcome, field)));
            case PROCESSIVE_F1 -> f1(outcomes, field, MotionState.PROCESSIVE, states);
            case STILL_F1 -> f1(outcomes, field, MotionState.STILL, states);
        };
    }

    private static Rate recall(Outcome outcome, FieldOfView field) {
        int[] points = outcome.scoredPoints(field).toArray();
        return new Rate(
                Arrays.stream(points)
                        .filter(point -> outcome.found[point] != null)
                        .count(),
                points.length);
    }

    private static List<Rate> each(List<Outcome> outcomes, Function<Outcome, Rate> rate) {
        return outcomes.stream().map(rate).toList();
    }

    private static Rate squares(Outcome outcome, FieldOfView field, ToDoubleBiFunction<Spot, Spot> error) {
        Rate squares = Rate.NONE;
        for (int point : outcome.scoredPoints(field).toArray()) {
            Spot found = outcome.found[point];
            if (found != null) {
                squares = squares.plus(
                        Math.pow(error.applyAsDouble(found, outcome.truth().spot(point)), 2), 1);
            }
        }
        return squares;
    }

    private static double distancePx(Spot found, Spot truth) {
        return Point2D.distance(found.xPx(), found.yPx(), truth.xPx(), truth.yPx());
    }

    private static double turnDeg(Spot found, Spot truth) {
        return Math.toDegrees(Angles.wrapAxis(found.axisRad() - truth.axisRad()));
    }

    private static Rate links(Outcome outcome, FieldOfView field) {
        int[] frames =
                outcome.scoredPoints(field).map(outcome.truth().track()::frame).toArray();
        long trueLinks = IntStream.range(1, frames.length)
                .filter(k -> field.areNeighbours(frames[k - 1], frames[k]))
                .count();
        return new Rate(outcome.rightLinks, trueLinks + outcome.foundLinks - outcome.rightLinks);
    }

    private static Estimate f1(List<Outcome> outcomes, FieldOfView field, MotionState state, List<State> states) {
        if (!states.contains(State.of(state))) {
            return Intervals.undefined(0, "this method does not know the state");
        }
        if (outcomes.stream()
                .noneMatch(outcome -> Arrays.asList(outcome.truth().states()).contains(state))) {
            return Intervals.undefined(0, "the movie shows none, so none was planted");
        }
        return Intervals.share(each(outcomes, outcome -> {
            int[] points = outcome.scoredPoints(field)
                    .filter(point -> outcome.truth().states()[point] == state)
                    .toArray();
            long both = Arrays.stream(points)
                    .filter(point -> outcome.labels[point] == state)
                    .count();
            return new Rate(2.0 * both, points.length + outcome.labelled[state.ordinal()]);
        }));
    }
}
