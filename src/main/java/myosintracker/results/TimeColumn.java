package myosintracker.results;

import java.math.BigDecimal;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import myosintracker.common.Message;
import myosintracker.common.Numbers;
import myosintracker.movie.Caveat;
import myosintracker.movie.Units;
import myosintracker.pipeline.Scales;
import myosintracker.settings.Setting;

/** The times that a table of spots states. No figure rests on them, but they may show that the frame interval is wrong. */
public final class TimeColumn {
    static final String NAME = "time_s";
    /** A camera's clock is this near to its nominal rate. */
    private static final double TOLERATED_SHARE = 0.005;

    private static final int DIGITS = 6;
    private static final Pattern TIME =
            Pattern.compile("([-+]?(?:\\d+\\.?\\d*|\\.\\d+)(?:[eE][-+]?\\d{1,3})?)\\h*(\\p{L}*)");

    private final NavigableMap<Integer, Double> timesS = new TreeMap<>();
    private double roundingS = Double.POSITIVE_INFINITY;

    TimeColumn() {}

    /** A cell that is no number, with or without a unit of time, states nothing. */
    void add(int frame, String cell) {
        if (timesS.containsKey(frame)) {
            return;
        }
        Matcher time = TIME.matcher(cell.replace('\u2212', '-').replace(',', '.'));
        double unitS = !time.matches() ? Double.NaN : time.group(2).isEmpty() ? 1 : Units.secondsPer(time.group(2));
        if (unitS > 0) {
            BigDecimal number = new BigDecimal(time.group(1));
            timesS.put(frame, number.doubleValue() * unitS);
            roundingS = Math.min(roundingS, number.ulp().doubleValue() * unitS);
        }
    }

    /** Empty if every frame is where this interval puts it, but for rounding and jitter. The clock may start anywhere. */
    public Optional<Caveat> contradiction(double intervalS) {
        double slackS = Math.max(roundingS, intervalS / 2);
        Map.Entry<Integer, Double> first = timesS.firstEntry();
        return timesS.descendingMap().entrySet().stream()
                .filter(time -> {
                    double expectedS = (time.getKey() - first.getKey()) * intervalS;
                    return Math.abs(time.getValue() - first.getValue() - expectedS)
                            > slackS + TOLERATED_SHARE * expectedS;
                })
                .findFirst()
                .map(time -> new Caveat(
                        Scales.INTERVAL_OVERRIDDEN,
                        Caveat.Affects.TIMES,
                        Message.of("The frame interval used, " + Numbers.exact(intervalS)
                                + " s, is not that of the table's "
                                + NAME + ", "
                                + Numbers.rounded(
                                        (time.getValue() - first.getValue()) / (time.getKey() - first.getKey()), DIGITS)
                                + " s from frame " + first.getKey() + " to " + time.getKey() + "."),
                        Message.of("Correct ", Setting.FRAME_INTERVAL, ", or remove that column if it is wrong.")));
    }
}
