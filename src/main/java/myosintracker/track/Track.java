package myosintracker.track;

import java.awt.geom.Point2D;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * One binding event: its spots in order of time, at most one per frame. Frames may be missing. Positions and steps
 * given here have the drift and the flow taken out; those of the spots are as seen in the image.
 */
public final class Track {
    private final int id;
    private final Spot[] spots;
    private final int[] frames;
    private final double[] xsPx;
    private final double[] ysPx;
    private final Drift drift;
    private final boolean carried;
    private final @Nullable Integer trackMateId;
    private final boolean excludedByHand;

    public Track(int id, List<Spot> spots) {
        this(id, spots.toArray(new Spot[0]), Drift.NONE, null, false);
    }

    private Track(int id, Spot[] spots, Drift drift, @Nullable Integer trackMateId, boolean excludedByHand) {
        this.id = id;
        this.spots = spots;
        this.drift = drift;
        this.trackMateId = trackMateId;
        this.excludedByHand = excludedByHand;
        frames = new int[spots.length];
        xsPx = new double[spots.length];
        ysPx = new double[spots.length];
        for (int point = 0; point < spots.length; point++) {
            frames[point] = spots[point].frame();
            xsPx[point] = spots[point].xPx() - drift.xPx(frames[point]);
            ysPx[point] = spots[point].yPx() - drift.yPx(frames[point]);
        }
        carried = drift.flow() != Flow.NONE && drift.flow().carries(spots());
        if (carried) {
            Point2D[] pathPx = drift.flow().pathPx(spots());
            Arrays.setAll(xsPx, point -> xsPx[point] - pathPx[point].getX());
            Arrays.setAll(ysPx, point -> ysPx[point] - pathPx[point].getY());
        }
    }

    /** With copies of its spots, which then lie together in memory. Every later pass along it is quicker for that. */
    public Track gathered() {
        return withEach(Spot::copy);
    }

    /** A flow that is out already stays out, unless {@code common} brings its own. */
    public Track without(Drift common) {
        Drift whole = common.flow() == Flow.NONE ? common.with(drift.flow()) : common;
        return common == Drift.NONE ? this : new Track(id, spots, whole, trackMateId, excludedByHand);
    }

    public Track knownInTrackMateAs(@Nullable Integer otherId) {
        return new Track(id, spots, drift, otherId, excludedByHand);
    }

    /** With each spot as a stage has measured it anew. */
    public Track withEach(UnaryOperator<Spot> measuring) {
        Spot[] measured = new Spot[spots.length];
        Arrays.setAll(measured, point -> measuring.apply(spots[point]));
        return new Track(id, measured, drift, trackMateId, excludedByHand);
    }

    /** NaN unless the track came from TrackMate. A lone spot is no track there. */
    public double trackMateId() {
        return trackMateId == null ? Double.NaN : trackMateId;
    }

    /** With any drift and flow put back. */
    public Track asLinked() {
        return drift == Drift.NONE ? this : new Track(id, spots, Drift.NONE, trackMateId, excludedByHand);
    }

    public Track withExcludedByHand(boolean excluded) {
        return new Track(id, spots, drift, trackMateId, excluded);
    }

    /** Whether the user has excluded it, whatever the rules say. */
    public boolean isExcludedByHand() {
        return excludedByHand;
    }

    /** What has been taken out. */
    public Drift drift() {
        return drift;
    }

    /** Whether the network flows, and this filament with it. */
    public boolean isCarried() {
        return carried;
    }

    public int id() {
        return id;
    }

    public List<Spot> spots() {
        return Collections.unmodifiableList(Arrays.asList(spots));
    }

    public int size() {
        return frames.length;
    }

    public Spot spot(int point) {
        return spots[point];
    }

    public Spot last() {
        return spots[spots.length - 1];
    }

    public int frame(int point) {
        return frames[point];
    }

    /** From the first frame to the last, both counted. */
    public int dwellFrames() {
        return frames[frames.length - 1] - frames[0] + 1;
    }

    public double xPx(int point) {
        return xsPx[point];
    }

    public double yPx(int point) {
        return ysPx[point];
    }

    /** Whether the next frame continues this point. A jump over missing frames is no step. */
    public boolean hasStep(int point) {
        return point + 1 < frames.length && frames[point + 1] == frames[point] + 1;
    }

    /** NaN where no step leaves the point. */
    public double stepXPx(int point) {
        return hasStep(point) ? xsPx[point + 1] - xsPx[point] : Double.NaN;
    }

    public double stepYPx(int point) {
        return hasStep(point) ? ysPx[point + 1] - ysPx[point] : Double.NaN;
    }

    public double stepPx(int point) {
        return hasStep(point) ? distancePx(point, point + 1) : Double.NaN;
    }

    public double squaredDistancePx2(int from, int to) {
        double dx = xsPx[to] - xsPx[from];
        double dy = ysPx[to] - ysPx[from];
        return dx * dx + dy * dy;
    }

    public double distancePx(int from, int to) {
        return Math.sqrt(squaredDistancePx2(from, to));
    }

    public double pathPx(int from, int to) {
        double length = 0;
        for (int point = from; point < to; point++) {
            length += distancePx(point, point + 1);
        }
        return length;
    }

    /** Of the spots that have an area, which one added by hand lacks; NaN if none has. */
    public double largestAreaPx2() {
        double largest = Double.NaN;
        for (Spot spot : spots) {
            largest = Double.isNaN(largest) || spot.areaPx2() > largest ? spot.areaPx2() : largest;
        }
        return largest;
    }
}
