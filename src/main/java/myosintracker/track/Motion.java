package myosintracker.track;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import myosintracker.common.Angles;
import org.jspecify.annotations.Nullable;

/**
 * A track with the state and the orientation of each point. A step has the state of the point that it leaves. Whatever
 * describes a step is NaN at a point that none leaves.
 */
public final class Motion {
    private final Track track;
    private final MotionState[] states;
    private final double[] orientationsRad;
    private final double[] directionsRad;
    private final @Nullable Inference inference;
    private final boolean stuck;
    private final List<Segment> segments;

    private Motion(Track track, MotionState[] states, @Nullable Inference inference, boolean stuck) {
        this.track = track;
        this.states = states;
        this.inference = inference;
        this.stuck = stuck;
        segments = segments(track, states);
        orientationsRad = unwrappedAxes(track);
        directionsRad = unwrappedDirections(track);
        double lead = inference == null ? 0 : inference.lead();
        if (lead < 0 || lead == 0 && alignment() < 0) {
            turnAround();
        }
    }

    /** The head is the end that leads in the processive steps or, without any, in all steps. */
    public static Motion fromFlags(Track track, boolean[] processive) {
        MotionState[] states = new MotionState[processive.length];
        Arrays.setAll(states, point -> processive[point] ? MotionState.PROCESSIVE : MotionState.DIFFUSIVE);
        return new Motion(track, states, null, false);
    }

    /** The head is the end that leads in most of the walking. */
    public static Motion inferred(Track track, Inference inference, IntFunction<MotionState> labels) {
        MotionState[] states = new MotionState[track.size()];
        Arrays.setAll(states, labels);
        return new Motion(track, states, inference, false);
    }

    public Motion asStuck() {
        return new Motion(track, states, inference, true);
    }

    /** The axes shifted by multiples of π, so that no step turns by more than π/2 (the paper's section 2.5). */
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
        return states.length;
    }

    public MotionState state(int point) {
        return states[point];
    }

    public boolean isProcessive(int point) {
        return states[point] == MotionState.PROCESSIVE;
    }

    /** Whether it is fixed to the surface for good. The published method never says so. */
    public boolean isStuck() {
        return stuck;
    }

    /** See {@link Axis}. */
    public boolean showsAxis() {
        return inference == null ? Axis.isShown(track) : inference.hasAxis();
    }

    /** Null under the published method. */
    public @Nullable Inference inference() {
        return inference;
    }

    /** NaN under the published method. */
    public double probability(MotionState state, int point) {
        return inference == null ? Double.NaN : inference.probability(state, point);
    }

    /** That the end to which the orientation points leads in a walking step; NaN under the published method. */
    public double headProbability() {
        return inference == null ? Double.NaN : (1 + Math.abs(inference.lead())) / 2;
    }

    /** How often it is expected to have turned back while walking; NaN under the published method. */
    public double reversals() {
        return inference == null ? Double.NaN : inference.reversals();
    }

    /** 1 where it walks head first, -1 tail first, and 0 where it does not walk; NaN under the published method. */
    public double walkingDirection(int point) {
        if (inference == null) {
            return Double.NaN;
        }
        return !isProcessive(point) ? 0 : inference.walksForwards(point) == inference.lead() >= 0 ? 1 : -1;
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

    /** Φ, the angle between the direction of travel and the orientation, from 0 to π (the paper's Eq. 7). */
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

    public int points(MotionState state) {
        int count = 0;
        for (MotionState own : states) {
            count += own == state ? 1 : 0;
        }
        return count;
    }

    public int processivePoints() {
        return points(MotionState.PROCESSIVE);
    }

    public int processiveSegments() {
        int count = 0;
        for (int point = 0; point < states.length; point++) {
            count += isProcessive(point) && (point == 0 || !isProcessive(point - 1)) ? 1 : 0;
        }
        return count;
    }

    public List<Segment> segments() {
        return segments;
    }

    private static List<Segment> segments(Track track, MotionState[] states) {
        List<Segment> segments = new ArrayList<>();
        int start = 0;
        for (int end = 1; end <= states.length; end++) {
            if (end == states.length || states[end] != states[start]) {
                segments.add(new Segment(track, start, end - 1, states[start]));
                start = end;
            }
        }
        return List.copyOf(segments);
    }

    /** Ψ = Σ cos(φ − θ̄) (the paper's Eq. 5), for the head that was chosen. The other head has −Ψ (Eq. 6). */
    public double alignment() {
        boolean anyProcessive = false;
        for (int point = 0; point < size(); point++) {
            anyProcessive |= isProcessive(point) && track.hasStep(point);
        }
        double sum = 0;
        for (int point = 0; point < size(); point++) {
            double agreement = Math.cos(directionsRad[point] - midStepOrientationRad(point));
            sum += Double.isNaN(agreement) || anyProcessive && !isProcessive(point) ? 0 : agreement;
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
