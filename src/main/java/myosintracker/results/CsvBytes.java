package myosintracker.results;

import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.regex.Pattern;

/**
 * CSV cells straight into UTF-8 bytes. A movie has millions of numbers: BigDecimal and OpenCSV take four times as long
 * to write them, which would add 10% to the CPU time of the speed benchmark's run.
 */
final class CsvBytes {
    private static final int SIGNIFICANT_DIGITS = 7;
    private static final int LONGEST_NUMBER = 32;
    /** Text that has such an apostrophe of its own gets another, so that it too reads back as it was. */
    private static final Pattern LIKE_A_FORMULA = Pattern.compile("'*+[-=+@\\t\\r]");

    /** An int times this, shifted by so many bits, is its tenth. */
    private static final long TENTH = 0x66666667L;

    private static final int TENTH_SHIFT = 34;
    private static final double[] POWERS_OF_TEN = {
        1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16, 1e17, 1e18
    };

    private byte[] bytes = new byte[1 << 12];
    private int size;

    /** A column of words mostly repeats itself. */
    private String lastText = "";

    private byte[] lastCell = new byte[0];

    void character(char ascii) {
        reserve(1);
        bytes[size++] = (byte) ascii;
    }

    void text(String text) {
        if (!text.equals(lastText)) {
            lastText = text;
            lastCell = cell(text).getBytes(StandardCharsets.UTF_8);
        }
        append(lastCell);
    }

    /** Writes nothing for an undefined value. */
    void number(double value, Column.Precision precision) {
        double magnitude = Math.abs(value);
        if (!(magnitude <= Double.MAX_VALUE)) {
            return;
        }
        if (value == 0 || value == 1) {
            character(value == 0 ? '0' : '1');
            return;
        }
        int decimals = precision == Column.Precision.WHOLE
                ? 0
                : precision == Column.Precision.SIX_DECIMALS ? 6 : decimalsFor(magnitude);
        if (magnitude >= 1e12 || decimals == POWERS_OF_TEN.length) {
            append(new BigDecimal(value, new MathContext(SIGNIFICANT_DIGITS))
                    .stripTrailingZeros()
                    .toString()
                    .getBytes(StandardCharsets.UTF_8));
        } else {
            digits((long) Math.rint(magnitude * POWERS_OF_TEN[decimals]), decimals, value < 0);
        }
    }

    byte[] takeBytes() {
        byte[] taken = Arrays.copyOf(bytes, size);
        size = 0;
        return taken;
    }

    /** Undoes the apostrophe of {@link #cell}. */
    static String unguarded(String cell) {
        return cell.startsWith("'") && LIKE_A_FORMULA.matcher(cell).lookingAt() ? cell.substring(1) : cell;
    }

    /** A spreadsheet would run a cell that starts like a formula, so such text gets an apostrophe in front. */
    static String cell(String text) {
        String cell = LIKE_A_FORMULA.matcher(text).lookingAt() ? "'" + text : text;
        boolean needsQuotes = false;
        for (int i = 0; i < cell.length(); i++) {
            needsQuotes |= ",;\"\n\r\t".indexOf(cell.charAt(i)) >= 0;
        }
        return needsQuotes ? '"' + cell.replace("\"", "\"\"") + '"' : cell;
    }

    private static int decimalsFor(double magnitude) {
        // The binary exponent gives a start that is at most two too low.
        int decimals = Math.max(
                0, Math.min(POWERS_OF_TEN.length, SIGNIFICANT_DIGITS - 2 - (Math.getExponent(magnitude) * 1233 >> 12)));
        while (decimals < POWERS_OF_TEN.length
                && magnitude * POWERS_OF_TEN[decimals] < POWERS_OF_TEN[SIGNIFICANT_DIGITS - 1]) {
            decimals++;
        }
        return decimals;
    }

    private void digits(long scaled, int decimals, boolean negative) {
        reserve(LONGEST_NUMBER);
        if (negative && scaled > 0) {
            bytes[size++] = '-';
        }
        int count = decimals + 1;
        while (count < POWERS_OF_TEN.length && scaled >= POWERS_OF_TEN[count]) {
            count++;
        }
        int point = size + count - decimals;
        putBackwards(putBackwards(scaled, point + 1, point + decimals), size, point - 1);
        bytes[point] = '.';
        size = point + 1 + decimals;
        while (bytes[size - 1] == '0') {
            size--;
        }
        size -= size == point + 1 ? 1 : 0;
    }

    /** Fills a range with the number's lowest digits, and returns the rest of it. */
    private long putBackwards(long number, int first, int last) {
        long rest = number;
        for (int at = last; at >= first; at--) {
            // A division of longs is slow until the optimising compiler has got here.
            long next = rest <= Integer.MAX_VALUE ? rest * TENTH >>> TENTH_SHIFT : rest / 10;
            bytes[at] = (byte) ('0' + (rest - 10 * next));
            rest = next;
        }
        return rest;
    }

    private void append(byte[] encoded) {
        reserve(encoded.length);
        System.arraycopy(encoded, 0, bytes, size, encoded.length);
        size += encoded.length;
    }

    private void reserve(int more) {
        if (size + more > bytes.length) {
            bytes = Arrays.copyOf(bytes, 2 * (size + more));
        }
    }
}
