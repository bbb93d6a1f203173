package myosintracker.movie.file;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import myosintracker.common.Numbers;
import myosintracker.common.Samples;
import myosintracker.movie.Caveat;

/** The frame interval that time stamps give, which may differ from the one that the microscope was asked for. */
final class TimeStamps {
    /** Just short of one dropped frame. */
    private static final double UNEVEN_OVER_MEDIAN = 1.8;

    private static final double AGREEMENT = 0.01;

    private final SortedMap<Integer, Double> secondsByFrame = new TreeMap<>();

    void add(int frame, double seconds) {
        if (Double.isFinite(seconds)) {
            secondsByFrame.putIfAbsent(frame, seconds);
        }
    }

    /** The stated interval where the stamps bear it out or are absent, else their mean interval. */
    double intervalS(double statedS, List<Caveat> warnings) {
        if (secondsByFrame.size() < 2) {
            return statedS;
        }
        DoubleStream.Builder spacings = DoubleStream.builder();
        Map.Entry<Integer, Double> previous = null;
        for (Map.Entry<Integer, Double> stamp : secondsByFrame.entrySet()) {
            if (previous != null) {
                spacings.add((stamp.getValue() - previous.getValue()) / (stamp.getKey() - previous.getKey()));
            }
            previous = stamp;
        }
        double[] intervals = spacings.build().toArray();
        // A plain sum: the JDK's compensated one would change the last digit, and with it stored settings.
        double mean = Arrays.stream(intervals).reduce(0, Double::sum) / intervals.length;
        if (!(mean > 0)) {
            return statedS;
        }
        if (Samples.quantile(intervals, 1) > UNEVEN_OVER_MEDIAN * Samples.median(intervals)) {
            warnings.add(new Caveat(
                    "uneven_time_stamps",
                    Caveat.Affects.TIMES,
                    "The time stamps are uneven: frames are from " + Numbers.rounded(Samples.quantile(intervals, 0), 3)
                            + " to " + Numbers.rounded(Samples.quantile(intervals, 1), 3)
                            + " s apart, but the analysis takes one interval for all."));
        }
        if (Math.abs(statedS / mean - 1) <= AGREEMENT) {
            return statedS;
        }
        if (statedS > 0) {
            warnings.add(new Caveat(
                    "interval_from_time_stamps",
                    Caveat.Affects.NOTHING,
                    "The file states a frame interval of " + Numbers.rounded(statedS, 4)
                            + " s, but its time stamps give " + Numbers.rounded(mean, 4)
                            + " s, which is taken as the file's value."));
        }
        return mean;
    }
}
