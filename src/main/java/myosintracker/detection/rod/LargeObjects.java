package myosintracker.detection.rod;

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
import myosintracker.detection.RodFit;
import myosintracker.detection.Spot;

/**
 * Puts together what is too large or too curved for one rod, such as a clump or a fibre. The fit covers it with several
 * rods, which must not pass for filaments: they are reported as one spot, with the moments of their sum.
 */
final class LargeObjects {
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
    /** A rod patches a larger one if it touches it and has less than this share of its peak. */
    private static final double PATCH_PEAK_SHARE = 0.35;
    /** A rod goes on from a large one whose end lies within this many widths of its axis. */
    private static final double COVERED_GAP = 2;
    /** Pieces of one fibre meet within this many widths, turn by less than this, and are this alike in brightness. */
    private static final double JOINT_GAP = 3;

    private static final double JOINT_TURN_RAD = 1.8;
    private static final double JOINT_PEAK_RATIO = 2.5;
    /** From a large piece on, a fibre is followed over wider joints and round any corner, unless the field is crowded. */
    private static final double LOOSE_JOINT_GAP = 4;

    private static final double CROWDED_JOINT_CHANCE = 0.09;
    /** Filaments of the usual size are taken for a fibre only if chance would line up fewer than this share so. */
    private static final double LINED_UP_BY_CHANCE = 5e-4;
    /** A wide bump under this share of a filament's peak, or this far out of the noise, is unevenness that the mesh could not follow. */
    private static final double BACKGROUND_PEAK_SHARE = 0.3;

    private static final double BACKGROUND_SIGMAS = 6;
    private static final double BACKGROUND_WIDENING = 2.5;

    private final RodModel model;
    private final double unit;
    private final double areaPx2;
    private final double curvedRad;

    LargeObjects(RodModel model, double unit, double areaPx2) {
        this.model = model;
        this.unit = unit;
        this.areaPx2 = areaPx2;
        double usualTurnRad = 2 * model.filament().spread()[Parameter.BEND] * model.lengthPx();
        curvedRad = Math.max(CURVED_RAD, CURVED_IN_USUAL_TURNS * usualTurnRad);
    }

    /** The frame's spots. {@code rods} holds the rods that were measured. */
    List<Spot> spots(List<Measured> measured, RodSet rods, int frame) {
        List<Measured> objects = measured.stream()
                .filter(rod -> !isBackground(rod.rod().widthPx, RodPainter.peak(rod.values())))
                .toList();
        Map<Rod, Integer> places = new IdentityHashMap<>();
        objects.forEach(object -> places.put(object.rod(), places.size()));
        double jointChance = jointChance(
                objects.stream().filter(object -> hasEnds(object.rod())).count());
        DisjointSets wholes = new DisjointSets();
        wholes.reset(objects.size());
        Deque<Rod> growing = new ArrayDeque<>();
        for (Measured object : objects) {
            Rod rod = object.rod();
            if (isLarge(rod)) {
                growing.add(rod);
            } else if (!object.memory().seenAlone()) {
                for (Rod other : rods.near(rod, RodSet.TOUCHING)) {
                    if (places.containsKey(other) && areJoined(rod, other, JOINT_GAP, JOINT_TURN_RAD)) {
                        wholes.unite(places.getOrDefault(rod, 0), places.getOrDefault(other, 0));
                    }
                }
            }
        }
        Set<Rod> taken = new HashSet<>(growing);
        for (Rod rod = growing.poll(); rod != null; rod = growing.poll()) {
            // Gaps are measured between straight axes, from which a bent rod's ends stand off.
            double bowing = Math.abs(rod.values[Parameter.BEND]) * rod.lengthPx * rod.lengthPx / (2 * rod.widthPx);
            for (Rod other : rods.near(rod, RodSet.TOUCHING + bowing)) {
                boolean goesOn = jointChance < CROWDED_JOINT_CHANCE && areJoined(rod, other, LOOSE_JOINT_GAP, Math.PI);
                if (places.containsKey(other) && (goesOn || isLarge(rod) && isPartOf(other, rod))) {
                    wholes.unite(places.getOrDefault(rod, 0), places.getOrDefault(other, 0));
                    if (taken.add(other)) {
                        growing.add(other);
                    }
                }
            }
        }
        Map<Integer, List<Measured>> pieces = new LinkedHashMap<>();
        for (int i = 0; i < objects.size(); i++) {
            pieces.computeIfAbsent(wholes.root(i), whole -> new ArrayList<>()).add(objects.get(i));
        }
        List<Spot> spots = new ArrayList<>();
        for (List<Measured> whole : pieces.values()) {
            if (whole.size() > 1 && whole.stream().anyMatch(piece -> isLarge(piece.rod()))
                    || whole.size() > 2 && Math.pow(jointChance, whole.size() - 1) < LINED_UP_BY_CHANCE) {
                Spot sum = sum(whole, frame);
                if (!isBackground(sum.bPx(), sum.contrast() / unit)) {
                    spots.add(sum);
                }
            } else {
                whole.forEach(piece -> spots.add(piece.spot(frame, unit)));
            }
        }
        return spots;
    }

    private boolean isBackground(double widthPx, double peak) {
        return widthPx > BACKGROUND_WIDENING * model.widthPx()
                && peak
                        < Math.max(
                                BACKGROUND_PEAK_SHARE * RodPainter.peak(model.typical()),
                                BACKGROUND_SIGMAS * model.smoothedNoise());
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
                || gap < RodSet.TOUCHING
                        && (isLarge(part)
                                || RodPainter.peak(part.values) < PATCH_PEAK_SHARE * RodPainter.peak(large.values))
                || covers(part, large.end(true))
                || covers(part, large.end(false));
    }

    private static boolean covers(Rod rod, Rod.End end) {
        return rod.distancePx(end.xPx(), end.yPx()) < COVERED_GAP * rod.widthPx;
    }

    /** Whether one goes on where the other ends. */
    private static boolean areJoined(Rod first, Rod second, double gap, double turnRad) {
        double peakRatio = RodPainter.peak(first.values) / RodPainter.peak(second.values);
        if (Math.abs(Math.log(peakRatio)) > Math.log(JOINT_PEAK_RATIO) || !hasEnds(first) || !hasEnds(second)) {
            return false;
        }
        for (int ends = 0; ends < 4; ends++) {
            Rod.End one = first.end(ends % 2 == 0);
            Rod.End other = second.end(ends < 2);
            if (Point2D.distance(one.xPx(), one.yPx(), other.xPx(), other.yPx())
                            < gap * (first.widthPx + second.widthPx) / 2
                    && -Math.cos(one.outwardsRad() - other.outwardsRad()) >= Math.cos(turnRad)) {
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
        return 2 * rods / areaPx2 * reachPx * reachPx * JOINT_TURN_RAD;
    }

    private Spot sum(List<Measured> pieces, int frame) {
        Moments sum = Moments.of(pieces.stream().map(Measured::values).toList());
        double peak = pieces.stream()
                .mapToDouble(piece -> RodPainter.peak(piece.values()))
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
                new RodFit(sum.lengthPx(), errorPx, errorPx, errorPx / sum.aPx()));
    }
}
