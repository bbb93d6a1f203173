package myosintracker.linking;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import myosintracker.common.Angles;
import myosintracker.common.Samples;
import myosintracker.detection.RodFit;
import myosintracker.detection.Spot;

/**
 * The log-odds that a spot continues a track, against the track ending and the spot landing. Five differences count:
 * along and across the axis, of the angle, of the length and of the contrast. Each follows Student's t.
 *
 * @param persistence the share of its recent velocity that a track keeps
 * @param scales of the five differences
 * @param logChance for each difference, the log of its density between unrelated spots
 * @param logStaying the log-odds of a track going on rather than ending
 */
record LinkOdds(double persistence, double[] scales, double[] logChance, double logStaying) {
    /** The differences, in the order of every array here. Length and contrast differ in their logarithms. */
    private static final int ALONG = 0;

    private static final int ACROSS = 1;
    private static final int ANGLE = 2;
    private static final int LENGTH = 3;
    private static final int CONTRAST = 4;
    private static final int DIFFERENCES = 5;

    private static final double FREEDOM = 4;
    /** Of Student's t with four degrees of freedom: its density at 0, and the median and upper decile of its size. */
    private static final double LOG_PEAK_DENSITY = Math.log(0.375);

    private static final double MEDIAN_SIZE = 0.74;
    private static final double UPPER_DECILE_SIZE = 2.13;
    private static final double UPPER_DECILE = 0.9;

    /** The chance that a bound filament goes undetected in a frame. */
    private static final double LOG_MISSING = Math.log(0.03);
    /** Unrelated axes differ by any angle within half a turn. */
    private static final double LOG_ANY_AXIS = -Math.log(Math.PI);
    /** So that a movie with little noise does not make every small change a new track. */
    private static final double[] LEAST_SCALES = {0.15, 0.15, 0.05, 0.02, 0.03};

    private static final int FEWEST_LINKS = 30;
    /** A few landings close together do not show how large the field is. */
    private static final double LEAST_FIELD_PX = 50;
    /** Different filaments differ by at least this many times one filament's own scatter. */
    private static final double LEAST_POPULATION_SCALES = 1.5;

    /** The first pass takes the longest step for three scales, and expects a landing in a square of 30 such steps. */
    private static final double GUESSED_SCALES_PER_MAX_STEP = 3;

    private static final double GUESSED_MAX_STEPS_PER_LANDING = 30;
    private static final double GUESSED_TURN_RAD = 0.4;
    private static final double GUESSED_LOG_LENGTH_CHANGE = 0.15;
    private static final double GUESSED_LOG_CONTRAST_CHANGE = 0.2;

    /** Lenient odds for a first pass. */
    static LinkOdds guess(double maxStepPx) {
        double stepPx = maxStepPx / GUESSED_SCALES_PER_MAX_STEP;
        double perSide = -Math.log(GUESSED_MAX_STEPS_PER_LANDING * maxStepPx);
        return new LinkOdds(
                0,
                new double[] {stepPx, stepPx, GUESSED_TURN_RAD, GUESSED_LOG_LENGTH_CHANGE, GUESSED_LOG_CONTRAST_CHANGE},
                new double[] {perSide, perSide, LOG_ANY_AXIS, 0, 0},
                0);
    }

    /** The odds that the tracks of an earlier pass show; these same odds where they have too few links. */
    LinkOdds learnt(List<Chain> chains) {
        long links = chains.stream().mapToLong(chain -> chain.spots.size() - 1).sum();
        if (links < FEWEST_LINKS) {
            return this;
        }
        // The persistence is the least-squares slope of a step against the velocity before it.
        double stepsTimesVelocities = 0;
        double squaredVelocities = 0;
        List<double[]> seen = new ArrayList<>();
        for (Chain chain : chains) {
            Chain replay = new Chain(chain.spots.get(0));
            for (Spot next : chain.spots.subList(1, chain.spots.size())) {
                if (next.frame() == replay.last().frame() + 1) {
                    stepsTimesVelocities += replay.velocityXPx()
                                    * (next.xPx() - replay.last().xPx())
                            + replay.velocityYPx() * (next.yPx() - replay.last().yPx());
                    squaredVelocities +=
                            replay.velocityXPx() * replay.velocityXPx() + replay.velocityYPx() * replay.velocityYPx();
                    seen.add(differences(replay, next));
                }
                replay.add(next);
            }
        }
        double[] learntScales = new double[DIFFERENCES];
        Arrays.setAll(learntScales, difference -> learntScale(seen, difference));
        List<Spot> firsts = chains.stream().map(chain -> chain.spots.get(0)).toList();
        int lastFrame =
                chains.stream().mapToInt(chain -> chain.last().frame()).max().orElseThrow();
        int frames = 1 + lastFrame - firsts.get(0).frame();
        double landingsPerPx2AndFrame = firsts.size() / (span(firsts, Spot::xPx) * span(firsts, Spot::yPx) * frames);
        double perSide = Math.log(landingsPerPx2AndFrame) / 2;
        double[] chance = {
            perSide,
            perSide,
            LOG_ANY_AXIS,
            logDensity(firsts, Chain::logLength, learntScales[LENGTH]),
            logDensity(firsts, Chain::logContrast, learntScales[CONTRAST])
        };
        return new LinkOdds(
                squaredVelocities > 0 ? Math.max(0, Math.min(1, stepsTimesVelocities / squaredVelocities)) : 0,
                learntScales,
                chance,
                Math.log((double) links / firsts.size()));
    }

    /** Wide enough for both the bulk of the links and their tail. */
    private double learntScale(List<double[]> seen, int difference) {
        double[] sizes = Samples.defined(seen, differences -> Math.abs(differences[difference]));
        if (sizes.length < FEWEST_LINKS) {
            return scales[difference];
        }
        double fromBulk = Samples.median(sizes) / MEDIAN_SIZE;
        double fromTail = Samples.quantile(sizes, UPPER_DECILE) / UPPER_DECILE_SIZE;
        return Math.max(LEAST_SCALES[difference], Math.max(fromBulk, fromTail));
    }

    double expectedXPx(Chain chain, int frames) {
        return chain.last().xPx() + persistence * frames * chain.velocityXPx();
    }

    double expectedYPx(Chain chain, int frames) {
        return chain.last().yPx() + persistence * frames * chain.velocityYPx();
    }

    /** @param missed the frames between in which it should have been seen */
    double of(Chain chain, Spot next, int missed) {
        int frames = next.frame() - chain.last().frame();
        double[] differences = differences(chain, next);
        double odds = logStaying + missed * LOG_MISSING;
        // Multiplied first, since the logarithms are most of a linker's work.
        double variances = 1;
        double tails = 1;
        for (int k = 0; k < DIFFERENCES; k++) {
            if (!Double.isNaN(differences[k])) {
                // Position and angle wander with time; length and contrast do not.
                double variance = k == LENGTH || k == CONTRAST
                        ? scales[k] * scales[k]
                        : frames * scales[k] * scales[k] + errorVariance(chain.last(), k) + errorVariance(next, k);
                odds += LOG_PEAK_DENSITY - logChance[k];
                variances *= variance;
                tails *= 1 + differences[k] * differences[k] / (FREEDOM * variance);
            }
        }
        return odds - Math.log(variances) / 2 - (FREEDOM + 1) / 2 * Math.log(tails);
    }

    private double[] differences(Chain chain, Spot next) {
        Spot last = chain.last();
        double dx = next.xPx() - expectedXPx(chain, next.frame() - last.frame());
        double dy = next.yPx() - expectedYPx(chain, next.frame() - last.frame());
        double turn = Angles.wrapAxis(next.axisRad() - last.axisRad());
        double axis = Double.isNaN(turn) ? 0 : last.axisRad() + turn / 2;
        double cos = Math.cos(axis);
        double sin = Math.sin(axis);
        return new double[] {
            dx * cos + dy * sin,
            dy * cos - dx * sin,
            turn,
            Chain.logLength(next) - chain.logLength(),
            Chain.logContrast(next) - chain.logContrast()
        };
    }

    private static double errorVariance(Spot spot, int difference) {
        RodFit rod = spot.rod();
        double error = rod == null
                ? 0
                : difference == ALONG
                        ? rod.alongErrorPx()
                        : difference == ACROSS ? rod.acrossErrorPx() : rod.axisErrorRad();
        return Double.isNaN(error) ? 0 : error * error;
    }

    private static double span(List<Spot> spots, ToDoubleFunction<Spot> position) {
        double[] positions = Samples.defined(spots, position);
        return Math.max(LEAST_FIELD_PX, Samples.quantile(positions, 1) - Samples.quantile(positions, 0));
    }

    /** The mean log-density of a Gaussian population of deviation σ, which is −ln(σ·√(2πe)). */
    private static double logDensity(List<Spot> spots, ToDoubleFunction<Spot> value, double scale) {
        double spread = Samples.robustSpread(Samples.defined(spots, value));
        double least = LEAST_POPULATION_SCALES * scale;
        return -Math.log((spread > least ? spread : least) * Math.sqrt(2 * Math.PI * Math.E));
    }
}
