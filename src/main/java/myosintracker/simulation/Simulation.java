package myosintracker.simulation;

import java.awt.geom.AffineTransform;
import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import myosintracker.movie.Calibration;
import myosintracker.movie.Movie;
import myosintracker.movie.MovieInfo;
import myosintracker.simulation.Scene.Knob;

/** Filaments that land, diffuse, walk and leave, in a steady state from the first frame on. */
public final class Simulation {
    /** Filaments also live this far outside the image, so that some walk in. */
    private static final double SURROUND_PX = 30;

    private static final double WALKING_ROTATION_SHARE = 0.15;
    /** How much faster a filament diffuses along its axis, and slower across it, than on average. */
    private static final double ANISOTROPY = 0.25;

    private final Scene scene;
    private final long seed;
    private final SplittableRandom random;
    private final List<List<TrueSpot>> events = new ArrayList<>();

    public Simulation(Scene scene, long seed) {
        this.scene = scene;
        this.seed = seed;
        random = new SplittableRandom(seed);
        double strongFrames = scene.get(Knob.STRONG_SHARE) / (1 - scene.staying(true));
        double meanFrames = strongFrames + (1 - scene.get(Knob.STRONG_SHARE)) / (1 - scene.staying(false));
        double bound = scene.get(Knob.PER_MEGAPIXEL)
                * 1e-6
                * (scene.get(Knob.WIDTH_PX) + 2 * SURROUND_PX)
                * (scene.get(Knob.HEIGHT_PX) + 2 * SURROUND_PX);
        // Leaving has no memory, so those bound at the start differ from newcomers only in their share of strong ones.
        land(0, bound, strongFrames / meanFrames);
        for (int frame = 1; frame < scene.get(Knob.FRAMES); frame++) {
            land(frame, bound / meanFrames, scene.get(Knob.STRONG_SHARE));
        }
    }

    /** The movie that the demo shows. */
    public static Movie demoMovie() {
        return new Simulation(Scene.typical(), 1).movie("demo-movie.tif");
    }

    public Scene scene() {
        return scene;
    }

    /** Every binding event, in or around the image, as its spots in order of time. */
    public List<List<TrueSpot>> events() {
        return Collections.unmodifiableList(events);
    }

    /** Frames are drawn when they are read, the same each time. */
    public Movie movie(String name) {
        MovieInfo info = new MovieInfo(
                name,
                (int) scene.get(Knob.WIDTH_PX),
                (int) scene.get(Knob.HEIGHT_PX),
                (int) scene.get(Knob.FRAMES),
                Calibration.of(Scene.PIXEL_UM, Scene.FRAME_S),
                List.of());
        return Movie.of(info, () -> new Microscope(scene, events, seed));
    }

    private void land(int frame, double expected, double strongShare) {
        for (double clock = random.nextExponential(); clock < expected; clock += random.nextExponential()) {
            events.add(live(frame, random.nextDouble() < strongShare));
        }
    }

    private List<TrueSpot> live(int firstFrame, boolean strong) {
        int members = random.nextDouble() < scene.get(Knob.AGGREGATE_SHARE) ? random.nextInt(3, 7) : 1;
        TrueSpot.Shape shape = new TrueSpot.Shape(
                scene.get(Knob.LENGTH_PX) * scatter(0.18),
                scatter(0.2),
                scene.get(Knob.BEND_RAD) * random.nextGaussian(),
                members,
                scene.get(Knob.SPEED_UM_S) * Scene.FRAME_S / Scene.PIXEL_UM * scatter(0.2));
        boolean canWalk = strong && shape.stridePx() > 0;
        TrueSpot spot = new TrueSpot(
                events.size(),
                firstFrame,
                random.nextDouble(-SURROUND_PX, scene.get(Knob.WIDTH_PX) + SURROUND_PX),
                random.nextDouble(-SURROUND_PX, scene.get(Knob.HEIGHT_PX) + SURROUND_PX),
                random.nextDouble(-Math.PI, Math.PI),
                canWalk && random.nextBoolean(),
                shape);
        List<TrueSpot> spots = new ArrayList<>(List.of(spot));
        while (spot.frame() + 1 < scene.get(Knob.FRAMES) && random.nextDouble() < scene.staying(strong)) {
            spot = next(spot, canWalk && random.nextDouble() < Scene.FRAME_S / scene.get(Knob.STATE_LIFE_S));
            spots.add(spot);
        }
        return spots;
    }

    private TrueSpot next(TrueSpot spot, boolean switches) {
        double variancePx2 = 2 * scene.get(Knob.DIFFUSIVITY_UM2_S) * Scene.FRAME_S / (Scene.PIXEL_UM * Scene.PIXEL_UM);
        double turn = random.nextGaussian()
                * Math.sqrt(2
                        * scene.get(Knob.ANGULAR_DIFFUSIVITY_RAD2_S)
                        * Scene.FRAME_S
                        * (spot.processive() ? WALKING_ROTATION_SHARE : 1));
        Point2D step = new Point2D.Double(
                random.nextGaussian() * Math.sqrt(variancePx2 * (1 + ANISOTROPY))
                        + (spot.processive() ? spot.shape().stridePx() : 0),
                random.nextGaussian() * Math.sqrt(variancePx2 * (1 - ANISOTROPY)));
        AffineTransform.getRotateInstance(spot.orientationRad() + turn / 2).transform(step, step);
        return new TrueSpot(
                spot.id(),
                spot.frame() + 1,
                spot.xPx() + step.getX() + scene.get(Knob.DRIFT_X_PX_PER_FRAME),
                spot.yPx() + step.getY() + scene.get(Knob.DRIFT_Y_PX_PER_FRAME),
                spot.orientationRad() + turn,
                spot.processive() != switches,
                spot.shape());
    }

    /** A log-normal factor with mean 1. */
    private double scatter(double sigma) {
        return Math.exp(sigma * random.nextGaussian() - sigma * sigma / 2);
    }
}
