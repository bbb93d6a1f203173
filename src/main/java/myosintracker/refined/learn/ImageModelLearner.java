package myosintracker.refined.learn;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import myosintracker.common.RunControl;
import myosintracker.common.Samples;
import myosintracker.common.Workers;
import myosintracker.extraction.ExtractionRules;
import myosintracker.movie.Movie;
import myosintracker.movie.MovieInfo;
import myosintracker.refined.classify.FilamentEvidence;
import myosintracker.refined.classify.ObjectClassifier;
import myosintracker.refined.model.ImageModel;
import myosintracker.refined.model.Noise;
import myosintracker.refined.model.NoiseLevels;
import myosintracker.refined.model.Parameter;
import myosintracker.refined.model.Rod;
import myosintracker.refined.model.ShapePrior;
import myosintracker.refined.search.Clipping;
import myosintracker.refined.search.FittedRod;
import myosintracker.refined.search.Grid;
import myosintracker.refined.search.ResidualBackground;
import myosintracker.refined.search.RodFollower;
import myosintracker.track.Spot;

/**
 * Learns the model from a movie. Source extraction gives a first guess; then a few short excerpts are explained with
 * it, their lone rods and their residuals give a better one, and that is done again, on the {@link Grid} that it allows.
 */
public final class ImageModelLearner {
    private static final int ROUNDS = 3;
    private static final int FEWEST_EXCERPTS = 4;
    private static final int MOST_EXCERPTS = 12;
    private static final int EXCERPT_FRAMES = 2;
    private static final int RODS_PER_EXCERPT = 80;
    private static final int SMALLEST_EXCERPT_PX = 256;
    private static final double EXCERPT_IN_RODS = 3;
    private static final int ENOUGH_FILAMENTS = 120;
    private static final int FEWEST_RODS = 8;
    /** Rarer specks are left to the tails of the filaments' shapes. */
    private static final double LEAST_SPECK_SHARE = 0.05;

    /** Tiles are halved if that leaves less than this share of the variance. Even of white noise it takes a little. */
    private static final double WORTH_REFINING = 0.85;

    /** Filaments under this many widths are often mistaken for specks, so it takes this share to show real ones. */
    private static final double LONG_FILAMENT = 6;

    private static final double LEAST_DOUBTFUL_SPECK_SHARE = 0.25;
    private static final double LEAST_SPECK_FLUX_SPREAD = 0.25;
    /** From this length on, in widths, a rod looks unlike a pair of specks. */
    private static final double TELLING_LENGTH = 5;
    /** With these log-odds over a pair a rod is a filament, and this share of such rods proves that the movie has them. */
    private static final double SURE_ODDS = 5;

    private static final double SURE_SHARE = 0.025;

    private static final double LEAST_SPECK_WIDTH_SPREAD = 0.06;
    /** An object that a rod fits worse than this is not one, and says nothing of those that are. */
    private static final double MOST_MISFIT = 0.2;

    private static final double[] LEAST_SPREAD = {0, 0, 0, 0.15, 0.15, 0.03, 0.002};
    private static final double[] LEAST_CHANGE = {0.3, 0.3, 0.1, 0.02, 0.02, 0.01, 0.001};

    private final Movie movie;
    private final double significance;
    private final boolean isLinear;

    /** A whole rod. No two excerpts give their spots the same frame. */
    private record Seen(FittedRod rod, Spot spot, double oddsOverPair, double bareZonePx) {}

    /** How the excerpts are explained, and which other meshes and grids are tried on what that leaves. */
    private record Round(ImageModel model, int frames, int meshPx, boolean mayRefine, boolean mayCoarsen) {}

    /** The rods of an excerpt, and its noise. */
    private record Sample(List<Seen> rods, NoiseSurvey survey, NoiseSurvey onFinerMesh, double[] coarseNoises) {}

    /**
     * @param grid in whose pixels the others are
     * @param meshPx the side of the background's tiles
     * @param confirmed whether enough rods were found with it
     */
    public record Learnt(Grid grid, ImageModel model, int meshPx, boolean confirmed) {}

    /**
     * @param movie in units of its noise
     * @param isLinear whether its pixels may be joined; a clipped one must be known as such
     */
    public ImageModelLearner(Movie movie, boolean isLinear, double significance) {
        this.movie = movie;
        this.isLinear = isLinear;
        this.significance = significance;
    }

    /** Small filaments cover too few pixels to be extracted, and a guess from what is left finds no rods. Then smaller regions count. */
    public Learnt learn(ExtractionRules rules, FirstGuess.Assumptions assumed, RunControl control) {
        Learnt learnt = learn(FirstGuess.of(movie, rules, assumed), isLinear, control);
        if (learnt.confirmed) {
            return learnt;
        }
        Learnt smaller = learn(FirstGuess.of(movie, rules.forHalfTheSize(), assumed), isLinear, control);
        return smaller.confirmed ? smaller : learnt;
    }

    private Learnt learn(FirstGuess first, boolean mayCoarsen, RunControl control) {
        boolean confirmed = false;
        ImageModel model = first.model();
        List<Movie> excerpts = excerpts(first);
        int meshPx = first.meshPx();
        Grid grid = Grid.CAMERA;
        for (int round = 0; round < ROUNDS; round++) {
            control.progress().report("Learning", round, ROUNDS);
            ImageModel guess = model.speck() == null && round == 1 ? withTrialSpecks(model) : model;
            List<Movie> seen = excerpts.stream().map(grid::of).toList();
            // The last round measures the noise on the mesh that will be used.
            boolean mayRefine = round < ROUNDS - 1 && meshPx / 2 >= ResidualBackground.finestMeshPx(model);

            Round now = new Round(guess, round == 0 ? 1 : EXCERPT_FRAMES, meshPx, mayRefine, round == 0 && mayCoarsen);
            List<Sample> samples = Workers.map(
                    excerpts.size(),
                    control.threads(),
                    6 * movie.info().frameBytes(),
                    () -> index -> sample(seen.get(index), now, index));
            NoiseSurvey survey = NoiseSurvey.pooled(
                    guess, samples.stream().map(Sample::survey).toList());
            NoiseSurvey finer = NoiseSurvey.pooled(
                    guess, samples.stream().map(Sample::onFinerMesh).toList());
            if (!finer.isEmpty()
                    && finer.variance(Parameter.LOG_DENSITY)
                            < WORTH_REFINING * survey.variance(Parameter.LOG_DENSITY)) {
                meshPx /= 2;
                survey = finer;
            }
            // On coarse pixels, filaments that have moved raise the frame's noise as much as their own light.
            Noise noise = grid.equals(Grid.CAMERA) ? model.noise().withGain(survey.shotNoise()) : model.noise();
            model = refined(guess, noise, samples, survey, first);
            confirmed = samples.stream().mapToInt(sample -> sample.rods.size()).sum() >= FEWEST_RODS;
            if (now.mayCoarsen && confirmed) {
                grid = Grid.coarsest(
                        model,
                        meshPx,
                        samples.stream().map(Sample::coarseNoises).toList());
                model = grid.of(model);
                meshPx /= grid.stepPx();
            }
        }
        // The first round may have taken clumps or dust for the filaments.
        return grid.isTooCoarseFor(model) ? learn(first, false, control) : new Learnt(grid, model, meshPx, confirmed);
    }

    /** Faint specks escape the extraction, and would pass for short filaments unless they were looked for. */
    private static ImageModel withTrialSpecks(ImageModel model) {
        if (model.filament().isRound()) {
            return model;
        }
        ShapePrior speck = ShapePrior.speck(model.widthPx(), model.flux() * model.widthPx() / model.lengthPx());
        return model.withSpecks(speck, 0);
    }

    private static boolean isCrowded(FirstGuess first) {
        return first.objectsPerFrame() > RODS_PER_EXCERPT && !first.filaments().isEmpty();
    }

    /** In a crowded movie each is a window around some filament, so that learning takes the same time in any movie. */
    private List<Movie> excerpts(FirstGuess first) {
        MovieInfo info = movie.info();
        boolean crowded = isCrowded(first);
        double shareOfFrame = Math.min(1, RODS_PER_EXCERPT / first.objectsPerFrame());
        double side = Math.max(
                Math.max(SMALLEST_EXCERPT_PX, EXCERPT_IN_RODS * first.model().lengthPx()),
                Math.sqrt(shareOfFrame * info.width() * info.height()));
        double wanted = Math.max(
                FEWEST_EXCERPTS * RODS_PER_EXCERPT / first.objectsPerFrame(),
                ENOUGH_FILAMENTS / (shareOfFrame * first.filamentsPerFrame()));
        int count = (int) Math.min(MOST_EXCERPTS, Math.max(FEWEST_EXCERPTS, wanted));
        int frames = Math.min(EXCERPT_FRAMES, info.frames());
        List<Movie> excerpts = new ArrayList<>();
        for (int excerpt = 0; excerpt < (crowded ? count : Math.min(count, info.frames())); excerpt++) {
            Movie window = movie;
            int start = FirstGuess.sampledFrame(excerpt, info.frames() - frames + 1);
            if (crowded) {
                Spot centre = first.filaments()
                        .get((int) ((excerpt + 0.5) * first.filaments().size() / count));
                int width = (int) Math.min(side, info.width());
                int height = (int) Math.min(side, info.height());
                window = movie.cropped(
                        (int) Math.max(0, Math.min(info.width() - width, centre.xPx() - side / 2)),
                        (int) Math.max(0, Math.min(info.height() - height, centre.yPx() - side / 2)),
                        width,
                        height);
                // Rare filaments are where they were seen only at about that time.
                boolean rare = shareOfFrame * first.filamentsPerFrame() < FEWEST_RODS;
                start = rare ? Math.min(centre.frame() + excerpt / 2, info.frames() - frames) : start;
            }
            excerpts.add(window.excerpt(start, frames));
        }
        return excerpts;
    }

    private Sample sample(Movie excerpt, Round round, int number) {
        ImageModel model = round.model;
        // Shapes that were drawn towards the last guess would only confirm it.
        RodFollower follower = new RodFollower(excerpt, round.meshPx, model, significance, true);
        List<Seen> rods = new ArrayList<>();
        List<FittedRod> last = List.of();
        for (int index = 0; index < Math.min(round.frames, excerpt.info().frames()); index++) {
            last = follower.next(index);
            for (FittedRod measured : last) {
                Rod rod = measured.rod();
                if (isWhole(rod, excerpt.info())) {
                    boolean mayBePair = model.hasCommonSpecks() && rod.lengthPx > TELLING_LENGTH * rod.widthPx;
                    rods.add(new Seen(
                            measured,
                            measured.spot(model.shape(), number * EXCERPT_FRAMES + index, 1),
                            mayBePair ? follower.search.oddsOverPair(rod) : 0,
                            measured.lone() ? BareZone.seenIn(rod, follower.residual, model.shape()) : Double.NaN));
                }
            }
        }
        List<FittedRod> lone = last.stream().filter(FittedRod::lone).toList();
        Sample sample = new Sample(
                rods,
                new NoiseSurvey(model, number),
                new NoiseSurvey(model, number),
                round.mayCoarsen ? Grid.noisesOfHalvings(follower.residual, round.meshPx) : new double[0]);
        sample.survey.add(follower, lone);
        if (round.mayRefine) {
            ResidualBackground finer =
                    new ResidualBackground(follower.residual.width(), follower.residual.height(), round.meshPx / 2);
            finer.estimate(follower.residual, Clipping.NONE);
            finer.subtractFrom(follower.residual);
            sample.onFinerMesh.add(follower, lone);
        }
        return sample;
    }

    private static ImageModel refined(
            ImageModel model, Noise noise, List<Sample> samples, NoiseSurvey survey, FirstGuess first) {
        List<Seen> seen =
                samples.stream().flatMap(sample -> sample.rods.stream()).toList();
        long sure = seen.stream().filter(one -> one.oddsOverPair > SURE_ODDS).count();
        boolean proven = sure >= Math.max(FEWEST_RODS, SURE_SHARE * seen.size());
        List<Seen> kept =
                seen.stream().filter(one -> !proven || one.oddsOverPair >= 0).toList();
        List<FittedRod> all = kept.stream().map(Seen::rod).toList();
        List<Spot> spots = kept.stream().map(Seen::spot).toList();
        // Extraction may have missed all but a few bright objects. Where excerpts show the same field, the fits tell
        // better.
        boolean amongDust = first.amongDust() && (isCrowded(first) || FilamentEvidence.mostLieStill(spots));
        ObjectClassifier classifier =
                ObjectClassifier.ofFirstFits(first.round() ? List.of() : spots, proven, amongDust);
        Map<ObjectClassifier.Kind, List<FittedRod>> kinds =
                all.stream().collect(Collectors.groupingBy(rod -> classifier.kindOf(rod.spot(model.shape(), 0, 1))));
        List<FittedRod> filaments = kinds.getOrDefault(ObjectClassifier.Kind.FILAMENT, List.of());
        List<FittedRod> specks = kinds.getOrDefault(ObjectClassifier.Kind.SPECK, List.of()).stream()
                .filter(speck -> model.filament().allowsSpeck(speck.rod().widthPx))
                .toList();
        List<FittedRod> lone = filaments.stream().filter(FittedRod::lone).toList();
        List<FittedRod> sample = lone.size() >= FEWEST_RODS ? lone : filaments;
        double[] bareZonesPx = Samples.defined(
                kept,
                one -> classifier.kindOf(one.spot) == ObjectClassifier.Kind.FILAMENT ? one.bareZonePx : Double.NaN);
        ImageModel next = new ImageModel(
                model.shape().withBareZone(BareZone.among(bareZonesPx, model.filament())),
                // A handful of rods may be speckle, and following them would lead to ever larger blobs.
                sample.size() >= FEWEST_RODS
                        ? shapeOf(sample)
                        : model.filament().widened(),
                specks.size()
                                >= Math.max(
                                        FEWEST_RODS,
                                        (model.lengthPx() > LONG_FILAMENT * model.widthPx()
                                                        ? LEAST_SPECK_SHARE
                                                        : LEAST_DOUBTFUL_SPECK_SHARE)
                                                * all.size())
                        ? speckShape(specks)
                        : null,
                specks.size() / (filaments.size() + 1.0),
                changes(lone),
                Math.min(
                        MOST_MISFIT,
                        survey.misfit(rod ->
                                classifier.kindOf(rod.spot(model.shape(), 0, 1)) == ObjectClassifier.Kind.FILAMENT)),
                noise,
                model.levels());
        NoiseLevels levels = survey.isEmpty() ? model.levels() : survey.levels();
        // The smoothing follows the typical rod, and its noise falls about as its width grows.
        return next.with(new NoiseLevels(
                levels.byParameter(),
                levels.ofSpeck(),
                levels.smoothedDeviation() * model.smoothingPx() / next.smoothingPx()));
    }

    /** A point's length and density are told only by their product. */
    private static ShapePrior speckShape(List<FittedRod> specks) {
        ShapePrior measured = shapeOf(specks);
        double[] logFluxes =
                Samples.defined(specks, speck -> Math.log(speck.rod().flux()));
        ShapePrior speck = ShapePrior.roughly(
                Samples.median(specks, rod -> rod.rod().lengthPx),
                measured.widthPx(),
                Math.exp(Samples.median(logFluxes)));
        double[] spread = ShapePrior.WIDE_SPREAD.clone();
        spread[Parameter.LOG_DENSITY] = Math.max(LEAST_SPECK_FLUX_SPREAD, Samples.robustSpread(logFluxes));
        spread[Parameter.LOG_WIDTH] = Math.max(LEAST_SPECK_WIDTH_SPREAD, measured.spread()[Parameter.LOG_WIDTH]);
        return new ShapePrior(speck.typical(), spread);
    }

    private static ShapePrior shapeOf(List<FittedRod> sample) {
        double[] typical = new double[Parameter.COUNT];
        double[] spread = new double[Parameter.COUNT];
        for (int k = Parameter.POSE; k < Parameter.COUNT; k++) {
            int at = k;
            double[] values = Samples.defined(sample, measured -> measured.values()[at]);
            typical[k] = k == Parameter.BEND ? 0 : Samples.median(values);
            spread[k] = beyondErrors(
                    Samples.robustSpread(values),
                    Samples.median(sample, measured -> measured.variances()[at]),
                    LEAST_SPREAD[k]);
        }
        return new ShapePrior(typical, spread);
    }

    private static double[] changes(List<FittedRod> lone) {
        List<double[]> steps = new ArrayList<>();
        List<double[]> errors = new ArrayList<>();
        for (FittedRod measured : lone) {
            Rod.Memory memory = measured.rod().memory;
            if (memory != null) {
                steps.add(Rod.unpainted(measured.values()).changeSince(memory.values()));
                errors.add(measured.variances());
            }
        }
        double[] change = FirstGuess.WIDE_CHANGE.clone();
        for (int k = 0; k < Parameter.COUNT && steps.size() >= FEWEST_RODS; k++) {
            int at = k;
            // From a high quantile, so that the walkers' longer steps count too.
            double deviation = Samples.quantile(Samples.defined(steps, step -> Math.abs(step[at])), 0.87) / 1.5;
            change[k] = k < Parameter.POSE
                    ? Math.max(LEAST_CHANGE[k], deviation)
                    : beyondErrors(deviation, 2 * Samples.median(errors, error -> error[at]), LEAST_CHANGE[k]);
        }
        return change;
    }

    private static double beyondErrors(double deviation, double errorVariance, double least) {
        return Math.sqrt(Math.max(least * least, deviation * deviation - errorVariance));
    }

    private static boolean isWhole(Rod rod, MovieInfo info) {
        return info.borderDistancePx(rod.x(), rod.y()) > rod.lengthPx / 2 + 2 * rod.widthPx;
    }
}
