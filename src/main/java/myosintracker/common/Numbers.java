package myosintracker.common;

import java.math.BigDecimal;
import java.math.MathContext;

/** Numbers as text, with a decimal point in every locale. */
public final class Numbers {
    private Numbers() {}

    /** Rounded to significant digits, for people; a dash where undefined. */
    public static String rounded(double value, int digits) {
        if (!Double.isFinite(value)) {
            return "–";
        }
        return text(new BigDecimal(value, new MathContext(digits)));
    }

    /** The shortest text that reads back as the same number. */
    public static String exact(double value) {
        return text(BigDecimal.valueOf(value));
    }

    public static String percent(double share) {
        return Double.isNaN(share) ? "–" : rounded(100 * share, share < 0.1 ? 2 : 3) + "%";
    }

    private static String text(BigDecimal value) {
        BigDecimal stripped = value.stripTrailingZeros();
        return Math.abs(stripped.precision() - stripped.scale()) > 9 ? stripped.toString() : stripped.toPlainString();
    }
}
