package myosintracker.statistics;

import myosintracker.common.Numbers;

/**
 * A number with its uncertainty, or NaN with the reason why there is none.
 *
 * @param low the lower end of the 95% interval
 * @param high the upper end of the 95% interval
 * @param tracks how many tracks it rests on
 * @param reason empty where the value is defined
 */
public record Estimate(double value, double standardError, double low, double high, int tracks, String reason) {
    static Estimate undefined(int tracks, String reason) {
        return new Estimate(Double.NaN, Double.NaN, Double.NaN, Double.NaN, tracks, reason);
    }

    public boolean isDefined() {
        return !Double.isNaN(value);
    }

    /** The value ± its standard error, to the digits that the error supports. */
    @Override
    public String toString() {
        if (!isDefined()) {
            return "undefined (" + reason + ")";
        }
        int digits = standardError > 0 && value != 0
                ? (int) (Math.floor(Math.log10(Math.abs(value))) - Math.floor(Math.log10(standardError))) + 2
                : 4;
        return Numbers.rounded(value, Math.max(2, Math.min(6, digits))) + " ± " + Numbers.rounded(standardError, 2);
    }
}
