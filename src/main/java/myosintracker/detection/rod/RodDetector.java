package myosintracker.detection.rod;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import myosintracker.common.RunControl;
import myosintracker.common.Workers;
import myosintracker.detection.Detections;
import myosintracker.detection.Detector;
import myosintracker.detection.Observations;
import myosintracker.detection.Spot;
import myosintracker.detection.sep.ExtractionRules;
import myosintracker.movie.Movie;
import myosintracker.movie.MovieInfo;

/**
 * Follows rods through the movie. It is cut into stretches that run side by side, each starting a few frames early.
 * Their length depends on the movie alone, so the result does not depend on the number of threads.
 *
 * @param significance the signal to noise that a new rod needs
 * @param usualAreaPx2 the size to look for where source extraction finds nothing to learn from
 */
public record RodDetector(ExtractionRules rules, double significance, double usualAreaPx2) implements Detector {
    /** Stretches shorten until a workstation's cores have one each, or their lead-ins would cost too much. */
    private static final int WANTED_STRETCHES = 16;

    private static final int LONGEST_STRETCH_FRAMES = 50;
    private static final int SHORTEST_STRETCH_FRAMES = 30;
    /** Rods that overlap must have been seen apart. That takes so much time, but not every frame of it. */
    private static final int LEAD_IN_FRAMES = 5;

    private static final int LEAD_IN_STEP_FRAMES = 2;
    /** The light is added up in one frame of so many. */
    private static final int LIGHT_STEP_FRAMES = 10;

    /** The spots of each of its frames, the rods that it saw just before them, and the faint ones of the last. */
    private static final class Stretch {
        final List<List<Spot>> frames = new ArrayList<>();
        List<Rod> before = List.of();
        List<Measured> lastFaint = List.of();
        double explainedLight;
        double unexplainedLight;
    }

    @Override
    public Detections detect(Movie raw, RunControl control) {
        Camera camera = Camera.of(raw, Math.min(rules.meshPx(), Backdrop.FINE_MESH_PX), control.threads());
        if (Double.isNaN(camera.noise())) {
            return new Detections(List.of(), Detections.Removed.NONE, Double.NaN);
        }
        Movie movie = camera.mended(raw);
        RodLearner.Learnt learnt = new RodLearner(movie, rules, significance).learn(usualAreaPx2, control);
        RodModel model = learnt.model();
        List<Stretch> stretches = stretches(movie, model, learnt.meshPx(), camera.noise(), control);
        List<Spot> spots = joined(stretches, new Stragglers(movie, model, significance, camera.noise()), control);
        spots.removeIf(spot -> movie.info().borderDistancePx(spot.xPx(), spot.yPx()) < -0.5);
        Observations observations = observations(camera, model, stretches, !spots.isEmpty());
        return new Detections(spots, Detections.Removed.NONE, observations.widthPx(), observations);
    }

    static int stretchFrames(int frames) {
        return Math.max(SHORTEST_STRETCH_FRAMES, Math.min(LONGEST_STRETCH_FRAMES, (frames - 1) / WANTED_STRETCHES + 1));
    }

    private List<Stretch> stretches(Movie movie, RodModel model, int meshPx, double unit, RunControl control) {
        MovieInfo info = movie.info();
        AtomicInteger done = new AtomicInteger();
        LargeObjects objects = new LargeObjects(model, unit, (double) info.width() * info.height());
        int length = stretchFrames(info.frames());
        return Workers.map((info.frames() - 1) / length + 1, control.threads(), 5 * info.frameBytes(), () -> {
            RodFollower follower = new RodFollower(movie, meshPx, model, significance, false);
            return number -> {
                int first = number * length;
                Stretch stretch = new Stretch();
                follower.forget();
                List<Measured> rods = List.of();
                for (int index = first - LEAD_IN_FRAMES; index >= 0 && index < first; index += LEAD_IN_STEP_FRAMES) {
                    rods = follower.next(index);
                }
                stretch.before = rods.stream()
                        .map(rod -> Rod.unpainted(rod.rod().values))
                        .toList();
                for (int index = first; index < Math.min(info.frames(), first + length); index++) {
                    rods = follower.next(index);
                    stretch.frames.add(objects.spots(rods, follower.rods, index));
                    if (index % LIGHT_STEP_FRAMES == 0 && follower.noiseScale() > 0) {
                        stretch.explainedLight += rods.stream()
                                .mapToDouble(rod -> rod.rod().stamp.sum())
                                .sum();
                        stretch.unexplainedLight += follower.finder.lightLeft(follower.noiseScale());
                    }
                    control.progress().report("Detecting", done.incrementAndGet(), info.frames());
                }
                stretch.lastFaint = Stragglers.faintAmong(rods, model, significance);
                return stretch;
            };
        });
    }

    private static List<Spot> joined(List<Stretch> stretches, Stragglers stragglers, RunControl control) {
        List<Spot> spots = new ArrayList<>();
        for (int number = 0; number < stretches.size(); number++) {
            Stretch stretch = stretches.get(number);
            if (number > 0) {
                control.progress().report("Following faint filaments", number, stretches.size());
                stragglers.inherit(stretches.get(number - 1).lastFaint, stretch.before);
            }
            for (int frame = 0; frame < stretch.frames.size(); frame++) {
                stragglers.addTo(
                        stretch.frames.get(frame),
                        number * stretches.get(0).frames.size() + frame);
                spots.addAll(stretch.frames.get(frame));
            }
        }
        return spots;
    }

    private static Observations observations(Camera camera, RodModel model, List<Stretch> stretches, boolean anyRod) {
        double explained = stretches.stream()
                .mapToDouble(stretch -> stretch.explainedLight)
                .sum();
        double unexplained = stretches.stream()
                .mapToDouble(stretch -> stretch.unexplainedLight)
                .sum();
        double energy =
                CandidateFinder.template(new RodPainter(), model.filament(), 0).energy();
        return new Observations(
                camera.hotPixels().size(),
                camera.clippedShare(),
                camera.saturatedShare(),
                unexplained / (explained + unexplained),
                anyRod ? model.lengthPx() : Double.NaN,
                anyRod ? model.widthPx() : Double.NaN,
                anyRod ? Math.sqrt(energy / model.noise()[Parameter.LOG_DENSITY]) : Double.NaN);
    }
}
