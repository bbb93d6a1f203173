package myosintracker.motion;

import java.util.ArrayList;
import java.util.List;
import myosintracker.common.Angles;
import myosintracker.linking.Track;
import org.jspecify.annotations.Nullable;

/**
 * A track with the state and the orientation of each point. A step has the state of the point that it leaves. Whatever
 * describes a step is NaN at a point that none leaves.
 */
public final class Motion {
    private final Track track;
    private final boolean[] processive;
    private final double[] orientationsRad;
    private final double[] directionsRad;
    private final double @Nullable [] probabilities;
    private final double headProbability;

    private Motion(Track track, boolean[] processive, double @Nullable [] probabilities, double headProbability) {
        this.track = track;
        this.processive = processive;
        this.probabilities = probabilities;
        this.headProbability = headProbability;
        orientationsRad = unwrappedAxes(track);
        directionsRad = unwrappedDirections(track);
    }

    /** The head is the end that leads in the processive steps or, without any, in all steps. */
    public static Motion fromFlags(Track track, boolean[] processive) {
        Motion motion = new Motion(track, processive.clone(), null, Double.NaN);
        if (motion.alignment() < 0) {
            motion.turnAround();
        }
        return motion;
    }

    /** {@code forwardProbability} is that of the head lying in the direction of {@link #unwrappedAxes}. */
    public static Motion fromProbabilities(Track track, double[] processive, double forwardProbability) {
        boolean[] flags = new boolean[processive.length];
        for (int point = 0; point < flags.length; point++) {
            flags[point] = processive[point] > 0.5;
        }
        Motion motion =
                new Motion(track, flags, processive.clone(), Math.max(forwardProbability, 1 - forwardProbability));
        if (forwardProbability < 0.5 || forwardProbability == 0.5 && motion.alignment() < 0) {
            motion.turnAround();
        }
        return motion;
    }

    /** The axes shifted by multiples of π, so that no step turns by more than π/2. */
    public static double[] unwrappedAxes(Track track) {
        double[] axes = new double[track.size()];
        for (int point = 0; point < axes.length; point++) {
            axes[point] = track.spot(point).axisRad();
        }
        return unwrapped(axes, Math.PI);
    }

    public Track track() {
        return track;
    }

    public int size() {
        return processive.length;
    }

    public boolean isProcessive(int point) {
        return processive[point];
    }

    /** NaN under the published method. */
    public double processiveProbability(int point) {
        return probabilities == null ? Double.NaN : probabilities[point];
    }

    /** That the orientation points to the head and not the tail; NaN under the published method. */
    public double headProbability() {
        return headProbability;
    }

    /** θ, unwrapped and pointing to the head. */
    public double orientationRad(int point) {
        return orientationsRad[point];
    }

    /** The mean of θ at both ends of the step. */
    public double midStepOrientationRad(int point) {
        return track.hasStep(point) ? (orientationsRad[point] + orientationsRad[point + 1]) / 2 : Double.NaN;
    }

    /** φ, unwrapped. A step of length zero has none. */
    public double directionRad(int point) {
        return directionsRad[point];
    }

    /** Φ, the angle between the direction of travel and the orientation, from 0 to π. */
    public double angleToTravelRad(int point) {
        return Math.abs(Angles.wrap(directionsRad[point] - midStepOrientationRad(point)));
    }

    /** The step's component towards the head. */
    public double forwardStepPx(int point) {
        double angle = midStepOrientationRad(point);
        return track.stepXPx(point) * Math.cos(angle) + track.stepYPx(point) * Math.sin(angle);
    }

    public double parallelStepPx(int point) {
        return Math.abs(forwardStepPx(point));
    }

    public double perpendicularStepPx(int point) {
        double angle = midStepOrientationRad(point);
        return Math.abs(track.stepYPx(point) * Math.cos(angle) - track.stepXPx(point) * Math.sin(angle));
    }

    public int processivePoints() {
        int count = 0;
        for (boolean flag : processive) {
            count += flag ? 1 : 0;
        }
        return count;
    }

    public int processiveSegments() {
        int count = 0;
        for (int point = 0; point < processive.length; point++) {
            count += processive[point] && (point == 0 || !processive[point - 1]) ? 1 : 0;
        }
        return count;
    }

    public List<Segment> segments() {
        List<Segment> segments = new ArrayList<>();
        int start = 0;
        for (int end = 1; end <= processive.length; end++) {
            if (end == processive.length || processive[end] != processive[start]) {
                segments.add(new Segment(track, start, end - 1, processive[start]));
                start = end;
            }
        }
        return segments;
    }

    /** The paper's Ψ. */
    private double alignment() {
        boolean anyProcessive = false;
        for (int point = 0; point < size(); point++) {
            anyProcessive |= processive[point] && track.hasStep(point);
        }
        double sum = 0;
        for (int point = 0; point < size(); point++) {
            double agreement = Math.cos(directionsRad[point] - midStepOrientationRad(point));
            sum += Double.isNaN(agreement) || anyProcessive && !processive[point] ? 0 : agreement;
        }
        return sum;
    }

    private void turnAround() {
        double turn = orientationsRad[0] < 0 ? Math.PI : -Math.PI;
        for (int point = 0; point < orientationsRad.length; point++) {
            orientationsRad[point] += turn;
        }
    }

    private static double[] unwrappedDirections(Track track) {
        double[] directions = new double[track.size()];
        for (int point = 0; point < directions.length; point++) {
            directions[point] =
                    track.stepPx(point) > 0 ? Math.atan2(track.stepYPx(point), track.stepXPx(point)) : Double.NaN;
        }
        return unwrapped(directions, 2 * Math.PI);
    }

    private static double[] unwrapped(double[] angles, double period) {
        double previous = Double.NaN;
        for (int i = 0; i < angles.length; i++) {
            if (!Double.isNaN(angles[i])) {
                angles[i] -= Double.isNaN(previous) ? 0 : period * Math.rint((angles[i] - previous) / period);
                previous = angles[i];
            }
        }
        return angles;
    }
}
