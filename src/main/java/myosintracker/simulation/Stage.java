package myosintracker.simulation;

import java.util.SplittableRandom;
import myosintracker.simulation.Scene.Knob;

/** Where the microscope's stage has carried the sample in each frame: a steady drift, plus jolts of shake and one jump. */
public final class Stage {
    private final Scene scene;
    private final double[] joltsXPx;
    private final double[] joltsYPx;

    Stage(Scene scene, long seed) {
        this.scene = scene;
        SplittableRandom random = Chance.STAGE.of(seed);
        joltsXPx = new double[scene.frames()];
        joltsYPx = new double[scene.frames()];
        for (int frame = 0; frame < scene.frames(); frame++) {
            joltsXPx[frame] = scene.get(Knob.SHAKE_PX) * random.nextGaussian()
                    + (frame >= jumpFrame() ? scene.get(Knob.JUMP_PX) : 0);
            joltsYPx[frame] = scene.get(Knob.SHAKE_PX) * random.nextGaussian();
        }
    }

    /** The first frame after the jump. */
    public int jumpFrame() {
        return scene.frames() / 2;
    }

    public double xPx(int frame) {
        return frame * scene.get(Knob.DRIFT_X_PX_PER_FRAME) + joltsXPx[frame];
    }

    public double yPx(int frame) {
        return frame * scene.get(Knob.DRIFT_Y_PX_PER_FRAME) + joltsYPx[frame];
    }

    double joltXPx(int frame) {
        return joltsXPx[frame];
    }

    double joltYPx(int frame) {
        return joltsYPx[frame];
    }
}
