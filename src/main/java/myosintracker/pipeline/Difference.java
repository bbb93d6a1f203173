package myosintracker.pipeline;

import java.util.List;
import myosintracker.checks.Warning;
import myosintracker.compare.Dependence;
import myosintracker.settings.Setting;
import myosintracker.statistics.Headline;

/**
 * One figure of one condition against the reference, with the movie as the unit. What cannot be had is NaN.
 *
 * @param adjustedPValue for the number of conditions that were tested in this figure
 * @param differingSettings those in which the movies of the two conditions are not all alike
 */
public record Difference(
        Headline headline,
        Comparison.Condition condition,
        Comparison.Condition reference,
        Dependence dependence,
        double adjustedPValue,
        List<Setting> differingSettings,
        List<Warning> warnings) {
    public double ratio() {
        return dependence.ratio().value();
    }

    /** The lower end of the 95% interval. */
    public double ratioLow() {
        return dependence.ratio().low();
    }

    public double ratioHigh() {
        return dependence.ratio().high();
    }

    public double pValue() {
        return dependence.pValue();
    }

    /** Why there is no test, or what it leaves out; else empty. */
    public String note() {
        return String.join("; ", dependence.notes());
    }

    /** The keys of the warnings that may bias it. */
    public List<String> doubts() {
        return Warning.keys(warnings);
    }
}
