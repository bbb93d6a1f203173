package myosintracker.refined.estimate;

import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import myosintracker.network.actin.OnActin;
import myosintracker.statistics.Descriptives;
import myosintracker.statistics.Filament;
import myosintracker.statistics.Span;
import myosintracker.statistics.dwell.Bleaching;
import myosintracker.statistics.dwell.Survival;
import myosintracker.statistics.dwell.UnseenTime;
import myosintracker.statistics.resampling.Bootstrap;
import myosintracker.statistics.resampling.Evidence;
import myosintracker.statistics.resampling.Tally;
import myosintracker.track.Inference;
import myosintracker.track.MotionState;
import myosintracker.track.Spot;
import myosintracker.track.Track;

/**
 * The refined method's figures of walking and of the changes of state. Each is a ratio of sums of expectations, so a
 * run too brief to be labelled counts by its probability.
 */
final class StateEstimators {
    private static final String WALKING = "a processive stretch";

    private enum Walk {
        TRACKS,
        DISTANCE_UM,
        TIME_S,
        ENDED_RUNS,
        LOST_RUNS
    }

    private enum Rate {
        TRACKS,
        EVENTS,
        TIME_S
    }

    private StateEstimators() {}

    /**
     * The mean velocity along the path, which unlike the step length does not grow with noise. It leaves out the first
     * and last step of a run, which a filament walks only in part, and spots that the border cuts, whose centres lag.
     */
    static Evidence speedUmS(Bootstrap bootstrap) {
        Bootstrap.Tallies<Walk> tallies = bootstrap.tally(Walk.class, (filament, tally) -> {
            tally.countIf(Walk.TRACKS, walks(filament, bootstrap));
            Inference inference = filament.inference();
            int steps = filament.motion().size() - 1;
            Span points = bootstrap.pointsOf(filament);
            for (int point = points.first(); point < Math.min(steps, points.end()); point++) {
                double walking = inference.probability(MotionState.PROCESSIVE, point);
                double before = inference.probability(MotionState.PROCESSIVE, Math.max(0, point - 1));
                double after = inference.probability(MotionState.PROCESSIVE, Math.min(steps - 1, point + 1));
                double weight = Math.min(walking, Math.min(before, after));
                if (weight > 0 && !filament.isCutByBorder(point) && !filament.isCutByBorder(point + 1)) {
                    tally.add(Walk.DISTANCE_UM, weight / walking * inference.walkedPx(point) * filament.pixelUm());
                    tally.add(Walk.TIME_S, weight * moveS(filament, point));
                }
            }
        });
        return tallies.evidence(Walk.TRACKS, tally -> tally.ratio(Walk.DISTANCE_UM, Walk.TIME_S), WALKING);
    }

    /**
     * The distance walked along the path, across gaps too, per run that was seen to end; so runs cut short do not lower
     * it. A run ends when the filament stops walking or leaves, but not when it reverses or bleaches, or reaches the end of a
     * traced fibre.
     */
    static Evidence runLengthUm(Bootstrap bootstrap, double borderPx, Bleaching bleaching) {
        Evidence lengthUm = runs(bootstrap, borderPx, bleaching)
                .evidence(Walk.TRACKS, tally -> tally.ratio(Walk.DISTANCE_UM, Walk.ENDED_RUNS), WALKING);
        return bleaching.kind() == Bleaching.Kind.ONE_STEP ? UnseenTime.ifDetermined(lengthUm) : lengthUm;
    }

    /** Those that bleaching cuts short. */
    static double shareOfRunsLost(Bootstrap bootstrap, double borderPx, Bleaching bleaching) {
        Tally<Walk> runs = runs(bootstrap, borderPx, bleaching).sums().tally(Bootstrap.Resamples.WHOLE);
        return runs.sum(Walk.LOST_RUNS) / (runs.sum(Walk.LOST_RUNS) + runs.sum(Walk.ENDED_RUNS));
    }

    private static Bootstrap.Tallies<Walk> runs(Bootstrap bootstrap, double borderPx, Bleaching bleaching) {
        return bootstrap.tally(Walk.class, (filament, tally) -> {
            tally.countIf(Walk.TRACKS, walks(filament, bootstrap));
            Inference inference = filament.inference();
            Span points = bootstrap.pointsOf(filament);
            int end = Math.min(bleaching.brightPoints(filament) - 1, points.end());
            Predicate<Spot> runsFreely = OnActin.withFreeRun(filament.track());
            for (int point = points.first(); point < end; point++) {

                if (Survival.isWatched(filament, point + 1, borderPx)
                        && runsFreely.test(filament.track().spot(point + 1))) {
                    double goesOn = inference.probability(MotionState.PROCESSIVE, point) - inference.runEnds(point);
                    double lost = goesOn * bleaching.lostAfter(filament, point + 1);
                    tally.add(Walk.DISTANCE_UM, inference.walkedPx(point) * filament.pixelUm());
                    tally.add(Walk.LOST_RUNS, lost);
                    // A run that went out in one step looks as if it had ended.
                    tally.add(
                            Walk.ENDED_RUNS,
                            inference.runEnds(point) - (bleaching.kind() == Bleaching.Kind.ONE_STEP ? lost : 0));
                }
            }
        });
    }

    /** The changes from one state to another, per second spent in the first. */
    static Evidence ratePerS(Bootstrap bootstrap, MotionState from, MotionState to) {
        return perSecondIn(from, bootstrap, inference -> inference.changes(from, to));
    }

    static Evidence reversalsPerS(Bootstrap bootstrap) {
        return perSecondIn(MotionState.PROCESSIVE, bootstrap, Inference::reversals);
    }

    /** An event shows only between two steps, so a track's last step adds no time. Stuck filaments add none. */
    private static Evidence perSecondIn(MotionState state, Bootstrap bootstrap, ToDoubleFunction<Inference> events) {
        Bootstrap.Tallies<Rate> tallies = bootstrap.tally(Rate.class, (filament, tally) -> {
            if (!filament.motion().isStuck()) {
                tally.countIf(
                        Rate.TRACKS,
                        filament.motion().size() > 2 && filament.motion().points(state) > 0);
                tally.add(Rate.EVENTS, events.applyAsDouble(filament.inference()));
                for (int point = 0; point + 2 < filament.motion().size(); point++) {
                    tally.add(Rate.TIME_S, filament.inference().probability(state, point) * moveS(filament, point));
                }
            }
        });
        String needs = "a " + state.key() + " stretch";
        double timeS = tallies.evidence(Rate.TRACKS, tally -> tally.sum(Rate.TIME_S), needs)
                .plainValue();
        // Less than one expected event is only the model's refusal to rule anything out.
        return tallies.evidence(
                        Rate.TRACKS,
                        tally -> tally.sum(Rate.EVENTS) < 1 ? 0 : tally.ratio(Rate.EVENTS, Rate.TIME_S),
                        needs)
                .ifNoneAtMost(timeS > 0 ? Evidence.RULE_OF_THREE / timeS : 0);
    }

    private static boolean walks(Filament filament, Bootstrap bootstrap) {
        return Descriptives.pointsIn(MotionState.PROCESSIVE, filament, bootstrap.pointsOf(filament)) > 0;
    }

    private static double moveS(Filament filament, int point) {
        Track track = filament.track();
        return (track.frame(point + 1) - track.frame(point)) * filament.frameS();
    }
}
