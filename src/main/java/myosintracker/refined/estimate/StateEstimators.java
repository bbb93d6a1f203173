package myosintracker.refined.estimate;

import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import myosintracker.network.actin.OnActin;
import myosintracker.statistics.Descriptives;
import myosintracker.statistics.Filament;
import myosintracker.statistics.Span;
import myosintracker.statistics.Walk;
import myosintracker.statistics.dwell.Bleaching;
import myosintracker.statistics.dwell.Survival;
import myosintracker.statistics.dwell.UnseenTime;
import myosintracker.statistics.resampling.Bootstrap;
import myosintracker.statistics.resampling.Evidence;
import myosintracker.statistics.resampling.Tally;
import myosintracker.track.Inference;
import myosintracker.track.MotionState;
import myosintracker.track.Segment;
import myosintracker.track.Spot;
import myosintracker.track.Track;

/**
 * The refined method's figures of walking and of the changes of state. Each is a ratio of sums of expectations, so a
 * run too brief to be labelled counts by its probability.
 */
final class StateEstimators {
    private static final String WALKING = "a processive stretch";
    /** Gives a velocity to a run none of whose steps counts towards the speed. */
    private static final double LEAST_WEIGHT = 1e-6;

    private enum Sum {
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
        Bootstrap.Tallies<Sum> tallies = bootstrap.tally(Sum.class, (filament, tally) -> {
            tally.countIf(Sum.TRACKS, walks(filament, bootstrap));
            int steps = filament.motion().size() - 1;
            Span points = bootstrap.pointsOf(filament);
            for (int point = points.first(); point < Math.min(steps, points.end()); point++) {
                double weight = weightInSpeed(filament, point);
                if (weight > 0) {
                    tally.add(Sum.DISTANCE_UM, weight * walkedUm(filament, point));
                    tally.add(Sum.TIME_S, weight * moveS(filament, point));
                }
            }
        });
        return tallies.evidence(Sum.TRACKS, tally -> tally.ratio(Sum.DISTANCE_UM, Sum.TIME_S), WALKING);
    }

    /**
     * The distance walked along the path, across gaps too, per run that was seen to end; so runs cut short do not lower
     * it. A run ends when the filament stops walking or leaves, but not when it reverses or bleaches, or reaches the end of a
     * traced fibre.
     */
    static Evidence runLengthUm(Bootstrap bootstrap, double borderPx, Bleaching bleaching) {
        Evidence lengthUm = runs(bootstrap, borderPx, bleaching)
                .evidence(Sum.TRACKS, tally -> tally.ratio(Sum.DISTANCE_UM, Sum.ENDED_RUNS), WALKING);
        return bleaching.kind() == Bleaching.Kind.ONE_STEP ? UnseenTime.ifDetermined(lengthUm) : lengthUm;
    }

    /** Those that bleaching cuts short. */
    static double shareOfRunsLost(Bootstrap bootstrap, double borderPx, Bleaching bleaching) {
        Tally<Sum> runs = runs(bootstrap, borderPx, bleaching).sums().tally(Bootstrap.Resamples.WHOLE);
        return runs.sum(Sum.LOST_RUNS) / (runs.sum(Sum.LOST_RUNS) + runs.sum(Sum.ENDED_RUNS));
    }

    private static Bootstrap.Tallies<Sum> runs(Bootstrap bootstrap, double borderPx, Bleaching bleaching) {
        return bootstrap.tally(Sum.class, (filament, tally) -> {
            tally.countIf(Sum.TRACKS, walks(filament, bootstrap));
            Inference inference = filament.inference();
            Span points = bootstrap.pointsOf(filament);
            IntPredicate watched = watchedPoints(filament, borderPx, bleaching);
            for (int point = points.first(); point < Math.min(filament.motion().size() - 1, points.end()); point++) {
                if (watched.test(point + 1)) {
                    double goesOn = inference.probability(MotionState.PROCESSIVE, point) - inference.runEnds(point);
                    double lost = goesOn * bleaching.lostAfter(filament, point + 1);
                    tally.add(Sum.DISTANCE_UM, inference.walkedPx(point) * filament.pixelUm());
                    tally.add(Sum.LOST_RUNS, lost);
                    // A run that went out in one step looks as if it had ended.
                    tally.add(
                            Sum.ENDED_RUNS,
                            inference.runEnds(point) - (bleaching.kind() == Bleaching.Kind.ONE_STEP ? lost : 0));
                }
            }
        });
    }

    /** Those at which a run's end would be seen. */
    private static IntPredicate watchedPoints(Filament filament, double borderPx, Bleaching bleaching) {
        int bright = bleaching.brightPoints(filament);
        Predicate<Spot> runsFreely = OnActin.withFreeRun(filament.track());
        return point -> point < bright
                && Survival.isWatched(filament, point, borderPx)
                && runsFreely.test(filament.track().spot(point));
    }

    /** The same for one labelled segment, all of whose steps are taken to walk. */
    static Walk walk(Filament filament, Segment segment, double borderPx, Bleaching bleaching) {
        if (!segment.processive()) {
            return Walk.none(segment.lastPoint() == filament.motion().size() - 1
                    && !Survival.isWatched(filament, segment.lastPoint(), borderPx));
        }
        IntPredicate watched = watchedPoints(filament, borderPx, bleaching);
        double watchedUm = 0;
        double weighedUm = 0;
        double weighedS = 0;
        for (int point = segment.firstPoint(); point < segment.endPoint(); point++) {
            double weight = Math.max(LEAST_WEIGHT, weightInSpeed(filament, point));
            watchedUm += watched.test(point + 1) ? walkedUm(filament, point) : 0;
            weighedUm += weight * walkedUm(filament, point);
            weighedS += weight * moveS(filament, point);
        }
        return new Walk(
                watchedUm, weighedUm / weighedS, segment.durationFrames() == 0 || !watched.test(segment.endPoint()));
    }

    private static double weightInSpeed(Filament filament, int point) {
        Inference inference = filament.inference();
        double before = inference.probability(MotionState.PROCESSIVE, Math.max(0, point - 1));
        double after = inference.probability(
                MotionState.PROCESSIVE, Math.min(filament.motion().size() - 2, point + 1));
        return filament.isCutByBorder(point) || filament.isCutByBorder(point + 1)
                ? 0
                : Math.min(inference.probability(MotionState.PROCESSIVE, point), Math.min(before, after));
    }

    /** If the move from a point walks. */
    private static double walkedUm(Filament filament, int point) {
        Inference inference = filament.inference();
        return inference.walkedPx(point) / inference.probability(MotionState.PROCESSIVE, point) * filament.pixelUm();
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
