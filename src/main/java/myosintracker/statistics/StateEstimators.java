package myosintracker.statistics;

import java.util.List;
import java.util.stream.IntStream;
import myosintracker.common.Samples;
import myosintracker.linking.Track;
import myosintracker.motion.Motion;
import myosintracker.motion.Segment;

/** The refined method's estimates for one state. Each step counts by its probability of being in that state. */
final class StateEstimators {
    /** Where the mass changes by half in one step, a neighbour has merged or parted, and moved the centre. */
    private static final double LOG_MASS_JUMP = Math.log(1.5);

    /** Diffusion makes a step this many times the median once in 30 million. */
    private static final double JUMP_OVER_MEDIAN = 5;
    /** A fast filament's long step has long neighbours. */
    private static final double JUMP_OVER_NEIGHBOURS = 3;

    private static final String WALKING = "a processive stretch";

    /** A mean squared displacement in the plane grows as 4 D t, and that of an angle as 2 Dθ t. */
    private static final double PLANE_SLOPE = 4;

    private static final double ANGLE_SLOPE = 2;
    /** A track counts towards a diffusivity if its pairs of steps weigh more than this. */
    private static final double LEAST_PAIR_WEIGHT = 0.5;

    private enum Walk {
        TRACKS,
        DISTANCE_UM,
        TIME_S,
        ENDED_RUNS
    }

    /** Weighted sums of Δxₙ² / Δt over steps, and of Δxₙ·Δxₙ₊₁ / Δt over pairs of consecutive steps. */
    private enum Covariance {
        TRACKS,
        SQUARES,
        STEP_WEIGHT,
        PRODUCTS,
        PAIR_WEIGHT
    }

    /** The product of the changes in two steps of a filament, or in one step with itself. */
    @FunctionalInterface
    private interface StepProduct {
        double of(Filament filament, int first, int second);
    }

    private StateEstimators() {}

    /** The step length above which the diffusivities look for a wrong link. */
    static double jumpPx(List<Filament> filaments) {
        return JUMP_OVER_MEDIAN * medianDiffusiveStepPx(filaments);
    }

    static Evidence diffusivityUm2S(Bootstrap bootstrap, double jumpPx) {
        return covarianceEstimator(bootstrap, jumpPx, PLANE_SLOPE, (filament, first, second) -> {
            Track track = filament.track();
            return (track.stepXPx(first) * track.stepXPx(second) + track.stepYPx(first) * track.stepYPx(second))
                    * filament.pixelUm()
                    * filament.pixelUm();
        });
    }

    static Evidence angularDiffusivityRad2S(Bootstrap bootstrap, double jumpPx) {
        return covarianceEstimator(
                bootstrap,
                jumpPx,
                ANGLE_SLOPE,
                (filament, first, second) -> turnRad(filament, first) * turnRad(filament, second));
    }

    /**
     * The mean velocity towards the head, which unlike the step length does not grow with noise. It leaves out the
     * first and last step of a run, which a filament walks only in part.
     */
    static Evidence speedUmS(Bootstrap bootstrap) {
        Bootstrap.Tallies<Walk> tallies = bootstrap.tally(Walk.class, (filament, tally) -> {
            Motion motion = filament.motion();
            tally.countIf(Walk.TRACKS, motion.processivePoints() > 0);
            for (int point = 0; point + 1 < motion.size(); point++) {
                double stepPx = motion.forwardStepPx(point);
                double weight = Math.min(
                        motion.processiveProbability(point),
                        Math.min(
                                motion.processiveProbability(Math.max(0, point - 1)),
                                motion.processiveProbability(point + 1)));
                if (!Double.isNaN(stepPx)) {
                    tally.add(Walk.DISTANCE_UM, weight * stepPx * filament.pixelUm());
                    tally.add(Walk.TIME_S, weight * filament.frameS());
                }
            }
        });
        return tallies.evidence(Walk.TRACKS, tally -> tally.ratio(Walk.DISTANCE_UM, Walk.TIME_S), WALKING);
    }

    /** The distance walked per run that was seen to end, so that runs cut short do not lower it. */
    static Evidence runLengthUm(Bootstrap bootstrap, double borderPx) {
        Bootstrap.Tallies<Walk> tallies = bootstrap.tally(Walk.class, (filament, tally) -> {
            for (Segment run : filament.stretches(State.PROCESSIVE)) {
                tally.countIf(
                        Walk.ENDED_RUNS,
                        Survival.isWatched(filament, run.endPoint(), borderPx) && run.durationFrames() > 0);
            }
            tally.countIf(Walk.TRACKS, filament.motion().processivePoints() > 0);
            tally.add(Walk.DISTANCE_UM, walkedUm(filament, borderPx));
        });
        return tallies.evidence(Walk.TRACKS, tally -> tally.ratio(Walk.DISTANCE_UM, Walk.ENDED_RUNS), WALKING);
    }

    private static double walkedUm(Filament filament, double borderPx) {
        Motion motion = filament.motion();
        double sum = 0;
        for (int point = 0; point < motion.size(); point++) {
            double step = motion.forwardStepPx(point);
            boolean counts = !Double.isNaN(step)
                    && motion.isProcessive(point)
                    && Survival.isWatched(filament, point + 1, borderPx);
            sum += counts ? motion.processiveProbability(point) * step : 0;
        }
        return sum * filament.pixelUm();
    }

    /**
     * The covariance-based estimator of Vestergaard, Blainey and Flyvbjerg, Phys. Rev. E 89, 022726 (2014), eq. 14:
     * on one axis, D = (⟨Δxₙ²⟩ + 2⟨Δxₙ·Δxₙ₊₁⟩) / 2Δt. Localisation error adds to the mean square of a step twice what it
     * takes from the mean product of consecutive steps, and motion blur does the opposite, so their sum is free of
     * both. Spots in overlaps or on the border are left out: their errors are not independent.
     */
    private static Evidence covarianceEstimator(
            Bootstrap bootstrap, double jumpPx, double slopePerDiffusivity, StepProduct product) {
        Bootstrap.Tallies<Covariance> tallies = bootstrap.tally(Covariance.class, (filament, tally) -> {
            double pairWeightBefore = tally.sum(Covariance.PAIR_WEIGHT);
            for (int point = 0; point + 1 < filament.motion().size(); point++) {
                double weight = diffusiveWeight(filament, point, jumpPx);
                double square = product.of(filament, point, point) / filament.frameS();
                if (weight > 0 && !Double.isNaN(square)) {
                    tally.add(Covariance.SQUARES, weight * square);
                    tally.add(Covariance.STEP_WEIGHT, weight);
                    double pairWeight = Math.min(weight, diffusiveWeight(filament, point + 1, jumpPx));
                    double pair =
                            pairWeight > 0 ? product.of(filament, point, point + 1) / filament.frameS() : Double.NaN;
                    if (!Double.isNaN(pair)) {
                        tally.add(Covariance.PRODUCTS, pairWeight * pair);
                        tally.add(Covariance.PAIR_WEIGHT, pairWeight);
                    }
                }
            }
            tally.countIf(Covariance.TRACKS, tally.sum(Covariance.PAIR_WEIGHT) - pairWeightBefore > LEAST_PAIR_WEIGHT);
        });
        return tallies.evidence(
                Covariance.TRACKS,
                tally -> {
                    double meanSquare = tally.ratio(Covariance.SQUARES, Covariance.STEP_WEIGHT);
                    double meanProduct = tally.ratio(Covariance.PRODUCTS, Covariance.PAIR_WEIGHT);
                    return (meanSquare + 2 * meanProduct) / slopePerDiffusivity;
                },
                "two diffusive steps in a row, clear of neighbours");
    }

    private static double medianDiffusiveStepPx(List<Filament> filaments) {
        return Samples.median(filaments.stream()
                .flatMapToDouble(
                        filament -> IntStream.range(0, filament.motion().size())
                                .filter(point -> filament.track().hasStep(point)
                                        && !filament.motion().isProcessive(point))
                                .mapToDouble(filament.track()::stepPx))
                .toArray());
    }

    /** A lone jump is one filament leaving as another lands beside it. Squared, it would outweigh a hundred steps. */
    private static boolean isLoneJump(Track track, int point, double jumpPx) {
        double stepPx = track.stepPx(point);
        return stepPx > jumpPx
                && !(point > 0 && JUMP_OVER_NEIGHBOURS * track.stepPx(point - 1) > stepPx)
                && !(JUMP_OVER_NEIGHBOURS * track.stepPx(point + 1) > stepPx);
    }

    private static double diffusiveWeight(Filament filament, int point, double jumpPx) {
        Track track = filament.track();
        boolean clear = track.hasStep(point)
                && !isLoneJump(track, point, jumpPx)
                && isClear(filament, point)
                && isClear(filament, point + 1)
                && !(Math.abs(Math.log(track.spot(point + 1).integratedContrast()
                                / track.spot(point).integratedContrast()))
                        > LOG_MASS_JUMP);
        return clear ? 1 - filament.motion().processiveProbability(point) : 0;
    }

    private static boolean isClear(Filament filament, int point) {
        return !filament.track().spot(point).blended() && !filament.isCutByBorder(point);
    }

    private static double turnRad(Filament filament, int point) {
        return filament.motion().orientationRad(point + 1) - filament.motion().orientationRad(point);
    }
}
