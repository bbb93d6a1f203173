package myosintracker.detection.rod;

import java.awt.Rectangle;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import myosintracker.common.RunControl;
import myosintracker.common.Samples;
import myosintracker.common.Workers;
import myosintracker.detection.Spot;
import myosintracker.detection.sep.ExtractionRules;
import myosintracker.detection.sep.Extractor;
import myosintracker.movie.Frame;
import myosintracker.movie.GaussianFilter;
import myosintracker.movie.Movie;
import myosintracker.movie.MovieInfo;
import org.jspecify.annotations.Nullable;

/**
 * Learns the model from a movie. Source extraction gives a first guess; then a few short excerpts are explained with
 * it, their lone rods and their residuals give a better one, and that is done again.
 */
final class RodLearner {
    private static final int ROUNDS = 3;
    private static final int FEWEST_EXCERPTS = 4;
    private static final int MOST_EXCERPTS = 12;
    private static final int EXCERPT_FRAMES = 2;
    private static final int RODS_PER_EXCERPT = 80;
    private static final int SMALLEST_EXCERPT_PX = 256;
    private static final int FEWEST_RODS = 8;
    private static final double[] WIDE_SPREAD = {0, 0, 0, 0.5, 0.8, 0.25, 0.02};
    private static final double[] LEAST_SPREAD = {0, 0, 0, 0.15, 0.15, 0.03, 0.002};
    private static final double[] WIDE_CHANGE = {3, 3, 0.5, 0.2, 0.2, 0.1, 0.01};
    private static final double[] LEAST_CHANGE = {0.3, 0.3, 0.1, 0.02, 0.02, 0.01, 0.001};

    private final Movie movie;
    private final ExtractionRules rules;
    private final double significance;
    /** What source extraction found, in the frames that it was tried on. */
    private final List<Spot> extracted = new ArrayList<>();

    private int extractedFrames;

    /** The whole rods of an excerpt, and its noise. */
    private record Sample(List<RodFollower.Measured> rods, NoiseSurvey survey) {}

    RodLearner(Movie movie, ExtractionRules rules, double significance) {
        this.movie = movie;
        this.rules = rules;
        this.significance = significance;
    }

    /** Null for a movie without noise to measure by. {@code usualAreaPx2} sets the size where nothing is extracted. */
    @Nullable
    RodModel learn(double usualAreaPx2, RunControl control) {
        RodModel model = firstGuess(usualAreaPx2);
        List<Movie> excerpts = excerpts();
        for (int round = 0; model != null && round < ROUNDS; round++) {
            control.progress().report("Learning", round, ROUNDS);
            RodModel guess = model;
            int frames = round == 0 ? 1 : EXCERPT_FRAMES;
            model = refined(
                    guess,
                    Workers.map(
                            excerpts.size(),
                            control.threads(),
                            5 * movie.info().frameBytes(),
                            () -> index -> sample(excerpts.get(index), frames, guess, index)));
        }
        return model;
    }

    /** Steps of the golden ratio: any number of excerpts, taken in this order, spreads over the movie. */
    private int firstFrame(int excerpt) {
        double share = (0.5 + excerpt * 0.618034) % 1;
        return (int) (share * Math.max(0, movie.info().frames() - EXCERPT_FRAMES + 1));
    }

    /** In a crowded movie each is a window around some filament, so that learning takes the same time in any movie. */
    private List<Movie> excerpts() {
        MovieInfo info = movie.info();
        double perFrame = (extracted.size() + 1.0) / extractedFrames;
        double side =
                Math.max(SMALLEST_EXCERPT_PX, Math.sqrt(RODS_PER_EXCERPT / perFrame * info.width() * info.height()));
        int count =
                (int) Math.min(MOST_EXCERPTS, Math.max(FEWEST_EXCERPTS, FEWEST_EXCERPTS * RODS_PER_EXCERPT / perFrame));
        List<Movie> excerpts = new ArrayList<>();
        for (int excerpt = 0;
                excerpt < (perFrame > RODS_PER_EXCERPT ? count : Math.min(count, info.frames()));
                excerpt++) {
            Rectangle window = new Rectangle(info.width(), info.height());
            if (perFrame > RODS_PER_EXCERPT) {
                Spot centre = extracted.get((int) ((excerpt + 0.5) * extracted.size() / count));
                window.setSize((int) Math.min(side, info.width()), (int) Math.min(side, info.height()));
                window.setLocation(
                        (int) Math.max(0, Math.min(info.width() - window.width, centre.xPx() - side / 2)),
                        (int) Math.max(0, Math.min(info.height() - window.height, centre.yPx() - side / 2)));
            }
            excerpts.add(movie.excerpt(firstFrame(excerpt), Math.min(EXCERPT_FRAMES, info.frames()))
                    .cropped(window));
        }
        return excerpts;
    }

    private @Nullable RodModel firstGuess(double usualAreaPx2) {
        Frame frame = Frame.sizedFor(movie);
        Movie.FrameReader reader = movie.reader();
        Extractor extractor = new Extractor(rules, frame.width(), frame.height());
        List<Double> units = new ArrayList<>();
        int usable = 0;
        for (;
                extractedFrames < Math.min(MOST_EXCERPTS, movie.info().frames())
                        && extracted.size() < FEWEST_EXCERPTS * RODS_PER_EXCERPT;
                extractedFrames++) {
            reader.read(firstFrame(extractedFrames), frame);
            extracted.addAll(extractor.extract(frame, 0).spots());
            if (extractor.rms() > 0) {
                units.add((double) extractor.rms());
                usable = extractedFrames;
            }
        }
        List<Spot> spots = extracted.stream().filter(spot -> !spot.blended()).toList();
        if (units.isEmpty()) {
            return null;
        }
        double unit = median(units, Double::doubleValue);
        double b = spots.isEmpty() ? Math.sqrt(usualAreaPx2 / (72 * Math.PI)) : median(spots, Spot::bPx);
        double a = spots.isEmpty() ? 2 * b : median(spots, Spot::aPx);
        double widthPx = Math.max(0.7, Math.min(20, b));
        double lengthPx = Math.max(widthPx, Math.min(30 * widthPx, Math.sqrt(12 * Math.max(0, a * a - b * b))));
        double density = spots.isEmpty() ? 3 * widthPx : median(spots, Spot::integratedContrast) / unit / lengthPx;
        double[] typical = {0, 0, 0, Math.log(lengthPx), Math.log(density), Math.log(widthPx), 0};
        RodModel guess = new RodModel(unit, typical, WIDE_SPREAD, WIDE_CHANGE, new double[Parameter.COUNT], 0, 0.01);
        reader.read(firstFrame(usable), frame);
        extractor.extract(frame, 0);
        frame.scale((float) (1 / unit));
        Frame smoothed = Frame.sizedFor(movie);
        new GaussianFilter(guess.smoothingPx(), frame.width()).apply(frame, smoothed);
        NoiseSurvey survey = new NoiseSurvey(guess, 0);
        survey.add(frame, smoothed, 1, (x, y) -> frame.row(y)[x] != 0);
        return survey.appliedBeforeFitting();
    }

    private Sample sample(Movie excerpt, int frames, RodModel model, long seed) {
        // Shapes that were drawn towards the last guess would only confirm it.
        RodFollower follower = new RodFollower(excerpt, rules, model, significance, WIDE_SPREAD);
        Sample sample = new Sample(new ArrayList<>(), new NoiseSurvey(model, seed));
        for (int index = 0; index < Math.min(frames, excerpt.info().frames()); index++) {
            follower.next(index).stream()
                    .filter(measured -> isWhole(measured.rod(), excerpt.info()))
                    .forEach(sample.rods::add);
        }
        sample.survey.add(follower);
        return sample;
    }

    private static RodModel refined(RodModel model, List<Sample> samples) {
        NoiseSurvey survey = new NoiseSurvey(model, 0);
        samples.forEach(sample -> survey.include(sample.survey));
        List<RodFollower.Measured> all =
                samples.stream().flatMap(sample -> sample.rods.stream()).toList();
        List<RodFollower.Measured> lone =
                all.stream().filter(RodFollower.Measured::lone).toList();
        double[] noise = survey.isEmpty() ? model.noise() : survey.variances();
        double smoothedNoise = survey.isEmpty() ? model.smoothedNoise() : survey.smoothedNoise();
        List<RodFollower.Measured> sample = lone.size() >= FEWEST_RODS ? lone : all;
        double[] typical = model.typical().clone();
        double[] spread = WIDE_SPREAD.clone();
        // A handful of rods may be speckle, and following them would lead to ever larger blobs.
        for (int k = Parameter.POSE; k < Parameter.COUNT && sample.size() >= FEWEST_RODS; k++) {
            int at = k;
            double[] values = Samples.defined(sample, measured -> measured.values()[at]);
            typical[k] = k == Parameter.BEND ? 0 : Samples.median(values);
            spread[k] = beyondErrors(
                    Samples.robustSpread(values),
                    median(sample, measured -> measured.variances()[at]),
                    LEAST_SPREAD[k]);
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
            double deviation = Samples.quantile(Samples.defined(steps, step -> Math.abs(step[at])), 0.87) / 1.5;
            change[k] = k < Parameter.POSE
                    ? Math.max(LEAST_CHANGE[k], deviation)
                    : beyondErrors(deviation, 2 * median(errors, error -> error[at]), LEAST_CHANGE[k]);
        }
        return change;
    }

    private static <T> double median(List<T> items, ToDoubleFunction<T> value) {
        return Samples.median(Samples.defined(items, value));
    }

    private static double beyondErrors(double deviation, double errorVariance, double least) {
        return Math.sqrt(Math.max(least * least, deviation * deviation - errorVariance));
    }

    private static boolean isWhole(Rod rod, MovieInfo info) {
        return info.borderDistancePx(rod.x(), rod.y()) > rod.lengthPx / 2 + 2 * rod.widthPx;
    }
}
