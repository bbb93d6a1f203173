package myosintracker.detection.rod;

import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import myosintracker.common.Samples;
import myosintracker.detection.Population;
import myosintracker.detection.Spot;
import myosintracker.detection.sep.Background;
import myosintracker.detection.sep.ExtractionRules;
import myosintracker.detection.sep.Extractor;
import myosintracker.movie.Frame;
import myosintracker.movie.GaussianFilter;
import myosintracker.movie.Movie;

/**
 * A rough model, from source extraction in a few frames.
 *
 * @param meshPx the side of the background's tiles
 * @param filaments those that were extracted
 * @param objectsPerFrame of any kind
 * @param filamentsPerFrame both count one more in all, so that neither is zero
 */
record FirstGuess(RodModel model, int meshPx, List<Spot> filaments, double objectsPerFrame, double filamentsPerFrame) {
    static final double[] WIDE_CHANGE = {3, 3, 0.5, 0.2, 0.2, 0.1, 0.01};

    private static final int MOST_FRAMES = 12;
    private static final int ENOUGH_OBJECTS = 320;
    /** A long object may be seen once a frame, among any number of others. */
    private static final int FEWEST_FRAMES = 2;

    private static final double NARROWEST_PX = 0.7;
    private static final double WIDEST_PX = 20;
    private static final double LONGEST_IN_WIDTHS = 100;
    /** Where nothing is extracted, filaments are faint: a ridge about as high as the noise. */
    private static final double FAINT_DENSITY_PER_WIDTH = 3;
    /** Deblending cuts a long object into pieces. A region with this ratio of its axes is taken whole. */
    private static final double THIN_AXIS_RATIO = 4;

    /** Among mostly round objects, this share with this ratio of the axes is taken for filaments, on trial. */
    private static final double SUSPECT_SHARE = 0.03;

    private static final double SUSPECT_AXIS_RATIO = 1.8;
    private static final double ROUND_AXIS_RATIO = 1.3;

    /** Extraction leaves this share of round fragments even of filaments. */
    private static final double LEAST_SPECK_SHARE = 0.1;

    private static final double MISFIT = 0.01;

    /** {@code usualAreaPx2} sets the size where nothing is extracted. The movie is in units of its noise. */
    static FirstGuess of(Movie movie, ExtractionRules rules, double usualAreaPx2) {
        FirstGuess guess = onMesh(movie, rules, rules.meshPx(), usualAreaPx2);
        int meshPx = Backdrop.meshPx(rules.meshPx(), guess.model);
        return meshPx < rules.meshPx() ? onMesh(movie, rules, meshPx, usualAreaPx2) : guess;
    }

    /** Steps of the golden ratio: any number of samples, taken in this order, spreads over so many frames. */
    static int sampledFrame(int sample, int frames) {
        return (int) ((0.5 + sample * 0.618034) % 1 * frames);
    }

    private static FirstGuess onMesh(Movie movie, ExtractionRules rules, int meshPx, double usualAreaPx2) {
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
        Population population = Population.ofFirstFits(whole, List.of());
        List<Spot> filaments = population.filamentsAmong(whole);
        List<Spot> thin = filaments.stream()
                .filter(spot -> spot.aPx() > SUSPECT_AXIS_RATIO * spot.bPx())
                .toList();
        // Fits can show that supposed filaments are pairs of beads, but would shatter filaments that nobody supposed.
        boolean suspect = Samples.median(filaments, spot -> spot.aPx() / spot.bPx()) < ROUND_AXIS_RATIO
                && thin.size() > SUSPECT_SHARE * whole.size();
        if (suspect) {
            filaments = thin;
        }
        Shape filament = filamentShape(filaments, usualAreaPx2);
        List<Spot> specks = whole.stream()
                .filter(spot -> suspect
                        ? spot.aPx() < ROUND_AXIS_RATIO * spot.bPx()
                        : population.kindOf(spot) == Population.Kind.SPECK)
                .filter(spot -> filament.allowsSpeck(spot.bPx()))
                .toList();
        RodModel model = new RodModel(
                filament,
                specks.size() <= LEAST_SPECK_SHARE * whole.size()
                        ? null
                        : Shape.speck(widthPx(specks), Samples.median(specks, Spot::integratedContrast)),
                specks.size() / (filaments.size() + 1.0),
                WIDE_CHANGE,
                new double[Parameter.COUNT],
                0,
                0,
                MISFIT,
                0);
        reader.read(fullest, frame);
        double objectsPerFrame = (objects.size() + 1.0) / sampled;
        return new FirstGuess(
                withNoiseOf(frame, model, meshPx),
                meshPx,
                filaments,
                objectsPerFrame,
                objectsPerFrame * (filaments.size() + 1) / (whole.size() + 1));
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

    private static Shape filamentShape(List<Spot> filaments, double usualAreaPx2) {
        // Without any, an ellipse of the usual area that is twice as long as wide.
        double b =
                filaments.isEmpty() ? Math.sqrt(usualAreaPx2 / (72 * Math.PI)) : Samples.median(filaments, Spot::bPx);
        double widthPx = Math.max(NARROWEST_PX, Math.min(WIDEST_PX, b));
        double seenPx = filaments.isEmpty() ? 6 * b : Samples.median(filaments, Population::lengthPx);
        double lengthPx = Math.max(widthPx, Math.min(LONGEST_IN_WIDTHS * widthPx, seenPx));
        return Shape.roughly(
                lengthPx,
                widthPx,
                filaments.isEmpty()
                        ? FAINT_DENSITY_PER_WIDTH * widthPx * lengthPx
                        : Samples.median(filaments, Spot::integratedContrast));
    }

    private static double widthPx(List<Spot> spots) {
        return Math.max(NARROWEST_PX, Math.min(WIDEST_PX, Samples.median(spots, Spot::bPx)));
    }

    private static RodModel withNoiseOf(Frame frame, RodModel model, int meshPx) {
        Backdrop backdrop = new Backdrop(frame.width(), frame.height(), meshPx);
        backdrop.estimate(frame, Clipping.of(frame));
        backdrop.subtractFrom(frame);
        Frame smoothed = new Frame(frame.width(), frame.height());
        new GaussianFilter(model.smoothingPx(), frame.width()).apply(frame, smoothed);
        NoiseSurvey survey = new NoiseSurvey(model, 0);
        survey.add(frame, smoothed, 1, (x, y) -> frame.row(y)[x] != 0);
        return survey.appliedBeforeFitting();
    }
}
