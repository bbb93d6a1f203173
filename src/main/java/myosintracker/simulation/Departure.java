package myosintracker.simulation;

import java.util.Map;
import myosintracker.simulation.Scene.Knob;

/**
 * The ways in which a real sample differs from the typical scene, each at a dose that shows its effect. The doses are
 * guesses: no real movie of myosin was at hand to measure them.
 */
public enum Departure {
    STUCK(Map.of(Knob.STUCK_SHARE, 0.1)),
    PAUSES(Map.of(Knob.PAUSE_SHARE, 0.5)),
    TETHERED(Map.of(Knob.TETHER_UM, 0.02)),
    REVERSALS(Map.of(Knob.REVERSAL_S, 2.0)),
    SKEWED(Map.of(Knob.SKEW_RAD, 0.6)),
    SLOWING(Map.of(Knob.SPEED_SPREAD, 0.5, Knob.FINAL_SPEED_RATIO, 0.25)),
    VARIED(Map.of(Knob.LENGTH_SPREAD, 0.4, Knob.BRIGHTNESS_SPREAD, 0.4)),
    FLICKER(Map.of(Knob.FLICKER, 0.4)),
    DEBRIS(Map.of(Knob.DEBRIS_PER_FILAMENT, 2.0)),
    HOT_PIXELS(Map.of(Knob.HOT_PIXELS, 100.0)),
    ACTIN(Map.of(Knob.ACTIN_CONTRAST, 0.15)),
    CLIPPED(Map.of(Knob.FLOOR, 0.5, Knob.SIGNAL_TO_NOISE, 15.0)),
    LASTING_SPECKLE(Map.of(Knob.SPECKLE, 0.6, Knob.SPECKLE_MEMORY_S, 2.0)),
    AVERAGED(Map.of(Knob.AVERAGED_FRAMES, 3.0)),
    VIGNETTE(Map.of(Knob.CORNER_LIGHT, 0.15)),
    DRIFT(Map.of(Knob.DRIFT_X_PX_PER_FRAME, 0.2, Knob.DRIFT_Y_PX_PER_FRAME, 0.15)),
    /** As far in a frame as diffusion goes along one axis. */
    FLOW(Map.of(Knob.FLOW_UM_S, 0.07)),
    SHAKE(Map.of(Knob.SHAKE_PX, 0.4)),
    JUMP(Map.of(Knob.JUMP_PX, 8.0)),
    /** Round Brownian beads in place of filaments, about as bright at their peak. */
    BEADS(Map.of(
            Knob.LENGTH_PX, 1.0,
            Knob.SIGNAL_TO_NOISE, 50.0,
            Knob.SPEED_UM_S, 0.0,
            Knob.DIFFUSIVITY_UM2_S, 0.002,
            Knob.STRONG_SHARE, 0.9,
            Knob.STRONG_DWELL_S, 8.0)),
    /** Short, dim frames, in which a stride is far smaller than the localisation error. */
    FAST(Map.of(Knob.FRAME_S, 0.02, Knob.SIGNAL_TO_NOISE, 3.5)),
    /** The same filaments on pixels three times as wide. */
    COARSE(Map.of(Knob.PIXEL_UM, 0.1, Knob.PSF_SIGMA_PX, 1.1, Knob.LENGTH_PX, 5.1, Knob.PER_MEGAPIXEL, 900.0)),
    /** A mild dose of all that an experiment is likely to have. */
    LAB(Map.ofEntries(
            Map.entry(Knob.LENGTH_SPREAD, 0.35),
            Map.entry(Knob.BRIGHTNESS_SPREAD, 0.35),
            Map.entry(Knob.FLICKER, 0.2),
            Map.entry(Knob.STUCK_SHARE, 0.05),
            Map.entry(Knob.PAUSE_SHARE, 0.25),
            Map.entry(Knob.REVERSAL_S, 5.0),
            Map.entry(Knob.SKEW_RAD, 0.3),
            Map.entry(Knob.SPEED_SPREAD, 0.4),
            Map.entry(Knob.FINAL_SPEED_RATIO, 0.7),
            Map.entry(Knob.RINGS, 1.0),
            Map.entry(Knob.SPECKLE, 0.4),
            Map.entry(Knob.SPECKLE_MEMORY_S, 2.0),
            Map.entry(Knob.ACTIN_CONTRAST, 0.15),
            Map.entry(Knob.CORNER_LIGHT, 0.4),
            Map.entry(Knob.SHAKE_PX, 0.1)));

    private final Map<Knob, Double> doses;

    Departure(Map<Knob, Double> doses) {
        this.doses = doses;
    }

    Scene applyTo(Scene scene) {
        Scene changed = scene;
        for (Map.Entry<Knob, Double> dose : doses.entrySet()) {
            changed = changed.with(dose.getKey(), dose.getValue());
        }
        return changed;
    }
}
