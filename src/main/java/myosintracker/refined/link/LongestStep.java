package myosintracker.refined.link;

import java.awt.geom.Point2D;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import myosintracker.common.Numbers;
import myosintracker.common.PointGrid;
import myosintracker.common.Samples;
import myosintracker.settings.Learnt;
import myosintracker.settings.Setting;
import myosintracker.track.Spot;
import myosintracker.track.SpotOrder;
import myosintracker.track.Track;
import org.scijava.util.IntArray;

/**
 * How far to look for a filament in the next frame. Within any distance, a spot has as many unrelated neighbours in the
 * next frame as in its own. The excess is the filaments themselves, and so gives their steps without a single link.
 */
public final class LongestStep {
    /** The farthest steps are too few to count. So the limit is a multiple of the length that most stay under. */
    private static final double MOST_STEPS = 0.95;

    private static final double MARGIN = 2;

    /** Even where most filaments stand still, one may move by its own breadth: this many times b. */
    private static final double LEAST_IN_WIDTHS = 3;

    private static final double LEAST_PX = 1;
    private static final double MOST_PX = Setting.MAX_STEP.domain().max();
    private static final int ENOUGH_SPOTS = 20_000;
    private static final int RINGS = 512;

    private LongestStep() {}

    public static Learnt of(List<Spot> spots) {
        List<List<Spot>> frames = SpotOrder.byFrame(spots);
        double spacingPx = Math.hypot(extentPx(spots, Spot::xPx), extentPx(spots, Spot::yPx))
                / Math.sqrt(2.0 * spots.size() / frames.size());
        double ringPx = (spacingPx > LEAST_PX ? spacingPx : LEAST_PX) / RINGS;
        double[] excess = new double[RINGS + 1];
        for (int index = 0; index + 1 < frames.size(); index += 1 + spots.size() / ENOUGH_SPOTS) {
            List<Spot> now = frames.get(index);
            List<Spot> next = frames.get(index + 1);
            if (next.get(0).frame() == now.get(0).frame() + 1) {
                countPairs(now, next, ringPx, 1, excess);
                countPairs(now, now, ringPx, -0.5, excess);
                countPairs(next, next, ringPx, -0.5, excess);
                // Each spot has been paired with itself too.
                excess[0] += (now.size() + next.size()) / 2.0;
            }
        }
        Arrays.parallelPrefix(excess, Double::sum);
        // Beyond the steps the excess stays level, but for chance.
        double steps = Samples.median(Arrays.copyOfRange(excess, RINGS / 2, RINGS + 1));
        int ring = 0;
        while (ring < RINGS && excess[ring] < MOST_STEPS * steps) {
            ring++;
        }
        return limit(Math.round(steps), (ring + 1) * ringPx, spots);
    }

    /** For tracks that exist. */
    public static Learnt ofLinked(List<Track> tracks) {
        double[] stepsPx = tracks.stream()
                .flatMapToDouble(track -> IntStream.range(0, track.size()).mapToDouble(track::stepPx))
                .filter(Double::isFinite)
                .toArray();
        return limit(
                stepsPx.length,
                Samples.quantile(stepsPx, MOST_STEPS),
                tracks.stream().flatMap(track -> track.spots().stream()).toList());
    }

    private static Learnt limit(long steps, double mostUnderPx, List<Spot> spots) {
        double breadthPx = LEAST_IN_WIDTHS * Samples.median(spots, Spot::bPx);
        double leastPx = breadthPx > LEAST_PX ? breadthPx : LEAST_PX;
        double limitPx = Math.min(MOST_PX, steps > 0 ? Math.max(leastPx, MARGIN * mostUnderPx) : leastPx);
        return new Learnt(
                Setting.MAX_STEP,
                Double.parseDouble(Numbers.rounded(limitPx, 2)),
                steps > 0
                        ? Numbers.percent(MOST_STEPS) + " of about " + Numbers.rounded((double) steps, 2)
                                + " steps are under " + Numbers.rounded(mostUnderPx, 2) + " px."
                        : "No spot is seen again in the next frame, so this is a guess.");
    }

    private static void countPairs(List<Spot> from, List<Spot> to, double ringPx, double weight, double[] byRing) {
        PointGrid grid = new PointGrid(to, Spot::xPx, Spot::yPx);
        IntArray near = new IntArray();
        for (Spot spot : from) {
            grid.findWithin(spot.xPx(), spot.yPx(), RINGS * ringPx, near);
            for (int k = 0; k < near.size(); k++) {
                Spot other = to.get(near.getValue(k));
                byRing[(int) (Point2D.distance(spot.xPx(), spot.yPx(), other.xPx(), other.yPx()) / ringPx)] += weight;
            }
        }
    }

    private static double extentPx(List<Spot> spots, ToDoubleFunction<Spot> coordinate) {
        DoubleSummaryStatistics range = spots.stream().mapToDouble(coordinate).summaryStatistics();
        return range.getMax() - range.getMin();
    }
}
