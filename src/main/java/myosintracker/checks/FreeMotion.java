package myosintracker.checks;

import java.util.Arrays;
import myosintracker.detection.RodFit;
import myosintracker.detection.Spot;
import myosintracker.linking.Track;
import myosintracker.motion.ErrorMemory;
import myosintracker.motion.Motion;
import myosintracker.motion.MotionState;
import myosintracker.statistics.Filament;

/**
 * The mean-squared change within windows of diffusive steps. Every lag comes from the same windows, so the curve does
 * not bend merely because filaments that stay longer are slower. Spots in overlaps or on the border are left out.
 */
final class FreeMotion {
    /** What diffuses. */
    enum Coordinate {
        POSITION,
        ANGLE
    }

    /** Weighted sums over the windows. */
    private enum Sum {
        WEIGHT,
        /** Of the change over each lag. */
        SQUARES,
        /** Of the length's change over lags 1 and 2. */
        LENGTH_SQUARES,
        STATED_VARIANCE
    }

    private final Coordinate coordinate;
    private final int lags;
    private final double jumpPx;

    private final Jackknife<Sum> sums;

    FreeMotion(Run run, Coordinate coordinate, int lags) {
        this.coordinate = coordinate;
        this.lags = lags;
        jumpPx = run.jumpPx();
        sums = Jackknife.of(run.included(), Sum.class, lags, this::add);
    }

    /** In px² or rad². */
    Effect meanSquare(int lag) {
        return sums.effect(own -> meanSquare(own, lag));
    }

    /** From lag 1 to 2, per frame. The diffusivity rests on it. */
    Effect firstSlope() {
        return sums.effect(own -> slope(own, 1, 2));
    }

    /** By how much the slope from lag 2 on exceeds the first, per frame. */
    Effect bend() {
        return sums.effect(own -> slope(own, 2, lags) - slope(own, 1, 2));
    }

    /** As {@link ErrorMemory} defines it. */
    Effect errorMemory() {
        return sums.effect(FreeMotion::memory);
    }

    /** What errors of that memory add to the first slope. */
    Effect lastingByLength() {
        return sums.effect(own -> memory(own) / (1 - memory(own)) * 2 * freshVariance(own));
    }

    /**
     * The most that the rest of the stated errors can add to the first slope. Errors of variance V that keep the share ρ
     * from frame to frame add 2 V ρ (1 − ρ), which is V / 2 at worst.
     */
    Effect lastingByStatedErrors() {
        return sums.effect(own -> (statedVariance(own) - freshVariance(own)) / 2);
    }

    /** Of what is new in each frame. */
    Effect freshVariance() {
        return sums.effect(FreeMotion::freshVariance);
    }

    /** The mean of what the spots state. */
    double statedVariance() {
        return statedVariance(sums.totals());
    }

    private static double statedVariance(Sums<Sum> own) {
        return own.of(Sum.STATED_VARIANCE) / own.of(Sum.WEIGHT);
    }

    private static double meanSquare(Sums<Sum> own, int lag) {
        return own.of(Sum.SQUARES, lag) / own.of(Sum.WEIGHT);
    }

    private static double slope(Sums<Sum> own, int fromLag, int toLag) {
        return (meanSquare(own, toLag) - meanSquare(own, fromLag)) / (toLag - fromLag);
    }

    /** Half the height at which the first slope meets lag 0. Motion blur would make it negative. */
    private static double freshVariance(Sums<Sum> own) {
        return Math.max(0, (meanSquare(own, 1) - slope(own, 1, 2)) / 2);
    }

    private double statedBy(Spot spot) {
        RodFit rod = spot.rod();
        double variance = rod == null
                ? 0
                : coordinate == Coordinate.ANGLE
                        ? rod.axisErrorRad() * rod.axisErrorRad()
                        : rod.alongErrorPx() * rod.alongErrorPx() + rod.acrossErrorPx() * rod.acrossErrorPx();
        return Double.isFinite(variance) ? variance : 0;
    }

    private static double memory(Sums<Sum> own) {
        double overOneFrame = own.of(Sum.LENGTH_SQUARES, 1);
        return ErrorMemory.from(own.of(Sum.LENGTH_SQUARES, 2) - overOneFrame, overOneFrame);
    }

    private void add(Filament filament, Sums<Sum> into) {
        Track track = filament.track();
        Motion motion = filament.motion();
        if (track.size() <= lags || (coordinate == Coordinate.ANGLE && !motion.showsAxis())) {
            return;
        }
        double[] weights = new double[track.size()];
        Arrays.setAll(weights, point -> weight(filament, point));
        for (int first = 0; first + lags < track.size(); first++) {
            double weight = 1;
            for (int point = first; point < first + lags; point++) {
                weight = Math.min(weight, weights[point]);
            }
            if (weight > 0) {
                into.add(Sum.WEIGHT, weight);
                into.add(Sum.STATED_VARIANCE, weight * statedBy(track.spot(first + 1)));
                for (int lag = 1; lag <= lags; lag++) {
                    double turnRad = motion.orientationRad(first + lag) - motion.orientationRad(first);
                    into.add(
                            Sum.SQUARES,
                            lag,
                            weight
                                    * (coordinate == Coordinate.ANGLE
                                            ? turnRad * turnRad
                                            : track.squaredDistancePx2(first, first + lag)));
                }
                double change = ErrorMemory.lengthChange(track, first);
                double next = ErrorMemory.lengthChange(track, first + 1);
                if (!Double.isNaN(change + next)) {
                    into.add(Sum.LENGTH_SQUARES, 1, weight * (change * change + next * next) / 2);
                    into.add(Sum.LENGTH_SQUARES, 2, weight * (change + next) * (change + next));
                }
            }
        }
    }

    private double weight(Filament filament, int point) {
        Track track = filament.track();
        boolean usable = track.hasStep(point)
                && !(track.stepPx(point) > jumpPx)
                && isClear(track.spot(point), filament)
                && isClear(track.spot(point + 1), filament);
        return usable ? filament.motion().probability(MotionState.DIFFUSIVE, point) : 0;
    }

    private boolean isClear(Spot spot, Filament filament) {
        return !spot.blended()
                && !spot.isCutBy(filament.movie())
                && !(coordinate == Coordinate.ANGLE && Double.isNaN(spot.axisRad()));
    }
}
