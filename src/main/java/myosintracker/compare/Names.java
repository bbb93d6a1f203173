package myosintracker.compare;

import java.util.List;

/** Names in a warning, which must stay readable however many movies there are. */
public final class Names {
    private static final int MOST_SHOWN = 4;

    private Names() {}

    public static String listed(List<String> names) {
        List<String> distinct = names.stream().distinct().toList();
        int shown = distinct.size() > MOST_SHOWN ? MOST_SHOWN - 1 : distinct.size();
        return String.join(", ", distinct.subList(0, shown))
                + (shown < distinct.size() ? " and " + (distinct.size() - shown) + " more" : "");
    }
}
