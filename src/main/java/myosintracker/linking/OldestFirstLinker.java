package myosintracker.linking;

import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import myosintracker.common.PointGrid;
import myosintracker.detection.Spot;
import myosintracker.movie.Gaps;
import org.scijava.util.IntArray;

/**
 * The published linker: from each frame that holds a picture to the next. Older tracks choose first, each its nearest admissible spot;
 * among tracks of one age the closest pair goes first. A spot without an area is judged by distance alone.
 */
public record OldestFirstLinker(double maxStepPx, double maxAreaChangePx2, Gaps gaps) implements Linker {
    private record Offer(int birthFrame, double distancePx2, int track, int spot) implements Comparable<Offer> {
        @Override
        public int compareTo(Offer other) {
            int order = Integer.compare(birthFrame, other.birthFrame);
            order = order != 0 ? order : Double.compare(distancePx2, other.distancePx2);
            order = order != 0 ? order : Integer.compare(track, other.track);
            return order != 0 ? order : Integer.compare(spot, other.spot);
        }
    }

    @Override
    public List<Track> link(List<Spot> spots) {
        List<List<Spot>> chains = new ArrayList<>();
        List<List<Spot>> open = List.of();
        List<List<Spot>> frames = SpotOrder.byFrame(spots);
        List<PointGrid> grids = SpotOrder.grids(frames);
        for (int index = 0; index < frames.size(); index++) {
            open = extend(open, frames.get(index), grids.get(index), chains);
        }
        return SpotOrder.numbered(chains);
    }

    /** Returns the chains that reach this frame, and adds those that start in it to {@code chains}. */
    private List<List<Spot>> extend(List<List<Spot>> open, List<Spot> frame, PointGrid grid, List<List<Spot>> chains) {
        boolean[] extended = new boolean[open.size()];
        boolean[] taken = new boolean[frame.size()];
        List<List<Spot>> continuing = new ArrayList<>();
        for (Offer offer : offers(open, frame, grid)) {
            if (!extended[offer.track] && !taken[offer.spot]) {
                extended[offer.track] = true;
                taken[offer.spot] = true;
                open.get(offer.track).add(frame.get(offer.spot));
                continuing.add(open.get(offer.track));
            }
        }
        for (int spot = 0; spot < taken.length; spot++) {
            if (!taken[spot]) {
                List<Spot> chain = new ArrayList<>();
                chain.add(frame.get(spot));
                chains.add(chain);
                continuing.add(chain);
            }
        }
        return continuing;
    }

    private List<Offer> offers(List<List<Spot>> open, List<Spot> frame, PointGrid grid) {
        IntArray near = new IntArray();
        List<Offer> offers = new ArrayList<>();
        for (int track = 0; track < open.size(); track++) {
            List<Spot> chain = open.get(track);
            Spot last = chain.get(chain.size() - 1);
            grid.findWithin(last.xPx(), last.yPx(), maxStepPx, near);
            for (int k = 0; k < near.size(); k++) {
                Spot next = frame.get(near.getValue(k));
                if (gaps.framesUnseen(last.frame(), next.frame()) == 0
                        && !(Math.abs(next.areaPx2() - last.areaPx2()) > maxAreaChangePx2)) {
                    offers.add(new Offer(
                            chain.get(0).frame(),
                            Point2D.distanceSq(last.xPx(), last.yPx(), next.xPx(), next.yPx()),
                            track,
                            near.getValue(k)));
                }
            }
        }
        Collections.sort(offers);
        return offers;
    }
}
