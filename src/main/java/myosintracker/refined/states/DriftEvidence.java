package myosintracker.refined.states;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import myosintracker.common.Numbers;
import myosintracker.common.Samples;
import myosintracker.network.flow.Agreement;
import myosintracker.network.flow.Grid;
import myosintracker.network.flow.Witness;
import myosintracker.settings.Learnt;
import myosintracker.settings.Setting;
import myosintracker.track.Drift;
import myosintracker.track.DriftEstimator;
import myosintracker.track.Track;

/**
 * Whether the stage drifts: the tracks' {@link Agreement} over windows of time, from the shortest that the drift's estimate
 * resolves to the whole movie, so that a wandering stage shows as well as a steady one.
 *
 * <p>Only the steps across the axes count, which walking does not enter. Round objects have no axis to go by, and count
 * only if none of them walks.
 */
public final class DriftEvidence {
    private static final double MOST_CHANCE = 0.005;
    private static final int WINDOW_RATIO = 4;
    /** A rod shorter than its own breadth, 2b, has no axis. */
    private static final double LEAST_LENGTH_IN_WIDTHS = 2;

    private static final double WALKING_SIGMAS = 3;

    private DriftEvidence() {}

    public static Learnt of(List<Track> tracks, int frames) {
        List<Track> moving = tracks.stream().filter(track -> track.size() > 1).toList();
        Agreement agreement = agreement(witnesses(moving, frames), frames);
        String odds = "(" + agreement + ")";
        if (agreement.chance() > MOST_CHANCE) {
            return verdict(false, "The tracks show no common motion beyond chance and walking " + odds + ".");
        }
        Optional<Drift> drift = CommonMotion.toldFromOwn(moving, frames);
        if (drift.isEmpty()) {
            return verdict(
                    false,
                    "The tracks move together " + odds
                            + ", but are too few or too parallel to tell that from their own motion.");
        }
        return verdict(
                true,
                "The tracks move together " + odds + ", over " + Numbers.rounded(reachPx(drift.get(), frames), 2)
                        + " px.");
    }

    /** Of tracks that all have a step. */
    static boolean isBeyondChance(List<Track> moving, int frames) {
        return agreement(witnesses(moving, frames), frames).chance() <= MOST_CHANCE;
    }

    private static Learnt verdict(boolean drifts, String evidence) {
        return Learnt.flag(Setting.SUBTRACT_DRIFT, drifts, evidence);
    }

    private static double reachPx(Drift drift, int frames) {
        return IntStream.range(0, frames)
                .mapToDouble(frame -> Math.hypot(drift.xPx(frame), drift.yPx(frame)))
                .max()
                .orElse(0);
    }

    private static Agreement agreement(List<Witness> witnesses, int frames) {
        int steps = witnesses.stream().mapToInt(one -> one.track().size() - 1).sum();
        int windows = 1;
        while (windows * WINDOW_RATIO <= Math.min(frames, steps / DriftEstimator.POOLED_STEPS)) {
            windows *= WINDOW_RATIO;
        }
        return Agreement.of(witnesses, Grid.ofPeriods(windows, frames), WINDOW_RATIO);
    }

    private static List<Witness> witnesses(List<Track> tracks, int frames) {
        Map<Boolean, List<Track>> byAxis = tracks.stream().collect(Collectors.partitioningBy(DriftEvidence::hasAxis));
        List<Witness> witnesses = new ArrayList<>();
        byAxis.getOrDefault(true, List.of()).forEach(rod -> witnesses.add(Witness.of(rod, true, point -> 1)));
        List<Track> round = byAxis.getOrDefault(false, List.of());
        if (!round.isEmpty() && !anyWalks(round, frames)) {
            round.forEach(track -> witnesses.add(Witness.of(track, false, point -> 1)));
        }
        return witnesses;
    }

    static boolean hasAxis(Track track) {
        return Samples.median(
                        track.spots(), spot -> Double.isNaN(spot.axisRad()) ? 0 : spot.ellipseLengthPx() / spot.bPx())
                > LEAST_LENGTH_IN_WIDTHS;
    }

    /** Whether their steps persist once their common motion is out. Steps two frames apart share no error of position. */
    private static boolean anyWalks(List<Track> tracks, int frames) {
        Drift common = DriftEstimator.ofWholeSteps(tracks, frames);
        double sumPx2 = 0;
        double squaresPx4 = 0;
        for (Track seen : tracks) {
            Track track = seen.without(common);
            double ownPx2 = IntStream.range(2, track.size())
                    .mapToDouble(point -> track.stepXPx(point) * track.stepXPx(point - 2)
                            + track.stepYPx(point) * track.stepYPx(point - 2))
                    .filter(Double::isFinite)
                    .sum();
            sumPx2 += ownPx2;
            squaresPx4 += ownPx2 * ownPx2;
        }
        return sumPx2 > WALKING_SIGMAS * Math.sqrt(squaresPx4);
    }
}
