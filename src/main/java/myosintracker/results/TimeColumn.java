package myosintracker.results;

import java.math.BigDecimal;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import myosintracker.common.Message;
import myosintracker.common.Numbers;
import myosintracker.movie.Caveat;
import myosintracker.pipeline.Scales;
import myosintracker.settings.Setting;

/** The times that a table of spots states. No figure rests on them, but they may show that the frame interval is wrong. */
public final class TimeColumn {
    static final String NAME = "time_s";
    /** A camera's clock is this near to its nominal rate. */
    private static final double TOLERATED_SHARE = 0.005;

    private static final int DIGITS = 6;

    private final NavigableMap<Integer, Double> timesS = new TreeMap<>();
    private int decimals;

    TimeColumn() {}

    /** @param number with either decimal mark */
    void add(int frame, String number) {
        if (!timesS.containsKey(frame)) {
            try {
                BigDecimal timeS = new BigDecimal(number.replace('\u2212', '-').replace(',', '.'));
                timesS.put(frame, timeS.doubleValue());
                decimals = Math.max(decimals, timeS.scale());
            } catch (NumberFormatException e) {
                // A cell that is no number states no time.
                return;
            }
        }
    }

    /** Empty if every frame is where this interval puts it, but for rounding and jitter. The clock may start anywhere. */
    public Optional<Caveat> contradiction(double intervalS) {
        double slackS = Math.max(Math.pow(10, -decimals), intervalS / 2);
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
