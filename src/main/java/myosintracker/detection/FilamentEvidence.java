package myosintracker.detection;

import static myosintracker.common.Workers.where;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import myosintracker.common.Samples;

/** Decides whether a movie has filaments among its round objects, or only pairs and clumps of those. */
final class FilamentEvidence {
    /** Lengths are in widths. From this one on, an ellipse's axes differ by two fifths. */
    static final double ELONGATED = 3.5;
    /** Dust with sharp edges often seems elongated too, but seldom this much. */
    private static final double CLEARLY_ELONGATED = 4.2;
    /** Two round objects that are seen as one are no longer than this. Their centres are then 4 widths apart. */
    private static final double LONGEST_PAIR = 7;

    /** Grains of dust reach this. They are taken for that only beside objects so many times longer, with most of the light. */
    private static final double LONGEST_DUST = 5.5;

    private static final double FAR_LONGER = 3;
    private static final double WIDEST_PAIR_SPACING = LONGEST_PAIR / Math.sqrt(3);
    /** Pairs weigh between twice these quantiles of the round objects. */
    private static final double LIGHT_RANK = 0.1;

    private static final double HEAVY_RANK = 0.9;
    /** A clump of round objects is this much wider than one. */
    private static final double CLUMP_WIDENING = 1.25;
    /** Long objects with this share of the light are what the movie is about, however few they are. */
    private static final double DOMINANT_LIGHT = 0.25;
    /** A fainter long object, against the round ones, may be a halo, a scratch or a row of specks. */
    private static final double LEAST_CONTRAST_SHARE = 0.4;
    /** Objects that no pair explains show filaments from this share of all or of the light on, plus a part of the crowding. */
    private static final double TELLING_SHARE = 0.04;

    private static final double CLUMPS_PER_PAIR = 0.3;
    /** After a finished search, this share by number is enough in any crowd. */
    private static final double SETTLED_SHARE = 0.025;
    /** Any elongated objects do from this share on, plus so many times the crowding. */
    private static final double COMMON_SHARE = 0.2;

    private static final double PAIR_MARGIN = 2;

    private static final double LIKE_LENGTH_SHARE = 0.6;

    private FilamentEvidence() {}

    /**
     * The spots that look like filaments; none if the movie shows only round objects.
     *
     * @param settled whether the spots come from a finished search, which leaves few pairs unsplit
     */
    static List<Spot> among(List<Spot> spots, boolean settled) {
        List<Spot> elongated = where(spots, spot -> elongation(spot) >= ELONGATED);
        double usualElongation = Samples.median(spots, FilamentEvidence::elongation);
        double farLongerPx = FAR_LONGER * Samples.median(spots, Population::lengthPx);
        List<Spot> farLonger =
                where(spots, spot -> elongation(spot) > LONGEST_PAIR && Population.lengthPx(spot) > farLongerPx);
        if (usualElongation >= CLEARLY_ELONGATED) {
            return usualElongation < LONGEST_DUST && light(farLonger) > light(spots) / 2 ? farLonger : elongated;
        }
        List<Spot> round = where(spots, spot -> elongation(spot) < CLEARLY_ELONGATED);
        double[] masses = Samples.defined(round, Spot::integratedContrast);
        double lightestPair = 2 * Samples.quantile(masses, LIGHT_RANK);
        double heaviestPair = 2 * Samples.quantile(masses, HEAVY_RANK);
        double widthPx = Samples.median(round, Spot::bPx);
        double leastContrast = LEAST_CONTRAST_SHARE * Samples.median(round, Spot::contrast);
        double crowding = Math.min(1, perPx2(spots) * Math.PI * Math.pow(WIDEST_PAIR_SPACING * widthPx, 2));
        List<Spot> tooLong = where(spots, spot -> elongation(spot) > LONGEST_PAIR && spot.contrast() > leastContrast);
        List<Spot> single = where(
                spots,
                spot -> elongation(spot) > LONGEST_PAIR
                        ? spot.contrast() > leastContrast || spot.bPx() < CLUMP_WIDENING * widthPx
                        : elongation(spot) >= CLEARLY_ELONGATED
                                && spot.bPx() < CLUMP_WIDENING * widthPx
                                && (spot.integratedContrast() < lightestPair
                                        || spot.integratedContrast() > heaviestPair));
        if (light(tooLong) > DOMINANT_LIGHT * light(spots)) {
            return withTheirLike(tooLong, elongated);
        }
        double share = Math.max(light(single) / light(spots), (double) single.size() / spots.size());
        if (share > TELLING_SHARE + CLUMPS_PER_PAIR * crowding
                || settled && single.size() > SETTLED_SHARE * spots.size()) {
            return withTheirLike(single, elongated);
        }
        return elongated.size() > (COMMON_SHARE + PAIR_MARGIN * crowding) * spots.size() ? elongated : List.of();
    }

    /** The filaments among {@code spots}, given some that are known to be. */
    static List<Spot> like(List<Spot> sure, List<Spot> spots) {
        return withTheirLike(sure, where(spots, spot -> elongation(spot) >= ELONGATED));
    }

    /** The sure ones are the longer or heavier filaments, and would give a wrong idea of the usual one. */
    private static List<Spot> withTheirLike(List<Spot> sure, List<Spot> elongated) {
        double shortestPx = LIKE_LENGTH_SHARE * Samples.median(sure, Population::lengthPx);
        return where(elongated, spot -> Population.lengthPx(spot) > shortestPx);
    }

    private static double elongation(Spot spot) {
        return Population.lengthPx(spot) / spot.bPx();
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
