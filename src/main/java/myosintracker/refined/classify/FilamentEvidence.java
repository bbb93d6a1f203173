package myosintracker.refined.classify;

import static myosintracker.common.Workers.where;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.IntSummaryStatistics;
import java.util.List;
import myosintracker.common.PointGrid;
import myosintracker.common.Samples;
import myosintracker.refined.model.ShapePrior;
import myosintracker.track.Spot;
import org.scijava.util.IntArray;

/**
 * Decides which objects show what a movie's filaments are like. They are the elongated ones, if there are more of those
 * than pairs of round ones account for. They count by number, so that a few bright objects hide nothing; except among dust.
 */
public final class FilamentEvidence {
    /** Lengths are in widths. From this one on, an ellipse's axes differ by two fifths. */
    static final double ELONGATED = 3.5;

    /** Two round objects that are seen as one are no longer than this. Their centres are then 4 widths apart. */
    private static final double LONGEST_PAIR = 7;

    private static final double WIDEST_PAIR_SPACING = LONGEST_PAIR / Math.sqrt(3);

    /** Pairs weigh between twice these quantiles of the round objects. */
    private static final double LIGHT_RANK = 0.1;

    private static final double HEAVY_RANK = 0.9;

    /** Among dust, objects so many times longer than it are the sample if they have this share of the light. */
    private static final double FAR_LONGER = 3;

    private static final double DOMINANT_LIGHT = 0.25;

    /** Objects that no pair explains show filaments from this share on, plus the clumps that the crowding makes. */
    private static final double TELLING_SHARE = 0.025;

    private static final double CLUMPS_PER_PAIR = 0.3;

    /** Whole tracks with an axis do from this share on. */
    private static final double COMMON_SHARE = 0.2;

    private FilamentEvidence() {}

    /** Whether most objects are dust: those of the first frame lie in the same place in the last. */
    public static boolean mostLieStill(List<Spot> spots) {
        IntSummaryStatistics frames = spots.stream().mapToInt(Spot::frame).summaryStatistics();
        List<Spot> first = where(spots, spot -> spot.frame() == frames.getMin());
        PointGrid last = new PointGrid(where(spots, spot -> spot.frame() == frames.getMax()), Spot::xPx, Spot::yPx);
        IntArray near = new IntArray();
        int still = 0;
        for (Spot spot : first) {
            last.findWithin(spot.xPx(), spot.yPx(), spot.bPx() > 0 ? spot.bPx() : 0, near);
            still += near.isEmpty() ? 0 : 1;
        }
        return 2 * still > first.size();
    }

    /** Of tracks, whose lengths owe nothing to noise, and of which few are pairs. */
    static List<Spot> amongTracks(List<Spot> spots) {
        List<Spot> found = among(spots, mostLieStill(spots));
        List<Spot> withAxis = where(spots, spot -> elongation(spot) >= ShapePrior.SHORTEST_FILAMENT);
        return found.isEmpty() && withAxis.size() > COMMON_SHARE * spots.size() ? withAxis : found;
    }

    /** The spots that look like filaments; none if the movie shows only round objects. */
    static List<Spot> among(List<Spot> spots, boolean amongDust) {
        double farLongerPx = FAR_LONGER * Samples.median(spots, Spot::ellipseLengthPx);
        List<Spot> farLonger =
                where(spots, spot -> elongation(spot) > LONGEST_PAIR && spot.ellipseLengthPx() > farLongerPx);
        if (amongDust && light(farLonger) > DOMINANT_LIGHT * light(spots)) {
            return farLonger;
        }
        List<Spot> elongated = elongated(spots);
        List<Spot> round = where(spots, spot -> elongation(spot) < ELONGATED);
        if (elongated.size() > round.size()) {
            return elongated;
        }
        double widthPx = Samples.median(round, Spot::bPx);
        double crowding = Math.min(1, perPx2(spots) * Math.PI * Math.pow(WIDEST_PAIR_SPACING * widthPx, 2));
        double[] masses = Samples.defined(round, Spot::integratedContrast);
        double lightestPair = 2 * Samples.quantile(masses, LIGHT_RANK);
        double heaviestPair = 2 * Samples.quantile(masses, HEAVY_RANK);
        List<Spot> unpaired = where(
                elongated,
                spot -> elongation(spot) > LONGEST_PAIR
                        || spot.integratedContrast() < lightestPair
                        || spot.integratedContrast() > heaviestPair);
        return unpaired.size() > (TELLING_SHARE + CLUMPS_PER_PAIR * crowding) * spots.size() ? elongated : List.of();
    }

    static List<Spot> elongated(List<Spot> spots) {
        return where(spots, spot -> elongation(spot) >= ELONGATED);
    }

    private static double elongation(Spot spot) {
        return spot.ellipseLengthPx() / spot.bPx();
    }

    /** In the part of the field and the frames that have any. */
    private static double perPx2(List<Spot> spots) {
        DoubleSummaryStatistics xs = spots.stream().mapToDouble(Spot::xPx).summaryStatistics();
        DoubleSummaryStatistics ys = spots.stream().mapToDouble(Spot::yPx).summaryStatistics();
        long frames = spots.stream().mapToInt(Spot::frame).distinct().count();
        return spots.size() / (frames * (xs.getMax() - xs.getMin()) * (ys.getMax() - ys.getMin()));
    }

    private static double light(List<Spot> spots) {
        return Arrays.stream(Samples.defined(spots, Spot::integratedContrast)).sum();
    }
}
