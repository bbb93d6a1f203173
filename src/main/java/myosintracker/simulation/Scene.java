package myosintracker.simulation;

import java.util.Arrays;

/** What a simulated movie shows. Immutable; the defaults are on the scale of the paper's movies. */
public final class Scene {
    public static final double PIXEL_UM = 0.034;
    public static final double FRAME_S = 0.2;

    /** A number that describes the scene. */
    public enum Knob {
        WIDTH_PX(384),
        HEIGHT_PX(384),
        FRAMES(300),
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
        /** 1 gives the point-spread function a dark ring and a faint bright one, as interference does. */
        RINGS(0),
        /** The share of a frame for which the shutter is open. */
        EXPOSURE(0),
        /** The standard deviation of the angle between a filament's two ends. */
        BEND_RAD(0),
        /** The share of landings that are clumps of several filaments. */
        AGGREGATE_SHARE(0);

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

    public Scene sized(int widthPx, int heightPx, int frames) {
        return with(Knob.WIDTH_PX, widthPx).with(Knob.HEIGHT_PX, heightPx).with(Knob.FRAMES, frames);
    }

    public double get(Knob knob) {
        return values[knob.ordinal()];
    }

    /** The chance that a bound filament is still there in the next frame. */
    double staying(boolean strong) {
        return Math.exp(-FRAME_S / get(strong ? Knob.STRONG_DWELL_S : Knob.WEAK_DWELL_S));
    }

    /** The true mean of all binding events that last two frames or more. */
    public double meanDwellS() {
        double strong = get(Knob.STRONG_SHARE) * staying(true);
        double weak = (1 - get(Knob.STRONG_SHARE)) * staying(false);
        return FRAME_S * (1 + (strong / (1 - staying(true)) + weak / (1 - staying(false))) / (strong + weak));
    }
}
