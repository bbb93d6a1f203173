package myosintracker.network.actin;

import java.util.Locale;

/** What a run measures of its actin besides the traces. With these and the spots, the figures can be had again. */
public enum Fact {
    /** Within the image and the ROI. */
    LENGTH_PX,
    /** The standard deviation across a fibre. */
    SIGMA_PX,
    SIGNAL_TO_NOISE,
    /** Of the traces, what is too near another one to be resolved from it. */
    CROWDED_SHARE,
    /** The correlation of the late frames with the first ones, without noise and drift; NaN for a single picture. */
    LIKENESS,
    /** Of the actin picture against the tracked movie, halfway through that. */
    SHIFT_X_PX,
    SHIFT_Y_PX,
    /** A spot that is no farther from a trace is on actin. */
    REACH_PX,
    /** The share of the field that is within that reach. */
    COVERED_SHARE,
    /** The width of the border in which no landing counts. */
    BORDER_PX,
    /** The length inside that border, as a mean over the movie. */
    WATCHED_LENGTH_PX;

    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }
}
