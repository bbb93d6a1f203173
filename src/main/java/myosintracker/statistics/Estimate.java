package myosintracker.statistics;

import java.math.BigDecimal;
import java.math.MathContext;
import myosintracker.common.Numbers;

/**
 * A number with its uncertainty, or NaN with the reason why there is none.
 *
 * @param standardError NaN for a share of which none was seen; {@code high} is then its upper limit
 * @param low the lower end of the 95% interval
 * @param high the upper end of the 95% interval
 * @param tracks how many tracks it rests on
 * @param reason empty where the value is defined
 */
public record Estimate(double value, double standardError, double low, double high, int tracks, String reason) {
    public static Estimate undefined(int tracks, String reason) {
        return new Estimate(Double.NaN, Double.NaN, Double.NaN, Double.NaN, tracks, reason);
    }

    public Estimate notBelowZero() {
        return new Estimate(value, standardError, Math.max(0, low), high, tracks, reason);
    }

    /** With an interval from 0 to 1 at most, which widening it for few tracks may have overstepped. */
    public Estimate asShare() {
        return new Estimate(value, standardError, Math.max(0, low), Math.min(1, high), tracks, reason);
    }

    /** With an interval that the figure can have. */
    Estimate boundedAs(Headline figure) {
        return figure.unit().isEmpty() ? asShare() : notBelowZero();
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
        if (value == 0 && Double.isNaN(standardError)) {
            return "none seen, at most " + Numbers.rounded(high, 2);
        }
        if (!(standardError > 1e-9 * Math.abs(value))) {
            return Numbers.rounded(value, 4) + " (exact)";
        }
        BigDecimal error = new BigDecimal(standardError, new MathContext(2));
        int decimals = error.scale() + 2 - error.precision();
        return new BigDecimal(value)
                        .setScale(decimals, java.math.RoundingMode.HALF_EVEN)
                        .toPlainString() + " ± "
                + error.setScale(decimals, java.math.RoundingMode.HALF_EVEN).toPlainString();
    }
}
