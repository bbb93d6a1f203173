package myosintracker.refined;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import myosintracker.common.RunControl;
import myosintracker.common.Samples;
import myosintracker.common.Workers;
import myosintracker.extraction.ExtractionRules;
import myosintracker.method.Detector;
import myosintracker.movie.Movie;
import myosintracker.movie.MovieInfo;
import myosintracker.refined.learn.FirstGuess;
import myosintracker.refined.learn.ImageModelLearner;
import myosintracker.refined.learn.PixelSurvey;
import myosintracker.refined.model.ImageModel;
import myosintracker.refined.model.Rod;
import myosintracker.refined.search.CandidateFinder;
import myosintracker.refined.search.FaintRodFollower;
import myosintracker.refined.search.FittedRod;
import myosintracker.refined.search.Grid;
import myosintracker.refined.search.LargeObjects;
import myosintracker.refined.search.ResidualBackground;
import myosintracker.refined.search.RodFollower;
import myosintracker.refined.search.Unrest;
import myosintracker.track.Detections;
import myosintracker.track.Observations;
import myosintracker.track.Spot;

/**
 * Follows rods through the movie. It is cut into blocks that run side by side, each starting a few frames early.
 * Their length depends on the movie alone, so the result does not depend on the number of threads.
 *
 * @param significance the signal to noise that a new rod needs
 * */
public record RodDetector(ExtractionRules rules, double significance, FirstGuess.Assumptions assumed)
        implements Detector {
    /** Blocks shorten until a workstation's cores have one each, or their lead-ins would cost too much. */
    private static final int WANTED_BLOCKS = 16;

    private static final double LONGEST_BLOCK_FRAMES = 50;
    private static final double SHORT_BLOCK_FRAMES = 30;
    /** Rods that overlap must have been seen apart. That takes so much time, but not every frame of it. */
    private static final int LEAD_IN_FRAMES = 5;

    private static final int LEAD_IN_STEP_FRAMES = 2;
    /** The light is added up in one frame of so many. */
    private static final int LIGHT_STEP_FRAMES = 10;

    /** The spots of each of its frames, the rods that it saw just before them, and the faint ones of the last. */
    private static final class Block {
        final List<List<Spot>> frames = new ArrayList<>();
        final List<Unrest> unrest = new ArrayList<>();
        List<Rod> before = List.of();
        List<FittedRod> lastFaint = List.of();
        double explainedLight;
        double unexplainedLight;
        double curvedLight;
        final List<Double> noiseScales = new ArrayList<>();
    }

    @Override
    public Detections detect(Movie raw, RunControl control) {
        PixelSurvey pixels =
                PixelSurvey.of(raw, Math.min(rules.meshPx(), ResidualBackground.FINE_MESH_PX), control.threads());
        if (Double.isNaN(pixels.noise())) {
            return new Detections(List.of(), Detections.Removed.NONE, Double.NaN);
        }
        Movie mended = pixels.mended(raw);
        ImageModelLearner.Learnt learnt =
                new ImageModelLearner(mended, pixels.isLinear(), significance).learn(rules, assumed, control);
        Grid grid = learnt.grid();
        Movie movie = grid.of(mended);
        ImageModel model = learnt.model();
        double unit = pixels.noise() * grid.noise();
        List<Block> blocks = blocks(movie, model, learnt.meshPx(), unit, control);
        List<Spot> spots = joined(blocks, new FaintRodFollower(movie, model, significance, unit), control);
        double[] errorFactors = Unrest.errorFactors(
                blocks.stream().flatMap(block -> block.unrest.stream()).toList());
        spots.replaceAll(spot -> grid.inFrame(spot, errorFactors[spot.frame()]));
        spots.removeIf(spot -> raw.info().borderDistancePx(spot.xPx(), spot.yPx()) < -0.5);
        Observations observations = observations(pixels, grid, model, blocks, !spots.isEmpty());
        return new Detections(spots, Detections.Removed.NONE, observations.widthPx(), observations);
    }

    /** All are about equally long, so that no core is left waiting for the last. */
    private static int blockFrames(int frames) {
        double blocks = Math.max(frames / LONGEST_BLOCK_FRAMES, Math.min(WANTED_BLOCKS, frames / SHORT_BLOCK_FRAMES));
        return (int) Math.ceil(frames / Math.ceil(blocks));
    }

    private List<Block> blocks(Movie movie, ImageModel model, int meshPx, double unit, RunControl control) {
        MovieInfo info = movie.info();
        AtomicInteger done = new AtomicInteger();
        LargeObjects objects = new LargeObjects(model, unit, (double) info.width() * info.height());
        int length = blockFrames(info.frames());
        return Workers.map((info.frames() - 1) / length + 1, control.threads(), 5 * info.frameBytes(), () -> {
            RodFollower follower = new RodFollower(movie, meshPx, model, significance, false);
            return number -> {
                int first = number * length;
                Block block = new Block();
                follower.forget();
                List<FittedRod> rods = List.of();
                for (int index = first - LEAD_IN_FRAMES; index >= 0 && index < first; index += LEAD_IN_STEP_FRAMES) {
                    rods = follower.next(index);
                }
                block.before = rods.stream()
                        .map(rod -> Rod.unpainted(rod.rod().values))
                        .toList();
                for (int index = first; index < Math.min(info.frames(), first + length); index++) {
                    rods = follower.next(index);
                    block.frames.add(objects.spots(rods, follower.rods, index));
                    block.unrest.add(follower.unrest());
                    if (index % LIGHT_STEP_FRAMES == 0 && follower.noiseScale() > 0) {
                        block.explainedLight += rods.stream()
                                .mapToDouble(rod -> rod.rod().stamp.sum())
                                .sum();
                        block.curvedLight += rods.stream()
                                .filter(FittedRod::isCurved)
                                .mapToDouble(rod -> rod.rod().stamp.sum())
                                .sum();
                        block.noiseScales.add(follower.noiseScale());
                        block.unexplainedLight += follower.finder.lightLeft(follower.noiseScale());
                    }
                    control.progress().report("Detecting", done.incrementAndGet(), info.frames());
                }
                block.lastFaint = FaintRodFollower.faintAmong(rods, model, significance);
                return block;
            };
        });
    }

    private static List<Spot> joined(List<Block> blocks, FaintRodFollower faintRods, RunControl control) {
        List<Spot> spots = new ArrayList<>();
        for (int number = 0; number < blocks.size(); number++) {
            Block block = blocks.get(number);
            if (number > 0) {
                control.progress().report("Following faint filaments", number, blocks.size());
                faintRods.inherit(blocks.get(number - 1).lastFaint, block.before);
            }
            for (int frame = 0; frame < block.frames.size(); frame++) {
                faintRods.addTo(
                        block.frames.get(frame), number * blocks.get(0).frames.size() + frame);
                spots.addAll(block.frames.get(frame));
            }
        }
        return spots;
    }

    private static Observations observations(
            PixelSurvey pixels, Grid grid, ImageModel model, List<Block> blocks, boolean anyRod) {
        double explained =
                blocks.stream().mapToDouble(block -> block.explainedLight).sum();
        double unexplained =
                blocks.stream().mapToDouble(block -> block.unexplainedLight).sum();
        double energy = CandidateFinder.template(model.shape().painter(), model.filament(), 0)
                .energy();
        double noiseScale = Samples.median(
                blocks.stream().flatMap(block -> block.noiseScales.stream()).toList(), Double::doubleValue);
        return new Observations(
                pixels.hotPixels().size(),
                pixels.clippedShare(),
                pixels.saturatedShare(),
                unexplained / (explained + unexplained),
                anyRod ? grid.stepPx() * model.lengthPx() : Double.NaN,
                anyRod ? grid.stepPx() * model.widthPx() : Double.NaN,
                anyRod ? Math.sqrt(energy / model.levels().ofFilament()) / noiseScale : Double.NaN,
                grid.cameraGain(model.noise().gain()),
                grid.stepPx() * model.shape().bareZonePx(),
                blocks.stream().mapToDouble(block -> block.curvedLight).sum() / explained);
    }
}
