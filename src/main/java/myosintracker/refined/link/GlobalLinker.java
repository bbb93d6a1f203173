package myosintracker.refined.link;

import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import myosintracker.common.PointGrid;
import myosintracker.common.Workers;
import myosintracker.method.Linker;
import myosintracker.movie.Gaps;
import myosintracker.refined.model.GrowingTrack;
import myosintracker.refined.model.LinkOdds;
import myosintracker.track.Spot;
import myosintracker.track.SpotOrder;
import myosintracker.track.Track;
import org.scijava.util.IntArray;

/**
 * The refined linker: in each frame, the assignment of spots to tracks with the best total odds. Tracks that missed a
 * few frames take part too. The odds are learnt from earlier passes over the same spots.
 *
 * @param maxStepPx how far a spot may lie, per frame, from a track's last position or from where it was heading
 */
public record GlobalLinker(double maxStepPx, int maxGapFrames, Gaps gaps) implements Linker {
    private static final int LEARNING_PASSES = 2;
    /** The odds are learnt from the middle of the movie, once that has so many spots and frames. */
    private static final int ENOUGH_SPOTS = 20_000;

    private static final int ENOUGH_FRAMES = 50;
    /** Bounds the work in any crowd. */
    private static final int MOST_OPTIONS = 6;

    /** A frame's spots, with an index whose numbers are their places in the list. */
    private record Picture(List<Spot> spots, PointGrid grid) {}

    @Override
    public List<Track> link(List<Spot> spots) {
        List<Picture> frames = Workers.spread(
                SpotOrder.byFrame(spots), frame -> new Picture(frame, new PointGrid(frame, Spot::xPx, Spot::yPx)));
        LinkOdds odds = LinkLearner.guess(maxStepPx);
        List<Picture> learntFrom = middle(frames, spots.size());
        for (int pass = 0; pass < LEARNING_PASSES; pass++) {
            odds = LinkLearner.learnt(odds, tracks(learntFrom, odds));
        }
        return SpotOrder.numbered(
                tracks(frames, odds).stream().map(track -> track.spots).toList());
    }

    private static List<Picture> middle(List<Picture> frames, int spots) {
        int wanted = (int) Math.max(
                ENOUGH_FRAMES, Math.min(frames.size(), (long) ENOUGH_SPOTS * frames.size() / Math.max(1, spots)));
        int spare = Math.max(0, frames.size() - wanted) / 2;
        return frames.subList(spare, frames.size() - spare);
    }

    private List<GrowingTrack> tracks(List<Picture> frames, LinkOdds odds) {
        List<GrowingTrack> all = new ArrayList<>();
        List<GrowingTrack> open = new ArrayList<>();
        for (Picture picture : frames) {
            List<Spot> frame = picture.spots;
            open.removeIf(track ->
                    gaps.framesUnseen(track.last().frame(), frame.get(0).frame()) > maxGapFrames);
            int[] matches = Assignment.solve(
                    open.stream()
                            .map(track -> options(track, frame, picture.grid, odds))
                            .toList(),
                    frame.size());
            boolean[] taken = new boolean[frame.size()];
            for (int row = 0; row < matches.length; row++) {
                if (matches[row] >= 0) {
                    open.get(row).add(frame.get(matches[row]));
                    taken[matches[row]] = true;
                }
            }
            for (int spot = 0; spot < taken.length; spot++) {
                if (!taken[spot]) {
                    open.add(new GrowingTrack(frame.get(spot)));
                    all.add(open.get(open.size() - 1));
                }
            }
        }
        return all;
    }

    private List<Assignment.Option> options(GrowingTrack track, List<Spot> frame, PointGrid grid, LinkOdds odds) {
        Spot last = track.last();
        int frames = frame.get(0).frame() - last.frame();
        double reach = maxStepPx * frames;
        double x = odds.expectedXPx(track, frames);
        double y = odds.expectedYPx(track, frames);
        IntArray near = new IntArray();
        grid.findWithin(last.xPx(), last.yPx(), reach + Point2D.distance(x, y, last.xPx(), last.yPx()), near);
        List<Assignment.Option> options = new ArrayList<>();
        for (int k = 0; k < near.size(); k++) {
            Spot next = frame.get(near.getValue(k));
            boolean within = Math.min(
                            Point2D.distanceSq(x, y, next.xPx(), next.yPx()),
                            Point2D.distanceSq(last.xPx(), last.yPx(), next.xPx(), next.yPx()))
                    <= reach * reach;
            double gain = within ? odds.of(track, next, gaps.framesUnseen(last.frame(), next.frame())) : 0;
            if (gain > 0) {
                options.add(new Assignment.Option(near.getValue(k), gain));
            }
        }
        if (options.size() < 2) {
            return options;
        }
        options.sort(Comparator.comparingDouble(option -> -option.gain()));
        return options.subList(0, Math.min(MOST_OPTIONS, options.size()));
    }
}
