package myosintracker.refined.learn;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Predicate;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import myosintracker.common.Samples;
import myosintracker.movie.Frame;
import myosintracker.movie.GaussianFilter;
import myosintracker.refined.model.ImageModel;
import myosintracker.refined.model.NoiseLevels;
import myosintracker.refined.model.Parameter;
import myosintracker.refined.model.Rod;
import myosintracker.refined.model.Shape;
import myosintracker.refined.model.ShapePrior;
import myosintracker.refined.model.Stamp;
import myosintracker.refined.search.CandidateFinder;
import myosintracker.refined.search.FittedRod;
import myosintracker.refined.search.RodFollower;

/**
 * Measures the noise as a fit feels it, whatever its correlations: the typical rod and its derivatives are laid on
 * empty places of the residual, and the spread of their overlaps is taken.
 */
final class NoiseSurvey {
    private static final int PLACES_PER_FRAME = 800;
    private static final int FEWEST_PLACES = 20;
    private static final int ANGLES = 5;
    /** The variance under one rod scatters by less than this factor. */
    private static final double PLAINLY_NOISIER = 1.2;

    private static final double LARGEST_SIGMAS = 4;
    /** Two quantiles, and how many deviations lie between them in a Gaussian. */
    private static final double[] DARK_RANKS = {0.03, 0.3};

    private static final double DARK_RANKS_SIGMAS = 1.356;
    /** The dark side's spread is the less certain one, and counts only where it is clearly smaller. */
    private static final double DARK_SIDE_MARGIN = 1.08;

    private final ImageModel model;
    private final Shape.Painter[] painters = new Shape.Painter[ANGLES];
    private final Stamp[] templates = new Stamp[ANGLES];
    private final double[][] slopeNorms = new double[ANGLES][];
    private final Stamp speck;
    private final List<Place> places = new ArrayList<>();
    private final List<Misfit> loneRods = new ArrayList<>();
    private final SplittableRandom random;

    /** The residual at an empty place: its overlap with each of the rod's derivatives and with a speck, and its smoothed value. */
    private record Place(double[] overlaps, double speckOverlap, double smoothed) {}

    /** The share of a rod's energy that stays in the residual beyond the noise, and the noise that its light adds. */
    private record Misfit(FittedRod rod, double share, double shotNoise) {}

    NoiseSurvey(ImageModel model, long seed) {
        random = new SplittableRandom(seed);
        this.model = model;
        ShapePrior speckShape = model.speck();
        speck = CandidateFinder.template(
                model.shape().painter(), speckShape == null ? ShapePrior.speck(model.widthPx(), 1) : speckShape, 0);
        Arrays.setAll(painters, i -> model.shape().painter());
        Arrays.setAll(templates, i -> CandidateFinder.template(painters[i], model.filament(), i * Math.PI / ANGLES));
        Arrays.setAll(
                slopeNorms,
                i -> Arrays.stream(painters[i].slopes())
                        .mapToDouble(slope -> Math.sqrt(Stamp.dot(slope, slope, templates[i].values.length)))
                        .toArray());
    }

    /** Surveys what the follower left of its last frame, in which {@code lone} lay alone. */
    void add(RodFollower follower, List<FittedRod> lone) {
        if (!(follower.noiseScale() > 0)) {
            return;
        }
        Frame blurred = new Frame(follower.residual.width(), follower.residual.height());
        new GaussianFilter(model.smoothingPx(), blurred.width()).apply(follower.residual, blurred);
        add(follower.residual, blurred, (x, y) -> {
            double[] rod = model.filament().at(x, y, 0);
            return follower.mask().covers(x, y)
                            || !follower.rods.near(Rod.unpainted(rod), 1).isEmpty()
                    ? 0
                    : Math.sqrt(follower.noiseMap.pixelVariance(rod));
        });

        new GaussianFilter(model.widthPx() / 2, blurred.width()).apply(follower.residual, blurred);
        double[] floor = new double[PLACES_PER_FRAME];
        for (int i = 0; i < PLACES_PER_FRAME; i++) {
            floor[i] = blurred.row(random.nextInt(blurred.height()))[random.nextInt(blurred.width())];
        }
        double variance = Math.pow(Samples.robustSpread(floor), 2);
        for (FittedRod measured : lone) {
            Rod rod = measured.rod();
            float[] left = new float[rod.stamp.values.length];
            rod.stamp.gather(blurred, 0, 0, left);
            double shotNoise = shotNoise(rod, follower);
            double noise = variance * (left.length + model.noise().gain() * rod.stamp.sum());
            loneRods.add(
                    new Misfit(measured, (Stamp.dot(left, left, left.length) - noise) / rod.stamp.energy(), shotNoise));
        }
    }

    /** From the differences of neighbouring pixels, which hardly feel a smooth misfit. Zero unless it is plain. */
    private static double shotNoise(Rod rod, RodFollower follower) {
        Stamp stamp = rod.stamp;
        float[] left = new float[stamp.values.length];
        stamp.gather(follower.residual, 0, 0, left);
        double squares = 0;
        double heights = 0;
        double weights = 0;
        for (int row = 0; row < stamp.rows(); row++) {
            for (int i = stamp.starts[row] + 1; i < stamp.starts[row] + stamp.lengths[row]; i++) {
                double weight = (stamp.values[i] + stamp.values[i - 1]) / 2;
                squares += weight * Math.pow(left[i] - left[i - 1], 2) / 2;
                heights += weight * weight;
                weights += weight;
            }
        }
        double plain = weights * follower.noiseMap.pixelVariance(rod.values);
        return squares > PLAINLY_NOISIER * plain ? (squares - plain) / heights : 0;
    }

    /** The median over the lone rods. */
    double shotNoise() {
        return loneRods.isEmpty() ? 0 : Samples.median(loneRods, Misfit::shotNoise);
    }

    /** @param noiseAt the deviation of a pixel, which follows the illumination; 0 where the place is not empty */
    void add(Frame residual, Frame smoothed, ToDoubleBiFunction<Integer, Integer> noiseAt) {
        // Near the border a template would hang over the edge, and feel less noise.
        int margin = (int) (model.lengthPx() / 2 + 2 * model.widthPx());
        int marginX = Math.min(margin, (residual.width() - 1) / 3);
        int marginY = Math.min(margin, (residual.height() - 1) / 3);
        for (int place = 0; place < PLACES_PER_FRAME; place++) {
            int x = random.nextInt(marginX, residual.width() - marginX);
            int y = random.nextInt(marginY, residual.height() - marginY);
            double noiseScale = noiseAt.applyAsDouble(x, y);
            if (noiseScale > 0) {
                Stamp template = templates[place % ANGLES];
                float[] pixels = new float[template.values.length];
                template.gather(residual, x, y, pixels);
                double[] overlaps = new double[Parameter.COUNT];
                Stamp.project(pixels, painters[place % ANGLES].slopes(), pixels.length, overlaps);
                for (int k = 0; k < Parameter.COUNT; k++) {
                    overlaps[k] /= slopeNorms[place % ANGLES][k] * noiseScale;
                }
                float[] underSpeck = new float[speck.values.length];
                speck.gather(residual, x, y, underSpeck);
                double speckOverlap =
                        Stamp.dot(speck.values, underSpeck, underSpeck.length) / Math.sqrt(speck.energy()) / noiseScale;
                places.add(new Place(overlaps, speckOverlap, smoothed.row(y)[x] / noiseScale));
            }
        }
    }

    static NoiseSurvey pooled(ImageModel model, List<NoiseSurvey> surveys) {
        NoiseSurvey all = new NoiseSurvey(model, 0);
        for (NoiseSurvey survey : surveys) {
            all.places.addAll(survey.places);
            all.loneRods.addAll(survey.loneRods);
        }
        return all;
    }

    boolean isEmpty() {
        return places.size() < FEWEST_PLACES;
    }

    NoiseLevels levels() {
        return new NoiseLevels(
                IntStream.range(0, Parameter.COUNT).mapToDouble(this::variance).toArray(),
                speckVariance(),
                smoothedNoise());
    }

    /** Never below that of independent pixels, which too few places or a clipped background would suggest. */
    double variance(int parameter) {
        double[] overlaps = overlaps(parameter);
        double spread = parameter == Parameter.LOG_DENSITY ? spreadUnderLight(overlaps) : spreadWithTails(overlaps);
        return isEmpty() ? 1 : Math.max(1, spread * spread);
    }

    private double speckVariance() {
        return Math.max(1, Math.pow(spreadUnderLight(Samples.defined(places, Place::speckOverlap)), 2));
    }

    /** Errors are as large as all that disturbs a fit, actin included; only what is a whole object is cut down. */
    private static double spreadWithTails(double[] values) {
        double largest = LARGEST_SIGMAS * Samples.robustSpread(values);
        return Math.sqrt(Arrays.stream(values)
                .map(value -> Math.min(largest * largest, value * value))
                .average()
                .orElse(0));
    }

    /** Objects too faint to have been found only add light, so the dark side shows the noise better. */
    private static double spreadUnderLight(double[] values) {
        double darkSide =
                (Samples.quantile(values, DARK_RANKS[1]) - Samples.quantile(values, DARK_RANKS[0])) / DARK_RANKS_SIGMAS;
        return Math.min(Samples.robustSpread(values), DARK_SIDE_MARGIN * darkSide);
    }

    private double smoothedNoise() {
        return Math.max(
                new GaussianFilter(model.smoothingPx(), 1).noiseGain(),
                isEmpty() ? 0 : spreadUnderLight(smoothedValues()));
    }

    /**
     * The same two measures for a frame that still holds its filaments, which in a small or crowded one lie under most
     * places. They only ever add light, so the negative values alone show the noise.
     */
    NoiseLevels levelsBeforeFitting() {
        double[] variances = new double[Parameter.COUNT];
        Arrays.fill(variances, Math.max(1, negativeMeanSquare(overlaps(Parameter.LOG_DENSITY))));
        double smoothed = Math.max(
                new GaussianFilter(model.smoothingPx(), 1).noiseGain(),
                Math.sqrt(negativeMeanSquare(smoothedValues())));
        return new NoiseLevels(
                variances, Math.max(1, negativeMeanSquare(Samples.defined(places, Place::speckOverlap))), smoothed);
    }

    private double[] overlaps(int parameter) {
        return Samples.defined(places, place -> place.overlaps[parameter]);
    }

    private double[] smoothedValues() {
        return Samples.defined(places, Place::smoothed);
    }

    private static double negativeMeanSquare(double[] values) {
        return Arrays.stream(values)
                .filter(value -> value < 0)
                .map(value -> value * value)
                .average()
                .orElse(0);
    }

    /** The median over the lone filaments; as before if there are none. */
    double misfit(Predicate<FittedRod> isFilament) {
        double[] shares = Samples.defined(
                loneRods.stream().filter(lone -> isFilament.test(lone.rod)).toList(), Misfit::share);
        return shares.length == 0 ? model.misfit() : Math.max(0, Samples.median(shares));
    }
}
