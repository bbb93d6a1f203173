package myosintracker.simulation;

import java.awt.geom.Point2D;
import java.util.SplittableRandom;
import myosintracker.simulation.Scene.Knob;
import myosintracker.track.Drift;
import myosintracker.track.Flow;

/**
 * Where the microscope's stage has carried the sample in each frame.
 *
 * @param jolts what comes on top of the steady drift: shake, a jump, or a drift that was measured; and any flow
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
                new Drift(xsPx, ysPx).with(Contraction.of(scene)));
    }

    public double xPx(int frame) {
        return frame * driftXPxPerFrame + jolts.xPx(frame);
    }

    public double yPx(int frame) {
        return frame * driftYPxPerFrame + jolts.yPx(frame);
    }

    /**
     * How far one frame's drift and flow move a filament. They count from the landing: filaments land all over the field
     * wherever the stage is.
     */
    Point2D carriedPx(Point2D placePx, int frame, boolean stuck) {
        Point2D flowPx = (stuck ? Flow.NONE : jolts.flow())
                .velocityPx(placePx.getX() + jolts.xPx(frame), placePx.getY() + jolts.yPx(frame), frame);
        return new Point2D.Double(driftXPxPerFrame + flowPx.getX(), driftYPxPerFrame + flowPx.getY());
    }
}
