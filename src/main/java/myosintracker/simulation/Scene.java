package myosintracker.simulation;

import java.util.Arrays;

/** What a simulated movie shows. Immutable; the defaults are on the scale of the paper's movies. */
public final class Scene {
    /** The pixel size unless {@link Knob#PIXEL_UM} is turned. */
    public static final double PIXEL_UM = 0.034;
    /** The frame interval unless {@link Knob#FRAME_S} is turned. */
    public static final double FRAME_S = 0.2;

    /** A number that describes the scene. */
    public enum Knob {
        WIDTH_PX(384),
        HEIGHT_PX(384),
        FRAMES(300),
        PIXEL_UM(Scene.PIXEL_UM),
        FRAME_S(Scene.FRAME_S),
        /** Filaments bound at any one time. */
        PER_MEGAPIXEL(300),
        /** The peak of a long filament over the pixel noise. */
        SIGNAL_TO_NOISE(7),
        /** Noise as wide as the point-spread function, over the pixel noise. */
        SPECKLE(0.2),
        PSF_SIGMA_PX(2),
        LENGTH_PX(15),
        DIFFUSIVITY_UM2_S(0.00048),
        ANGULAR_DIFFUSIVITY_RAD2_S(0.15),
        SPEED_UM_S(0.2),
        /** The mean dwell of filaments that never walk. */
        WEAK_DWELL_S(0.7),
        /** The mean dwell of those that switch between the states. */
        STRONG_DWELL_S(5),
        /** The share of landings that bind strongly. */
        STRONG_SHARE(0.2),
        /** The mean time until a strongly bound filament switches state. */
        STATE_LIFE_S(2.5),
        DRIFT_X_PX_PER_FRAME(0),
        DRIFT_Y_PX_PER_FRAME(0),
        /** The root mean square speed of the network's contraction in the last frame. */
        FLOW_UM_S(0),
        /** The share of that speed which builds up, linearly, during the movie. */
        FLOW_BUILD_UP(0),
        FOCUS_SPACING_PX(256),
        /** 1 gives the point-spread function a dark ring and a faint bright one, as interference does. */
        RINGS(0),
        /** The share of a frame for which the shutter is open. */
        EXPOSURE(0),
        /** The standard deviation of the angle between a filament's two ends. */
        BEND_RAD(0),
        /** The share of landings that are clumps of several filaments. */
        AGGREGATE_SHARE(0),
        /** The standard deviation of the logarithm, from filament to filament. */
        LENGTH_SPREAD(0.18),
        /** As {@link #LENGTH_SPREAD}. */
        BRIGHTNESS_SPREAD(0.2),
        /** As {@link #LENGTH_SPREAD}. */
        SPEED_SPREAD(0.2),
        /** The speed in the last frame over that in the first. It changes linearly, as when ATP runs out. */
        FINAL_SPEED_RATIO(1),
        /** Further filaments that never move or leave, for each one bound. */
        STUCK_SHARE(0),
        /** The share of a strongly bound filament's intervals between runs that it spends still. */
        PAUSE_SHARE(0),
        /** The standard deviation, in x and in y, to which diffusion is held about where it began. */
        TETHER_UM(Double.POSITIVE_INFINITY),
        /** The mean time of walking between reversals. */
        REVERSAL_S(Double.POSITIVE_INFINITY),
        /** The standard deviation of the angle between axis and path, which is drawn for each run. */
        SKEW_RAD(0),
        /** The standard deviation of the logarithm of one filament's brightness over time. */
        FLICKER(0),
        /** Round specks that land, diffuse and leave, for each filament. */
        DEBRIS_PER_FILAMENT(0),
        /** A speck's peak over that of a long filament. */
        DEBRIS_CONTRAST(0.6),
        /** The ridge of an actin fibre over that of a long filament. Only its swaying shows. */
        ACTIN_CONTRAST(0),
        /** The time in which the speckle's correlation falls to 1/e. */
        SPECKLE_MEMORY_S(0),
        /** The illumination in the corners over that in the centre. Contrast stays, and shot noise grows. */
        CORNER_LIGHT(1),
        /** The standard deviation of the stage's position, in x and in y, drawn anew in each frame. */
        SHAKE_PX(0),
        /** How far the stage jumps along x, once, into the middle frame. */
        JUMP_PX(0),
        /** Each frame is the mean of this odd number of exposures, centred on it. */
        AVERAGED_FRAMES(1),
        /** Values under this many times the pixel noise are raised to it, as in an export for display. */
        FLOOR(Double.NEGATIVE_INFINITY),
        /** How many pixels always read far above any filament. */
        HOT_PIXELS(0);

        private final double usual;

        Knob(double usual) {
            this.usual = usual;
        }
    }

    private final double[] values;

    private Scene(double[] values) {
        this.values = values;
    }

    public static Scene typical() {
        return new Scene(
                Arrays.stream(Knob.values()).mapToDouble(knob -> knob.usual).toArray());
    }

    public Scene with(Knob knob, double value) {
        double[] changed = values.clone();
        changed[knob.ordinal()] = value;
        return new Scene(changed);
    }

    /** With each departure at its usual dose. A later one overrides an earlier one where both turn a knob. */
    public Scene with(Departure... departures) {
        Scene scene = this;
        for (Departure departure : departures) {
            scene = departure.applyTo(scene);
        }
        return scene;
    }

    public Scene sized(int widthPx, int heightPx, int frames) {
        return with(Knob.WIDTH_PX, widthPx).with(Knob.HEIGHT_PX, heightPx).with(Knob.FRAMES, frames);
    }

    public double get(Knob knob) {
        return values[knob.ordinal()];
    }

    public int widthPx() {
        return (int) get(Knob.WIDTH_PX);
    }

    public int heightPx() {
        return (int) get(Knob.HEIGHT_PX);
    }

    public int frames() {
        return (int) get(Knob.FRAMES);
    }

    public double pixelUm() {
        return get(Knob.PIXEL_UM);
    }

    public double frameS() {
        return get(Knob.FRAME_S);
    }

    /** The chance that a bound filament is still there in the next frame. */
    double staying(boolean strong) {
        return Math.exp(-frameS() / get(strong ? Knob.STRONG_DWELL_S : Knob.WEAK_DWELL_S));
    }

    /** The true mean of all binding events that last two frames or more, without the filaments stuck throughout. */
    public double meanDwellS() {
        double strong = get(Knob.STRONG_SHARE) * staying(true);
        double weak = (1 - get(Knob.STRONG_SHARE)) * staying(false);
        return frameS() * (1 + (strong / (1 - staying(true)) + weak / (1 - staying(false))) / (strong + weak));
    }
}
