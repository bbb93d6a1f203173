package myosintracker.compare;

import java.util.Arrays;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import myosintracker.common.Numbers;

/** A number that the experimenter set for each movie, such as a concentration or a time, and the scale that suits it. */
public final class Covariate {
    /** Values that span less are never a series of dilutions. */
    private static final double LEAST_LOGARITHMIC_SPAN = 5;

    private static final Pattern TIME =
            Pattern.compile("(?i)(?<![\\p{L}/])(time|t|ms|s|sec|seconds?|min|mins|minutes?|h|hours?)(?!\\p{L})");

    /** Letter case tells a molarity from a length. */
    private static final String AMOUNT =
            "[pnuµμm]M|(?<!\\p{L})M|(?i:[pnuµμm]?(?:g|mol)(?:/|_per_|_)[uµμm]?l|(?:micro|milli|nano)molar)";

    private static final Pattern UNIT_OF_AMOUNT = Pattern.compile("(?<![a-z])(?:" + AMOUNT + ")(?!\\p{L})");
    /** A nucleotide alone in a title is surely a concentration, so its unit may be in any case. */
    private static final Pattern NUCLEOTIDE =
            Pattern.compile("(?iu)[\\W_]*(?:mg[\\W_]?)?[ag]tp(?:[\\W_]*level)?[\\W_]*?(?:in )?([pnuµμm]m)?[\\W_]*");

    private static final Pattern NAMED_CONCENTRATION =
            Pattern.compile("(?i)^\\[.+]|(?<!\\p{L})(?:conc|concentration|dose)(?!\\p{L})");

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

    /** By its label. A time is none, as in "minutes in 1 mM ATP". */
    public boolean isConcentration() {
        return levels[0] >= 0
                && !TIME.matcher(label).find()
                && (!amountUnit().isEmpty()
                        || NUCLEOTIDE.matcher(label).matches()
                        || NAMED_CONCENTRATION.matcher(label).find());
    }

    /** The unit of a concentration, such as µM; empty if the label gives none. */
    public String amountUnit() {
        Matcher unit = UNIT_OF_AMOUNT.matcher(label);
        Matcher nucleotide = NUCLEOTIDE.matcher(label);
        String typed = unit.find()
                ? unit.group()
                : nucleotide.matches() && nucleotide.group(1) != null
                        ? nucleotide.group(1).substring(0, 1).toLowerCase(Locale.ROOT) + "M"
                        : "";
        return typed.replaceFirst("^[uμ]", "µ");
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
