package myosintracker.refined.states;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Gives the labels as many runs as the model expects. Labels by even odds miss the briefest pauses and runs, so their runs
 * are a tenth or a fifth too long. Each of those shows as a dip or a peak in the probability of walking, and the ones that
 * come nearest to even odds are labelled too.
 */
final class RunCount {
    /** No step is labelled against odds of more than 6 to 1. */
    private static final double WIDEST_MARGIN = 5.0 / 14;

    private RunCount() {}

    /** How near to a half the probability of walking must come in a dip or a peak; 0 if no run is missing. */
    static double margin(List<Posterior> tracks) {
        double missing = tracks.stream().mapToDouble(RunCount::missingRuns).sum();
        double[] margins = tracks.stream()
                .flatMapToDouble(track -> IntStream.range(0, track.steps()).mapToDouble(step -> margin(track, step)))
                .filter(margin -> margin <= WIDEST_MARGIN)
                .toArray();
        Arrays.sort(margins);
        int added = (int) Math.min(margins.length, Math.round(missing));
        return added > 0 ? Math.nextUp(margins[added - 1]) : 0;
    }

    /** The distance from a half at a step whose other label would add a run; infinite at any other. */
    static double margin(Posterior track, int step) {
        if (step >= track.steps()) {
            return Double.POSITIVE_INFINITY;
        }
        double own = track.walking(step);
        double before = step > 0 ? track.walking(step - 1) : 0;
        double after = step + 1 < track.steps() ? track.walking(step + 1) : 0;
        boolean addsRun = own > 0.5 ? own < before && own <= after : own > before && own >= after;
        return addsRun ? Math.abs(own - 0.5) : Double.POSITIVE_INFINITY;
    }

    private static double missingRuns(Posterior track) {
        double missing = 0;
        for (int step = 0; step < track.steps(); step++) {
            boolean begins = track.walking(step) > 0.5 && (step == 0 || track.walking(step - 1) <= 0.5);
            missing += track.runEnds(step) - (begins ? 1 : 0);
        }
        return missing;
    }
}
