package myosintracker.refined.states;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import myosintracker.common.Samples;
import myosintracker.network.flow.Glass;
import myosintracker.refined.model.Steps;
import myosintracker.track.Drift;
import myosintracker.track.DriftEstimator;
import myosintracker.track.Spot;
import myosintracker.track.Track;

/**
 * The stage's motion. It is taken out before the states are found, so that it is never walking and hides nothing stuck.
 *
 * <p>Steps across the axes show it even if filaments walk, but only if the axes differ. Where they are parallel, as a
 * lens can make those of beads, the whole steps show it, provided that no walking is left once it is taken out.
 */
public final class CommonMotion {
    /** With fewer tracks to each value of the drift, it would be their own motion. */
    private static final int FEWEST_TRACKS = 8;

    /** The length of the mean of (cos 2θ, sin 2θ) above which the axes count as parallel. */
    private static final double PARALLEL_ORDER = 0.7;

    private CommonMotion() {}

    /** The best estimate of it, for a user who knows that the stage drifts. */
    public static Drift drift(List<Track> tracks, int frames) {
        return toldFromWalking(tracks, frames).orElseGet(() -> DriftEstimator.estimate(tracks, frames));
    }

    /**
     * Takes out the drift that these tracks show, unless it is out already or cannot be told from their own motion. Stuck
     * ones show it best. An estimate from the free ones has noise enough to set still ones in motion, so it needs evidence.
     */
    static UnaryOperator<Track> remover(List<Track> witnesses) {
        List<Track> moving =
                witnesses.stream().filter(track -> track.size() > 1).toList();
        if (moving.isEmpty() || moving.get(0).drift().movesStage()) {
            return UnaryOperator.identity();
        }
        int frames = 1
                + moving.stream().mapToInt(track -> track.last().frame()).max().orElseThrow();
        Drift ofStuck = Glass.of(moving, frames).stage();
        // The evidence is from steps across the axes, and so blind to a drift along parallel ones.
        Drift drift = !ofStuck.movesStage() && (areParallel(moving) || DriftEvidence.isBeyondChance(moving, frames))
                ? toldFromOwn(moving, frames).orElse(Drift.NONE)
                : ofStuck;
        return track -> track.without(drift);
    }

    /** Empty where the tracks, which all have a step, are too few or too parallel. */
    static Optional<Drift> toldFromOwn(List<Track> moving, int frames) {
        double steps = moving.stream().mapToLong(track -> track.size() - 1).sum();
        double tracksAtOnce = steps / frames;
        double tracksInTurn = DriftEstimator.POOLED_STEPS / (steps / moving.size());
        return Math.min(moving.size(), tracksAtOnce + tracksInTurn) >= FEWEST_TRACKS
                ? toldFromWalking(moving, frames)
                : Optional.empty();
    }

    private static Optional<Drift> toldFromWalking(List<Track> tracks, int frames) {
        if (!areParallel(tracks)) {
            return Optional.of(DriftEstimator.estimate(tracks, frames));
        }
        Drift drift = DriftEstimator.ofWholeSteps(tracks, frames);
        List<Steps> left = tracks.stream()
                .map(track -> Steps.of(track.without(drift), spot -> true))
                .toList();
        return new Persistence(left).showsWalking() ? Optional.empty() : Optional.of(drift);
    }

    private static boolean areParallel(List<Track> tracks) {
        double cosines = 0;
        double sines = 0;
        int count = 0;
        for (Track track : tracks) {
            for (double axisRad : Samples.defined(track.spots(), Spot::axisRad)) {
                cosines += Math.cos(2 * axisRad);
                sines += Math.sin(2 * axisRad);
                count++;
            }
        }
        return Math.hypot(cosines, sines) > PARALLEL_ORDER * count;
    }
}
