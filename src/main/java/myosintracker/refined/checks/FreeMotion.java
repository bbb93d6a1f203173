package myosintracker.refined.checks;

import java.util.Arrays;
import myosintracker.checks.Effect;
import myosintracker.checks.tracks.Run;
import myosintracker.refined.estimate.DiffusionEstimator.Coordinate;
import myosintracker.refined.estimate.WrongLinks;
import myosintracker.statistics.Filament;
import myosintracker.statistics.resampling.Jackknife;
import myosintracker.statistics.resampling.Tally;
import myosintracker.track.Measurement;
import myosintracker.track.Motion;
import myosintracker.track.MotionState;
import myosintracker.track.Spot;
import myosintracker.track.Track;

/**
 * The mean-squared change within windows of diffusive steps. Every lag comes from the same windows, so the curve does
 * not bend merely because filaments that stay longer are slower. Spots in overlaps or on the border are left out.
 */
public final class FreeMotion {

    /** Weighted sums over the windows. */
    private enum Sum {
        WEIGHT,
        /** Of the change over each lag. */
        SQUARES,

        STATED_VARIANCE
    }

    private final Coordinate coordinate;
    private final int lags;
    private final double jumpPx;

    private final Jackknife<Sum> sums;

    public FreeMotion(Run run, Coordinate coordinate, int lags) {
        this.coordinate = coordinate;
        this.lags = lags;
        jumpPx = run.shared(WrongLinks.class, () -> WrongLinks.among(run.included()))
                .jumpPx();
        sums = Jackknife.of(run.included(), Sum.class, lags, this::add);
    }

    /** Over two lags. */
    static FreeMotion ofPositions(Run run) {
        return run.shared(FreeMotion.class, () -> new FreeMotion(run, Coordinate.POSITION, 2));
    }

    /** In px² or rad². */
    Effect meanSquare(int lag) {
        return Effect.of(sums, own -> meanSquare(own, lag));
    }

    /** From lag 1 to 2, per frame. The diffusivity rests on it. */
    Effect firstSlope() {
        return Effect.of(sums, own -> slope(own, 1, 2));
    }

    /** By how much the slope from lag 2 on exceeds the first, per frame. */
    Effect bend() {
        return Effect.of(sums, own -> slope(own, 2, lags) - slope(own, 1, 2));
    }

    /** Of what is new in each frame. */
    Effect freshVariance() {
        return Effect.of(sums, FreeMotion::freshVariance);
    }

    /** The mean of what the spots state. */
    double statedVariance() {
        return statedVariance(sums.totals());
    }

    private static double statedVariance(Tally<Sum> own) {
        return own.ratio(Sum.STATED_VARIANCE, Sum.WEIGHT);
    }

    private static double meanSquare(Tally<Sum> own, int lag) {
        return own.sum(Sum.SQUARES, lag) / own.sum(Sum.WEIGHT);
    }

    private static double slope(Tally<Sum> own, int fromLag, int toLag) {
        return (meanSquare(own, toLag) - meanSquare(own, fromLag)) / (toLag - fromLag);
    }

    /** Half the height at which the first slope meets lag 0. Motion blur would make it negative. */
    private static double freshVariance(Tally<Sum> own) {
        return Math.max(0, (meanSquare(own, 1) - slope(own, 1, 2)) / 2);
    }

    private double statedBy(Spot spot) {
        return coordinate == Coordinate.ANGLE
                ? spot.statedVariance(Measurement.AXIS_ERROR_RAD)
                : spot.statedVariance(Measurement.ALONG_ERROR_PX) + spot.statedVariance(Measurement.ACROSS_ERROR_PX);
    }

    private void add(Filament filament, Tally<Sum> into) {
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
