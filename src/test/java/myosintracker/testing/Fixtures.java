package myosintracker.testing;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import myosintracker.common.Angles;
import myosintracker.common.RunControl;
import myosintracker.movie.Calibration;
import myosintracker.movie.Frame;
import myosintracker.movie.Movie;
import myosintracker.movie.MovieInfo;
import myosintracker.pipeline.Pipeline;
import myosintracker.pipeline.Result;
import myosintracker.pipeline.Settings;
import myosintracker.simulation.Scene;
import myosintracker.simulation.Simulation;
import myosintracker.simulation.TrueSpot;
import myosintracker.track.Measurements;
import myosintracker.track.Spot;
import myosintracker.track.Track;

/** Small inputs whose truth is known. */
public final class Fixtures {
    public static final Settings PAPER_SCALES =
            Settings.defaults().with("pixel_size", Scene.PIXEL_UM).with("frame_interval", Scene.FRAME_S);

    private Fixtures() {}

    /** About 800 px² in area. */
    public static Spot spot(int frame, double xPx, double yPx) {
        return spot(frame, xPx, yPx, 0, 800);
    }

    public static Spot spot(int frame, double xPx, double yPx, double axisRad, double areaPx2) {
        return new Spot(
                frame,
                xPx,
                yPx,
                areaPx2 / (72 * Math.PI),
                2,
                Angles.wrapAxis(axisRad),
                1,
                100,
                false,
                Measurements.NONE);
    }

    /** Along y = 50, from frame 0 on. */
    public static Track along(double... xsPx) {
        return new Track(
                0,
                IntStream.range(0, xsPx.length)
                        .mapToObj(frame -> spot(frame, xsPx[frame], 50))
                        .toList());
    }

    public static MovieInfo info(int width, int height, int frames) {
        return new MovieInfo("movie", width, height, frames, Calibration.of(Scene.PIXEL_UM, Scene.FRAME_S), List.of());
    }

    /** Gaussian noise of deviation 1. */
    public static Frame noise(int width, int height, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        return frame(width, height, (x, y) -> random.nextGaussian());
    }

    public static Frame frame(int width, int height, ToDoubleBiFunction<Integer, Integer> value) {
        Frame frame = new Frame(width, height);
        for (int y = 0; y < height; y++) {
            for (int x = 0; x < width; x++) {
                frame.row(y)[x] = (float) value.applyAsDouble(x, y);
            }
        }
        return frame;
    }

    /** Adds an elliptical Gaussian with the deviations 4 and 2 px. */
    public static Frame withBlob(Frame frame, double xPx, double yPx, double axisRad, double peak) {
        return frame(frame.width(), frame.height(), (x, y) -> {
            double along = (x - xPx) * Math.cos(axisRad) + (y - yPx) * Math.sin(axisRad);
            double across = (y - yPx) * Math.cos(axisRad) - (x - xPx) * Math.sin(axisRad);
            return frame.row(y)[x] + peak * Math.exp(-along * along / 32 - across * across / 8);
        });
    }

    public static Movie movie(Frame... frames) {
        return Movie.of(info(frames[0].width(), frames[0].height(), frames.length), () -> (index, into) -> {
            for (int y = 0; y < into.height(); y++) {
                System.arraycopy(frames[index].row(y), 0, into.row(y), 0, into.width());
            }
        });
    }

    /** A simulated movie small enough for any test, with some hundred tracks. */
    public static Movie smallMovie(long seed) {
        return new Simulation(Scene.typical().sized(200, 150, 70).with(Scene.Knob.PER_MEGAPIXEL, 450), seed)
                .movie("small.tif");
    }

    public static Path smallMovieFile(Path file, long seed) throws IOException {
        Files.createDirectories(file.getParent());
        Tiffs.writeMovie(smallMovie(seed), file);
        return file;
    }

    /** The simulation's own tracks within the image, with Gaussian errors of position and angle that the spots state. */
    public static List<Track> trueTracks(Simulation simulation, double errorPx, double errorRad) {
        SplittableRandom random = new SplittableRandom(7);
        MovieInfo movie = simulation.movie("").info();
        List<Track> tracks = new ArrayList<>();
        for (List<TrueSpot> event : simulation.events()) {
            List<Spot> spots = event.stream()
                    .dropWhile(spot -> movie.borderDistancePx(spot.xPx(), spot.yPx()) < 0)
                    .takeWhile(spot -> movie.borderDistancePx(spot.xPx(), spot.yPx()) >= 0)
                    .map(spot -> new Spot(
                            spot.frame(),
                            spot.xPx() + errorPx * random.nextGaussian(),
                            spot.yPx() + errorPx * random.nextGaussian(),
                            3.5,
                            2,
                            Angles.wrapAxis(spot.orientationRad() + errorRad * random.nextGaussian()),
                            1,
                            100,
                            false,
                            Measurements.ofFit(12, errorPx, errorPx, errorRad)))
                    .toList();
            if (!spots.isEmpty()) {
                tracks.add(new Track(event.get(0).id(), spots));
            }
        }
        return tracks;
    }

    public static Result analysed(Simulation simulation, double errorPx, Settings settings) {
        return Pipeline.analyse(
                trueTracks(simulation, errorPx, errorPx / 8),
                simulation.movie("truth").info(),
                settings,
                RunControl.DEFAULT);
    }

    /** The rows of a movie, for comparing. */
    public static float[][][] pixels(Movie movie) {
        return IntStream.range(0, movie.info().frames())
                .mapToObj(movie::frame)
                .map(frame ->
                        IntStream.range(0, frame.height()).mapToObj(frame::row).toArray(float[][]::new))
                .toArray(float[][][]::new);
    }
}
