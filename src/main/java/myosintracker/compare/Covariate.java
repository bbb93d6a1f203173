package myosintracker.compare;

import java.util.Arrays;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import myosintracker.common.Numbers;

/** A number that the experimenter set for each movie, such as a concentration or a time, and the scale that suits it. */
public final class Covariate {
    /** Values that span less are never a series of dilutions. */
    private static final double LEAST_LOGARITHMIC_SPAN = 5;

    private static final Pattern TIME =
            Pattern.compile("(?i)(?<![\\p{L}/])(time|t|ms|s|sec|seconds?|min|mins|minutes?|h|hours?)(?!\\p{L})");

    /** How the values are spaced. */
    public enum Scale {
        LINEAR,
        LOGARITHMIC,
        /** Dilutions and zero, which has no logarithm. The trend is over the levels' ranks. */
        LEVELS
    }

    private final String name;
    private final String label;
    private final double[] levels;
    private final Scale scale;

    /**
     * @param label the name, with the unit that the cells gave
     * @param values at least two different ones; NaN is passed over
     */
    public Covariate(String name, String label, double[] values) {
        this.name = name;
        this.label = label;
        levels = Arrays.stream(values)
                .filter(Double::isFinite)
                .distinct()
                .sorted()
                .toArray();
        double[] positive = Arrays.stream(levels).filter(level -> level > 0).toArray();
        boolean dilutions = levels[0] >= 0
                && !TIME.matcher(label).find()
                && positive[positive.length - 1] >= LEAST_LOGARITHMIC_SPAN * positive[0]
                && widestGap(Arrays.stream(positive).map(Math::log).toArray()) <= widestGap(positive);
        scale = !dilutions ? Scale.LINEAR : levels[0] > 0 ? Scale.LOGARITHMIC : Scale.LEVELS;
    }

    /** The title of its column. */
    public String name() {
        return name;
    }

    public String label() {
        return label;
    }

    public Scale scale() {
        return scale;
    }

    /** The distinct values, rising. */
    public double[] levels() {
        return levels.clone();
    }

    /** What a trend is given per. */
    public String step() {
        return switch (scale) {
            case LINEAR -> Numbers.rounded(linearStep(), 1);
            case LOGARITHMIC -> "tenfold";
            case LEVELS -> "level";
        };
    }

    /** A value in {@link #step}s. */
    public double steps(double value) {
        return switch (scale) {
            case LINEAR -> value / linearStep();
            case LOGARITHMIC -> Math.log10(value);
            case LEVELS -> Arrays.binarySearch(levels, value);
        };
    }

    /** A round number, so that a change per step is neither tiny nor beyond the data. */
    private double linearStep() {
        return Math.pow(10, Math.floor(Math.log10(levels[levels.length - 1] - levels[0])));
    }

    /** As a share of the whole span. */
    private static double widestGap(double[] rising) {
        return IntStream.range(1, rising.length)
                        .mapToDouble(i -> rising[i] - rising[i - 1])
                        .max()
                        .orElse(0)
                / (rising[rising.length - 1] - rising[0]);
    }
}
