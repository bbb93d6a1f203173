package myosintracker.statistics;

/**
 * What the allowance for bleaching did to a figure.
 *
 * @param raw the figure without it
 * @param unseenShare how much of the corrected figure rests on filaments that were out of sight; NaN where not known
 */
public record Correction(Headline figure, Estimate raw, double unseenShare) {
    /** The raw figure's name in the table of estimates. */
    public static String quantity(Headline figure) {
        return "uncorrected_" + figure.key();
    }
}
