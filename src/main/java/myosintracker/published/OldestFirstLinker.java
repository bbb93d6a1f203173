package myosintracker.published;

import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import myosintracker.common.PointGrid;
import myosintracker.common.Workers;
import myosintracker.method.Linker;
import myosintracker.movie.Gaps;
import myosintracker.track.Spot;
import myosintracker.track.SpotOrder;
import myosintracker.track.Track;
import org.scijava.util.IntArray;

/**
 * Section 2.3: a spot may extend a track if |Δx| ≤ 6 px and |ΔA| ≤ A_av, and an overlap goes to the longest track. So
 * older tracks choose first, each its nearest admissible spot; among tracks of one age the closest pair goes first. Links
 * go from each frame that holds a picture to the next. A spot without an area is judged by distance alone.
 */
public record OldestFirstLinker(double maxStepPx, double maxAreaChangePx2, Gaps gaps) implements Linker {
    /** The pairs of so many frames are sought side by side. A long step in a crowd makes many. */
    private static final int FRAMES_AT_ONCE = 64;

    /** An admissible link, by the places of its spots in their frames. */
    private record Pair(int from, int to, double distancePx2) {}

    /** @param rank the order in which the tracks reached their last frame */
    private record End(List<Spot> chain, int birthFrame, int rank) {}

    private record Offer(End end, Pair pair) implements Comparable<Offer> {
        @Override
        public int compareTo(Offer other) {
            int order = Integer.compare(end.birthFrame, other.end.birthFrame);
            order = order != 0 ? order : Double.compare(pair.distancePx2, other.pair.distancePx2);
            order = order != 0 ? order : Integer.compare(end.rank, other.end.rank);
            return order != 0 ? order : Integer.compare(pair.to, other.pair.to);
        }
    }

    @Override
    public List<Track> link(List<Spot> spots) {
        List<List<Spot>> chains = new ArrayList<>();
        List<List<Spot>> frames = SpotOrder.byFrame(spots);
        End[] ends = new End[0];
        for (int first = 0; first < frames.size(); first += FRAMES_AT_ONCE) {
            List<List<Pair>> pairs = Workers.spread(
                    IntStream.range(first, Math.min(frames.size(), first + FRAMES_AT_ONCE))
                            .boxed()
                            .toList(),
                    index -> index == 0 ? List.of() : pairs(frames.get(index - 1), frames.get(index)));
            for (int index = 0; index < pairs.size(); index++) {
                ends = extend(ends, frames.get(first + index), pairs.get(index), chains);
            }
        }
        return SpotOrder.numbered(chains);
    }

    /** Returns the end at each spot of this frame, and adds the chains that start in it to {@code chains}. */
    private static End[] extend(End[] before, List<Spot> frame, List<Pair> pairs, List<List<Spot>> chains) {
        Offer[] offers = new Offer[pairs.size()];
        Arrays.setAll(offers, k -> new Offer(before[pairs.get(k).from], pairs.get(k)));
        Arrays.sort(offers);
        boolean[] extended = new boolean[before.length];
        End[] ends = new End[frame.size()];
        int rank = 0;
        for (Offer offer : offers) {
            if (!extended[offer.pair.from] && ends[offer.pair.to] == null) {
                extended[offer.pair.from] = true;
                offer.end.chain.add(frame.get(offer.pair.to));
                ends[offer.pair.to] = new End(offer.end.chain, offer.end.birthFrame, rank++);
            }
        }
        for (int spot = 0; spot < ends.length; spot++) {
            if (ends[spot] == null) {
                ends[spot] = new End(new ArrayList<>(), frame.get(spot).frame(), rank++);
                ends[spot].chain.add(frame.get(spot));
                chains.add(ends[spot].chain);
            }
        }
        return ends;
    }

    private List<Pair> pairs(List<Spot> before, List<Spot> frame) {
        List<Pair> pairs = new ArrayList<>();
        if (gaps.framesUnseen(before.get(0).frame(), frame.get(0).frame()) > 0) {
            return pairs;
        }
        PointGrid grid = new PointGrid(frame, Spot::xPx, Spot::yPx);
        IntArray near = new IntArray();
        for (int from = 0; from < before.size(); from++) {
            Spot last = before.get(from);
            grid.findWithin(last.xPx(), last.yPx(), maxStepPx, near);
            for (int k = 0; k < near.size(); k++) {
                Spot next = frame.get(near.getValue(k));
                if (!(Math.abs(next.areaPx2() - last.areaPx2()) > maxAreaChangePx2)) {
                    pairs.add(new Pair(
                            from,
                            near.getValue(k),
                            Point2D.distanceSq(last.xPx(), last.yPx(), next.xPx(), next.yPx())));
                }
            }
        }
        return pairs;
    }
}
