package myosintracker.simulation;

import java.awt.geom.Point2D;
import java.util.SplittableRandom;
import myosintracker.simulation.Scene.Knob;
import myosintracker.track.Drift;

/**
 * Where the microscope's stage has carried the sample in each frame.
 *
 * @param jolts what comes on top of the steady drift: shake, a jump, or a drift that was measured
 */
public record Stage(int frames, double driftXPxPerFrame, double driftYPxPerFrame, Drift jolts) {
    static Stage of(Scene scene, long seed) {
        SplittableRandom random = Chance.STAGE.of(seed);
        double[] xsPx = new double[scene.frames()];
        double[] ysPx = new double[scene.frames()];
        for (int frame = 0; frame < scene.frames(); frame++) {
            xsPx[frame] = scene.get(Knob.SHAKE_PX) * random.nextGaussian()
                    + (frame >= scene.frames() / 2 ? scene.get(Knob.JUMP_PX) : 0);
            ysPx[frame] = scene.get(Knob.SHAKE_PX) * random.nextGaussian();
        }
        return new Stage(
                scene.frames(),
                scene.get(Knob.DRIFT_X_PX_PER_FRAME),
                scene.get(Knob.DRIFT_Y_PX_PER_FRAME),
                new Drift(xsPx, ysPx));
    }

    /** The first frame after a scene's jump. */
    public int jumpFrame() {
        return frames / 2;
    }

    public double xPx(int frame) {
        return frame * driftXPxPerFrame + jolts.xPx(frame);
    }

    public double yPx(int frame) {
        return frame * driftYPxPerFrame + jolts.yPx(frame);
    }

    /** By one frame's drift, which counts from the landing: filaments land all over the field wherever the stage is. */
    void carry(Point2D.Double placePx) {
        placePx.x += driftXPxPerFrame;
        placePx.y += driftYPxPerFrame;
    }
}
