package myosintracker.statistics;

import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import myosintracker.track.MotionState;
import org.jspecify.annotations.Nullable;

/** The figures at the top of a summary, in their order. Each method's {@link Estimators} say which of them it gives. */
public enum Headline {
    MEAN_DWELL("mean_dwell", "_s", "Mean dwell time", "s"),
    MEAN_LIFETIME("mean_lifetime", "_s", "Mean lifetime", "s"),
    SHORT_LIFETIME("short_lifetime", "_s", "Short lifetime", "s"),
    LONG_LIFETIME("long_lifetime", "_s", "Long lifetime", "s"),
    LONG_SHARE_OF_LANDINGS("long_share_of_landings", "", "Long share of landings", ""),
    LANDING_RATE("landing_rate", "_per_um2_s", "Landing rate", "1/(µm² s)"),
    DIFFUSIVITY("diffusivity", "_um2_s", "Diffusivity D", "µm²/s"),
    ANGULAR_DIFFUSIVITY("angular_diffusivity", "_rad2_s", "Angular diffusivity Dθ", "rad²/s"),
    PROCESSIVE_SPEED("processive_speed", "_um_s", "Processive speed", "µm/s"),
    PROCESSIVE_FRACTION("processive_fraction", "", "Processive fraction", ""),
    RUN_LENGTH("run_length", "_um", "Run length", "µm"),
    DECORRELATION_TIME("decorrelation_time", "_s", "Decorrelation time τD", "s"),
    STILL_FRACTION("still_fraction", "", "Still fraction", ""),
    REVERSAL_RATE("reversal_rate", "_per_s", "Reversals while walking", "1/s"),
    DIFFUSIVE_TO_PROCESSIVE(MotionState.DIFFUSIVE, MotionState.PROCESSIVE),
    DIFFUSIVE_TO_STILL(MotionState.DIFFUSIVE, MotionState.STILL),
    PROCESSIVE_TO_DIFFUSIVE(MotionState.PROCESSIVE, MotionState.DIFFUSIVE),
    PROCESSIVE_TO_STILL(MotionState.PROCESSIVE, MotionState.STILL),
    STILL_TO_DIFFUSIVE(MotionState.STILL, MotionState.DIFFUSIVE),
    STILL_TO_PROCESSIVE(MotionState.STILL, MotionState.PROCESSIVE),
    CONTRACTION_RATE("contraction_rate", "_per_s", "Contraction rate", "1/s"),
    ACTIN_LENGTH("actin_length", "_um", "Actin length", "µm"),
    ACTIN_LANDING_RATE("landing_rate", "_per_um_s", "Landing rate on actin", "1/(µm s)"),
    DWELL_ON_ACTIN("dwell_on_actin", "_s", "Dwell time on actin", "s"),
    DWELL_OFF_ACTIN("dwell_off_actin", "_s", "Dwell time off actin", "s"),
    SPEED_ON_ACTIN("speed_on_actin", "_um_s", "Speed on actin", "µm/s"),
    SPEED_OFF_ACTIN("speed_off_actin", "_um_s", "Speed off actin", "µm/s");

    /** Those that only a run with a picture of the actin has. */
    public static final List<Headline> OF_ACTIN = List.copyOf(EnumSet.range(ACTIN_LENGTH, SPEED_OFF_ACTIN));

    /** A change of state. */
    public record Change(MotionState from, MotionState to) {}

    private final String stem;
    private final String unitSuffix;
    private final String label;
    private final String unit;
    private final @Nullable Change change;

    Headline(String stem, String unitSuffix, String label, String unit) {
        this(stem, unitSuffix, label, unit, null);
    }

    Headline(MotionState from, MotionState to) {
        this(
                from.key() + "_to_" + to.key() + "_rate",
                "_per_s",
                "From " + from.key() + " to " + to.key(),
                "1/s",
                new Change(from, to));
    }

    Headline(String stem, String unitSuffix, String label, String unit, @Nullable Change change) {
        this.change = change;
        this.stem = stem;
        this.unitSuffix = unitSuffix;
        this.label = label;
        this.unit = unit;
    }

    public String key() {
        return stem + unitSuffix;
    }

    /** The change of state whose rate it is. */
    public Optional<Change> change() {
        return Optional.ofNullable(change);
    }

    /** Whether it comes from the fit to the dwell times, so that whatever biases those biases it. */
    public boolean restsOnDwellTimes() {
        return compareTo(MEAN_LIFETIME) >= 0 && compareTo(LANDING_RATE) <= 0;
    }

    /** The figure of which it is a special case, and whose doubts it shares; else itself. */
    public Headline kin() {
        return switch (this) {
            case ACTIN_LANDING_RATE -> LANDING_RATE;
            case DWELL_ON_ACTIN, DWELL_OFF_ACTIN -> MEAN_DWELL;
            case SPEED_ON_ACTIN, SPEED_OFF_ACTIN -> PROCESSIVE_SPEED;
            default -> this;
        };
    }

    /** Why a result may lack it altogether. */
    public String whyAbsent() {
        return OF_ACTIN.contains(this) ? "needs a picture of the actin" : "this method does not measure it";
    }

    /** Whether it describes the network under the filaments. */
    public boolean isOfNetwork() {
        return compareTo(CONTRACTION_RATE) >= 0;
    }

    /** Those that a brief summary shows. The rates between the states have a table of their own. */
    public static List<Headline> prominent(List<Headline> headlines) {
        return headlines.stream().filter(headline -> headline.change == null).toList();
    }

    public String stem() {
        return stem;
    }

    public String unitSuffix() {
        return unitSuffix;
    }

    public String label() {
        return label;
    }

    public String labelWithUnit() {
        return unit.isEmpty() ? label : label + " (" + unit + ")";
    }

    public String unit() {
        return unit;
    }
}
