package myosintracker.linking;

import java.util.ArrayList;
import java.util.List;
import myosintracker.detection.Spot;

/** A track while it grows, with running averages that foretell its next spot. */
final class Chain {
    /** The weight of the newest spot in the averages. */
    private static final double RECENCY = 0.35;

    final List<Spot> spots = new ArrayList<>();
    private double velocityXPx;
    private double velocityYPx;
    private double logLength;
    private double logContrast;

    Chain(Spot first) {
        spots.add(first);
        logLength = logLength(first);
        logContrast = logContrast(first);
    }

    /** NaN for a spot without an ellipse, whose size then plays no part. */
    static double logLength(Spot spot) {
        return spot.aPx() > 0 ? Math.log(spot.aPx()) : Double.NaN;
    }

    static double logContrast(Spot spot) {
        return spot.integratedContrast() > 0 ? Math.log(spot.integratedContrast()) : Double.NaN;
    }

    Spot last() {
        return spots.get(spots.size() - 1);
    }

    double velocityXPx() {
        return velocityXPx;
    }

    double velocityYPx() {
        return velocityYPx;
    }

    double logLength() {
        return logLength;
    }

    double logContrast() {
        return logContrast;
    }

    void add(Spot next) {
        int frames = next.frame() - last().frame();
        velocityXPx += RECENCY * ((next.xPx() - last().xPx()) / frames - velocityXPx);
        velocityYPx += RECENCY * ((next.yPx() - last().yPx()) / frames - velocityYPx);
        spots.add(next);
        double weight = Math.max(RECENCY, 1.0 / spots.size());
        logLength += weight * (logLength(next) - logLength);
        logContrast += weight * (logContrast(next) - logContrast);
    }
}
