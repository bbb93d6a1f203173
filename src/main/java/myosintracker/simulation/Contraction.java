package myosintracker.simulation;

import java.awt.geom.Point2D;
import myosintracker.simulation.Scene.Knob;
import myosintracker.track.Flow;

/** A network that contracts towards a square lattice of foci, with one in the middle of the image. */
record Contraction(Scene scene) implements Flow {
    static Flow of(Scene scene) {
        return scene.get(Knob.FLOW_UM_S) > 0 ? new Contraction(scene) : Flow.NONE;
    }

    @Override
    public Point2D velocityPx(double xPx, double yPx, int frame) {
        double still = 1 - frame / Math.max(1.0, scene.frames() - 1);
        double speedPx = scene.get(Knob.FLOW_UM_S)
                * (1 - still * scene.get(Knob.FLOW_BUILD_UP))
                * scene.frameS()
                / scene.pixelUm();
        double radPerPx = 2 * Math.PI / scene.get(Knob.FOCUS_SPACING_PX);
        return new Point2D.Double(
                -speedPx * Math.sin(radPerPx * (xPx - scene.widthPx() / 2.0)),
                -speedPx * Math.sin(radPerPx * (yPx - scene.heightPx() / 2.0)));
    }
}
