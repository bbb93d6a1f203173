package myosintracker.detection.rod;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import myosintracker.common.Samples;
import myosintracker.movie.Frame;
import myosintracker.movie.GaussianFilter;

/**
 * Measures the noise as a fit feels it, whatever its correlations: the typical rod and its derivatives are laid on
 * empty places of the residual, and the spread of their overlaps is taken.
 */
final class NoiseSurvey {
    private static final int PLACES_PER_FRAME = 800;
    private static final int FEWEST_PLACES = 20;
    private static final int ANGLES = 5;

    private final RodModel model;
    private final RodPainter[] painters = new RodPainter[ANGLES];
    private final Stamp[] templates = new Stamp[ANGLES];
    private final List<Place> places = new ArrayList<>();
    private final List<double[]> loneRods = new ArrayList<>();
    private final SplittableRandom random;

    /** The residual at an empty place: its overlap with each of the rod's derivatives, and its smoothed value. */
    private record Place(double[] overlaps, double smoothed) {}

    NoiseSurvey(RodModel model, long seed) {
        random = new SplittableRandom(seed);
        this.model = model;
        Arrays.setAll(painters, i -> new RodPainter());
        Arrays.setAll(templates, i -> CandidateFinder.template(painters[i], model, i * Math.PI / ANGLES));
    }

    /** Surveys what the follower left of its last frame. */
    void add(RodFollower follower) {
        if (!(follower.noiseScale() > 0)) {
            return;
        }
        Frame smoothed = follower.finder.smooth();
        add(
                follower.residual,
                smoothed,
                follower.noiseScale(),
                (x, y) -> !follower.mask().covers(x, y)
                        && follower.rods
                                .near(new Rod(model.typicalAt(x, y, 0), null, templates[0]), 1)
                                .isEmpty());
        Frame sharp = new Frame(smoothed.width(), smoothed.height());
        new GaussianFilter(model.widthPx() / 2, sharp.width()).apply(follower.residual, sharp);
        double[] floor = new double[PLACES_PER_FRAME];
        for (int i = 0; i < PLACES_PER_FRAME; i++) {
            floor[i] = sharp.row(random.nextInt(sharp.height()))[random.nextInt(sharp.width())];
        }
        double variance = Math.pow(Samples.robustSpread(floor), 2);
        for (Rod rod : follower.rods.all()) {
            if (follower.rods.near(rod, RodSet.TOUCHING).isEmpty()) {
                float[] left = new float[rod.stamp.values.length];
                rod.stamp.gather(sharp, 0, 0, left);
                loneRods.add(
                        new double[] {Stamp.dot(left, left, left.length) - variance * left.length, rod.stamp.energy});
            }
        }
    }

    void add(Frame residual, Frame smoothed, double noiseScale, BiPredicate<Integer, Integer> isEmpty) {
        // Near the border a template would hang over the edge, and feel less noise.
        int margin = (int) (model.lengthPx() / 2 + 2 * model.widthPx());
        int marginX = Math.min(margin, (residual.width() - 1) / 3);
        int marginY = Math.min(margin, (residual.height() - 1) / 3);
        for (int place = 0; place < PLACES_PER_FRAME; place++) {
            int x = random.nextInt(marginX, residual.width() - marginX);
            int y = random.nextInt(marginY, residual.height() - marginY);
            if (isEmpty.test(x, y)) {
                Stamp template = templates[place % ANGLES];
                float[] pixels = new float[template.values.length];
                template.gather(residual, x, y, pixels);
                double[] overlaps = new double[Parameter.COUNT];
                for (int k = 0; k < Parameter.COUNT; k++) {
                    float[] slope = painters[place % ANGLES].slopes[k];
                    overlaps[k] = Stamp.dot(slope, pixels, pixels.length)
                            / Math.sqrt(Stamp.dot(slope, slope, pixels.length))
                            / noiseScale;
                }
                places.add(new Place(overlaps, smoothed.row(y)[x] / noiseScale));
            }
        }
    }

    void include(NoiseSurvey other) {
        places.addAll(other.places);
        loneRods.addAll(other.loneRods);
    }

    boolean isEmpty() {
        return places.size() < FEWEST_PLACES;
    }

    /** Never below that of independent pixels, which too few places or a clipped background would suggest. */
    double[] variances() {
        return IntStream.range(0, Parameter.COUNT)
                .mapToDouble(k -> isEmpty() ? 1 : Math.max(1, Math.pow(Samples.robustSpread(overlaps(k)), 2)))
                .toArray();
    }

    double smoothedNoise() {
        return Math.max(
                new GaussianFilter(model.smoothingPx(), 1).noiseGain(),
                isEmpty() ? 0 : Samples.robustSpread(smoothedValues()));
    }

    /**
     * The same two measures for a frame that still holds its filaments, which in a small or crowded one lie under most
     * places. They only ever add light, so the negative values alone show the noise.
     */
    RodModel appliedBeforeFitting() {
        double[] variances = new double[Parameter.COUNT];
        Arrays.fill(variances, Math.max(1, negativeMeanSquare(overlaps(Parameter.LOG_DENSITY))));
        double smoothed = Math.max(
                new GaussianFilter(model.smoothingPx(), 1).noiseGain(),
                Math.sqrt(negativeMeanSquare(smoothedValues())));
        return new RodModel(
                model.unit(), model.typical(), model.spread(), model.change(), variances, smoothed, model.misfit());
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

    /** The median share of a lone rod's energy that stays in the residual, beyond the noise. */
    double misfit() {
        return loneRods.isEmpty() ? 0 : Math.max(0, Samples.median(Samples.defined(loneRods, rod -> rod[0] / rod[1])));
    }
}
