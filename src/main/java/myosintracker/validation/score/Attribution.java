package myosintracker.validation.score;

import java.awt.geom.Line2D;
import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import myosintracker.common.PointGrid;
import myosintracker.statistics.Filament;
import myosintracker.track.MotionState;
import myosintracker.track.Spot;
import myosintracker.track.Track;
import myosintracker.validation.learn.FieldOfView;
import org.jspecify.annotations.Nullable;
import org.scijava.util.IntArray;

/**
 * Tells which of the spots and tracks in a planted movie are owed to planted filaments.
 *
 * <p>Planted and real filaments compete on equal terms, the real ones as they were fitted before the planting. Spots
 * pair up with them one to one, the closest first. A spot that is left, such as a fragment or the blob of two that
 * touch, is owed to the nearest rod. A whole track goes to the filament that most of its spots are owed to. So a planted
 * filament loses as many merged and swapped tracks as it wins, and its tracks are a fair sample of all.
 */
public final class Attribution {
    private static final double LEAST_GATE_PX = 3;
    private static final double GATE_WIDTHS = 1.5;

    /** A spot farther from every rod, in gates, is noise. */
    private static final double OWING_GATES = 2;

    /** The distance to a rod's centre counts this much besides that to its axis, and decides between rods that cross. */
    private static final double CENTRE_WEIGHT = 0.25;

    /**
     * A filament in one frame.
     *
     * @param owner the index of a planted filament; negative for a real one
     */
    public record Known(int owner, int point, Spot spot) {
        /** By frame. */
        public static List<List<Known>> of(List<Track> tracks, boolean planted, int frames) {
            List<List<Known>> known = new ArrayList<>();
            IntStream.range(0, frames).forEach(frame -> known.add(new ArrayList<>()));
            for (int index = 0; index < tracks.size(); index++) {
                for (int point = 0; point < tracks.get(index).size(); point++) {
                    Spot spot = tracks.get(index).spot(point);
                    known.get(spot.frame()).add(new Known(planted ? index : -1 - index, point, spot));
                }
            }
            return known;
        }
    }

    private record Claim(Known filament, boolean paired) {}

    private record Pair(double distancePx, int found, int known) {}

    private final FieldOfView field;
    private final double gatePx;
    private final List<Outcome> outcomes;

    /** By track and point. */
    private final @Nullable Claim[][] claims;

    private Attribution(FieldOfView field, double gatePx, List<Outcome> outcomes, List<Filament> found) {
        this.field = field;
        this.gatePx = gatePx;
        this.outcomes = outcomes;
        claims = new Claim[found.size()][];
        Arrays.setAll(claims, track -> new Claim[found.get(track).track().size()]);
    }

    /** How near a spot must lie to a filament's centre to have found it. */
    public static double gatePx(double widthPx) {
        return Math.max(LEAST_GATE_PX, GATE_WIDTHS * widthPx);
    }

    /** Fills in the outcome of each planted filament. {@code real} is by frame. */
    public static void fill(
            List<Outcome> outcomes, List<Filament> found, List<List<Known>> real, FieldOfView field, double gatePx) {
        int frames = field.movie().frames();
        Attribution attribution = new Attribution(field, gatePx, outcomes, found);
        List<List<Known>> spots = Known.of(found.stream().map(Filament::track).toList(), true, frames);
        List<List<Known>> truths =
                Known.of(outcomes.stream().map(one -> one.truth().track()).toList(), true, frames);
        for (int frame = 0; frame < frames; frame++) {
            truths.get(frame).addAll(real.get(frame));
            attribution.claim(spots.get(frame), truths.get(frame));
        }
        for (int track = 0; track < found.size(); track++) {
            attribution.credit(found.get(track), attribution.claims[track]);
        }
    }

    private void claim(List<Known> found, List<Known> known) {
        PointGrid grid = new PointGrid(known, one -> one.spot.xPx(), one -> one.spot.yPx());
        IntArray near = new IntArray();
        List<Pair> pairs = new ArrayList<>();
        for (int index = 0; index < found.size(); index++) {
            Spot spot = found.get(index).spot;
            grid.findWithin(spot.xPx(), spot.yPx(), gatePx, near);
            for (int k = 0; k < near.size(); k++) {
                pairs.add(new Pair(distancePx(spot, known.get(near.getValue(k)).spot), index, near.getValue(k)));
            }
        }
        pairs.sort(Comparator.comparingDouble(Pair::distancePx));
        BitSet taken = new BitSet();
        for (Pair pair : pairs) {
            Known one = found.get(pair.found);
            if (claims[one.owner][one.point] == null && !taken.get(pair.known)) {
                taken.set(pair.known);
                claims[one.owner][one.point] = new Claim(known.get(pair.known), true);
            }
        }
        for (Known one : found) {
            if (claims[one.owner][one.point] == null) {
                claims[one.owner][one.point] = nearestRod(one.spot, known);
            }
        }
    }

    private @Nullable Claim nearestRod(Spot spot, List<Known> known) {
        Claim nearest = null;
        double least = Double.POSITIVE_INFINITY;
        for (Known rod : known) {
            double halfPx = rod.spot.ellipseLengthPx() / 2;
            double toCentrePx = distancePx(spot, rod.spot);
            if (toCentrePx <= halfPx + OWING_GATES * gatePx) {
                double dx = halfPx * Math.cos(rod.spot.axisRad());
                double dy = halfPx * Math.sin(rod.spot.axisRad());
                double toAxisPx =
                        Line2D.ptSegDist(-dx, -dy, dx, dy, spot.xPx() - rod.spot.xPx(), spot.yPx() - rod.spot.yPx());
                if (toAxisPx <= OWING_GATES * gatePx && toAxisPx + CENTRE_WEIGHT * toCentrePx < least) {
                    least = toAxisPx + CENTRE_WEIGHT * toCentrePx;
                    nearest = new Claim(rod, false);
                }
            }
        }
        return nearest;
    }

    private void credit(Filament filament, @Nullable Claim[] ofTrack) {
        Map<Integer, Integer> votes = new LinkedHashMap<>();
        for (int point = 0; point < ofTrack.length; point++) {
            Claim claim = ofTrack[point];
            if (claim != null) {
                votes.merge(claim.filament.owner, 1, Integer::sum);
                if (claim.filament.owner >= 0 && field.isScored(claim.filament.spot)) {
                    creditSpot(filament, point, claim, ofTrack);
                }
            }
        }
        // Of equals, the first wins.
        votes.entrySet().stream()
                .max(Map.Entry.comparingByValue())
                .filter(most -> most.getKey() >= 0)
                .ifPresent(most -> outcomes.get(most.getKey()).tracks.add(filament));
    }

    private void creditSpot(Filament filament, int point, Claim claim, @Nullable Claim[] ofTrack) {
        Claim before = point == 0 ? null : ofTrack[point - 1];
        Outcome outcome = outcomes.get(claim.filament.owner);
        Track track = filament.track();
        MotionState label = filament.motion().state(point);
        outcome.labelled[label.ordinal()]++;
        outcome.foundLinks +=
                (isLink(track, point - 1, ofTrack) ? 0.5 : 0) + (isLink(track, point + 1, ofTrack) ? 0.5 : 0);
        if (claim.paired) {
            outcome.found[claim.filament.point] = track.spot(point);
            outcome.labels[claim.filament.point] = label;
            if (before != null
                    && before.paired
                    && before.filament.owner == claim.filament.owner
                    && field.areNeighbours(track.frame(point - 1), track.frame(point))
                    && field.isScored(before.filament.spot)) {
                outcome.rightLinks++;
            }
        }
    }

    /** Whether the neighbouring point exists and is scored. It counts as lying where its filament does. */
    private boolean isLink(Track track, int other, @Nullable Claim[] ofTrack) {
        if (other < 0 || other >= track.size()) {
            return false;
        }
        Claim claim = ofTrack[other];
        return field.isScored(claim == null ? track.spot(other) : claim.filament.spot);
    }

    private static double distancePx(Spot first, Spot second) {
        return Point2D.distance(first.xPx(), first.yPx(), second.xPx(), second.yPx());
    }
}
