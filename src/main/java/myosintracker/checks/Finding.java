package myosintracker.checks;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import myosintracker.common.Message;
import myosintracker.statistics.Headline;

/**
 * The outcome of one check, passed or failed.
 *
 * @param key stays the same from release to release
 * @param measures the numbers that decided it, by names that end in their unit; NaN where undefined
 * @param warning empty if it passed
 */
public record Finding(String key, Map<String, Double> measures, Optional<Warning> warning) {
    public Finding {
        measures = Collections.unmodifiableMap(new LinkedHashMap<>(measures));
    }

    /** Passed, until {@link #failsIf} says otherwise. */
    static Finding of(String key, String measure, double value) {
        return new Finding(key, Map.of(measure, value), Optional.empty());
    }

    Finding and(String measure, double value) {
        Map<String, Double> more = new LinkedHashMap<>(measures);
        more.put(measure, value);
        return new Finding(key, more, warning);
    }

    Finding failsIf(boolean failed, Message measured, Message remedy, Set<Headline> doubts) {
        return failed ? new Finding(key, measures, Optional.of(new Warning(key, measured, remedy, doubts))) : this;
    }

    public boolean passed() {
        return warning.isEmpty();
    }
}
