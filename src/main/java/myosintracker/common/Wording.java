package myosintracker.common;

import java.util.Locale;

/** How a front end names an option to its user. */
public enum Wording {
    /** The command line's. Scripts and the JSON files get it too. */
    FLAGS,
    /** That of the menu's dialogs and of TrackMate's wizard. */
    LABELS,
    MACRO_KEYS;

    private static final String FLAG_PREFIX = "--";

    /** The key that a key or a flag stands for. */
    public static String keyOf(String name) {
        return name.strip()
                .toLowerCase(Locale.ROOT)
                .replaceFirst("^" + FLAG_PREFIX, "")
                .replace('-', '_');
    }

    public String name(UserOption option) {
        return switch (this) {
            case FLAGS -> FLAG_PREFIX + option.key().replace('_', '-');
            case LABELS -> '"' + option.label() + '"';
            case MACRO_KEYS -> option.key();
        };
    }

    String name(UserOption option, String value) {
        return name(option)
                + switch (this) {
                    case FLAGS -> " " + value;
                    case LABELS -> " (" + value + ")";
                    case MACRO_KEYS -> "=" + value;
                };
    }
}
