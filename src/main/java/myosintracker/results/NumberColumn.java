package myosintracker.results;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A column of a sheet read as numbers, with either decimal mark, and with units in the cells converted to one. */
final class NumberColumn {
    private static final String NUMBER = "([-+]?(?:[0-9]+[.,]?[0-9]*|[.,][0-9]+)(?:[eE][-+]?[0-9]{1,2})?)";
    private static final Pattern QUANTITY =
            Pattern.compile("((?:[^0-9]*[ _=])??)" + NUMBER + " ?([\\p{L}%°][\\p{L}%°/]*)?((?:[ _][^0-9]*)?)");
    private static final Pattern MAYBE_THOUSANDS = Pattern.compile("[-+]?[1-9][0-9]{0,2}[.,][0-9]{3}");
    private static final Set<String> BLANK = Set.of("", "-", "nan", "na", "n/a", "#n/a");
    private static final String MICROMOLAR = "\u03bcM";

    /** The units that convert into each other, each as a multiple of the smallest. */
    private static final List<Map<String, Long>> UNITS = List.of(
            Map.of("pM", 1L, "nM", 1_000L, MICROMOLAR, 1_000_000L, "mM", 1_000_000_000L, "M", 1_000_000_000_000L),
            Map.of("ms", 1L, "s", 1_000L, "sec", 1_000L, "min", 60_000L, "h", 3_600_000L));

    /** @param words those around the quantity, as in "10 µM ATP" */
    private record Cell(String text, String number, String unit, String words) {
        static Optional<Cell> of(String text) {
            Matcher parts = QUANTITY.matcher(Labels.visible(text));
            if (!parts.matches()) {
                return Optional.empty();
            }
            String unit = Objects.requireNonNullElse(parts.group(3), "").replaceFirst("^uM$", MICROMOLAR);
            String words = (parts.group(1) + " " + parts.group(4))
                    .replaceAll("[ _=]+", " ")
                    .strip();
            return Optional.of(new Cell(text, parts.group(2), unit, words));
        }

        BigDecimal value() {
            return new BigDecimal(number.replace(',', '.'));
        }

        boolean isZero() {
            return value().signum() == 0;
        }

        boolean hasKnownUnit() {
            return UNITS.stream().anyMatch(family -> family.containsKey(unit));
        }

        /** Rather than a name with a digit in it, such as "mutant 2" or "2b". */
        boolean isSurelyQuantity() {
            return hasKnownUnit() || unit.isEmpty() && words.isEmpty();
        }
    }

    private final List<String> texts;
    private final List<Cell> cells;
    /** The cell whose unit the others are converted to. */
    private final Cell standard;

    private NumberColumn(List<String> texts, List<Cell> cells) {
        this.texts = texts;
        this.cells = cells;
        standard = cells.stream().filter(cell -> !cell.isZero()).findFirst().orElse(cells.get(0));
    }

    /** Empty if it is a column of text. */
    static Optional<NumberColumn> of(List<String> texts) {
        List<Cell> cells =
                texts.stream().flatMap(text -> Cell.of(text).stream()).toList();
        long filled = texts.stream().filter(text -> !isBlank(text)).count();
        boolean oneUnit = cells.size() == filled
                && cells.stream().allMatch(cell -> cell.words.isEmpty())
                && cells.stream()
                                .filter(cell -> !cell.isZero())
                                .map(Cell::unit)
                                .distinct()
                                .count()
                        == 1;
        return oneUnit || 2 * cells.stream().filter(Cell::isSurelyQuantity).count() > filled
                ? Optional.of(new NumberColumn(texts, cells))
                : Optional.empty();
    }

    /** Conditions' labels, if each is beyond doubt a quantity. */
    static Optional<NumberColumn> ofLabels(List<String> labels) {
        return of(labels)
                .filter(column -> column.standard.isSurelyQuantity()
                        && column.cells.size() == labels.size()
                        && column.problem().isEmpty());
    }

    /** Why it cannot be read for certain, with the remedy. */
    Optional<String> problem() {
        Stream<String> unreadable = texts.stream()
                .filter(text -> !isBlank(text) && Cell.of(text).isEmpty())
                .map(text -> "'" + text + "' is not a number. Write one, or leave the cell empty");
        Stream<String> ambiguous = cells.stream()
                .filter(this::isAmbiguous)
                .map(cell -> "'" + cell.text + "' may have a decimal mark or a thousands separator."
                        + " Write it without the separator, or with another number of decimals");
        Stream<String> foreign = cells.stream()
                .filter(cell -> !Double.isFinite(converted(cell)))
                .map(cell -> "'" + cell.text + "' and '" + standard.text + "' have no common unit. Give all cells one");
        return Stream.of(unreadable, ambiguous, foreign).flatMap(each -> each).findFirst();
    }

    /** One for each row; NaN for a blank. */
    double[] values() {
        return texts.stream()
                .mapToDouble(text -> Cell.of(text).map(this::converted).orElse(Double.NaN))
                .toArray();
    }

    boolean varies() {
        return Arrays.stream(values()).filter(Double::isFinite).distinct().count() > 1;
    }

    /** Empty if the cells have none. */
    String unit() {
        return standard.unit.replace('\u03bc', '\u00b5');
    }

    /** What the cells say beside the quantity; may be empty. */
    String words() {
        return standard.words;
    }

    /** 1,000 is plain only beside a number such as 0,5. */
    private boolean isAmbiguous(Cell cell) {
        String mark = cell.number.contains(",") ? "," : ".";
        return MAYBE_THOUSANDS.matcher(cell.number).matches()
                && cells.stream()
                        .noneMatch(other -> other.number.contains(mark)
                                && !MAYBE_THOUSANDS.matcher(other.number).matches());
    }

    /** In decimal arithmetic, so that 0.1 mM equals 100 µM. Zero needs no unit. NaN if the units do not convert. */
    private double converted(Cell cell) {
        if (cell.isZero() && (cell.words.isEmpty() || cell.words.equals(standard.words))) {
            return 0;
        }
        if (!cell.words.equals(standard.words)) {
            return Double.NaN;
        }
        for (Map<String, Long> family : UNITS) {
            Long from = family.get(cell.unit);
            Long to = family.get(standard.unit);
            if (from != null && to != null) {
                return cell.value()
                        .multiply(BigDecimal.valueOf(from))
                        .divide(BigDecimal.valueOf(to), java.math.MathContext.DECIMAL64)
                        .doubleValue();
            }
        }
        return cell.unit.equals(standard.unit) ? cell.value().doubleValue() : Double.NaN;
    }

    private static boolean isBlank(String text) {
        return BLANK.contains(Labels.visible(text).toLowerCase(Locale.ROOT));
    }
}
