package myosintracker.refined.search;

import java.awt.geom.Point2D;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import myosintracker.common.DisjointSets;
import myosintracker.refined.model.ImageModel;
import myosintracker.refined.model.Parameter;
import myosintracker.refined.model.Rod;
import myosintracker.track.Measurements;
import myosintracker.track.Spot;

/**
 * Puts together what is too large or too curved for one rod, such as a clump or a fibre. The fit covers it with several
 * rods, which must not pass for filaments: they are reported as one spot, with the moments of their sum.
 */
public final class LargeObjects {
    /** A rod that is so many times wider or longer than the usual one is no filament, if it is heavy or long too. */
    private static final double WIDE = 1.7;

    private static final double LONG = 3;
    private static final double HEAVY = 4;
    /** Nor is one of more than the usual size whose ends differ this much in direction. */
    private static final double CURVED_RAD = 1;
    /** Where the filaments themselves are bent, it takes this many times their usual turn. */
    private static final double CURVED_IN_USUAL_TURNS = 3;
    /** A rod whose axis comes within this many widths of a wide one lies on its body. */
    private static final double ON_BODY_GAP = 2.5;
    /** A rod goes on from a large one whose end lies within this many widths of its axis. */
    private static final double COVERED_GAP = 2;
    /** Pieces of one fibre meet within this many widths, and are this alike in brightness. */
    private static final double JOINT_GAP = 4;

    private static final double JOINT_PEAK_RATIO = 2.5;

    /** A fibre is not followed where chance would put another rod's end at so many of its own. */
    private static final double CROWDED_JOINT_CHANCE = 0.28;

    /** A wide bump under this share of a filament's peak, or this far out of the noise, is unevenness that the mesh could not follow. */
    private static final double BACKGROUND_PEAK_SHARE = 0.3;

    private static final double BACKGROUND_SIGMAS = 6;
    private static final double BACKGROUND_WIDENING = 2.5;

    private final ImageModel model;
    private final double unit;
    private final double areaPx2;
    private final double curvedRad;

    public LargeObjects(ImageModel model, double unit, double areaPx2) {
        this.model = model;
        this.unit = unit;
        this.areaPx2 = areaPx2;
        double usualTurnRad = 2 * model.filament().spread()[Parameter.BEND] * model.lengthPx();
        curvedRad = Math.max(CURVED_RAD, CURVED_IN_USUAL_TURNS * usualTurnRad);
    }

    /** The frame's spots. {@code rods} holds the rods that were measured. */
    public List<Spot> spots(List<FittedRod> measured, RodSet rods, int frame) {
        List<FittedRod> objects = measured.stream()
                .filter(rod -> !isBackground(rod.rod().widthPx, model.peak(rod.values())))
                .toList();
        Map<Rod, Integer> places = new IdentityHashMap<>();
        objects.forEach(object -> places.put(object.rod(), places.size()));
        double jointChance = jointChance(
                objects.stream().filter(object -> hasEnds(object.rod())).count());
        DisjointSets wholes = new DisjointSets();
        wholes.reset(objects.size());
        Deque<Rod> growing = new ArrayDeque<>();
        objects.stream().map(FittedRod::rod).filter(this::isLarge).forEach(growing::add);
        Set<Rod> taken = new HashSet<>(growing);
        for (Rod rod = growing.poll(); rod != null; rod = growing.poll()) {
            // Gaps are measured between straight axes, from which a bent rod's ends stand off.
            double bowing = Math.abs(rod.values[Parameter.BEND]) * rod.lengthPx * rod.lengthPx / (2 * rod.widthPx);
            for (Rod other : rods.near(rod, RodSet.TOUCHING + bowing)) {
                boolean goesOn = jointChance < CROWDED_JOINT_CHANCE && areJoined(rod, other);
                if (places.containsKey(other) && (goesOn || isLarge(rod) && isPartOf(other, rod))) {
                    wholes.unite(places.getOrDefault(rod, 0), places.getOrDefault(other, 0));
                    if (taken.add(other)) {
                        growing.add(other);
                    }
                }
            }
        }
        Map<Integer, List<FittedRod>> pieces = new LinkedHashMap<>();
        for (int i = 0; i < objects.size(); i++) {
            pieces.computeIfAbsent(wholes.root(i), whole -> new ArrayList<>()).add(objects.get(i));
        }
        List<Spot> spots = new ArrayList<>();
        for (List<FittedRod> whole : pieces.values()) {
            if (whole.size() > 1) {
                Spot sum = sum(whole, frame);
                if (!isBackground(sum.bPx(), sum.contrast() / unit)) {
                    spots.add(sum);
                }
            } else {
                whole.forEach(piece -> spots.add(piece.spot(model.shape(), frame, unit)));
            }
        }
        return spots;
    }

    private boolean isBackground(double widthPx, double peak) {
        return widthPx > BACKGROUND_WIDENING * model.widthPx()
                && peak
                        < Math.max(
                                BACKGROUND_PEAK_SHARE * model.peak(model.typical()),
                                BACKGROUND_SIGMAS * model.levels().smoothedDeviation());
    }

    private boolean isWide(Rod rod) {
        return rod.widthPx > WIDE * model.widthPx() && rod.flux() > HEAVY * model.flux();
    }

    private boolean isLarge(Rod rod) {
        return isWide(rod)
                || rod.lengthPx > LONG * (model.lengthPx() + model.widthPx())
                || rod.flux() > model.flux()
                        && rod.lengthPx > model.lengthPx()
                        && 2 * Math.abs(rod.values[Parameter.BEND]) * rod.lengthPx > curvedRad;
    }

    private boolean isPartOf(Rod part, Rod large) {
        double gap = part.gapTo(large);
        return gap < ON_BODY_GAP && isWide(large)
                || gap < RodSet.TOUCHING && isLarge(part)
                || covers(part, large.end(true))
                || covers(part, large.end(false));
    }

    private static boolean covers(Rod rod, Rod.End end) {
        return rod.distancePx(end.xPx(), end.yPx()) < COVERED_GAP * rod.widthPx;
    }

    /** Whether one goes on where the other ends. */
    private boolean areJoined(Rod first, Rod second) {
        double peakRatio = model.peak(first.values) / model.peak(second.values);
        if (Math.abs(Math.log(peakRatio)) > Math.log(JOINT_PEAK_RATIO) || !hasEnds(first) || !hasEnds(second)) {
            return false;
        }
        for (int ends = 0; ends < 4; ends++) {
            Rod.End one = first.end(ends % 2 == 0);
            Rod.End other = second.end(ends < 2);
            if (Point2D.distance(one.xPx(), one.yPx(), other.xPx(), other.yPx())
                    < JOINT_GAP * (first.widthPx + second.widthPx) / 2) {
                return true;
            }
        }
        return false;
    }

    private static boolean hasEnds(Rod rod) {
        return rod.lengthPx >= rod.widthPx;
    }

    /** The chance that a filament's end meets one of the others' as a fibre's piece would. */
    private double jointChance(long rods) {
        double reachPx = JOINT_GAP * model.widthPx();
        return 2 * rods / areaPx2 * reachPx * reachPx * Math.PI;
    }

    private Spot sum(List<FittedRod> pieces, int frame) {
        Moments sum = Moments.of(pieces.stream().map(FittedRod::values).toList());
        double peak = pieces.stream()
                .mapToDouble(piece -> model.peak(piece.values()))
                .max()
                .orElseThrow();
        // No fit gives this pose. It shifts as pieces come and go, by up to about the object's thickness.
        double errorPx = sum.bPx() / 2;
        return new Spot(
                frame,
                sum.xPx(),
                sum.yPx(),
                sum.aPx(),
                sum.bPx(),
                sum.axisRad(),
                unit * peak,
                unit * sum.flux(),
                true,
                Measurements.ofFit(sum.lengthPx(), errorPx, errorPx, errorPx / sum.aPx()));
    }
}
