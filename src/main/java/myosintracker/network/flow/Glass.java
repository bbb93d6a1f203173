package myosintracker.network.flow;

import java.awt.geom.Point2D;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import myosintracker.track.Drift;
import myosintracker.track.DriftEstimator;
import myosintracker.track.Flow;
import myosintracker.track.Spot;
import myosintracker.track.Track;

/**
 * The filaments that are stuck to the glass. They follow the stage but not the network, and so tell the two apart.
 *
 * @param stage {@link Drift#NONE} where too few are stuck to show it
 */
public record Glass(Drift stage) {
    /** Of the scatter that a free filament is expected to have. Fewer than one in a thousand keep under it. */
    private static final double STUCK_SCATTER = 0.1;
    /** A shorter track can stay in place by chance, by diffusing against the flow. */
    private static final int FEWEST_SPOTS = 8;
    /** A track that lasts this share of the movie may mark the stage. */
    private static final double MARK_SHARE = 0.25;

    private static final int MOST_TRIED = 50;

    /** The stage is at rest, or drifts as steadily as one of the long tracks: whichever keeps most others in place. */
    public static Glass of(List<Track> tracks, int frames) {
        List<Track> lasting = tracks.stream()
                .filter(track -> track.size() >= MARK_SHARE * frames)
                .limit(MOST_TRIED)
                .toList();
        List<Track> marks = new Glass(Drift.NONE).held(lasting);
        int agreeing = marks.size();
        for (Track tried : lasting) {
            List<Track> held = new Glass(steadyAs(tried, frames)).held(lasting);
            if (held.size() - 1 > agreeing) {
                marks = held;
                agreeing = held.size() - 1;
            }
        }
        return new Glass(marks.isEmpty() ? Drift.NONE : DriftEstimator.ofWholeSteps(marks, frames));
    }

    private List<Track> held(List<Track> tracks) {
        return tracks.stream().filter(track -> holds(track.spots(), Flow.NONE)).toList();
    }

    /**
     * Whether these spots scatter far less than they would on the network. There, n of them with the mean squared step s²
     * scatter by n s² / 6 about their centre, and by what the flow adds. That counts up to s², twice the scatter of errors alone, or
     * a filament that walks against the flow would pass.
     */
    boolean holds(List<Spot> spots, Flow flow) {
        if (spots.size() < FEWEST_SPOTS) {
            return false;
        }
        Point2D[] placesPx = spots.stream().map(stage::onGlassPx).toArray(Point2D[]::new);
        double stepsPx2 = IntStream.range(1, placesPx.length)
                .mapToDouble(point -> placesPx[point].distanceSq(placesPx[point - 1]))
                .sum();
        double ofFlowPx2 = STUCK_SCATTER * scatterPx2(flow.pathPx(spots));
        return scatterPx2(placesPx) <= STUCK_SCATTER * stepsPx2 / 6 + Math.min(ofFlowPx2, stepsPx2 / spots.size());
    }

    /** The mean squared distance from their centre. */
    private static double scatterPx2(Point2D[] placesPx) {
        Point2D.Double centre = new Point2D.Double();
        for (Point2D place : placesPx) {
            centre.x += place.getX() / placesPx.length;
            centre.y += place.getY() / placesPx.length;
        }
        double sum = 0;
        for (Point2D place : placesPx) {
            sum += place.distanceSq(centre);
        }
        return sum / placesPx.length;
    }

    private static Drift steadyAs(Track track, int frames) {
        Spot first = track.spot(0);
        double duration = Math.max(1, track.dwellFrames() - 1);
        double[] xsPx = new double[frames];
        double[] ysPx = new double[frames];
        Arrays.setAll(xsPx, frame -> frame * (track.last().xPx() - first.xPx()) / duration);
        Arrays.setAll(ysPx, frame -> frame * (track.last().yPx() - first.yPx()) / duration);
        return new Drift(xsPx, ysPx);
    }
}
