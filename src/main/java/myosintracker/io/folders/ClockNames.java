package myosintracker.io.folders;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import myosintracker.io.timeline.StampSteps;
import org.jspecify.annotations.Nullable;

/**
 * The time of day in files' names: 14-30-45, 14h30m45s or 143045, with or without a date before it and a fraction
 * after it.
 *
 * @param first the first of the names' numbers that it takes
 * @param end the one after its last
 * @param files in order of time, which may pass midnight
 */
record ClockNames(int first, int end, boolean hasFraction, List<Timed> files) {
    private static final Pattern SEPARATOR = Pattern.compile("[-_.:,hms ]{1,2}");
    private static final int DATE_DIGITS = 8;
    private static final int TIME_DIGITS = 6;

    /** Of a time in one number: alone or after a date, with or without milliseconds or microseconds. */
    private static final Set<Integer> PACKED_LENGTHS = Set.of(6, 9, 12, 14, 17);

    /** A full grid of two indices looks like minutes and seconds, but its second index seldom gets this far. */
    private static final int LATE_SECOND = 50;

    record Timed(NumberedName name, double seconds) {}

    /** Null where the names hold no time, or differ in more than it and its date. */
    static @Nullable ClockNames in(List<NumberedName> names) {
        for (int field = names.get(0).fields() - 1; field >= 0; field--) {
            ClockNames clock = at(names, field);
            if (clock != null) {
                return clock;
            }
        }
        return null;
    }

    private static @Nullable ClockNames at(List<NumberedName> names, int first) {
        NumberedName sample = names.get(0);
        boolean packed = PACKED_LENGTHS.contains(sample.digits().get(first).length());
        int afterSeconds = first + (packed ? 1 : 3);
        if (!IntStream.range(first + 1, afterSeconds).allMatch(field -> isSeparated(sample, field))) {
            return null;
        }
        boolean hasFraction = isSeparated(sample, afterSeconds)
                && (sample.label(afterSeconds).equals(".")
                        || names.stream()
                                .allMatch(
                                        name -> name.digits().get(afterSeconds).length() > 1));
        int end = afterSeconds + (hasFraction ? 1 : 0);
        List<Timed> timed = new ArrayList<>();
        for (NumberedName name : names) {
            String time = packed
                    ? withoutDate(name.digits().get(first))
                    : padded(name.digits().subList(first, afterSeconds));
            timed.add(
                    new Timed(name, seconds(time + (hasFraction ? name.digits().get(afterSeconds) : ""))));
        }
        boolean tellsAllApart = timed.stream()
                        .map(Timed::seconds)
                        .filter(Double::isFinite)
                        .distinct()
                        .count()
                == names.size();
        if (!tellsAllApart || isGrid(timed)) {
            return null;
        }
        ClockNames clock = new ClockNames(first, end, hasFraction, inOrder(timed));
        return clock.restChangesOnlyAtMidnight() ? clock : null;
    }

    private static boolean isSeparated(NumberedName name, int field) {
        return field < name.fields() && SEPARATOR.matcher(name.label(field)).matches();
    }

    private static String withoutDate(String digits) {
        return digits.length() >= DATE_DIGITS + TIME_DIGITS ? digits.substring(DATE_DIGITS) : digits;
    }

    /** Empty unless each has one or two digits. */
    private static String padded(List<String> parts) {
        return parts.stream().anyMatch(part -> part.length() > 2)
                ? ""
                : String.join(
                        "",
                        parts.stream()
                                .map(part -> "0".repeat(2 - part.length()) + part)
                                .toList());
    }

    /** Of two digits each for hour, minute and second, and any more for the fraction; NaN if that is no time. */
    private static double seconds(String digits) {
        if (!digits.matches("([01][0-9]|2[0-3])[0-5][0-9][0-5][0-9]+")) {
            return Double.NaN;
        }
        return 3600 * Integer.parseInt(digits.substring(0, 2))
                + 60 * Integer.parseInt(digits.substring(2, 4))
                + Double.parseDouble(digits.substring(4, TIME_DIGITS) + "." + digits.substring(TIME_DIGITS));
    }

    private static boolean isGrid(List<Timed> timed) {
        int[] whole =
                timed.stream().mapToInt(file -> (int) file.seconds).distinct().toArray();
        long minutes = IntStream.of(whole).map(second -> second / 60).distinct().count();
        int[] seconds =
                IntStream.of(whole).map(second -> second % 60).distinct().toArray();
        return minutes > 1
                && minutes * seconds.length == whole.length
                && IntStream.of(seconds).allMatch(second -> second < LATE_SECOND);
    }

    /** The recording begins after the longest time of the day that has no file. */
    private static List<Timed> inOrder(List<Timed> timed) {
        timed.sort(Comparator.comparingDouble(Timed::seconds));
        int start = 0;
        double longestS = timed.get(0).seconds + StampSteps.DAY_S - timed.get(timed.size() - 1).seconds;
        for (int i = 1; i < timed.size(); i++) {
            if (timed.get(i).seconds - timed.get(i - 1).seconds > longestS) {
                longestS = timed.get(i).seconds - timed.get(i - 1).seconds;
                start = i;
            }
        }
        Collections.rotate(timed, -start);
        return timed;
    }

    private boolean restChangesOnlyAtMidnight() {
        return IntStream.range(1, files.size()).allMatch(i -> {
            Timed before = files.get(i - 1);
            Timed file = files.get(i);
            return rest(before, end, file.name.fields()).equals(rest(file, end, file.name.fields()))
                    && (file.seconds < before.seconds || date(before).equals(date(file)));
        });
    }

    private String date(Timed file) {
        String own = file.name.digits().get(first);
        return rest(file, 0, first)
                + own.substring(0, own.length() - withoutDate(own).length());
    }

    private static String rest(Timed file, int from, int to) {
        return file.name.digits().subList(from, to).toString();
    }
}
