package myosintracker.simulation;

import java.util.List;
import myosintracker.movie.Calibration;
import myosintracker.movie.Movie;
import myosintracker.movie.MovieInfo;
import myosintracker.simulation.Scene.Knob;

/** One run of a scene: its truth, which is cheap, and its movie, whose pixels are drawn only when they are read. */
public final class Simulation {
    /** Far shorter than any point-spread function, so a speck looks round. */
    private static final double SPECK_LENGTH_PX = 0.5;

    private static final double SPECK_BRIGHTNESS_SPREAD = 0.2;

    private final Scene scene;
    private final long seed;
    private final Stage stage;
    private final List<List<TrueSpot>> events;
    private final List<List<TrueSpot>> debris;

    public Simulation(Scene scene, long seed) {
        this.scene = scene;
        this.seed = seed;
        stage = Stage.of(scene, seed);
        events = new SceneFilaments(scene).events(stage, seed);
        debris = new SceneFilaments(specks())
                .events(stage, Chance.DEBRIS.of(seed).nextLong());
    }

    public static Simulation demo() {
        return new Simulation(Scene.typical(), 1);
    }

    /** The movie that the demo shows. */
    public static Movie demoMovie() {
        return demo().movie("demo-movie.tif");
    }

    public Scene scene() {
        return scene;
    }

    public Stage stage() {
        return stage;
    }

    /** Every binding event of a filament, in or around the image, as its spots in order of time. Its id is its index. */
    public List<List<TrueSpot>> events() {
        return events;
    }

    /** The filaments' spots that lie within the image. */
    public List<TrueSpot> spotsInImage() {
        MovieInfo movie = movie("").info();
        return events.stream()
                .flatMap(List::stream)
                .filter(spot -> movie.borderDistancePx(spot.xPx(), spot.yPx()) >= 0)
                .toList();
    }

    /** Within the image and along the path, whichever end leads; NaN if nothing walks. */
    public double walkingSpeedUmS() {
        double stridePx = spotsInImage().stream()
                .filter(TrueSpot::processive)
                .mapToDouble(TrueSpot::stridePx)
                .average()
                .orElse(Double.NaN);
        return stridePx * scene.pixelUm() / scene.frameS();
    }

    /** Of the spots within the image. */
    public double processiveFraction() {
        List<TrueSpot> spots = spotsInImage();
        return (double) spots.stream().filter(TrueSpot::processive).count() / spots.size();
    }

    /** The specks, which are no filaments, in the form of {@link #events} and with ids of their own. */
    public List<List<TrueSpot>> debris() {
        return debris;
    }

    /** Frames are drawn when they are read, the same each time. */
    public Movie movie(String name) {
        MovieInfo info = new MovieInfo(
                name,
                scene.widthPx(),
                scene.heightPx(),
                scene.frames(),
                Calibration.of(scene.pixelUm(), scene.frameS()),
                List.of());
        return Movie.of(info, () -> new Readout(scene, exposures(), seed));
    }

    private Movie.FrameReader exposures() {
        Backdrop backdrop = new Backdrop(scene, seed);
        ActinNetwork actin = scene.get(Knob.ACTIN_CONTRAST) > 0 ? new ActinNetwork(scene, stage, seed) : null;
        Microscope filaments = Microscope.of(scene, events, seed);
        Microscope specks = Microscope.of(specks(), debris, seed);
        return (index, into) -> {
            backdrop.draw(index, into);
            if (actin != null) {
                actin.add(index, into);
            }
            filaments.add(index, into);
            specks.add(index, into);
        };
    }

    /** The debris as a scene of very short filaments that never walk. */
    private Scene specks() {
        double peakOverRidge = SPECK_LENGTH_PX / (Math.sqrt(2 * Math.PI) * scene.get(Knob.PSF_SIGMA_PX));
        return scene.with(Knob.PER_MEGAPIXEL, scene.get(Knob.PER_MEGAPIXEL) * scene.get(Knob.DEBRIS_PER_FILAMENT))
                .with(
                        Knob.SIGNAL_TO_NOISE,
                        scene.get(Knob.SIGNAL_TO_NOISE) * scene.get(Knob.DEBRIS_CONTRAST) / peakOverRidge)
                .with(Knob.LENGTH_PX, SPECK_LENGTH_PX)
                .with(Knob.LENGTH_SPREAD, 0)
                .with(Knob.BRIGHTNESS_SPREAD, SPECK_BRIGHTNESS_SPREAD)
                .with(Knob.AGGREGATE_SHARE, 0)
                .with(Knob.SPEED_UM_S, 0);
    }
}
