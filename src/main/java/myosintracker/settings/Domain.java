package myosintracker.settings;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import myosintracker.common.InputException;
import myosintracker.common.Message;
import myosintracker.common.Numbers;
import myosintracker.common.UserOption;

/**
 * The values that a setting may take. All are held as numbers: a flag as 0 or 1, a choice as its position, and the
 * word that may stand for a number or a flag as NaN.
 *
 * @param words the choices, or the one word that may stand for a number
 */
public record Domain(Kind kind, double min, double max, List<String> words) {
    /** Leaves the value to the method. */
    public static final String AUTO = "auto";

    static final Domain FLAG = new Domain(Kind.FLAG, 0, 1, List.of("false", "true"));
    static final Domain FLAG_OR_AUTO = new Domain(Kind.FLAG, 0, 1, List.of("false", "true", AUTO));
    static final Domain OUTLINE = new Domain(Kind.OUTLINE, 0, 0, List.of(Outline.ALL_WORD));

    /** How a front end asks for the value. */
    public enum Kind {
        NUMBER,
        INTEGER,
        FLAG,
        CHOICE,
        /** An {@link Outline}, which no number can hold: as one it is always 0. */
        OUTLINE,
        /** Any text, or the one word that stands for none. As a number it too is always 0. */
        TEXT
    }

    static Domain textOr(String word) {
        return new Domain(Kind.TEXT, 0, 0, List.of(word));
    }

    static Domain number(double min, double max) {
        return new Domain(Kind.NUMBER, min, max, List.of());
    }

    static Domain numberOr(String word, double min, double max) {
        return new Domain(Kind.NUMBER, min, max, List.of(word));
    }

    static Domain integer(double min, double max) {
        return new Domain(Kind.INTEGER, min, max, List.of());
    }

    static Domain integerOr(String word, double min, double max) {
        return new Domain(Kind.INTEGER, min, max, List.of(word));
    }

    static Domain choice(String... words) {
        return new Domain(Kind.CHOICE, 0, words.length - 1, List.of(words));
    }

    public boolean isNumeric() {
        return kind == Kind.NUMBER || kind == Kind.INTEGER;
    }

    /** Whether it is on or off, and nothing else. */
    public boolean isSwitch() {
        return equals(FLAG);
    }

    public String text(double value) {
        if (Double.isNaN(value)) {
            return words.get(words.size() - 1);
        }
        return isNumeric() ? Numbers.exact(value) : words.get((int) value);
    }

    double parse(String text, UserOption option) {
        String word = text.strip().toLowerCase(Locale.ROOT);
        if (words.contains(word)) {
            return isNumeric() || kind == Kind.FLAG && word.equals(AUTO) ? Double.NaN : words.indexOf(word);
        }
        if (kind == Kind.OUTLINE && Outline.parse(word).isPresent() || kind == Kind.TEXT && !word.isEmpty()) {
            return 0;
        }
        double value;
        try {
            value = new BigDecimal(word).doubleValue();
        } catch (NumberFormatException e) {
            value = Double.NaN;
        }
        if (kind == Kind.CHOICE
                || kind == Kind.OUTLINE
                || !(value >= min && value <= max)
                || kind != Kind.NUMBER && value != Math.rint(value)) {
            throw new InputException(Message.of(
                    option,
                    " is '" + text + "', but must be " + description() + "."
                            + (isNumeric() && word.contains(",")
                                    ? " Write numbers with a decimal point and no separators."
                                    : "")));
        }
        return value;
    }

    private String description() {
        if (kind == Kind.OUTLINE) {
            return "x,y,width,height of a rectangle or x,y of three or more corners, in pixels, or '" + words.get(0)
                    + "'";
        }
        if (kind == Kind.TEXT) {
            return "some text, or '" + words.get(0) + "'";
        }
        if (!isNumeric()) {
            return String.join(" or ", words);
        }
        return (kind == Kind.INTEGER ? "a whole number" : "a number") + " from " + Numbers.exact(min) + " to "
                + Numbers.exact(max) + (words.isEmpty() ? "" : ", or '" + words.get(0) + "'");
    }
}
