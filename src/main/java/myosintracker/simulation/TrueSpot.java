package myosintracker.simulation;

/**
 * A simulated filament in one frame.
 *
 * @param orientationRad unwrapped, towards the head
 * @param processive the state of the step that leaves this frame
 * @param shape what stays the same throughout the binding event
 */
public record TrueSpot(
        int id, int frame, double xPx, double yPx, double orientationRad, boolean processive, Shape shape) {
    /**
     * @param brightness relative to that of a typical filament
     * @param members how many filaments the object is made of; more than 1 for an aggregate
     */
    public record Shape(double lengthPx, double brightness, double bendRad, int members, double stridePx) {}
}
