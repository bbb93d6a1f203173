package myosintracker.results;

import com.opencsv.CSVReader;
import com.opencsv.CSVReaderBuilder;
import com.opencsv.RFC4180ParserBuilder;
import com.opencsv.exceptions.CsvValidationException;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import myosintracker.common.InputException;
import myosintracker.common.TextFiles;

/**
 * A table as people and spreadsheets save it: any common encoding and separator, a title above the header, empty rows,
 * any letter case, and decimal commas. What is ambiguous is refused with its line.
 */
public final class Sheet {
    private static final int HEADER_SEARCH_LINES = 30;
    private static final Pattern NUMBER = Pattern.compile("[-+]?([0-9]+[.,]?[0-9]*|[.,][0-9]+)([eE][-+]?[0-9]+)?");
    private static final Pattern BLANKS =
            Pattern.compile("^[\\s\\u00a0\\u202f\\u200b\\ufeff]+|[\\s\\u00a0\\u202f\\u200b\\ufeff]+$");
    private static final Set<String> UNDEFINED = Set.of("", "nan", "na", "n/a", "#n/a", "null", "none", "-");

    private final Path file;
    private final CSVReader reader;
    private final int linesAbove;
    private final List<String> titles;
    private final List<String> header;
    private String[] cells = new String[0];
    private char decimalMark;
    private long decimalMarkLine;

    private Sheet(Path file, String text, char separator, int linesAbove) {
        this.file = file;
        this.linesAbove = linesAbove;
        reader = new CSVReaderBuilder(new StringReader(new QuotationMarks(file, text, separator).strict(linesAbove)))
                .withSkipLines(linesAbove)
                .withMultilineLimit(HEADER_SEARCH_LINES)
                .withCSVParser(
                        new RFC4180ParserBuilder().withSeparator(separator).build())
                .build();
        titles = next() ? IntStream.range(0, cells.length).mapToObj(this::text).toList() : List.of();
        header = titles.stream().map(Sheet::normalised).toList();
    }

    /** The header is the first line that has one of {@code landmarks} among several cells. */
    public static Sheet open(Path file, Set<String> landmarks, String expected) {
        String text = TextFiles.read(file);
        List<String> lines = text.lines().limit(HEADER_SEARCH_LINES).toList();
        for (int line = 0; line < lines.size(); line++) {
            for (char separator : new char[] {',', ';', '\t', '|'}) {
                String[] names = lines.get(line).split(Pattern.quote(String.valueOf(separator)));
                if (names.length > 1
                        && Arrays.stream(names)
                                .anyMatch(name -> landmarks.contains(normalised(name.replace("\"", ""))))) {
                    return new Sheet(file, text, separator, line);
                }
            }
        }
        throw new InputException(file + " has no header row with " + expected
                + ". Columns must be separated by commas, semicolons or tabs.");
    }

    /** The columns' names as they were typed. */
    public List<String> titles() {
        return titles;
    }

    /** The position of the first of these columns that exists, or -1. */
    public int column(String... names) {
        for (String name : names) {
            if (header.indexOf(name) != header.lastIndexOf(name)) {
                throw new InputException(file + " has two columns named " + name + ". Rename or remove one.");
            }
            if (header.contains(name)) {
                return header.indexOf(name);
            }
        }
        return -1;
    }

    public int requiredColumn(String... names) {
        int column = column(names);
        if (column < 0) {
            throw new InputException(
                    file + " has no column " + String.join(" or ", names) + ". Add it, or restore its name.");
        }
        return column;
    }

    /** Moves to the next row that is not empty. */
    public boolean next() {
        try {
            for (String[] row = reader.readNext(); row != null; row = reader.readNext()) {
                cells = row;
                if (Arrays.stream(row).anyMatch(cell -> !trimmed(cell).isEmpty())) {
                    return true;
                }
            }
            return false;
        } catch (IOException | CsvValidationException e) {
            throw new InputException(
                    file + " has an unclosed quotation mark below line " + Math.max(linesAbove, reader.getRecordsRead())
                            + ". Close or remove it.",
                    e);
        }
    }

    /** Refuses a row whose cells cannot be matched to the header's, as unquoted decimal commas make them. */
    public void checkWidth(int lastNeededColumn) {
        boolean surplus = Arrays.stream(cells)
                .skip(header.size())
                .anyMatch(cell -> !trimmed(cell).isEmpty());
        if (surplus || cells.length <= lastNeededColumn) {
            throw problem("it has " + cells.length + " cells, but the header has " + header.size() + ". "
                    + (surplus
                            ? "With decimal commas, separate the columns by semicolons"
                            : "Complete or remove the row"));
        }
    }

    /** Empty where the row or the sheet lacks the column. Without the apostrophe that keeps a spreadsheet from running it. */
    public String text(int column) {
        return column < 0 || column >= cells.length ? "" : CsvBytes.unguarded(trimmed(cells[column]));
    }

    public boolean isNumber(int column) {
        return NUMBER.matcher(text(column).replace('\u2212', '-')).matches();
    }

    /** NaN for an empty cell. */
    public double number(int column) {
        String text = text(column).replace('\u2212', '-');
        if (!NUMBER.matcher(text).matches()) {
            if (UNDEFINED.contains(text.toLowerCase(Locale.ROOT))) {
                return Double.NaN;
            }
            throw problem(header.get(column) + " is '" + text
                    + "', which is not a plain number. Write it without units or thousands separators");
        }
        char mark = text.indexOf(',') >= 0 ? ',' : text.indexOf('.') >= 0 ? '.' : decimalMark;
        if (decimalMark == 0) {
            decimalMark = mark;
            decimalMarkLine = line();
        } else if (mark != decimalMark) {
            throw problem(header.get(column) + " is '" + text + "', but line " + decimalMarkLine + " has '"
                    + decimalMark + "' in a number. Use one decimal mark and no thousands separators");
        }
        return Double.parseDouble(text.replace(',', '.'));
    }

    public double requiredNumber(int column) {
        double value = number(column);
        if (!Double.isFinite(value)) {
            throw problem(header.get(column) + " has no value. Fill it in, or remove the row");
        }
        return value;
    }

    public int count(int column, int most) {
        double value = requiredNumber(column);
        if (value < 0
                || value > most
                || value != Math.rint(value)
                || text(column).matches("[1-9][0-9]{0,2}[.,]000")) {
            throw problem(header.get(column) + " is '" + text(column) + "', but must be a whole number from 0 to "
                    + most + ", without separators");
        }
        return (int) value;
    }

    public InputException problem(String what) {
        return new InputException(file + ", line " + line() + ": " + what + ".");
    }

    long line() {
        return reader.getLinesRead();
    }

    private static String trimmed(String cell) {
        boolean plain = cell.isEmpty() || isPlain(cell.charAt(0)) && isPlain(cell.charAt(cell.length() - 1));
        return plain ? cell : BLANKS.matcher(cell).replaceAll("");
    }

    private static boolean isPlain(char character) {
        return character > ' ' && character < 127;
    }

    private static String normalised(String name) {
        return trimmed(name).toLowerCase(Locale.ROOT).replaceAll("[ -]", "_");
    }
}
