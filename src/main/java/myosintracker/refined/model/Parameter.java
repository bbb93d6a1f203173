package myosintracker.refined.model;

/** The places of a rod's seven numbers in its arrays. */
public final class Parameter {
    /** In a step or an error, the first two run along and across the axis. */
    public static final int X = 0;

    public static final int Y = 1;
    public static final int ANGLE = 2;
    public static final int LOG_LENGTH = 3;
    /** Integrated contrast per unit length. */
    public static final int LOG_DENSITY = 4;
    /** The blur's standard deviation. */
    public static final int LOG_WIDTH = 5;
    /** Half the curvature, per pixel. */
    public static final int BEND = 6;

    public static final int COUNT = 7;
    /** Those before this are the pose, the rest the shape. */
    public static final int POSE = 3;

    private Parameter() {}
}
