package myosintracker.detection;

import static myosintracker.common.Workers.where;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.ToDoubleFunction;
import myosintracker.common.Samples;

/**
 * Tells a movie's filaments from the specks and the residual actin among them, however many those are. It looks at
 * ellipses and masses alone, so a saved table gives the same verdicts. Where nothing is elongated, as among beads,
 * everything counts as a filament.
 */
public final class Population {
    /** What an object is. */
    public enum Kind {
        FILAMENT,
        SPECK,
        ACTIN
    }

    /** Blur hides a length under this many widths: the ellipse's axes differ by less than a quarter. */
    private static final double ROUND = 2.5;
    /** A speck is round, under its own blur or a filament's, and shorter than this share of a filament. */
    private static final double SPECK_LENGTH_SHARE = 0.4;
    /** Where specks are at least this share of all objects, some pairs of them are seen as one. */
    private static final double PAIRING_SHARE = 0.25;
    /** A pair weighs at most this many usual specks. */
    private static final double HEAVIEST_PAIR = 3;
    /** It also lies so many of the filaments' spreads below them. */
    private static final double PAIR_SPREADS = 2.2;
    /** Objects that lie so many of the filaments' spreads below them are something else, if there are many such. */
    private static final double APART_SPREADS = 2.7;
    /** Fewer than this share may be the filaments' own tail, and must lie this far below. */
    private static final double MANY_SHARE = 0.1;

    /** If they are long too, as actin is, twice what that tail would hold are many. */
    private static final double MANY_LONG_SHARE = 0.007;

    /** Fewer spots may all be those of a few odd filaments. */
    private static final int MANY_LONG_SPOTS = 150;

    private static final double FAR_APART_SPREADS = 4.3;
    /** However alike the filaments are, one with this share of the usual brightness is still one of them. */
    private static final double LEAST_APART = 0.57;
    /** What shows of a fibre is longer the fainter it is: the ratio of lengths counts to this power. */
    private static final double ACTIN_LENGTH_POWER = 0.5;
    /** Many faint objects that are not this much longer on the whole are filaments out of focus. */
    private static final double ACTIN_LENGTHENING = 1.15;
    /** Actin stays in place: what gets further than this many of its lengths is a faint filament. */
    private static final double ACTIN_TRAVEL = 1.5;
    /** Among elongated objects in order of brightness, filaments are looked for here: over actin, under aggregates. */
    private static final double FILAMENT_RANK = 0.75;
    /** The upper quartile of a Gaussian, in deviations. */
    private static final double QUARTILE_SIGMAS = 0.6745;

    private static final int ROUNDS = 4;
    /** More spots move no limit. Of these, {@link #MANY_LONG_SHARE} is still more than {@link #MANY_LONG_SPOTS}. */
    private static final int ENOUGH_SPOTS = 30_000;

    private static final double GOLDEN_SHARE = 0.618034;

    /** Each of these is NaN where there is nothing to tell apart. */
    private final double filamentLengthPx;

    private final double filamentWidthPx;
    private final double heaviestPair;
    private final double leastStoutness;
    private final Kind faintKind;

    private Population(List<Spot> filaments, double heaviestPair, double leastStoutness, Kind faintKind) {
        filamentLengthPx = Samples.median(filaments, Population::lengthPx);
        filamentWidthPx = Samples.median(filaments, Spot::bPx);
        this.heaviestPair = heaviestPair;
        this.leastStoutness = leastStoutness;
        this.faintKind = faintKind;
    }

    /** Of a movie's spots, or a {@link #sample} of them. */
    public static Population of(List<Spot> spots) {
        return around(FilamentEvidence.among(spots, true), spots);
    }

    /**
     * Enough of a movie's spots to tell its population. They are those of whole frames, which keep their crowding, and
     * steps of the golden ratio spread these over the movie in no rhythm.
     */
    public static List<Spot> sample(List<Spot> spots) {
        BitSet frames = new BitSet();
        spots.forEach(spot -> frames.set(spot.frame()));
        double phase = 0;
        for (int frame = frames.nextSetBit(0); frame >= 0; frame = frames.nextSetBit(frame + 1)) {
            frames.set(frame, phase * spots.size() < ENOUGH_SPOTS);
            phase = (phase + GOLDEN_SHARE) % 1;
        }
        return where(spots, spot -> frames.get(spot.frame()));
    }

    /** Of first fits, in which many pairs are still one spot. {@code sure} are known to be filaments; there may be none. */
    public static Population ofFirstFits(List<Spot> spots, List<Spot> sure) {
        return around(
                sure.isEmpty() ? FilamentEvidence.among(spots, false) : FilamentEvidence.like(sure, spots), spots);
    }

    private static Population around(List<Spot> evidence, List<Spot> spots) {
        double[] levels = sorted(evidence, Population::stoutness);
        double near = lowerLimit(levels, APART_SPREADS);
        List<Spot> faint = where(evidence, spot -> stoutness(spot) < near);
        boolean longer = Samples.median(faint, Population::lengthPx)
                > ACTIN_LENGTHENING
                        * Samples.median(where(evidence, spot -> !(stoutness(spot) < near)), Population::lengthPx);
        boolean many = faint.size() > MANY_SHARE * levels.length
                || longer && faint.size() > Math.max(MANY_LONG_SPOTS, MANY_LONG_SHARE * levels.length);
        double limit = many ? near : lowerLimit(levels, FAR_APART_SPREADS);
        List<Spot> stout = where(evidence, spot -> !(stoutness(spot) < limit));
        boolean hasActin = !many || longer;
        List<Spot> filaments = hasActin ? stout : evidence;

        Population single = new Population(filaments, Double.NaN, limit, hasActin ? Kind.ACTIN : Kind.FILAMENT);
        List<Spot> specks = where(spots, spot -> single.kindOf(spot) == Kind.SPECK);
        if (specks.size() <= PAIRING_SHARE * spots.size()) {
            return single;
        }
        double[] logMasses = sorted(stout, spot -> Math.log(spot.integratedContrast()));
        double heaviestPair = Math.min(
                HEAVIEST_PAIR * Samples.median(specks, Spot::integratedContrast),
                Math.exp(lowerLimit(logMasses, PAIR_SPREADS)));
        // Among so many specks, a faint streak is more likely a row of them than actin.
        return new Population(stout, heaviestPair, limit, Kind.SPECK);
    }

    /** The length of the uniform line that, blurred, has the spot's ellipse. */
    public static double lengthPx(Spot spot) {
        return Math.sqrt(12 * Math.max(0, spot.aPx() * spot.aPx() - spot.bPx() * spot.bPx()));
    }

    public Kind kindOf(Spot spot) {
        return kind(lengthPx(spot), spot.bPx(), spot.integratedContrast());
    }

    /** By the medians of a track's spots. */
    public Kind kindOf(List<Spot> track) {
        double lengthPx = Samples.median(track, Population::lengthPx);
        Kind kind = kind(lengthPx, Samples.median(track, Spot::bPx), Samples.median(track, Spot::integratedContrast));
        Spot first = track.get(0);
        boolean travels = kind == Kind.ACTIN
                && track.stream()
                        .anyMatch(spot -> Math.hypot(spot.xPx() - first.xPx(), spot.yPx() - first.yPx())
                                > ACTIN_TRAVEL * lengthPx);
        return travels ? Kind.FILAMENT : kind;
    }

    public List<Spot> filamentsAmong(List<Spot> spots) {
        return where(spots, spot -> kindOf(spot) == Kind.FILAMENT);
    }

    private Kind kind(double lengthPx, double widthPx, double mass) {
        double elongation = lengthPx / widthPx;
        if (lengthPx < ROUND * Math.max(widthPx, filamentWidthPx) && lengthPx < SPECK_LENGTH_SHARE * filamentLengthPx
                || mass < heaviestPair) {
            return Kind.SPECK;
        }
        return elongation >= FilamentEvidence.ELONGATED && stoutness(lengthPx, mass) < leastStoutness
                ? faintKind
                : Kind.FILAMENT;
    }

    /** Where the brightest large group among these sorted logarithms ends. Only its upper half shows its spread unmixed. */
    private static double lowerLimit(double[] levels, double spreads) {
        double usual = Samples.quantileOfSorted(levels, 0, FILAMENT_RANK);
        double limit = Double.NaN;
        for (int round = 0; round < ROUNDS; round++) {
            double spread = (medianFrom(levels, usual) - usual) / QUARTILE_SIGMAS;
            limit = usual - Math.max(-Math.log(LEAST_APART), spreads * spread);
            usual = medianFrom(levels, limit);
        }
        return limit;
    }

    private static double medianFrom(double[] sorted, double least) {
        int first = 0;
        while (first < sorted.length && !(sorted[first] >= least)) {
            first++;
        }
        return Samples.quantileOfSorted(sorted, first, 0.5);
    }

    private static double[] sorted(List<Spot> spots, ToDoubleFunction<Spot> value) {
        double[] values = Samples.defined(spots, value);
        Arrays.sort(values);
        return values;
    }

    private static double stoutness(Spot spot) {
        return stoutness(lengthPx(spot), spot.integratedContrast());
    }

    /** The log of the mass per length, less a part for being long. */
    private static double stoutness(double lengthPx, double mass) {
        return Math.log(mass) - (1 + ACTIN_LENGTH_POWER) * Math.log(lengthPx);
    }
}
