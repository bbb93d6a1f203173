package myosintracker.validation;

import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import myosintracker.detection.Spot;
import myosintracker.linking.Drift;
import myosintracker.linking.Track;
import myosintracker.motion.Motion;
import myosintracker.motion.MotionState;
import myosintracker.statistics.Filament;

/**
 * A track with its states, as it was found or as it was planted, so that one census serves for both.
 *
 * @param directions by point: 1 or -1 for the end that leads while it walks, and else 0
 */
record Trace(Track track, MotionState[] states, int[] directions, boolean stuck) {
    static Trace of(Filament filament, Drift drift) {
        Motion motion = filament.motion();
        MotionState[] states = new MotionState[motion.size()];
        Arrays.setAll(states, motion::state);
        int[] directions = new int[motion.size()];
        Arrays.setAll(directions, point -> (int) motion.walkingDirection(point));
        return new Trace(filament.track().asLinked().without(drift), states, directions, motion.isStuck());
    }

    /** Of those that the statistics include. */
    static List<Trace> ofIncluded(List<Filament> filaments, Drift drift) {
        return filaments.stream()
                .filter(filament -> filament.selection().included())
                .map(filament -> of(filament, drift))
                .toList();
    }

    static List<Spot> spotsOf(List<Trace> traces, Predicate<Spot> counts) {
        return traces.stream()
                .flatMap(trace -> trace.track.spots().stream())
                .filter(counts)
                .toList();
    }

    int size() {
        return track.size();
    }

    Spot spot(int point) {
        return track.spot(point);
    }

    boolean walks(int point) {
        return states[point] == MotionState.PROCESSIVE;
    }

    /** Whether it walks on from this point to the next, the other way. */
    boolean reverses(int point) {
        return directions[point] * directions[point + 1] < 0;
    }
}
