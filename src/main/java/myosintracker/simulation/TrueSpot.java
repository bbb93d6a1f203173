package myosintracker.simulation;

/**
 * A simulated filament in one frame. Its position is that in the image, with the motion of the stage.
 *
 * @param orientationRad unwrapped, towards the head; a reversal does not turn it
 * @param gait the state of the step that leaves this frame
 * @param stridePx how far that step walks along the path; 0 unless it walks
 * @param skewRad the angle from the axis to the path; 0 unless it walks
 * @param brightness in this frame, relative to that of a typical filament
 * @param shape what stays the same throughout the binding event
 */
public record TrueSpot(
        int id,
        int frame,
        double xPx,
        double yPx,
        double orientationRad,
        Gait gait,
        double stridePx,
        double skewRad,
        double brightness,
        Shape shape) {
    /** How a filament moves. Forward is head first. */
    public enum Gait {
        STILL,
        DIFFUSIVE,
        FORWARD,
        BACKWARD
    }

    /**
     * @param brightness the mean over time, relative to that of a typical filament
     * @param members how many filaments the object is made of; more than 1 for an aggregate
     * @param stridePx how far it would walk in the movie's first frame
     * @param stuck whether it is still from the first frame to the last
     */
    public record Shape(
            double lengthPx, double brightness, double bendRad, int members, double stridePx, boolean stuck) {}

    public boolean processive() {
        return direction() != 0;
    }

    public boolean still() {
        return gait == Gait.STILL;
    }

    /** 1 when it walks head first, -1 tail first, and otherwise 0. */
    public int direction() {
        return switch (gait) {
            case FORWARD -> 1;
            case BACKWARD -> -1;
            case STILL, DIFFUSIVE -> 0;
        };
    }
}
