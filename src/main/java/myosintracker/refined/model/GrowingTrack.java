package myosintracker.refined.model;

import java.util.ArrayList;
import java.util.List;
import myosintracker.track.Spot;

/** A track while it grows, with running averages that foretell its next spot. */
public final class GrowingTrack {
    /** The weight of the newest spot in the averages. */
    private static final double RECENCY = 0.35;

    public final List<Spot> spots = new ArrayList<>();
    private double velocityXPx;
    private double velocityYPx;
    private double logLength;
    private double logContrast;

    public GrowingTrack(Spot first) {
        spots.add(first);
        logLength = logLength(first);
        logContrast = logContrast(first);
    }

    /** NaN for a spot without an ellipse, whose size then plays no part. */
    public static double logLength(Spot spot) {
        return spot.aPx() > 0 ? Math.log(spot.aPx()) : Double.NaN;
    }

    public static double logContrast(Spot spot) {
        return spot.integratedContrast() > 0 ? Math.log(spot.integratedContrast()) : Double.NaN;
    }

    public Spot last() {
        return spots.get(spots.size() - 1);
    }

    public double velocityXPx() {
        return velocityXPx;
    }

    public double velocityYPx() {
        return velocityYPx;
    }

    public double logLength() {
        return logLength;
    }

    public double logContrast() {
        return logContrast;
    }

    public void add(Spot next) {
        int frames = next.frame() - last().frame();
        velocityXPx += RECENCY * ((next.xPx() - last().xPx()) / frames - velocityXPx);
        velocityYPx += RECENCY * ((next.yPx() - last().yPx()) / frames - velocityYPx);
        spots.add(next);
        double weight = Math.max(RECENCY, 1.0 / spots.size());
        logLength += weight * (logLength(next) - logLength);
        logContrast += weight * (logContrast(next) - logContrast);
    }
}
