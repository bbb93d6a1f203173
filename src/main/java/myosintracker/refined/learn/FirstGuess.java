package myosintracker.refined.learn;

import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import myosintracker.common.GoldenSteps;
import myosintracker.common.Samples;
import myosintracker.extraction.Background;
import myosintracker.extraction.ExtractionRules;
import myosintracker.extraction.Extractor;
import myosintracker.movie.Frame;
import myosintracker.movie.GaussianFilter;
import myosintracker.movie.Movie;
import myosintracker.refined.classify.FilamentEvidence;
import myosintracker.refined.classify.ObjectClassifier;
import myosintracker.refined.model.ImageModel;
import myosintracker.refined.model.Noise;
import myosintracker.refined.model.NoiseLevels;
import myosintracker.refined.model.Shape;
import myosintracker.refined.model.ShapePrior;
import myosintracker.refined.search.Clipping;
import myosintracker.refined.search.ResidualBackground;
import myosintracker.track.Spot;

/**
 * A rough model, from source extraction in a few frames.
 *
 * @param meshPx the side of the background's tiles
 * @param filaments those that were extracted
 * @param objectsPerFrame of any kind
 * @param filamentsPerFrame both count one more in all, so that neither is zero
 * @param amongDust whether most of what was extracted lies still
 */
public record FirstGuess(
        ImageModel model,
        int meshPx,
        List<Spot> filaments,
        double objectsPerFrame,
        double filamentsPerFrame,
        boolean amongDust,
        boolean round) {
    public static final double[] WIDE_CHANGE = {3, 3, 0.5, 0.2, 0.2, 0.1, 0.01};

    private static final int MOST_FRAMES = 12;
    private static final int ENOUGH_OBJECTS = 320;
    /** A long object may be seen once a frame, among any number of others. */
    private static final int FEWEST_FRAMES = 2;

    private static final double NARROWEST_PX = 0.7;
    private static final double WIDEST_PX = 20;
    private static final double LONGEST_IN_WIDTHS = 100;
    /** Where nothing is extracted, filaments are faint: a ridge about as high as the noise. */
    private static final double FAINT_DENSITY_PER_WIDTH = 3;
    /** Deblending cuts up a long object, and one with a bare middle. A region with this ratio of its axes is taken whole. */
    private static final double THIN_AXIS_RATIO = 2;

    /** Extraction leaves this share of round fragments even of filaments. */
    private static final double LEAST_SPECK_SHARE = 0.1;

    /** Until the bare zone is known, a rod may fit a filament this badly, and must not be split for that. */
    private static final double MISFIT = 0.1;

    /**
     * @param usualAreaPx2 sets the size where nothing is extracted
     * @param round whether the user has said that the sample is, so that nothing is a speck
     */
    public record Assumptions(Shape shape, Noise noise, double usualAreaPx2, boolean round) {}

    /** The movie is in units of its noise. */
    public static FirstGuess of(Movie movie, ExtractionRules rules, Assumptions assumed) {
        FirstGuess guess = onMesh(movie, rules, rules.meshPx(), assumed);
        int meshPx = ResidualBackground.meshPx(rules.meshPx(), guess.model);
        return meshPx < rules.meshPx() ? onMesh(movie, rules, meshPx, assumed) : guess;
    }

    /** Any number of samples, taken in this order, spreads over so many frames. */
    static int sampledFrame(int sample, int frames) {
        return (int) (GoldenSteps.at(0.5, sample) * frames);
    }

    private static FirstGuess onMesh(Movie movie, ExtractionRules rules, int meshPx, Assumptions assumed) {
        Frame frame = Frame.sizedFor(movie);
        Movie.FrameReader reader = movie.reader();
        int frames = movie.info().frames();
        List<Spot> objects = new ArrayList<>();
        List<Spot> whole = new ArrayList<>();
        int sampled = 0;
        int fullest = 0;
        int most = -1;
        for (;
                sampled < Math.min(MOST_FRAMES, frames) && (sampled < FEWEST_FRAMES || objects.size() < ENOUGH_OBJECTS);
                sampled++) {
            int index = sampledFrame(sampled, frames);
            reader.read(index, frame);
            Extractor extractor = extractor(frame, rules, meshPx);
            List<Spot> found = extractor.extract(frame, index).spots();
            objects.addAll(found);
            whole.addAll(wholeObjects(found, extractor.undivided(index)));
            if (found.size() > most) {
                most = found.size();
                fullest = index;
            }
        }
        boolean amongDust = FilamentEvidence.mostLieStill(whole);
        ObjectClassifier classifier = ObjectClassifier.ofFirstFits(assumed.round ? List.of() : whole, false, amongDust);
        List<Spot> filaments = classifier.filamentsAmong(whole);
        ShapePrior filament = filamentShape(filaments, assumed.usualAreaPx2);
        List<Spot> specks = whole.stream()
                .filter(spot -> classifier.kindOf(spot) == ObjectClassifier.Kind.SPECK)
                .filter(spot -> filament.allowsSpeck(spot.bPx()))
                .toList();
        ImageModel model = new ImageModel(
                assumed.shape,
                filament,
                specks.size() <= LEAST_SPECK_SHARE * whole.size()
                        ? null
                        : ShapePrior.speck(widthPx(specks), Samples.median(specks, Spot::integratedContrast)),
                specks.size() / (filaments.size() + 1.0),
                WIDE_CHANGE,
                MISFIT,
                assumed.noise,
                NoiseLevels.unknown());
        reader.read(fullest, frame);
        double objectsPerFrame = (objects.size() + 1.0) / sampled;
        return new FirstGuess(
                withNoiseOf(frame, model, meshPx),
                meshPx,
                filaments,
                objectsPerFrame,
                objectsPerFrame * (filaments.size() + 1) / (whole.size() + 1),
                amongDust,
                assumed.round);
    }

    /** Extraction counts in the noise that it sees, which clipping lowers. */
    private static double thresholdSigmas(Frame frame, ExtractionRules rules, int meshPx) {
        if (!Clipping.of(frame).hasFloor()) {
            return rules.thresholdSigmas();
        }
        Background background = new Background(frame.width(), frame.height(), meshPx, rules.meshFilterTiles());
        background.estimate(frame);
        return rules.thresholdSigmas() / Math.min(1, background.rms());
    }

    private static Extractor extractor(Frame frame, ExtractionRules rules, int meshPx) {
        ExtractionRules own = new ExtractionRules(
                thresholdSigmas(frame, rules, meshPx),
                rules.minPixels(),
                meshPx,
                rules.meshFilterTiles(),
                rules.deblendLevels(),
                rules.deblendContrast(),
                rules.cleanExponent());
        return new Extractor(own, frame.width(), frame.height());
    }

    private static List<Spot> wholeObjects(List<Spot> deblended, List<Spot> undivided) {
        List<Spot> whole = new ArrayList<>(deblended);
        whole.removeIf(Spot::blended);
        Set<Point2D> places = new HashSet<>();
        whole.forEach(spot -> places.add(new Point2D.Double(spot.xPx(), spot.yPx())));
        for (Spot spot : undivided) {
            if (spot.aPx() > THIN_AXIS_RATIO * spot.bPx() && places.add(new Point2D.Double(spot.xPx(), spot.yPx()))) {
                whole.add(spot);
            }
        }
        return whole;
    }

    private static ShapePrior filamentShape(List<Spot> filaments, double usualAreaPx2) {
        // Without any, an ellipse of the usual area that is twice as long as wide.
        double b =
                filaments.isEmpty() ? Math.sqrt(usualAreaPx2 / (72 * Math.PI)) : Samples.median(filaments, Spot::bPx);
        double widthPx = Math.max(NARROWEST_PX, Math.min(WIDEST_PX, b));
        double seenPx = filaments.isEmpty() ? 6 * b : Samples.median(filaments, Spot::ellipseLengthPx);
        double lengthPx = Math.max(widthPx, Math.min(LONGEST_IN_WIDTHS * widthPx, seenPx));
        return ShapePrior.roughly(
                lengthPx,
                widthPx,
                filaments.isEmpty()
                        ? FAINT_DENSITY_PER_WIDTH * widthPx * lengthPx
                        : Samples.median(filaments, Spot::integratedContrast));
    }

    private static double widthPx(List<Spot> spots) {
        return Math.max(NARROWEST_PX, Math.min(WIDEST_PX, Samples.median(spots, Spot::bPx)));
    }

    private static ImageModel withNoiseOf(Frame frame, ImageModel model, int meshPx) {
        ResidualBackground background = new ResidualBackground(frame.width(), frame.height(), meshPx);
        background.estimate(frame, Clipping.of(frame));
        background.subtractFrom(frame);
        Frame smoothed = new Frame(frame.width(), frame.height());
        new GaussianFilter(model.smoothingPx(), frame.width()).apply(frame, smoothed);
        NoiseSurvey survey = new NoiseSurvey(model, 0);
        survey.add(frame, smoothed, (x, y) -> frame.row(y)[x] == 0 ? 0 : 1);
        return model.with(survey.levelsBeforeFitting());
    }
}
