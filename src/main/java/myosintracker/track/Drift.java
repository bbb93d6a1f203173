package myosintracker.track;

/** How far the whole sample has moved by each frame, since the first. */
public final class Drift {
    public static final Drift NONE = new Drift(new double[1], new double[1]);

    private final double[] xPx;
    private final double[] yPx;

    public Drift(double[] xPx, double[] yPx) {
        this.xPx = xPx.clone();
        this.yPx = yPx.clone();
    }

    public double xPx(int frame) {
        return xPx[Math.max(0, Math.min(frame, xPx.length - 1))];
    }

    public double yPx(int frame) {
        return yPx[Math.max(0, Math.min(frame, yPx.length - 1))];
    }
}
