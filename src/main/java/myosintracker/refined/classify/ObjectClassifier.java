package myosintracker.refined.classify;

import static myosintracker.common.Workers.where;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.ToDoubleFunction;
import myosintracker.common.GoldenSteps;
import myosintracker.common.Samples;
import myosintracker.track.Measurements;
import myosintracker.track.Spot;

/**
 * Tells a movie's filaments from the specks and the residual actin among them, however many those are. It looks at
 * ellipses and masses alone, so a saved table gives the same verdicts. Where nothing is elongated, as among beads,
 * everything counts as a filament.
 */
public final class ObjectClassifier {
    /** What an object is. */
    public enum Kind {
        FILAMENT,
        SPECK,
        ACTIN
    }

    /** Blur hides a length under this many widths: the ellipse's axes differ by less than a quarter. */
    private static final double ROUND = 2.5;
    /** A speck is round, under its own blur or a filament's, and shorter than this share of a filament. */
    private static final double SPECK_LENGTH_SHARE = 0.45;
    /** In single frames it may seem as long as this share. */
    private static final double DRAWN_OUT_SPECK_SHARE = 0.75;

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
    private static final double FILAMENT_RANK = 0.85;
    /** The upper quartile of a Gaussian, in deviations. */
    private static final double QUARTILE_SIGMAS = 0.6745;

    private static final int ROUNDS = 4;
    /** More spots move no limit. Of these, {@link #MANY_LONG_SHARE} is still more than {@link #MANY_LONG_SPOTS}. */
    private static final int ENOUGH_SPOTS = 30_000;

    /** Each of these is NaN where there is nothing to tell apart. */
    private final double filamentLengthPx;

    private final double filamentWidthPx;
    private final double heaviestPair;
    private final double leastLineBrightness;
    private final Kind faintKind;

    private ObjectClassifier(List<Spot> filaments, double heaviestPair, double leastLineBrightness, Kind faintKind) {
        filamentLengthPx = Samples.median(filaments, Spot::ellipseLengthPx);
        filamentWidthPx = Samples.median(filaments, Spot::bPx);
        this.heaviestPair = heaviestPair;
        this.leastLineBrightness = leastLineBrightness;
        this.faintKind = faintKind;
    }

    /** Of a movie's spots, or a {@link #sample} of them, each {@link #withUsualSize with its track's size}. */
    public static ObjectClassifier of(List<Spot> spots) {
        return around(FilamentEvidence.amongTracks(spots), spots);
    }

    /**
     * Enough of a movie's spots to tell its population. They are those of whole frames, which keep their crowding.
     */
    public static List<Spot> sample(List<Spot> spots) {
        BitSet frames = new BitSet();
        spots.forEach(spot -> frames.set(spot.frame()));
        int seen = 0;
        for (int frame = frames.nextSetBit(0); frame >= 0; frame = frames.nextSetBit(frame + 1)) {
            frames.set(frame, GoldenSteps.at(0, seen++) * spots.size() < ENOUGH_SPOTS);
        }
        return where(spots, spot -> frames.get(spot.frame()));
    }

    /** Of first fits, in which many pairs are still one spot. {@code proven} if the fits have shown filaments. */
    public static ObjectClassifier ofFirstFits(List<Spot> spots, boolean proven, boolean amongDust) {
        return around(proven ? FilamentEvidence.elongated(spots) : FilamentEvidence.among(spots, amongDust), spots);
    }

    /** So that the spread between the objects is not mixed with the noise of single frames. */
    static List<Spot> withUsualSize(List<Spot> track) {
        double bPx = Samples.median(track, Spot::bPx);
        double aPx = lastingLengthPx(track) < ROUND * bPx / 2 ? bPx : Samples.median(track, Spot::aPx);
        double mass = Samples.median(track, Spot::integratedContrast);
        return track.stream()
                .map(spot ->
                        new Spot(spot.frame(), spot.xPx(), spot.yPx(), aPx, bPx, 0, 0, mass, false, Measurements.NONE))
                .toList();
    }

    private static ObjectClassifier around(List<Spot> evidence, List<Spot> spots) {
        double[] levels = sorted(evidence, ObjectClassifier::lineBrightness);
        double near = lowerLimit(levels, APART_SPREADS);
        List<Spot> faint = where(evidence, spot -> lineBrightness(spot) < near);
        boolean longer = Samples.median(faint, Spot::ellipseLengthPx)
                > ACTIN_LENGTHENING
                        * Samples.median(
                                where(evidence, spot -> !(lineBrightness(spot) < near)), Spot::ellipseLengthPx);
        boolean many = faint.size() > MANY_SHARE * levels.length
                || longer && faint.size() > Math.max(MANY_LONG_SPOTS, MANY_LONG_SHARE * levels.length);
        double limit = many ? near : lowerLimit(levels, FAR_APART_SPREADS);
        List<Spot> bright = where(evidence, spot -> !(lineBrightness(spot) < limit));
        boolean hasActin = !many || longer;
        List<Spot> filaments = hasActin ? bright : evidence;

        ObjectClassifier single =
                new ObjectClassifier(filaments, Double.NaN, limit, hasActin ? Kind.ACTIN : Kind.FILAMENT);
        List<Spot> specks = where(spots, spot -> single.kindOf(spot) == Kind.SPECK);
        if (specks.size() <= PAIRING_SHARE * spots.size()) {
            return single;
        }
        double[] logMasses = sorted(bright, spot -> Math.log(spot.integratedContrast()));
        double heaviestPair = Math.min(
                HEAVIEST_PAIR * Samples.median(specks, Spot::integratedContrast),
                Math.exp(lowerLimit(logMasses, PAIR_SPREADS)));
        // Among so many specks, a faint streak is more likely a row of them than actin.
        return new ObjectClassifier(bright, heaviestPair, limit, Kind.SPECK);
    }

    public Kind kindOf(Spot spot) {
        return kind(spot.ellipseLengthPx(), spot.bPx(), spot.integratedContrast());
    }

    /** By the medians of a track's spots. */
    public Kind kindOf(List<Spot> track) {
        double lengthPx = Samples.median(track, Spot::ellipseLengthPx);
        Kind kind = kind(lengthPx, Samples.median(track, Spot::bPx), Samples.median(track, Spot::integratedContrast));
        // A filament that turns too fast to follow has no lasting axis either, but the usual length.
        if (lengthPx < DRAWN_OUT_SPECK_SHARE * filamentLengthPx
                && isSpeck(lastingLengthPx(track), Samples.median(track, Spot::bPx))) {
            return Kind.SPECK;
        }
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

    private boolean isSpeck(double lengthPx, double widthPx) {
        return lengthPx < ROUND * Math.max(widthPx, filamentWidthPx)
                && lengthPx < SPECK_LENGTH_SHARE * filamentLengthPx;
    }

    /**
     * The length along an axis that lasts from one frame to the next. Noise, and motion during the exposure, draw a point
     * out too, but each time another way. NaN without two lone spots in a row.
     */
    private static double lastingLengthPx(List<Spot> track) {
        double products = 0;
        double sizes = 0;
        for (int point = 1; point < track.size(); point++) {
            Spot from = track.get(point - 1);
            Spot to = track.get(point);
            if (!from.blended() && !to.blended()) {
                double fromPx2 = from.ellipseLengthPx() * from.ellipseLengthPx();
                double toPx2 = to.ellipseLengthPx() * to.ellipseLengthPx();
                products += fromPx2 * toPx2 * Math.cos(2 * (to.axisRad() - from.axisRad()));
                sizes += (fromPx2 + toPx2) / 2;
            }
        }
        return Math.sqrt(Math.max(0, products / sizes));
    }

    private Kind kind(double lengthPx, double widthPx, double mass) {
        double elongation = lengthPx / widthPx;
        if (isSpeck(lengthPx, widthPx) || mass < heaviestPair) {
            return Kind.SPECK;
        }
        return elongation >= FilamentEvidence.ELONGATED && lineBrightness(lengthPx, mass) < leastLineBrightness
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

    private static double lineBrightness(Spot spot) {
        return lineBrightness(spot.ellipseLengthPx(), spot.integratedContrast());
    }

    /** The log of the mass per length, less a part for being long. */
    private static double lineBrightness(double lengthPx, double mass) {
        return Math.log(mass) - (1 + ACTIN_LENGTH_POWER) * Math.log(lengthPx);
    }
}
