package myosintracker.movie.file;

import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import myosintracker.common.Doubles;
import myosintracker.common.Numbers;

/** The frame interval that time stamps give, which may differ from the one that the microscope was asked for. */
final class TimeStamps {
    private final SortedMap<Integer, Double> secondsByFrame = new TreeMap<>();

    void add(int frame, double seconds) {
        if (Double.isFinite(seconds)) {
            secondsByFrame.putIfAbsent(frame, seconds);
        }
    }

    /** The stated interval where the stamps bear it out or are absent, else their mean interval. */
    double intervalS(double statedS, List<String> warnings) {
        if (secondsByFrame.size() < 2) {
            return statedS;
        }
        Doubles intervals = new Doubles();
        Map.Entry<Integer, Double> previous = null;
        for (Map.Entry<Integer, Double> stamp : secondsByFrame.entrySet()) {
            if (previous != null) {
                intervals.add((stamp.getValue() - previous.getValue()) / (stamp.getKey() - previous.getKey()));
            }
            previous = stamp;
        }
        double mean = intervals.mean();
        if (!(mean > 0)) {
            return statedS;
        }
        if (intervals.quantile(1) > 1.8 * intervals.median()) {
            warnings.add("The time stamps are uneven: frames are from " + Numbers.rounded(intervals.quantile(0), 3)
                    + " to " + Numbers.rounded(intervals.quantile(1), 3)
                    + " s apart, but the analysis takes one interval for all.");
        }
        if (Math.abs(statedS / mean - 1) <= 0.01) {
            return statedS;
        }
        if (statedS > 0) {
            warnings.add("The file states a frame interval of " + Numbers.rounded(statedS, 4)
                    + " s, but its time stamps give " + Numbers.rounded(mean, 4)
                    + " s, which is taken as the file's value.");
        }
        return mean;
    }
}
