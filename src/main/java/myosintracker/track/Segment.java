package myosintracker.track;

/** A stretch of one state, from one point of a track to another, both counted. Its steps are those that leave them. */
public record Segment(Track track, int firstPoint, int lastPoint, MotionState state) {
    public boolean processive() {
        return state == MotionState.PROCESSIVE;
    }

    /** The frames spent in this state. Those of a track's segments add up to its dwell time. */
    public int dwellFrames() {
        return durationFrames() + (lastPoint == track.size() - 1 ? 1 : 0);
    }

    /** The point at which its last step arrives: the next segment's first, if there is one. */
    public int endPoint() {
        return Math.min(lastPoint + 1, track.size() - 1);
    }

    /** The time that its steps take. */
    public int durationFrames() {
        return track.frame(endPoint()) - track.frame(firstPoint);
    }

    public double pathPx() {
        return track.pathPx(firstPoint, endPoint());
    }

    public double distancePx() {
        return track.distancePx(firstPoint, endPoint());
    }
}
