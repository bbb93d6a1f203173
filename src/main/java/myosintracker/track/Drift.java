package myosintracker.track;

import java.awt.geom.Point2D;

/**
 * The motion that is not the filaments' own: how far the stage has moved the whole sample by each frame, since the
 * first, and the flow of the network on top of that.
 */
public final class Drift {
    public static final Drift NONE = new Drift(new double[1], new double[1]);

    private final double[] xPx;
    private final double[] yPx;
    private final Flow flow;

    public Drift(double[] xPx, double[] yPx) {
        this(xPx.clone(), yPx.clone(), Flow.NONE);
    }

    private Drift(double[] xPx, double[] yPx, Flow flow) {
        this.xPx = xPx;
        this.yPx = yPx;
        this.flow = flow;
    }

    public Drift with(Flow network) {
        return network == flow ? this : new Drift(xPx, yPx, network);
    }

    public Flow flow() {
        return flow;
    }

    /** Whether it has a part that is the stage's. */
    public boolean movesStage() {
        return xPx != NONE.xPx;
    }

    /** A spot's position with the stage's part taken out, and any flow left in. */
    public Point2D onGlassPx(Spot spot) {
        return new Point2D.Double(spot.xPx() - xPx(spot.frame()), spot.yPx() - yPx(spot.frame()));
    }

    public double xPx(int frame) {
        return xPx[Math.max(0, Math.min(frame, xPx.length - 1))];
    }

    public double yPx(int frame) {
        return yPx[Math.max(0, Math.min(frame, yPx.length - 1))];
    }
}
