package myosintracker.network.actin;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import myosintracker.common.Samples;
import myosintracker.network.actin.Ridges.Crest;

/**
 * Follows one ridge from a crest to both of its ends, with an alpha-beta filter. Where the ridge is higher than it has been,
 * another fibre lies over it, so there the filter trusts the picture less and keeps its course. Lengths are in steps of half
 * a width.
 */
final class Follower {
    /**
     * @param heights the fibre's own at each point
     * @param changes by what share of that the ridge rises or falls there; 0 near its ends
     */
    record Trace(Fibre fibre, double[] heights, double[] changes) {}

    private static final double PLACE_GAIN = 0.4;
    private static final double TURN_GAIN = 0.1;
    /** Under this share of its height so far, a ridge has ended or has a gap. */
    private static final double DIM_SHARE = 0.4;

    /** Over this multiple of it, another fibre lies on it. */
    private static final double OVERLAID_HEIGHTS = 1.4;
    /** How far a fibre may turn within a crossing. */
    private static final double MOST_TURN_RAD = 0.2;
    /** So long before a shallow crossing, the other fibre begins to draw the filter. */
    private static final int APPROACH_STEPS = 12;

    private static final int LONGEST_GAP_STEPS = 6;
    /** A speck is 5 steps long at half its height. */
    private static final int FEWEST_STEPS = 8;
    /** A fibre's own height is the median over so many steps to either side, which is longer than most crossings. */
    private static final int MEMORY_STEPS = 40;

    private static final double SMOOTHING_STEPS = 3;
    /** A blurred end takes so many steps to either side. */
    private static final int CHANGE_STEPS = 3;

    /** The noise is new after about so many steps. */
    private static final double STEPS_PER_LOOK = 4;
    /** The signal to noise of a whole trace. The search picks the best of very many paths through the noise. */
    private static final double NEEDED_NOISES = 9;

    private final Ridges ridges;
    private final Crest seed;
    private final double stepPx;
    /** The step at which each place was passed in each direction, so that a ring is followed once. */
    private final Map<List<Long>, Integer> passed = new HashMap<>();

    private Follower(Ridges ridges, Crest seed) {
        this.ridges = ridges;
        this.seed = seed;
        stepPx = ridges.widthPx / 2;
    }

    /** Empty where the ridge is too short or too faint to be a fibre, or is the rim of something bright. */
    static Optional<Trace> from(Crest seed, Ridges ridges) {
        Follower follower = new Follower(ridges, seed);
        List<Crest> line = new ArrayList<>(follower.walk(-1));
        Collections.reverse(line);
        line.add(follower.measured(seed.xPx(), seed.yPx(), seed.axisRad()));
        line.addAll(follower.walk(1));
        return follower.isFibre(line) ? Optional.of(follower.finished(line)) : Optional.empty();
    }

    private List<Crest> walk(int direction) {
        List<Crest> line = new ArrayList<>();
        List<Crest> bright = new ArrayList<>(Collections.nCopies(FEWEST_STEPS, seed));
        Crest at = seed;
        double usual = seed.height();
        // The last stretch in which another fibre lay over this one.
        int crossingFrom = 0;
        int crossingTo = -FEWEST_STEPS;
        for (int dim = 0; dim <= LONGEST_GAP_STEPS; ) {
            Crest ahead = ahead(at, direction);
            if (!ridges.relief.holds(ahead.xPx(), ahead.yPx()) || closesRing(ahead, direction * line.size())) {
                break;
            }
            usual = medianHeight(bright, bright.size() - MEMORY_STEPS, bright.size());
            double offsetPx = trustedOffsetPx(ahead, usual);
            at = moved(ahead, PLACE_GAIN * offsetPx, direction * TURN_GAIN * offsetPx / stepPx);
            line.add(at);
            // What is left of a fibre that was taken out is no way on for a faint one.
            double expected = Math.min(Math.max(usual, ridges.wholeHeight(at)), ridges.usualHeight);
            dim = at.height() > DIM_SHARE * expected ? 0 : dim + 1;
            if (dim == 0) {
                bright.add(at);
                boolean isOverlaid = at.height() > OVERLAID_HEIGHTS * usual;
                crossingFrom = isOverlaid && line.size() > crossingTo + 1 ? line.size() : crossingFrom;
                crossingTo = isOverlaid ? line.size() : crossingTo;
            } else if (dim > LONGEST_GAP_STEPS
                    && line.size() - dim - crossingTo < FEWEST_STEPS
                    && goesStraight(line, Math.max(0, crossingFrom - APPROACH_STEPS), direction, usual)) {
                at = line.get(line.size() - 1);
                dim = 0;
            }
        }
        return cutAt(line, usual / 2);
    }

    /**
     * At a shallow crossing the filter is drawn along the bisector, and is lost between the two fibres. If a straight way leads
     * from a point before the crossing on to a ridge, it takes the place of the points after that one.
     */
    private boolean goesStraight(List<Crest> line, int point, int direction, double usual) {
        Crest from = line.get(point);
        List<Crest> lost = line.subList(point + 1, line.size());
        List<Crest> best = List.of();
        double bestHeight = usual / 2;
        for (double turnRad = -MOST_TURN_RAD; turnRad <= MOST_TURN_RAD; turnRad += MOST_TURN_RAD / 5) {
            List<Crest> way = new ArrayList<>(List.of(ahead(moved(from, 0, turnRad), direction)));
            while (way.size() < lost.size()) {
                way.add(ahead(way.get(way.size() - 1), direction));
            }
            double height = Samples.mean(
                    Samples.defined(way.subList(way.size() - LONGEST_GAP_STEPS, way.size()), Crest::height));
            if (height > bestHeight && medianHeight(way, 0, way.size()) > usual / 2) {
                best = way;
                bestHeight = height;
            }
        }
        if (!best.isEmpty()) {
            lost.clear();
            line.addAll(best);
        }
        return !best.isEmpty();
    }

    private Crest ahead(Crest at, int direction) {
        return measured(
                at.xPx() + direction * stepPx * Math.cos(at.axisRad()),
                at.yPx() + direction * stepPx * Math.sin(at.axisRad()),
                at.axisRad());
    }

    /** A blurred line ends where it has half its height. */
    private List<Crest> cutAt(List<Crest> line, double height) {
        int end = line.size();
        while (end > 0 && line.get(end - 1).height() < Math.min(height, ridges.usualHeight)) {
            end--;
        }
        boolean nextIsNearer = end > 0
                && end < line.size()
                && line.get(end - 1).height() + line.get(end).height() > 2 * height;
        return line.subList(0, nextIsNearer ? end + 1 : end);
    }

    private boolean closesRing(Crest at, int step) {
        List<Long> place = List.of(
                Math.round(at.xPx() / ridges.widthPx),
                Math.round(at.yPx() / ridges.widthPx),
                Math.floorMod(Math.round(at.axisRad() / Math.PI * 8), 8L));
        return Math.abs(passed.computeIfAbsent(place, key -> step) - step) > FEWEST_STEPS;
    }

    private Crest measured(double xPx, double yPx, double axisRad) {
        double cos = Math.cos(axisRad);
        double sin = Math.sin(axisRad);
        double height = 0;
        for (int k = -1; k <= 1; k++) {
            height += ridges.height(xPx + k * stepPx * cos, yPx + k * stepPx * sin, cos, sin) / 3;
        }
        return new Crest(xPx, yPx, axisRad, height);
    }

    /** How much higher the relief is at so many widths to the right than at as many to the left. */
    private double tilt(Crest at, double widths) {
        double dxPx = -Math.sin(at.axisRad()) * widths * ridges.widthPx;
        double dyPx = Math.cos(at.axisRad()) * widths * ridges.widthPx;
        return ridges.relief.at(at.xPx() + dxPx, at.yPx() + dyPx) - ridges.relief.at(at.xPx() - dxPx, at.yPx() - dyPx);
    }

    /** How far to the right the crest lies, times the trust in that. */
    private double trustedOffsetPx(Crest at, double usualHeight) {
        double height = Math.max(at.height(), usualHeight);
        double widths = tilt(at, 1) / (2 * Relief.gaussian(1) * height);
        return Math.max(-1, Math.min(1, widths)) * ridges.widthPx * usualHeight / height;
    }

    private static Crest moved(Crest at, double rightPx, double turnRad) {
        return new Crest(
                at.xPx() - rightPx * Math.sin(at.axisRad()),
                at.yPx() + rightPx * Math.cos(at.axisRad()),
                at.axisRad() + turnRad,
                at.height());
    }

    private boolean isFibre(List<Crest> line) {
        double height = medianHeight(line, 0, line.size());
        return line.size() > FEWEST_STEPS
                && height * Math.sqrt(line.size() / STEPS_PER_LOOK) > NEEDED_NOISES * ridges.noise
                && Math.abs(Samples.median(line, at -> tilt(at, 2 * Ridges.FLANK_WIDTHS))) < height;
    }

    /** The filter lags in bends, so each point is centred once more before the line is smoothed. */
    private Trace finished(List<Crest> line) {
        double[] heights = new double[line.size()];
        Arrays.setAll(heights, i -> Math.max(ridges.noise, medianHeight(line, i - MEMORY_STEPS, i + MEMORY_STEPS)));
        List<Crest> centred = new ArrayList<>();
        for (int i = 0; i < heights.length; i++) {
            centred.add(moved(line.get(i), trustedOffsetPx(line.get(i), heights[i]), 0));
        }
        List<Fibre.Point> points = new ArrayList<>();
        for (int i = 0; i < heights.length; i++) {
            points.add(new Fibre.Point(smoothed(centred, i, Crest::xPx), smoothed(centred, i, Crest::yPx)));
        }
        double[] changes = new double[heights.length];
        for (int i = 2 * CHANGE_STEPS; i < heights.length - 2 * CHANGE_STEPS; i++) {
            changes[i] = Math.abs(line.get(i + CHANGE_STEPS).height()
                            - line.get(i - CHANGE_STEPS).height())
                    / heights[i];
        }
        return new Trace(new Fibre(points), heights, changes);
    }

    /** A Gaussian mean over the line, which is continued through each end by reflection, so that it keeps its length. */
    private static double smoothed(List<Crest> line, int point, ToDoubleFunction<Crest> coordinate) {
        int last = line.size() - 1;
        double sum = 0;
        double weights = 0;
        for (int i = point - FEWEST_STEPS; i <= point + FEWEST_STEPS; i++) {
            int nearest = Math.max(0, Math.min(last, i));
            double weight = Relief.gaussian((i - point) / SMOOTHING_STEPS);
            sum += weight
                    * (2 * coordinate.applyAsDouble(line.get(nearest))
                            - coordinate.applyAsDouble(line.get(2 * nearest - i)));
            weights += weight;
        }
        return sum / weights;
    }

    private static double medianHeight(List<Crest> line, int first, int end) {
        return Samples.median(line.subList(Math.max(0, first), Math.min(line.size(), end)), Crest::height);
    }
}
