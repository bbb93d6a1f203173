package myosintracker.checks;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import myosintracker.common.Message;
import myosintracker.statistics.Headline;

/**
 * The outcome of one check, passed or failed.
 *
 * @param key stays the same from release to release
 * @param claim what holds if it passes
 * @param measures the numbers that decided it
 * @param warning empty if it passed
 * @param neededMovie whether it cannot be repeated from the spots alone
 */
public record Finding(
        String key,
        String claim,
        List<Measure> measures,
        List<Chart> charts,
        Optional<Warning> warning,
        boolean neededMovie) {
    /**
     * A number, and the range in which it gives no cause for doubt. NaN stands for undefined, and for no limit.
     *
     * @param name ends in the unit
     */
    public record Measure(String name, double value, double atLeast, double atMost) {
        public boolean isBeyondLimit() {
            return value < atLeast || value > atMost;
        }

        /** 0 at the best value and 1 at the limit; NaN without a limit or a value. */
        public double load() {
            if (Double.isNaN(atLeast)) {
                return value <= 0 && atMost >= 0 ? 0 : value / atMost;
            }
            // A range is of a ratio that should be 1.
            return Double.isNaN(atMost) ? atLeast / value : (value - 1) / ((value < 1 ? atLeast : atMost) - 1);
        }
    }

    public Finding {
        measures = List.copyOf(measures);
        charts = List.copyOf(charts);
    }

    /** Passed, until {@link #failsIf} says otherwise. */
    public static Finding of(String key, String claim) {
        return new Finding(key, claim, List.of(), List.of(), Optional.empty(), false);
    }

    public Finding and(String name, double value) {
        return within(name, value, Double.NaN, Double.NaN);
    }

    public Finding atMost(String name, double value, double limit) {
        return within(name, value, Double.NaN, limit);
    }

    /** The limit rises to what chance could give. */
    public Finding atMost(String name, Effect effect, double tolerated) {
        return atMost(name, effect.value(), effect.upperLimit(0, tolerated));
    }

    public Finding atLeast(String name, double value, double limit) {
        return within(name, value, limit, Double.NaN);
    }

    public Finding within(String name, double value, double least, double most) {
        Stream<Measure> more = Stream.concat(measures.stream(), Stream.of(new Measure(name, value, least, most)));
        return new Finding(key, claim, more.toList(), charts, warning, neededMovie);
    }

    public Finding shownBy(Chart chart) {
        return new Finding(
                key,
                claim,
                measures,
                Stream.concat(charts.stream(), Stream.of(chart)).toList(),
                warning,
                neededMovie);
    }

    public Finding needingMovie() {
        return new Finding(key, claim, measures, charts, warning, true);
    }

    public Finding failsIf(boolean failed, Message measured, Message remedy, Set<Headline> doubts) {
        return failed
                ? new Finding(
                        key,
                        claim,
                        measures,
                        charts,
                        Optional.of(new Warning(key, measured, remedy, doubts)),
                        neededMovie)
                : this;
    }

    /** Fails if any measure so far is beyond its limit. */
    public Finding orElse(Message measured, Message remedy, Set<Headline> doubts) {
        return failsIf(measures.stream().anyMatch(Measure::isBeyondLimit), measured, remedy, doubts);
    }

    /** The same where it is known how far the fault moves each figure. The warning says so, and doubts only what matters. */
    public Finding orElse(Message measured, Message remedy, List<Shift> shifts) {
        return orElse(Message.of(measured, Shift.sizes(shifts)), remedy, Shift.doubts(shifts));
    }

    public boolean passed() {
        return warning.isEmpty();
    }
}
