package myosintracker.detection.rod;

import java.util.ArrayList;
import java.util.List;
import myosintracker.common.Doubles;
import myosintracker.common.RunControl;
import myosintracker.detection.Spot;
import myosintracker.detection.sep.ExtractionRules;
import myosintracker.detection.sep.Extractor;
import myosintracker.movie.Frame;
import myosintracker.movie.GaussianFilter;
import myosintracker.movie.Movie;
import org.jspecify.annotations.Nullable;

/**
 * Learns the model from a movie. Source extraction gives a first guess; then a few short excerpts are explained with
 * it, their lone rods and their residuals give a better one, and that is done again.
 */
final class RodLearner {
    private static final int ROUNDS = 3;
    private static final int MOST_EXCERPTS = 12;
    private static final int EXCERPT_FRAMES = 3;
    private static final int ENOUGH_RODS = 500;
    private static final int FEWEST_RODS = 8;
    private static final double[] WIDE_SPREAD = {0, 0, 0, 0.5, 0.8, 0.25, 0.02};
    private static final double[] LEAST_SPREAD = {0, 0, 0, 0.15, 0.15, 0.03, 0.002};
    private static final double[] WIDE_CHANGE = {3, 3, 0.5, 0.2, 0.2, 0.1, 0.01};
    private static final double[] LEAST_CHANGE = {0.3, 0.3, 0.1, 0.02, 0.02, 0.01, 0.001};

    private final Movie movie;
    private final ExtractionRules rules;
    private final double significance;
    private final int excerpts;

    RodLearner(Movie movie, ExtractionRules rules, double significance) {
        this.movie = movie;
        this.rules = rules;
        this.significance = significance;
        excerpts = Math.max(1, Math.min(MOST_EXCERPTS, movie.info().frames() / EXCERPT_FRAMES));
    }

    /** Null for a movie without noise to measure by. {@code usualAreaPx2} sets the size where nothing is extracted. */
    @Nullable
    RodModel learn(double usualAreaPx2, RunControl control) {
        RodModel model = firstGuess(usualAreaPx2);
        for (int round = 0; model != null && round < ROUNDS; round++) {
            control.progress().report("Learning", round, ROUNDS);
            model = refined(model, round > 0);
        }
        return model;
    }

    /** Steps of the golden ratio: any number of excerpts, taken in this order, spreads over the movie. */
    private int firstFrame(int excerpt) {
        double share = (0.5 + excerpt * 0.618034) % 1;
        return (int) (share * Math.max(0, movie.info().frames() - EXCERPT_FRAMES + 1));
    }

    private @Nullable RodModel firstGuess(double usualAreaPx2) {
        Frame frame = Frame.sizedFor(movie);
        Movie.FrameReader reader = movie.reader();
        Extractor extractor = new Extractor(rules, frame.width(), frame.height());
        List<Spot> spots = new ArrayList<>();
        Doubles units = new Doubles();
        int usable = 0;
        for (int excerpt = 0; excerpt < excerpts && spots.size() < ENOUGH_RODS; excerpt++) {
            reader.read(firstFrame(excerpt), frame);
            extractor.extract(frame, 0).spots().stream()
                    .filter(spot -> !spot.blended())
                    .forEach(spots::add);
            if (extractor.rms() > 0) {
                units.add(extractor.rms());
                usable = excerpt;
            }
        }
        if (units.size() == 0) {
            return null;
        }
        double unit = units.median();
        double b = spots.isEmpty()
                ? Math.sqrt(usualAreaPx2 / (72 * Math.PI))
                : Doubles.of(spots, Spot::bPx).median();
        double a = spots.isEmpty() ? 2 * b : Doubles.of(spots, Spot::aPx).median();
        double widthPx = Math.max(0.7, Math.min(20, b));
        double lengthPx = Math.max(widthPx, Math.min(30 * widthPx, Math.sqrt(12 * Math.max(0, a * a - b * b))));
        double density = spots.isEmpty()
                ? 3 * widthPx
                : Doubles.of(spots, Spot::integratedContrast).median() / unit / lengthPx;
        double[] typical = {0, 0, 0, Math.log(lengthPx), Math.log(density), Math.log(widthPx), 0};
        RodModel guess = new RodModel(unit, typical, WIDE_SPREAD, WIDE_CHANGE, new double[Parameter.COUNT], 0, 0.01);
        reader.read(firstFrame(usable), frame);
        extractor.extract(frame, 0);
        frame.scale((float) (1 / unit));
        Frame smoothed = Frame.sizedFor(movie);
        new GaussianFilter(guess.smoothingPx(), frame.width()).apply(frame, smoothed);
        NoiseSurvey survey = new NoiseSurvey(guess);
        survey.add(frame, smoothed, 1, (x, y) -> frame.row(y)[x] != 0);
        return new RodModel(
                unit, typical, WIDE_SPREAD, WIDE_CHANGE, survey.variances(), survey.smoothedNoise(), guess.misfit());
    }

    private RodModel refined(RodModel model, boolean following) {
        RodFollower follower = new RodFollower(movie, rules, model, significance);
        NoiseSurvey survey = new NoiseSurvey(model);
        List<RodFollower.Measured> lone = new ArrayList<>();
        List<RodFollower.Measured> all = new ArrayList<>();
        for (int excerpt = 0;
                excerpt < excerpts && (lone.size() < ENOUGH_RODS || excerpt < 2) && all.size() < 8 * ENOUGH_RODS;
                excerpt++) {
            follower.forget();
            int first = firstFrame(excerpt);
            for (int index = first;
                    index < Math.min(movie.info().frames(), first + (following ? EXCERPT_FRAMES : 1));
                    index++) {
                List<RodFollower.Measured> inside = follower.next(index).stream()
                        .filter(measured -> isWhole(measured.rod()))
                        .toList();
                all.addAll(inside);
                inside.stream().filter(RodFollower.Measured::lone).forEach(lone::add);
            }
            survey.add(follower);
        }
        double[] noise = survey.isEmpty() ? model.noise() : survey.variances();
        double smoothedNoise = survey.isEmpty() ? model.smoothedNoise() : survey.smoothedNoise();
        List<RodFollower.Measured> sample = lone.size() >= FEWEST_RODS ? lone : all;
        double[] typical = model.typical().clone();
        double[] spread = WIDE_SPREAD.clone();
        for (int k = Parameter.POSE; k < Parameter.COUNT && !sample.isEmpty(); k++) {
            int at = k;
            Doubles values = Doubles.of(sample, measured -> measured.values()[at]);
            typical[k] = k == Parameter.BEND ? 0 : values.median();
            if (sample.size() >= FEWEST_RODS) {
                spread[k] = beyondErrors(
                        values.robustSpread(),
                        Doubles.of(sample, measured -> measured.variances()[at]).median(),
                        LEAST_SPREAD[k]);
            }
        }
        // The smoothing follows the typical rod, and its noise falls about as its width grows.
        RodModel next = new RodModel(model.unit(), typical, spread, model.change(), noise, smoothedNoise, 0);
        return new RodModel(
                model.unit(),
                typical,
                spread,
                changes(lone),
                noise,
                smoothedNoise * model.smoothingPx() / next.smoothingPx(),
                survey.misfit());
    }

    private static double[] changes(List<RodFollower.Measured> lone) {
        List<double[]> steps = new ArrayList<>();
        List<double[]> errors = new ArrayList<>();
        for (RodFollower.Measured measured : lone) {
            Rod.Memory memory = measured.rod().memory;
            if (memory != null) {
                steps.add(new Rod(measured.values(), null, measured.rod().stamp).changeSince(memory.values()));
                errors.add(measured.variances());
            }
        }
        double[] change = WIDE_CHANGE.clone();
        for (int k = 0; k < Parameter.COUNT && steps.size() >= FEWEST_RODS; k++) {
            int at = k;
            // From a high quantile, so that the walkers' longer steps count too.
            double deviation = Doubles.of(steps, step -> Math.abs(step[at])).quantile(0.87) / 1.5;
            change[k] = k < Parameter.POSE
                    ? Math.max(LEAST_CHANGE[k], deviation)
                    : beyondErrors(
                            deviation,
                            2 * Doubles.of(errors, error -> error[at]).median(),
                            LEAST_CHANGE[k]);
        }
        return change;
    }

    private static double beyondErrors(double deviation, double errorVariance, double least) {
        return Math.sqrt(Math.max(least * least, deviation * deviation - errorVariance));
    }

    private boolean isWhole(Rod rod) {
        return movie.info().borderDistancePx(rod.x(), rod.y()) > rod.lengthPx / 2 + 2 * rod.widthPx;
    }
}
