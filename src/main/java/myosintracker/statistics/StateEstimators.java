package myosintracker.statistics;

import java.util.List;
import myosintracker.common.Doubles;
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
        return covarianceEstimator(bootstrap, jumpPx, 4, (filament, first, second) -> {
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
                2,
                (filament, first, second) -> turnRad(filament, first) * turnRad(filament, second));
    }

    /**
     * The mean velocity towards the head, which unlike the step length does not grow with noise. It leaves out the
     * first and last step of a run, which a filament walks only in part.
     */
    static Evidence speedUmS(Bootstrap bootstrap) {
        Bootstrap.Sums sums = bootstrap.sums(3, (filament, into) -> {
            Motion motion = filament.motion();
            into[0] += motion.processivePoints() > 0 ? 1 : 0;
            for (int point = 0; point + 1 < motion.size(); point++) {
                double stepPx = motion.forwardStepPx(point);
                double weight = Math.min(
                        motion.processiveProbability(point),
                        Math.min(
                                motion.processiveProbability(Math.max(0, point - 1)),
                                motion.processiveProbability(point + 1)));
                into[1] += Double.isNaN(stepPx) ? 0 : weight * stepPx * filament.pixelUm();
                into[2] += Double.isNaN(stepPx) ? 0 : weight * filament.frameS();
            }
        });
        return new Evidence(sums, 0, totals -> totals[1] / totals[2], WALKING);
    }

    /** The distance walked per run that was seen to end, so that runs cut short do not lower it. */
    static Evidence runLengthUm(Bootstrap bootstrap, double borderPx) {
        Bootstrap.Sums sums = bootstrap.sums(3, (filament, into) -> {
            for (Segment run : filament.stretches(State.PROCESSIVE)) {
                into[2] += Survival.isWatched(filament, run.endPoint(), borderPx) && run.durationFrames() > 0 ? 1 : 0;
            }
            into[0] += filament.motion().processivePoints() > 0 ? 1 : 0;
            into[1] += walkedUm(filament, borderPx);
        });
        return new Evidence(sums, 0, totals -> totals[1] / totals[2], WALKING);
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
     * Localisation error adds to the mean square of a step twice what it takes from the mean product of consecutive
     * steps, and motion blur does the opposite, so their sum is free of both (the covariance-based estimator of
     * Vestergaard, Blainey and Flyvbjerg). Spots in overlaps or on the border are left out: their errors are not independent.
     */
    private static Evidence covarianceEstimator(
            Bootstrap bootstrap, double jumpPx, double slopePerDiffusivity, StepProduct product) {
        Bootstrap.Sums sums = bootstrap.sums(5, (filament, into) -> {
            double pairsBefore = into[4];
            for (int point = 0; point + 1 < filament.motion().size(); point++) {
                double weight = diffusiveWeight(filament, point, jumpPx);
                double square = product.of(filament, point, point) / filament.frameS();
                if (weight > 0 && !Double.isNaN(square)) {
                    into[1] += weight * square;
                    into[2] += weight;
                    double pairWeight = Math.min(weight, diffusiveWeight(filament, point + 1, jumpPx));
                    double pair =
                            pairWeight > 0 ? product.of(filament, point, point + 1) / filament.frameS() : Double.NaN;
                    into[3] += Double.isNaN(pair) ? 0 : pairWeight * pair;
                    into[4] += Double.isNaN(pair) ? 0 : pairWeight;
                }
            }
            into[0] += into[4] - pairsBefore > 0.5 ? 1 : 0;
        });
        return new Evidence(
                sums,
                0,
                totals -> (totals[1] / totals[2] + 2 * totals[3] / totals[4]) / slopePerDiffusivity,
                "two diffusive steps in a row, clear of neighbours");
    }

    private static double medianDiffusiveStepPx(List<Filament> filaments) {
        Doubles steps = new Doubles();
        for (Filament filament : filaments) {
            for (int point = 0; point < filament.motion().size(); point++) {
                steps.add(
                        filament.motion().isProcessive(point)
                                ? Double.NaN
                                : filament.track().stepPx(point));
            }
        }
        return steps.median();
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
