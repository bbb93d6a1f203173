package myosintracker.published.calibration;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Function;
import myosintracker.statistics.Estimate;
import myosintracker.statistics.Filament;
import myosintracker.statistics.resampling.Bootstrap;
import myosintracker.statistics.resampling.Draws;

/** Section 2.3: mean dwell and mean straight-line distance against A_max, and the paper's choice from them. */
public record AreaSweep(List<Point> points) {
    private static final int LARGEST_MULTIPLE = 10;

    /** The statistics with A_max at a multiple of A_av. */
    public record Point(int multiple, Estimate dwellS, Estimate distanceUm) {}

    /** {@code filaments} are those that no rule but A_max would exclude. */
    public static AreaSweep of(List<Filament> filaments, double averageAreaPx2, long seed) {
        Draws draws = new Draws(seed);
        List<Point> points = new ArrayList<>();
        for (int multiple = 1; multiple <= LARGEST_MULTIPLE; multiple++) {
            double limitPx2 = multiple * averageAreaPx2;
            Bootstrap kept = new Bootstrap(
                    filaments.stream()
                            .filter(filament -> filament.track().largestAreaPx2() <= limitPx2)
                            .toList(),
                    draws);
            points.add(new Point(
                    multiple,
                    kept.ratio(Filament::dwellS, filament -> 1, "an end").estimate(),
                    kept.ratio(
                                    filament -> filament.track()
                                                    .distancePx(
                                                            0, filament.track().size() - 1)
                                            * filament.pixelUm(),
                                    filament -> 1,
                                    "an end")
                            .estimate()));
        }
        return new AreaSweep(List.copyOf(points));
    }

    /** The multiple with the longest dwell among those no smaller than the one with the longest distance. */
    public OptionalInt choice() {
        OptionalInt farthest = best(1, Point::distanceUm);
        return farthest.isPresent() ? best(farthest.getAsInt(), Point::dwellS) : farthest;
    }

    private OptionalInt best(int leastMultiple, Function<Point, Estimate> measure) {
        OptionalInt best = OptionalInt.empty();
        double highest = Double.NEGATIVE_INFINITY;
        for (Point point : points) {
            if (point.multiple >= leastMultiple && measure.apply(point).value() > highest) {
                highest = measure.apply(point).value();
                best = OptionalInt.of(point.multiple);
            }
        }
        return best;
    }
}
