package myosintracker.validation;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import myosintracker.checks.Warning;
import myosintracker.common.InputException;
import myosintracker.common.Wording;
import myosintracker.statistics.Estimate;
import myosintracker.statistics.Headline;
import myosintracker.validation.score.Score;

/**
 * The tracker's errors on filaments that were planted in one movie. Scripts read it through {@link #score},
 * {@link #bias}, {@link #warnings} and {@link #methods}; {@link #findings} serves the front ends.
 */
public final class Validation {
    private final Findings findings;

    Validation(Findings findings) {
        this.findings = findings;
    }

    /** A score by its name in validation.json, such as {@code recall}. */
    public Estimate score(String name) {
        return findings.score(named(name, "score", Score.values(), Score::key));
    }

    /** Estimate / planted truth − 1, of a figure by its name in summary.json, such as {@code mean_dwell_s}. */
    public Estimate bias(String name) {
        return findings.bias(named(name, "figure", Headline.values(), Headline::key));
    }

    /** What may make this validation misleading. Options go by the command line's names. */
    public List<String> warnings() {
        return Warning.texts(findings.warnings(), Wording.FLAGS);
    }

    /** For a paper's methods: what was done, what it showed, and what it cannot show. */
    public String methods() {
        return ValidationText.of(findings);
    }

    public Findings findings() {
        return findings;
    }

    private static <T> T named(String name, String kind, T[] all, Function<T, String> key) {
        return Arrays.stream(all)
                .filter(one -> key.apply(one).equals(name))
                .findFirst()
                .orElseThrow(() -> new InputException("There is no " + kind + " '" + name + "'. The " + kind + "s are: "
                        + Arrays.stream(all).map(key).collect(Collectors.joining(", ")) + "."));
    }
}
