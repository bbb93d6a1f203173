package myosintracker.detection.rod;

/** The places of a rod's seven numbers in its arrays. */
final class Parameter {
    /** In a step or an error, the first two run along and across the axis. */
    static final int X = 0;

    static final int Y = 1;
    static final int ANGLE = 2;
    static final int LOG_LENGTH = 3;
    /** Integrated contrast per unit length. */
    static final int LOG_DENSITY = 4;
    /** The blur's standard deviation. */
    static final int LOG_WIDTH = 5;
    /** Half the curvature, per pixel. */
    static final int BEND = 6;

    static final int COUNT = 7;
    /** Those before this are the pose, the rest the shape. */
    static final int POSE = 3;

    private Parameter() {}
}
