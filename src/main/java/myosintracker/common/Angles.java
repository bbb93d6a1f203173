package myosintracker.common;

/** Angles in radians, from +x towards +y. */
public final class Angles {
    private Angles() {}

    /** The equal direction within [-π, π]. */
    public static double wrap(double rad) {
        return rad - 2 * Math.PI * Math.rint(rad / (2 * Math.PI));
    }

    /** The equal axis, a direction without a head, within [-π/2, π/2]. */
    public static double wrapAxis(double rad) {
        return rad - Math.PI * Math.rint(rad / Math.PI);
    }
}
