package myosintracker.checks;

import java.util.List;
import java.util.stream.IntStream;
import myosintracker.common.Samples;
import myosintracker.detection.RodFit;
import myosintracker.detection.Spot;
import myosintracker.linking.Track;
import myosintracker.motion.Axis;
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

    /** Diffusion makes a step this many times the median once in 30 million; it is a wrong link. */
    private static final double JUMP_OVER_MEDIAN = 5;

    private static final int WEIGHT = 0;

    private final Coordinate coordinate;
    private final int lags;
    private final double jumpPx;

    /** The weight, the squares at each lag, the squares of the length's change at lags 1 and 2, and the stated error variance. */
    private final Jackknife sums;

    FreeMotion(List<Filament> filaments, Coordinate coordinate, int lags) {
        this.coordinate = coordinate;
        this.lags = lags;
        jumpPx = JUMP_OVER_MEDIAN
                * Samples.median(filaments.stream()
                        .flatMapToDouble(filament -> IntStream.range(
                                        0, filament.track().size())
                                .filter(point -> filament.track().hasStep(point)
                                        && filament.motion().state(point) == MotionState.DIFFUSIVE)
                                .mapToDouble(filament.track()::stepPx))
                        .toArray());
        sums = Jackknife.of(filaments, lags + 4, this::add);
    }

    /** In px² or rad². */
    Effect meanSquare(int lag) {
        return sums.effect(own -> own[lag] / own[WEIGHT]);
    }

    /** From lag 1 to 2, per frame. The diffusivity rests on it. */
    Effect firstSlope() {
        return sums.effect(own -> (own[2] - own[1]) / own[WEIGHT]);
    }

    /** By how much the slope from lag 2 on exceeds the first, per frame. */
    Effect bend() {
        return sums.effect(own -> ((own[lags] - own[2]) / (lags - 2) - (own[2] - own[1])) / own[WEIGHT]);
    }

    /** As {@link ErrorMemory} defines it. */
    Effect errorMemory() {
        return sums.effect(this::memory);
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
        return sums.effect(own -> (own[lags + 3] / own[WEIGHT] - freshVariance(own)) / 2);
    }

    /** Of what is new in each frame. */
    Effect freshVariance() {
        return sums.effect(FreeMotion::freshVariance);
    }

    /** The mean of what the spots state. */
    double statedVariance() {
        return sums.totals()[lags + 3] / sums.totals()[WEIGHT];
    }

    /** Half the height at which the first slope meets lag 0. Motion blur would make it negative. */
    private static double freshVariance(double[] own) {
        return Math.max(0, (own[1] - own[2] / 2) / own[WEIGHT]);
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

    private double memory(double[] own) {
        return ErrorMemory.from(own[lags + 2] - own[lags + 1], own[lags + 1]);
    }

    private void add(Filament filament, double[] into) {
        Track track = filament.track();
        Motion motion = filament.motion();
        if (coordinate == Coordinate.ANGLE && !Axis.isShown(track)) {
            return;
        }
        double[] weights = IntStream.range(0, track.size())
                .mapToDouble(point -> weight(filament, point))
                .toArray();
        for (int first = 0; first + lags < track.size(); first++) {
            double weight = 1;
            for (int point = first; point < first + lags; point++) {
                weight = Math.min(weight, weights[point]);
            }
            if (weight > 0) {
                into[WEIGHT] += weight;
                into[lags + 3] += weight * statedBy(track.spot(first + 1));
                for (int lag = 1; lag <= lags; lag++) {
                    double turnRad = motion.orientationRad(first + lag) - motion.orientationRad(first);
                    into[lag] += weight
                            * (coordinate == Coordinate.ANGLE
                                    ? turnRad * turnRad
                                    : track.squaredDistancePx2(first, first + lag));
                }
                double change = ErrorMemory.lengthChange(track, first);
                double next = ErrorMemory.lengthChange(track, first + 1);
                if (!Double.isNaN(change + next)) {
                    into[lags + 1] += weight * (change * change + next * next) / 2;
                    into[lags + 2] += weight * (change + next) * (change + next);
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
