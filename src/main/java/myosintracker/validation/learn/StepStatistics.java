package myosintracker.validation.learn;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import myosintracker.common.Samples;
import myosintracker.simulation.LogNormal;
import myosintracker.simulation.StepModel;
import myosintracker.statistics.Headline;
import myosintracker.track.Motion;
import myosintracker.track.MotionState;
import myosintracker.track.Track;

/**
 * The steps in each state, for one frame. Variances are of the motion alone, without the errors of the fits.
 *
 * @param diffusionPx2 the variance of a step, as the mean of both axes
 * @param acrossPx2 that across the filament
 * @param turnRad2 the variance of a diffusive turn
 * @param stridePx the mean over the walking spots
 * @param logStrideVariance from filament to filament
 * @param skewShare the mean of sin² of the angle between a run and the axis
 */
public record StepStatistics(
        double diffusionPx2,
        double acrossPx2,
        double turnRad2,
        double walkingTurnRad2,
        double stridePx,
        double logStrideVariance,
        double skewShare) {
    /** A larger step is a wrong link, and counts as this large. */
    private static final double LARGEST_SIGMAS = 4;

    private static final int FEWEST_STEPS_FOR_A_STRIDE = 8;

    /** A correction leaves at least this share of a diffusivity, and changes a stride by no more than its inverse. */
    private static final double LEAST_SHARE_LEFT = 0.2;

    /** Of paths at up to about 45° to the axis, beyond which the refined method sees no walking. */
    private static final double MOST_SKEW_SHARE = 0.4;

    /** A track's steps in its own frame, by the point that they leave; NaN where none does, or it is near the border. */
    private record OwnSteps(LabelledTrack filament, double[] along, double[] across, double[] turns) {
        static OwnSteps of(LabelledTrack filament, FieldOfView field) {
            Track track = filament.track();
            double[] axes = Motion.unwrappedAxes(track);
            OwnSteps steps =
                    new OwnSteps(filament, new double[axes.length], new double[axes.length], new double[axes.length]);
            for (int point = 0; point < axes.length; point++) {
                boolean counts = track.hasStep(point) && field.isInner(track.spot(point));
                steps.turns[point] = counts ? axes[point + 1] - axes[point] : Double.NaN;
                double cos = Math.cos(axes[point] + steps.turns[point] / 2);
                double sin = Math.sin(axes[point] + steps.turns[point] / 2);
                steps.along[point] = track.stepXPx(point) * cos + track.stepYPx(point) * sin;
                steps.across[point] = track.stepYPx(point) * cos - track.stepXPx(point) * sin;
            }
            return steps;
        }

        /** The middles of three steps in a row that go on alike in a state. */
        IntStream amid(MotionState state) {
            return IntStream.range(1, turns.length - 1)
                    .filter(point -> IntStream.rangeClosed(point - 1, point + 1)
                            .allMatch(near -> !Double.isNaN(turns[near])
                                    && filament.states()[near] == state
                                    && filament.directions()[near] == filament.directions()[point]));
        }

        Rate walked() {
            Rate walked = Rate.NONE;
            for (int point = 0; point < along.length; point++) {
                if (filament.walks(point) && !Double.isNaN(along[point])) {
                    walked = walked.plus(filament.directions()[point] * along[point], 1);
                }
            }
            return new Rate(Math.abs(walked.events()), walked.chances());
        }
    }

    /** {@code figures} gives D, Dθ and the speed of these filaments by the method's better estimators, or NaN. */
    static StepStatistics of(List<LabelledTrack> filaments, ToDoubleFunction<Headline> figures, FieldOfView field) {
        List<OwnSteps> steps =
                filaments.stream().map(filament -> OwnSteps.of(filament, field)).toList();
        double frameS = field.frameS();
        double pixelUm = field.pixelUm();
        double acrossPx2 = variance(steps, OwnSteps::across, MotionState.DIFFUSIVE);
        List<Rate> walks = steps.stream().map(OwnSteps::walked).toList();
        double skewed = persistence(steps, OwnSteps::across);
        return new StepStatistics(
                firstDefined(
                        variancePx2(figures.applyAsDouble(Headline.DIFFUSIVITY), field),
                        (acrossPx2 + variance(steps, OwnSteps::along, MotionState.DIFFUSIVE)) / 2),
                acrossPx2,
                firstDefined(
                        2 * figures.applyAsDouble(Headline.ANGULAR_DIFFUSIVITY) * frameS,
                        variance(steps, OwnSteps::turns, MotionState.DIFFUSIVE)),
                variance(steps, OwnSteps::turns, MotionState.PROCESSIVE),
                firstDefined(
                        figures.applyAsDouble(Headline.PROCESSIVE_SPEED) * frameS / pixelUm,
                        walks.stream().reduce(Rate.NONE, Rate::plus).value()),
                logStrideVariance(walks),
                skewed / (skewed + persistence(steps, OwnSteps::along)));
    }

    /** Errors of the fits add to a variance whatever its size, while a stride is off by a factor. */
    StepStatistics corrected(StepStatistics seen, StepStatistics planted) {
        double strideFactor = firstDefined(planted.stridePx / seen.stridePx, 1);
        return new StepStatistics(
                Math.max(
                        LEAST_SHARE_LEFT * diffusionPx2,
                        Population.shifted(diffusionPx2, seen.diffusionPx2, planted.diffusionPx2)),
                Population.shifted(acrossPx2, seen.acrossPx2, planted.acrossPx2),
                Math.max(LEAST_SHARE_LEFT * turnRad2, Population.shifted(turnRad2, seen.turnRad2, planted.turnRad2)),
                Population.shifted(walkingTurnRad2, seen.walkingTurnRad2, planted.walkingTurnRad2),
                stridePx * Math.max(LEAST_SHARE_LEFT, Math.min(1 / LEAST_SHARE_LEFT, strideFactor)),
                Population.shifted(logStrideVariance, seen.logStrideVariance, planted.logStrideVariance),
                Population.shifted(skewShare, seen.skewShare, planted.skewShare));
    }

    /** With the measured variances along and across weighed by their standard errors, against the prior. */
    StepStatistics weighed(AxialVariances errors) {
        AxialVariances posterior = diffusion().posterior(errors);
        return new StepStatistics(
                posterior.meanPx2(),
                posterior.acrossPx2(),
                turnRad2,
                walkingTurnRad2,
                stridePx,
                logStrideVariance,
                skewShare);
    }

    /** The standard errors of a diffusive step's variances, given that of these filaments' D. NaN where unknown. */
    public static AxialVariances errorsOf(
            List<LabelledTrack> filaments, double diffusivityErrorUm2S, FieldOfView field) {
        List<OwnSteps> steps =
                filaments.stream().map(filament -> OwnSteps.of(filament, field)).toList();
        return AxialVariances.errors(
                variancePx2(diffusivityErrorUm2S, field),
                Rate.standardError(variances(steps, OwnSteps::across, MotionState.DIFFUSIVE)));
    }

    public AxialVariances diffusion() {
        return AxialVariances.of(diffusionPx2, acrossPx2);
    }

    /** Of a step along one axis, under a diffusivity. */
    private static double variancePx2(double diffusivityUm2S, FieldOfView field) {
        return 2 * diffusivityUm2S * field.frameS() / (field.pixelUm() * field.pixelUm());
    }

    public double stepSigmaPx() {
        return root(diffusionPx2);
    }

    StepModel stepModel(double reversalChance) {
        double alongPx = root(diffusion().alongPx2());
        double acrossPx = root(diffusion().acrossPx2());
        // A Gaussian angle of deviation σ has a mean sin² of (1 − exp(−2σ²)) / 2.
        double skewSigmaRad = root(-Math.log(1 - 2 * Math.min(MOST_SKEW_SHARE, skewShare)) / 2);
        return new StepModel(
                new StepModel.Diffusion(alongPx, acrossPx, root(turnRad2), 0),
                new StepModel.Diffusion(alongPx, acrossPx, root(firstDefined(walkingTurnRad2, turnRad2)), 0),
                skewSigmaRad,
                reversalChance,
                1);
    }

    double drawStridePx(SplittableRandom random) {
        return firstDefined(stridePx, 0) * LogNormal.factor(root(logStrideVariance), random.nextGaussian());
    }

    private static double variance(List<OwnSteps> tracks, Function<OwnSteps, double[]> component, MotionState state) {
        return variances(tracks, component, state).stream()
                .reduce(Rate.NONE, Rate::plus)
                .value();
    }

    /** By track, the mean of dₙ (dₙ₋₁ + dₙ + dₙ₊₁), in which errors that are new in each frame cancel. */
    private static List<Rate> variances(
            List<OwnSteps> tracks, Function<OwnSteps, double[]> component, MotionState state) {
        double largest = LARGEST_SIGMAS
                * Samples.robustSpread(tracks.stream()
                        .flatMapToDouble(steps ->
                                steps.amid(state).mapToDouble(point -> component.apply(steps)[point]))
                        .toArray());
        return tracks.stream()
                .map(steps -> {
                    double[] tame = Arrays.stream(component.apply(steps))
                            .map(value -> Math.max(-largest, Math.min(largest, value)))
                            .toArray();
                    return steps.amid(state)
                            .mapToObj(point ->
                                    new Rate(tame[point] * (tame[point - 1] + tame[point] + tame[point + 1]), 1))
                            .reduce(Rate.NONE, Rate::plus);
                })
                .toList();
    }

    /** The sum of the products of walking steps two frames apart, which share no error. */
    private static double persistence(List<OwnSteps> tracks, Function<OwnSteps, double[]> component) {
        return tracks.stream()
                .flatMapToDouble(steps -> steps.amid(MotionState.PROCESSIVE)
                        .mapToDouble(point ->
                                component.apply(steps)[point - 1] * component.apply(steps)[point + 1]))
                .sum();
    }

    private static double logStrideVariance(List<Rate> walks) {
        double[] byStep = walks.stream()
                .filter(walk -> walk.chances() >= FEWEST_STEPS_FOR_A_STRIDE && walk.events() > 0)
                .flatMapToDouble(walk ->
                        DoubleStream.generate(() -> Math.log(walk.value())).limit((long) walk.chances()))
                .toArray();
        return Math.pow(Samples.robustSpread(byStep), 2);
    }

    private static double firstDefined(double value, double otherwise) {
        return Double.isFinite(value) ? value : otherwise;
    }

    /** 0 for a variance that is unknown, or that noise has made negative. */
    private static double root(double variance) {
        return variance > 0 ? Math.sqrt(variance) : 0;
    }
}
