package myosintracker.linking;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import myosintracker.common.Angles;
import myosintracker.common.Doubles;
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
    private static final int DIFFERENCES = 5;
    private static final int ANGLE = 2;
    private static final double FREEDOM = 4;
    /** Of Student's t with four degrees of freedom. */
    private static final double LOG_PEAK_DENSITY = Math.log(0.375);

    private static final double UPPER_DECILE = 2.13;
    private static final double LOG_MISSING = Math.log(0.03);
    private static final double[] LEAST_SCALES = {0.15, 0.15, 0.05, 0.02, 0.03};
    private static final int FEWEST_LINKS = 30;

    /** Lenient odds for a first pass. */
    static LinkOdds guess(double maxStepPx) {
        double perSide = -Math.log(30 * maxStepPx);
        return new LinkOdds(
                0,
                new double[] {maxStepPx / 3, maxStepPx / 3, 0.4, 0.15, 0.2},
                new double[] {perSide, perSide, -Math.log(Math.PI), 0, 0},
                0);
    }

    /** The odds that the tracks of an earlier pass show; these same odds where they have too few links. */
    LinkOdds learnt(List<Chain> chains) {
        double along = 0;
        double norm = 0;
        List<Spot> firsts = chains.stream().map(chain -> chain.spots.get(0)).toList();
        long links = chains.stream().mapToLong(chain -> chain.spots.size() - 1).sum();
        if (links < FEWEST_LINKS) {
            return this;
        }
        Doubles[] sizes = new Doubles[DIFFERENCES];
        Arrays.setAll(sizes, k -> new Doubles());
        for (Chain chain : chains) {
            Chain replay = new Chain(chain.spots.get(0));
            for (Spot next : chain.spots.subList(1, chain.spots.size())) {
                if (next.frame() == replay.last().frame() + 1) {
                    along += replay.velocityXPx() * (next.xPx() - replay.last().xPx())
                            + replay.velocityYPx() * (next.yPx() - replay.last().yPx());
                    norm += replay.velocityXPx() * replay.velocityXPx() + replay.velocityYPx() * replay.velocityYPx();
                    double[] differences = differences(replay, next);
                    for (int k = 0; k < DIFFERENCES; k++) {
                        sizes[k].add(Math.abs(differences[k]));
                    }
                }
                replay.add(next);
            }
        }
        double[] learntScales = scales.clone();
        for (int k = 0; k < DIFFERENCES; k++) {
            learntScales[k] = sizes[k].size() < FEWEST_LINKS
                    ? scales[k]
                    : Math.max(
                            LEAST_SCALES[k], Math.max(sizes[k].median() / 0.74, sizes[k].quantile(0.9) / UPPER_DECILE));
        }
        // One landing per so many pixels and frames, shared between the two directions.
        double perSide = Math.log(firsts.size()
                        / (span(firsts, Spot::xPx)
                                * span(firsts, Spot::yPx)
                                * (1
                                        + chains.stream()
                                                .mapToInt(chain -> chain.last().frame())
                                                .max()
                                                .orElse(0)
                                        - firsts.get(0).frame())))
                / 2;
        double[] chance = {
            perSide,
            perSide,
            -Math.log(Math.PI),
            logDensity(firsts, Chain::logLength, learntScales[3]),
            logDensity(firsts, Chain::logContrast, learntScales[4])
        };
        return new LinkOdds(
                norm > 0 ? Math.max(0, Math.min(1, along / norm)) : 0,
                learntScales,
                chance,
                Math.log((double) links / firsts.size()));
    }

    double expectedXPx(Chain chain, int frames) {
        return chain.last().xPx() + persistence * frames * chain.velocityXPx();
    }

    double expectedYPx(Chain chain, int frames) {
        return chain.last().yPx() + persistence * frames * chain.velocityYPx();
    }

    double of(Chain chain, Spot next) {
        int frames = next.frame() - chain.last().frame();
        double[] differences = differences(chain, next);
        double odds = logStaying + (frames - 1) * LOG_MISSING;
        for (int k = 0; k < DIFFERENCES; k++) {
            if (!Double.isNaN(differences[k])) {
                double variance = k > ANGLE
                        ? scales[k] * scales[k]
                        : frames * scales[k] * scales[k] + errorVariance(chain.last(), k) + errorVariance(next, k);
                odds += LOG_PEAK_DENSITY
                        - Math.log(variance) / 2
                        - (FREEDOM + 1) / 2 * Math.log1p(differences[k] * differences[k] / (FREEDOM * variance))
                        - logChance[k];
            }
        }
        return odds;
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
                : difference == ANGLE ? rod.axisErrorRad() : difference == 0 ? rod.alongErrorPx() : rod.acrossErrorPx();
        return Double.isNaN(error) ? 0 : error * error;
    }

    private static double span(List<Spot> spots, ToDoubleFunction<Spot> position) {
        Doubles positions = Doubles.of(spots, position);
        return Math.max(50, positions.quantile(1) - positions.quantile(0));
    }

    /** The mean log-density of a Gaussian population, which is at least as wide as one filament's own scatter. */
    private static double logDensity(List<Spot> spots, ToDoubleFunction<Spot> value, double scale) {
        double spread = Doubles.of(spots, value).robustSpread();
        return -Math.log((spread > 1.5 * scale ? spread : 1.5 * scale) * Math.sqrt(2 * Math.PI * Math.E));
    }
}
