package myosintracker.io.timeline;

import java.time.DateTimeException;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A date and time of day, as FITS, MetaMorph and Micro-Manager spell them. */
public final class ClockTime {
    private static final Pattern DATE_AND_TIME =
            Pattern.compile("(\\d{4})-?(\\d\\d)-?(\\d\\d)[ T](\\d\\d?):(\\d\\d?):(\\d\\d?)(?:[.,](\\d+))?");

    private ClockTime() {}

    /** Since 1970, in the text's own time zone; NaN where it holds no such time. */
    public static double seconds(String text) {
        Matcher found = DATE_AND_TIME.matcher(text);
        if (!found.find()) {
            return Double.NaN;
        }
        try {
            LocalDateTime whole = LocalDateTime.of(
                    part(found, 1), part(found, 2), part(found, 3), part(found, 4), part(found, 5), part(found, 6));
            String fraction = found.group(7);
            return whole.toEpochSecond(ZoneOffset.UTC) + (fraction == null ? 0 : Double.parseDouble("0." + fraction));
        } catch (DateTimeException e) {
            return Double.NaN;
        }
    }

    private static int part(Matcher found, int group) {
        return Integer.parseInt(String.valueOf(found.group(group)));
    }
}
