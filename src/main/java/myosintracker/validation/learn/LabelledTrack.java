package myosintracker.validation.learn;

import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import myosintracker.common.Angles;
import myosintracker.simulation.TrueSpot;
import myosintracker.statistics.Filament;
import myosintracker.track.Drift;
import myosintracker.track.Measurements;
import myosintracker.track.Motion;
import myosintracker.track.MotionState;
import myosintracker.track.Spot;
import myosintracker.track.Track;

/**
 * A track with its states, as it was found or as it was planted, so that a population is learnt from both alike.
 *
 * @param directions by point: 1 or -1 for the end that leads while it walks, and else 0
 */
public record LabelledTrack(Track track, MotionState[] states, int[] directions, boolean stuck) {
    static LabelledTrack of(Filament filament, Drift drift) {
        Motion motion = filament.motion();
        MotionState[] states = new MotionState[motion.size()];
        Arrays.setAll(states, motion::state);
        int[] directions = new int[motion.size()];
        Arrays.setAll(directions, point -> (int) motion.walkingDirection(point));
        return new LabelledTrack(filament.track().asLinked().without(drift), states, directions, motion.isStuck());
    }

    /** A binding event as a tracker without fault would give it. */
    public static LabelledTrack ofPlanted(List<TrueSpot> event, Drift drift) {
        return new LabelledTrack(
                new Track(
                                event.get(0).id(),
                                event.stream().map(LabelledTrack::faultless).toList())
                        .without(drift),
                event.stream().map(TrueSpot::state).toArray(MotionState[]::new),
                event.stream().mapToInt(TrueSpot::direction).toArray(),
                event.get(0).shape().stuck());
    }

    /** Of those that the statistics include. */
    public static List<LabelledTrack> ofIncluded(List<Filament> filaments, Drift drift) {
        return filaments.stream()
                .filter(filament -> filament.selection().included())
                .map(filament -> of(filament, drift))
                .toList();
    }

    public static List<Spot> spotsOf(List<LabelledTrack> filaments, Predicate<Spot> counts) {
        return filaments.stream()
                .flatMap(filament -> filament.track.spots().stream())
                .filter(counts)
                .toList();
    }

    public int size() {
        return track.size();
    }

    public Spot spot(int point) {
        return track.spot(point);
    }

    public boolean walks(int point) {
        return states[point] == MotionState.PROCESSIVE;
    }

    /** Whether it walks on from this point to the next, the other way. */
    public boolean reverses(int point) {
        return directions[point] * directions[point + 1] < 0;
    }

    private static Spot faultless(TrueSpot truth) {
        double lengthPx = truth.shape().lengthPx();
        double widthPx = truth.shape().widthPx();
        return new Spot(
                truth.frame(),
                truth.xPx(),
                truth.yPx(),
                Math.sqrt(widthPx * widthPx + lengthPx * lengthPx / 12),
                widthPx,
                Angles.wrapAxis(truth.orientationRad()),
                truth.brightness() * AppearanceModel.peakShare(lengthPx, widthPx),
                truth.brightness() * Math.sqrt(2 * Math.PI) * widthPx * lengthPx,
                false,
                Measurements.NONE);
    }
}
