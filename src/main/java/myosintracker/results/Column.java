package myosintracker.results;

import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import myosintracker.statistics.Estimate;
import org.jspecify.annotations.Nullable;

/**
 * A measured quantity, defined once for the tables and for TrackMate's features.
 *
 * @param name ends in the unit
 * @param label for people, with the unit
 * @param text null for a column of numbers
 * @param <R> what a row is about
 */
public record Column<R>(
        String name,
        String label,
        Precision precision,
        ToDoubleFunction<R> number,
        @Nullable Function<R, String> text) {
    /** How a number is written. */
    public enum Precision {
        WHOLE,
        SIX_DECIMALS,
        SEVEN_DIGITS
    }

    public static <R> Column<R> whole(String name, String label, ToDoubleFunction<R> value) {
        return new Column<>(name, label, Precision.WHOLE, value, null);
    }

    public static <R> Column<R> fixed(String name, String label, ToDoubleFunction<R> value) {
        return new Column<>(name, label, Precision.SIX_DECIMALS, value, null);
    }

    public static <R> Column<R> real(String name, String label, ToDoubleFunction<R> value) {
        return new Column<>(name, label, Precision.SEVEN_DIGITS, value, null);
    }

    public static <R> Column<R> words(String name, String label, Function<R, String> value) {
        return new Column<>(name, label, Precision.WHOLE, row -> Double.NaN, value);
    }

    /** A value with its uncertainty; {@code name} is that of the first of the four columns. */
    public static <R> List<Column<R>> estimate(String stem, String unit, Function<R, Estimate> estimate) {
        return List.of(
                real(stem + unit, "Estimate", row -> estimate.apply(row).value()),
                real(
                        stem + "_error" + unit,
                        "Standard error",
                        row -> estimate.apply(row).standardError()),
                real(
                        stem + "_low" + unit,
                        "Lower end of the 95% interval",
                        row -> estimate.apply(row).low()),
                real(
                        stem + "_high" + unit,
                        "Upper end of the 95% interval",
                        row -> estimate.apply(row).high()));
    }

    /** The same, for rows that lead to one of its own. */
    public <S> Column<S> through(Function<S, R> own) {
        return new Column<>(
                name,
                label,
                precision,
                row -> number.applyAsDouble(own.apply(row)),
                text == null ? null : own.andThen(text));
    }

    Column<R> renamed(String other) {
        return new Column<>(other, label, precision, number, text);
    }

    static double flag(boolean value) {
        return value ? 1 : 0;
    }
}
