package myosintracker.results;

import java.nio.file.Path;
import myosintracker.common.InputException;

/**
 * Brings a typed sheet's quotation marks into the strict form that its parser needs. Only a mark at a cell's start opens a
 * quotation, so one for inches is text. A quotation that would swallow other cells, as between two ditto marks, is refused.
 */
final class QuotationMarks {
    private static final char MARK = '"';

    private final Path file;
    private final String text;
    private final char separator;

    QuotationMarks(Path file, String text, char separator) {
        this.file = file;
        this.text = text;
        this.separator = separator;
    }

    /** @param linesAbove of the header, which are no cells */
    String strict(int linesAbove) {
        int done = 0;
        for (int line = 0; line < linesAbove; line++) {
            done = endOf(done, '\n');
            done += text.startsWith("\r\n", done) ? 2 : 1;
        }
        StringBuilder strict = new StringBuilder();
        int copied = 0;
        for (int mark = text.indexOf(MARK, done); mark >= 0; mark = text.indexOf(MARK, done)) {
            int start = startOf(mark, separator);
            int close = start == mark ? closing(mark) : mark;
            done = endOf(close, separator);
            if (start < mark || close + 1 < done) {
                String cell = text.substring(start, done).strip();
                boolean padded =
                        start == mark && text.substring(close + 1, done).isBlank();
                strict.append(text, copied, start).append(padded ? cell : MARK + cell.replace("\"", "\"\"") + MARK);
                copied = done;
            }
        }
        return copied == 0 ? text : strict.append(text, copied, text.length()).toString();
    }

    private int closing(int open) {
        int close = text.indexOf(MARK, open + 1);
        while (close >= 0 && text.startsWith("\"\"", close)) {
            close = text.indexOf(MARK, close + 2);
        }
        if (close < 0 || swallowsCells(open, close)) {
            throw new InputException(
                    file + ", line " + text.substring(0, open + 1).lines().count()
                            + ": a cell starts with a quotation mark that is not closed within it."
                            + " Close or remove it; if it means 'as above', write the value out.");
        }
        return close;
    }

    /** Both marks stand alone in their cells, text follows the second, or it lies lines below in the same column. */
    private boolean swallowsCells(int open, int close) {
        int firstEnd = endOf(open, separator);
        return firstEnd < close
                && (text.substring(open + 1, firstEnd).isBlank()
                                && text.substring(startOf(close, separator), close)
                                        .isBlank()
                        || !text.substring(close + 1, endOf(close, separator)).isBlank()
                        || endOf(open, '\n') < close && column(open) > 0 && column(open) == column(close));
    }

    private long column(int at) {
        return text.substring(startOf(at, '\n'), at)
                .chars()
                .filter(character -> character == separator)
                .count();
    }

    /** Of the line, or of its part between two of {@code bound}. */
    private int startOf(int at, char bound) {
        int start = at;
        while (start > 0 && !isEdge(start - 1, bound)) {
            start--;
        }
        return start;
    }

    private int endOf(int at, char bound) {
        int end = at;
        while (end < text.length() && !isEdge(end, bound)) {
            end++;
        }
        return end;
    }

    private boolean isEdge(int at, char bound) {
        char character = text.charAt(at);
        return character == bound || character == '\n' || character == '\r';
    }
}
