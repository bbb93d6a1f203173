package myosintracker.refined.model;

import myosintracker.common.Angles;
import myosintracker.track.Measurement;
import myosintracker.track.Spot;

/**
 * The log-odds that a spot continues a track, against the track ending and the spot landing. Five differences count:
 * along and across the axis, of the angle, of the length and of the contrast. Each follows Student's t.
 *
 * @param persistence the share of its recent velocity that a track keeps
 * @param scales of the five differences
 * @param logChance for each difference, the log of its density between unrelated spots
 * @param logStaying the log-odds of a track going on rather than ending
 */
public record LinkOdds(double persistence, double[] scales, double[] logChance, double logStaying) {
    /** The differences, in the order of every array here. Length and contrast differ in their logarithms. */
    static final int ALONG = 0;

    static final int ACROSS = 1;
    static final int ANGLE = 2;
    public static final int LENGTH = 3;
    public static final int CONTRAST = 4;
    public static final int DIFFERENCES = 5;

    private static final double FREEDOM = 4;
    /** Of Student's t with those degrees of freedom, at 0. */
    private static final double LOG_PEAK_DENSITY = Math.log(0.375);

    /** The chance that a bound filament goes undetected in a frame. */
    private static final double LOG_MISSING = Math.log(0.03);

    public double expectedXPx(GrowingTrack track, int frames) {
        return track.last().xPx() + persistence * frames * track.velocityXPx();
    }

    public double expectedYPx(GrowingTrack track, int frames) {
        return track.last().yPx() + persistence * frames * track.velocityYPx();
    }

    /** @param missed the frames between in which it should have been seen */
    public double of(GrowingTrack track, Spot next, int missed) {
        int frames = next.frame() - track.last().frame();
        double[] differences = differences(track, next);
        double odds = logStaying + missed * LOG_MISSING;
        // Multiplied first, since the logarithms are most of a linker's work.
        double variances = 1;
        double tails = 1;
        for (int k = 0; k < DIFFERENCES; k++) {
            if (!Double.isNaN(differences[k])) {
                // Position and angle wander with time; length and contrast do not.
                double variance = k == LENGTH || k == CONTRAST
                        ? scales[k] * scales[k]
                        : frames * scales[k] * scales[k] + errorVariance(track.last(), k) + errorVariance(next, k);
                odds += LOG_PEAK_DENSITY - logChance[k];
                variances *= variance;
                tails *= 1 + differences[k] * differences[k] / (FREEDOM * variance);
            }
        }
        return odds - Math.log(variances) / 2 - (FREEDOM + 1) / 2 * Math.log(tails);
    }

    public double[] differences(GrowingTrack track, Spot next) {
        Spot last = track.last();
        double dx = next.xPx() - expectedXPx(track, next.frame() - last.frame());
        double dy = next.yPx() - expectedYPx(track, next.frame() - last.frame());
        double turn = Angles.wrapAxis(next.axisRad() - last.axisRad());
        double axis = Double.isNaN(turn) ? 0 : last.axisRad() + turn / 2;
        double cos = Math.cos(axis);
        double sin = Math.sin(axis);
        return new double[] {
            dx * cos + dy * sin,
            dy * cos - dx * sin,
            turn,
            GrowingTrack.logLength(next) - track.logLength(),
            GrowingTrack.logContrast(next) - track.logContrast()
        };
    }

    private static double errorVariance(Spot spot, int difference) {
        double error = spot.get(
                difference == ALONG
                        ? Measurement.ALONG_ERROR_PX
                        : difference == ACROSS ? Measurement.ACROSS_ERROR_PX : Measurement.AXIS_ERROR_RAD);
        return Double.isNaN(error) ? 0 : error * error;
    }
}
