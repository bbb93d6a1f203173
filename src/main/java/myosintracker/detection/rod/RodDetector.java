package myosintracker.detection.rod;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import myosintracker.common.Angles;
import myosintracker.common.RunControl;
import myosintracker.common.Workers;
import myosintracker.detection.Detections;
import myosintracker.detection.Detector;
import myosintracker.detection.RodFit;
import myosintracker.detection.Spot;
import myosintracker.detection.sep.ExtractionRules;
import myosintracker.movie.Movie;
import myosintracker.movie.MovieInfo;

/**
 * Follows rods through the movie. It is cut into stretches of a fixed length that run side by side, each starting a
 * few frames early, so the result does not depend on the number of threads.
 *
 * @param significance the signal to noise that a new rod needs
 * @param usualAreaPx2 the size to look for where source extraction finds nothing to learn from
 */
public record RodDetector(ExtractionRules rules, double significance, double usualAreaPx2) implements Detector {
    private static final int STRETCH_FRAMES = 50;
    private static final int LEAD_IN_FRAMES = 5;

    @Override
    public Detections detect(Movie movie, RunControl control) {
        RodModel model = new RodLearner(movie, rules, significance).learn(usualAreaPx2, control);
        if (model == null) {
            return new Detections(List.of(), Detections.Removed.NONE, Double.NaN);
        }
        MovieInfo info = movie.info();
        AtomicInteger done = new AtomicInteger();
        List<Detections> stretches =
                Workers.map((info.frames() - 1) / STRETCH_FRAMES + 1, control.threads(), 4 * info.frameBytes(), () -> {
                    RodFollower follower = new RodFollower(movie, rules, model, significance, model.spread());
                    return stretch -> {
                        int first = stretch * STRETCH_FRAMES;
                        List<Spot> spots = new ArrayList<>();
                        follower.forget();
                        for (int index = Math.max(0, first - LEAD_IN_FRAMES);
                                index < Math.min(info.frames(), first + STRETCH_FRAMES);
                                index++) {
                            List<RodFollower.Measured> rods = follower.next(index);
                            if (index >= first) {
                                for (RodFollower.Measured rod : rods) {
                                    if (!isBackground(rod.values(), model)) {
                                        spots.add(spot(rod, index, model.unit()));
                                    }
                                }
                                control.progress().report("Detecting", done.incrementAndGet(), info.frames());
                            }
                        }
                        spots.removeIf(spot -> info.borderDistancePx(spot.xPx(), spot.yPx()) < -0.5);
                        return new Detections(spots, Detections.Removed.NONE, Double.NaN);
                    };
                });
        Detections all = Detections.concatenate(stretches, model.widthPx());
        return all.spots().isEmpty() ? Detections.concatenate(stretches, Double.NaN) : all;
    }

    /** A bump that is far wider than a filament and no higher is unevenness that the mesh could not follow. */
    private static boolean isBackground(double[] values, RodModel model) {
        double widening = values[Parameter.LOG_WIDTH] - model.typical()[Parameter.LOG_WIDTH];
        return widening > Math.log(2.5)
                && values[Parameter.LOG_DENSITY] - model.typical()[Parameter.LOG_DENSITY] < widening;
    }

    /** The ellipse is that of the blurred rod's own moments. */
    private static Spot spot(RodFollower.Measured measured, int frame, double unit) {
        double[] values = measured.values();
        double[] variances = measured.variances();
        double lengthPx = Math.exp(values[Parameter.LOG_LENGTH]);
        double widthPx = Math.exp(values[Parameter.LOG_WIDTH]);
        double density = unit * Math.exp(values[Parameter.LOG_DENSITY]);
        double peak = density * RodPainter.centralShare(lengthPx / widthPx) / (Math.sqrt(2 * Math.PI) * widthPx);
        RodFit fit = new RodFit(
                lengthPx,
                Math.sqrt(variances[Parameter.X]),
                Math.sqrt(variances[Parameter.Y]),
                Math.sqrt(variances[Parameter.ANGLE]));
        return new Spot(
                frame,
                values[Parameter.X],
                values[Parameter.Y],
                Math.sqrt(widthPx * widthPx + lengthPx * lengthPx / 12),
                widthPx,
                Angles.wrapAxis(values[Parameter.ANGLE]),
                peak,
                density * lengthPx,
                !measured.lone(),
                fit);
    }
}
