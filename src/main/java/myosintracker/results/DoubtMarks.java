package myosintracker.results;

import java.util.List;
import java.util.Optional;
import myosintracker.checks.Warning;
import myosintracker.pipeline.Result;
import myosintracker.statistics.Correction;
import myosintracker.statistics.Estimate;
import myosintracker.statistics.Headline;
import myosintracker.statistics.State;
import myosintracker.statistics.Statistics;
import myosintracker.statistics.curves.Observable;

/** How a doubted figure is marked: by the keys of the warnings, which stand nearby with cause and remedy. */
public final class DoubtMarks {
    private DoubtMarks() {}

    /** For a table's cell. */
    public static String cell(List<Warning> doubts) {
        return String.join(" ", Warning.keys(doubts));
    }

    /** To follow a value in a text; empty where there is no doubt, or no value. */
    public static String after(Estimate estimate, List<Warning> doubts) {
        return doubts.isEmpty() || !estimate.isDefined()
                ? ""
                : " [doubted: " + String.join(", ", Warning.keys(doubts)) + "]";
    }

    /** A row that is no headline figure shares the doubts of the one that rests on the same measurements. */
    public static List<Warning> of(Statistics.Row row, Result result) {
        return kin(row).map(result::doubts).orElse(List.of());
    }

    private static Optional<Headline> kin(Statistics.Row row) {
        String quantity = row.quantity();
        for (Headline headline : Headline.values()) {
            if (quantity.equals(headline.key()) || quantity.equals(Correction.quantity(headline))) {
                return Optional.of(headline);
            }
        }
        for (Observable observable : Observable.values()) {
            if (quantity.equals("sample_mean_" + observable.key())) {
                return kin(observable, row.state());
            }
        }
        if (quantity.startsWith("msd_")) {
            return Optional.of(Headline.DIFFUSIVITY);
        }
        if (quantity.startsWith("msad_") || quantity.startsWith("spread_")) {
            return Optional.of(Headline.ANGULAR_DIFFUSIVITY);
        }
        if (quantity.equals(Statistics.SEEN_LANDING_RATE)) {
            return Optional.of(Headline.LANDING_RATE);
        }
        return quantity.contains("exponential") || quantity.equals(Statistics.MEAN_DWELL_WITHOUT_OVERLAPS)
                ? Optional.of(Headline.MEAN_DWELL)
                : Optional.empty();
    }

    private static Optional<Headline> kin(Observable observable, State state) {
        boolean walking = state == State.PROCESSIVE;
        return switch (observable) {
            case DWELL, SEGMENTS, DISTANCE, PATH -> Optional.of(walking ? Headline.RUN_LENGTH : Headline.MEAN_DWELL);
            case STEP, STEP_SPEED, SEGMENT_SPEED, PARALLEL_STEP, PERPENDICULAR_STEP ->
                Optional.of(walking ? Headline.PROCESSIVE_SPEED : Headline.DIFFUSIVITY);
            default -> Optional.empty();
        };
    }
}
