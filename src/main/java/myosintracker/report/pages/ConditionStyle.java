package myosintracker.report.pages;

import java.awt.Color;
import java.util.List;
import myosintracker.pipeline.Comparison;
import myosintracker.report.plot.Palette;
import myosintracker.results.ComparisonText;

/** A condition's colour and short name, the same in every plot. */
final class ConditionStyle {
    private static final int LONGEST_NAME = 28;
    private static final int MOST_NAMED = 12;
    /** Okabe and Ito's, less the yellow. */
    private static final List<Color> DISTINCT = List.of(
            Palette.BLUE,
            Palette.VERMILION,
            Palette.GREEN,
            Palette.PURPLE,
            new Color(0xe69f00),
            new Color(0x56b4e9),
            Palette.INK);

    /** More conditions than colours run from violet to orange. */
    private static final float FIRST_HUE = 0.75f;

    private static final float LAST_HUE = 0.05f;
    private static final float SATURATION = 0.85f;
    private static final float BRIGHTNESS = 0.75f;

    private static final int PX_PER_CHARACTER = 7;

    private final List<String> names;

    ConditionStyle(Comparison comparison) {
        names = comparison.conditions().stream().map(Comparison.Condition::name).toList();
    }

    Color colour(String condition) {
        int place = names.indexOf(condition);
        return names.size() <= DISTINCT.size()
                ? DISTINCT.get(place)
                : Color.getHSBColor(
                        FIRST_HUE + (LAST_HUE - FIRST_HUE) * place / (names.size() - 1), SATURATION, BRIGHTNESS);
    }

    /** As in the table of conditions. */
    String number(String condition) {
        return String.valueOf(names.indexOf(condition) + 1);
    }

    /** That an axis needs to name every condition. */
    int namedWidthPx() {
        return names.size() * (names.stream().mapToInt(String::length).max().orElseThrow() + 2) * PX_PER_CHARACTER;
    }

    boolean crowdsAnAxis() {
        return namedWidthPx() > ConditionAxis.WIDEST_PX;
    }

    /** Whether a legend has numbers in place of names. */
    boolean numbersAny() {
        return names.stream().anyMatch(this::isNumbered);
    }

    private boolean isNumbered(String condition) {
        return names.size() > MOST_NAMED || condition.length() > LONGEST_NAME;
    }

    /** Names that would crowd a legend give way to their numbers. */
    String legendName(String condition) {
        return isNumbered(condition) ? "no. " + number(condition) : ComparisonText.oneLine(condition);
    }
}
