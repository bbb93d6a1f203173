package myosintracker.refined.link;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import myosintracker.common.Samples;
import myosintracker.refined.model.GrowingTrack;
import myosintracker.refined.model.LinkOdds;
import myosintracker.track.Spot;

/** Learns the {@link LinkOdds} of a movie from the tracks that earlier odds gave. */
final class LinkLearner {
    /** Of Student's t with four degrees of freedom: the median and the upper decile of its size. */
    private static final double MEDIAN_SIZE = 0.74;

    private static final double UPPER_DECILE_SIZE = 2.13;
    private static final double UPPER_DECILE = 0.9;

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

    private LinkLearner() {}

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

    /** The odds that the tracks of an earlier pass show; those of {@code before} where they have too few links. */
    static LinkOdds learnt(LinkOdds before, List<GrowingTrack> tracks) {
        long links = tracks.stream().mapToLong(track -> track.spots.size() - 1).sum();
        if (links < FEWEST_LINKS) {
            return before;
        }
        // The persistence is the least-squares slope of a step against the velocity before it.
        double stepsTimesVelocities = 0;
        double squaredVelocities = 0;
        List<double[]> seen = new ArrayList<>();
        for (GrowingTrack track : tracks) {
            GrowingTrack replay = new GrowingTrack(track.spots.get(0));
            for (Spot next : track.spots.subList(1, track.spots.size())) {
                if (next.frame() == replay.last().frame() + 1) {
                    stepsTimesVelocities += replay.velocityXPx()
                                    * (next.xPx() - replay.last().xPx())
                            + replay.velocityYPx() * (next.yPx() - replay.last().yPx());
                    squaredVelocities +=
                            replay.velocityXPx() * replay.velocityXPx() + replay.velocityYPx() * replay.velocityYPx();
                    seen.add(before.differences(replay, next));
                }
                replay.add(next);
            }
        }
        double[] learntScales = new double[LinkOdds.DIFFERENCES];
        Arrays.setAll(learntScales, difference -> learntScale(before, seen, difference));
        List<Spot> firsts = tracks.stream().map(track -> track.spots.get(0)).toList();
        int lastFrame =
                tracks.stream().mapToInt(track -> track.last().frame()).max().orElseThrow();
        int frames = 1 + lastFrame - firsts.get(0).frame();
        double landingsPerPx2AndFrame = firsts.size() / (span(firsts, Spot::xPx) * span(firsts, Spot::yPx) * frames);
        double perSide = Math.log(landingsPerPx2AndFrame) / 2;
        double[] chance = {
            perSide,
            perSide,
            LOG_ANY_AXIS,
            logDensity(firsts, GrowingTrack::logLength, learntScales[LinkOdds.LENGTH]),
            logDensity(firsts, GrowingTrack::logContrast, learntScales[LinkOdds.CONTRAST])
        };
        return new LinkOdds(
                squaredVelocities > 0 ? Math.max(0, Math.min(1, stepsTimesVelocities / squaredVelocities)) : 0,
                learntScales,
                chance,
                Math.log((double) links / firsts.size()));
    }

    /** Wide enough for both the bulk of the links and their tail. */
    private static double learntScale(LinkOdds before, List<double[]> seen, int difference) {
        double[] sizes = Samples.defined(seen, differences -> Math.abs(differences[difference]));
        if (sizes.length < FEWEST_LINKS) {
            return before.scales()[difference];
        }
        double fromBulk = Samples.median(sizes) / MEDIAN_SIZE;
        double fromTail = Samples.quantile(sizes, UPPER_DECILE) / UPPER_DECILE_SIZE;
        return Math.max(LEAST_SCALES[difference], Math.max(fromBulk, fromTail));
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
