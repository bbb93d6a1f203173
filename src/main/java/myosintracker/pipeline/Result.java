package myosintracker.pipeline;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import myosintracker.common.InputException;
import myosintracker.common.RunControl;
import myosintracker.statistics.Estimate;
import myosintracker.statistics.Headline;
import myosintracker.statistics.Statistics;
import org.jspecify.annotations.Nullable;

/**
 * The outcome of a run. Scripts read it through {@link #estimate}, {@link #warnings} and {@link #settings}, and get its
 * tables from {@code MyosinTracker}. The methods that return the stages' own types serve the front ends.
 */
public final class Result {
    private final Analysis analysis;
    private final @Nullable Footage footage;
    private final Statistics statistics;
    private final List<String> warnings;

    Result(Analysis analysis, @Nullable Footage footage, RunControl control) {
        this.analysis = analysis;
        this.footage = footage;
        statistics = new Statistics(
                analysis.filaments(), analysis.movie(), Stages.statisticsRules(analysis.settings()), control.threads());
        warnings = Diagnosis.warnings(analysis, footage, statistics);
    }

    /** Every setting used, the calibration included. */
    public Settings settings() {
        return analysis.settings();
    }

    /** What may make the figures misleading, each with its remedy. */
    public List<String> warnings() {
        return warnings;
    }

    /** A headline figure by its name in summary.json, such as {@code mean_dwell_s}. */
    public Estimate estimate(String name) {
        for (Headline headline : Headline.values()) {
            if (headline.key().equals(name)) {
                return estimate(headline);
            }
        }
        throw new InputException("There is no figure '" + name + "'. The figures are: "
                + Arrays.stream(Headline.values()).map(Headline::key).collect(Collectors.joining(", ")) + ".");
    }

    public Estimate estimate(Headline headline) {
        return statistics.evidence(headline).estimate();
    }

    public Analysis analysis() {
        return analysis;
    }

    public Statistics statistics() {
        return statistics;
    }

    /** Null where only a table was analysed. */
    public @Nullable Footage footage() {
        return footage;
    }
}
