package myosintracker.statistics;

/** The figures at the top of a summary, in their order. Each method's {@link Estimators} say which of them it gives. */
public enum Headline {
    MEAN_DWELL("mean_dwell", "_s", "Mean dwell time", "s"),
    DIFFUSIVITY("diffusivity", "_um2_s", "Diffusivity D", "µm²/s"),
    ANGULAR_DIFFUSIVITY("angular_diffusivity", "_rad2_s", "Angular diffusivity Dθ", "rad²/s"),
    PROCESSIVE_SPEED("processive_speed", "_um_s", "Processive speed", "µm/s"),
    PROCESSIVE_FRACTION("processive_fraction", "", "Processive fraction", ""),
    RUN_LENGTH("run_length", "_um", "Run length", "µm"),
    DECORRELATION_TIME("decorrelation_time", "_s", "Decorrelation time τD", "s");

    private final String stem;
    private final String unitSuffix;
    private final String label;
    private final String unit;

    Headline(String stem, String unitSuffix, String label, String unit) {
        this.stem = stem;
        this.unitSuffix = unitSuffix;
        this.label = label;
        this.unit = unit;
    }

    public String key() {
        return stem + unitSuffix;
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

    public String unit() {
        return unit;
    }
}
