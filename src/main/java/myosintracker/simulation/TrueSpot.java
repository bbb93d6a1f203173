package myosintracker.simulation;

import myosintracker.track.MotionState;

/**
 * A simulated filament in one frame. Its position is that in the image, with the motion of the stage.
 *
 * @param orientationRad unwrapped, towards the head; a reversal does not turn it
 * @param state of the step that leaves this frame
 * @param direction 1 when it walks head first, -1 tail first, and otherwise 0
 * @param stridePx how far that step walks along the path; 0 unless it walks
 * @param skewRad the angle from the axis to the path; 0 unless it walks
 * @param brightness in this frame: the contrast on the axis if it were endless, in the {@link Microscope}'s unit
 * @param shape what stays the same throughout the binding event
 */
public record TrueSpot(
        int id,
        int frame,
        double xPx,
        double yPx,
        double orientationRad,
        MotionState state,
        int direction,
        double stridePx,
        double skewRad,
        double brightness,
        Shape shape) {
    /** What a filament is there as. */
    public enum Kind {
        /** It lands and leaves. */
        VISITOR,
        /** It is still from the first frame to the last. */
        STUCK,
        /** It has a set course to test the tracker, and is no part of the sample. */
        PROBE
    }

    /** @param spread the standard deviation of the logarithm of one filament's brightness over time */
    public record Flicker(double spread, double memoryFrames) {}

    /**
     * @param widthPx the standard deviation of its blur
     * @param brightness the mean over time
     * @param members how many filaments the object is made of; more than 1 for an aggregate
     * @param stridePx how far it would walk in the movie's first frame
     */
    public record Shape(
            double lengthPx,
            double widthPx,
            double brightness,
            Flicker flicker,
            double bendRad,
            int members,
            double stridePx,
            Kind kind) {
        public boolean stuck() {
            return kind == Kind.STUCK;
        }
    }

    public boolean processive() {
        return state == MotionState.PROCESSIVE;
    }

    public boolean still() {
        return state == MotionState.STILL;
    }

    public TrueSpot movedTo(double toXPx, double toYPx) {
        return new TrueSpot(
                id, frame, toXPx, toYPx, orientationRad, state, direction, stridePx, skewRad, brightness, shape);
    }
}
