package myosintracker.statistics.dwell;

import java.util.function.ToDoubleBiFunction;
import myosintracker.statistics.Descriptives;
import myosintracker.statistics.Filament;
import myosintracker.statistics.Span;
import myosintracker.statistics.StatisticsRules;
import myosintracker.statistics.resampling.Bootstrap;
import myosintracker.statistics.resampling.Bootstrap.Ratio;
import myosintracker.statistics.resampling.Bootstrap.Resamples;
import myosintracker.statistics.resampling.Evidence;
import myosintracker.statistics.resampling.Tally;
import myosintracker.track.MotionState;
import myosintracker.track.Track;

/**
 * Completes the events that bleaching cut short. Bleaching takes the old filaments, which leave more slowly and walk more
 * than the young, so censoring alone would not do: each that is lost stays for as long as the fitted lifetimes expect at its
 * age. Each resample has its own fit. The sums are those of the plain figures, so that movies pool.
 */
public final class UnseenTime {
    /** Ages are told apart to a fifth. */
    private static final int AGES_PER_OCTAVE = 4;
    /** A chance that varies less with age tells nothing of how the two kinds differ. */
    private static final double LEAST_VARIANCE = 1e-9;

    private enum Lost {
        EVENTS,
        FRAMES,
        LONG_KIND_FRAMES
    }

    private final Bleaching bleaching;
    private final ExponentialFit fit;
    private final StatisticsRules rules;
    private final double frameS;

    UnseenTime(Bleaching bleaching, ExponentialFit fit, StatisticsRules rules, double frameS) {
        this.bleaching = bleaching;
        this.fit = fit;
        this.rules = rules;
        this.frameS = frameS;
    }

    /** The watched and the unseen time, per event that ended or faded. One that went out in a step has an ending already. */
    public Evidence meanDwellS(Bootstrap tracks) {
        Resamples watched = Survival.watched(tracks, rules, bleaching);
        if (bleaching.kind() == Bleaching.Kind.NONE) {
            return Survival.timePerEnding(watched);
        }
        Resamples lost = lost(tracks);
        return ifDetermined(Survival.timePerEnding(Resamples.of(sample -> {
            Tally<Survival.Dwell> sums = watched.tally(sample);
            Tally<Lost> unseen = lost.tally(sample);
            double faded = bleaching.kind() == Bleaching.Kind.GRADUAL ? unseen.sum(Lost.EVENTS) : 0;
            sums.add(Survival.Dwell.ENDINGS, faded);
            sums.add(Survival.Dwell.TIME_S, (unseen.sum(Lost.FRAMES) + faded * (rules.minFrames() - 1)) * frameS);
            return sums;
        })));
    }

    /** Of all the time that filaments are bound. */
    public double share(Bootstrap tracks) {
        Tally<Lost> lost = lost(tracks).tally(Resamples.WHOLE);
        Tally<Survival.Dwell> watched =
                Survival.watched(tracks, rules, bleaching).tally(Resamples.WHOLE);
        return 1 / (1 + watched.sum(Survival.Dwell.TIME_S) / (lost.sum(Lost.FRAMES) * frameS));
    }

    /** The share of the bound filaments that are in a state. */
    public Evidence fraction(MotionState state, Bootstrap tracks) {
        if (bleaching.kind() == Bleaching.Kind.NONE) {
            return Descriptives.fraction(state, tracks);
        }
        Resamples seen = tracks.tally(
                        Ratio.class, (filament, tally) -> addWatched(filament, tracks.pointsOf(filament), state, tally))
                .sums();
        Resamples spots = byAge(tracks, (filament, point) -> 1);
        Resamples inState = byAge(tracks, (filament, point) -> filament.motion().state(point) == state ? 1 : 0);
        Resamples lost = lost(tracks);
        Evidence fraction = Bootstrap.ratio(
                Resamples.of(sample -> {
                    Tally<Ratio> sums = seen.tally(sample);
                    Tally<Lost> unseen = lost.tally(sample);
                    if (unseen.sum(Lost.EVENTS) > 0) {
                        double share = shareAt(
                                unseen.ratio(Lost.LONG_KIND_FRAMES, Lost.FRAMES),
                                fit.tail(sample),
                                spots.at(sample),
                                inState.at(sample));
                        sums.add(Ratio.NUMERATOR, share * unseen.sum(Lost.FRAMES));
                        sums.add(Ratio.DENOMINATOR, unseen.sum(Lost.FRAMES));
                    }
                    return sums;
                }),
                "a spot");
        String noDwell = meanDwellS(tracks).estimate().reason();
        return noDwell.equals(ExponentialFit.BLEACHED) ? fraction.withheld(noDwell) : fraction;
    }

    /** Undefined where so few of the endings are the filaments' own that the resamples disagree altogether. */
    public static Evidence ifDetermined(Evidence corrected) {
        return corrected.estimate().tracks() < Evidence.FEWEST_TRACKS
                        || ExponentialFit.agree(corrected.resampledValues())
                ? corrected
                : corrected.withheld(ExponentialFit.BLEACHED);
    }

    /** A stuck filament stays to the end of the movie, seen or not. */
    private void addWatched(Filament filament, Span points, MotionState state, Tally<Ratio> tally) {
        int end = Math.min(points.end(), bleaching.brightPoints(filament));
        boolean stuck = bleaching.isStuck(filament);
        tally.countIf(Ratio.TRACKS, points.first() < end);
        for (int point = points.first(); point < end; point++) {
            if (Survival.isWatched(filament, point, rules.borderPx())) {
                int framesToEnd =
                        filament.movie().frames() - 1 - filament.track().frame(point);
                double unseen = stuck ? bleaching.lostAfter(filament, point) * framesToEnd : 0;
                tally.countIf(Ratio.NUMERATOR, filament.motion().state(point) == state);
                tally.add(Ratio.NUMERATOR, state == MotionState.STILL ? unseen : 0);
                tally.add(Ratio.DENOMINATOR, 1 + unseen);
            }
        }
    }

    /**
     * The share in a state among filaments of which so many are of the long kind. Each age is another mixture of the two
     * kinds, so the shares of all ages lie on one line.
     */
    private static double shareAt(double longShare, Lifetimes lifetimes, double[] spots, double[] inState) {
        double count = 0;
        double chances = 0;
        double squares = 0;
        double hits = 0;
        double products = 0;
        for (int slot = 0; slot < spots.length; slot++) {
            double chance = lifetimes.longChance(ageFrames(slot) - 1, landingSeen(slot));
            count += spots[slot];
            chances += spots[slot] * chance;
            squares += spots[slot] * chance * chance;
            hits += inState[slot];
            products += inState[slot] * chance;
        }
        double mean = chances / count;
        double variance = squares / count - mean * mean;
        double slope = variance > LEAST_VARIANCE ? (products - mean * hits) / count / variance : 0;
        return Math.max(0, Math.min(1, hits / count + slope * (longShare - mean)));
    }

    /** The filaments lost while bound, and the frames for which they stay. */
    private Resamples lost(Bootstrap tracks) {
        Resamples byAge = byAge(tracks, bleaching::lostAfter);
        return Resamples.of(sample -> {
            Lifetimes lifetimes = fit.tail(sample);
            double[] counts = byAge.at(sample);
            Tally<Lost> sums = new Tally<>(Lost.class, 0);
            for (int slot = 0; slot < counts.length; slot++) {
                if (counts[slot] > 0) {
                    double chance = lifetimes.longChance(ageFrames(slot), landingSeen(slot));
                    double asLong = chance * lifetimes.framesLeft(lifetimes.longFrames());
                    double asShort = (1 - chance) * lifetimes.framesLeft(lifetimes.shortFrames());
                    sums.add(Lost.EVENTS, counts[slot]);
                    sums.add(Lost.FRAMES, counts[slot] * (asLong + asShort));
                    sums.add(Lost.LONG_KIND_FRAMES, counts[slot] * asLong);
                }
            }
            return sums;
        });
    }

    /** Sums over the points after which an ending would be seen. Each age has two slots; the odd one if the landing was seen. */
    private Resamples byAge(Bootstrap tracks, ToDoubleBiFunction<Filament, Integer> amount) {
        int longest = tracks.filaments().stream()
                .mapToInt(filament -> filament.track().dwellFrames())
                .max()
                .orElse(1);
        return tracks.sums(slot(longest, true) + 1, (filament, into) -> {
            Track track = filament.track();
            Span points = tracks.pointsOf(filament);
            int end = Survival.endAtRisk(filament, points, bleaching);
            boolean landed = filament.beginsWatched(0) && Survival.isWatched(filament, 0, rules.borderPx());
            for (int point = points.first(); point < end; point++) {
                double own = amount.applyAsDouble(filament, point);
                if (own > 0 && Survival.isAtRisk(filament, point, rules)) {
                    into[slot(track.frame(point) - track.frame(0) + 1, landed)] += own;
                }
            }
        });
    }

    private static int slot(int ageFrames, boolean landingSeen) {
        return 2 * (int) Math.round(AGES_PER_OCTAVE * Math.log(ageFrames) / Math.log(2)) + (landingSeen ? 1 : 0);
    }

    private static double ageFrames(int slot) {
        return Math.pow(2, (double) (slot >> 1) / AGES_PER_OCTAVE);
    }

    private static boolean landingSeen(int slot) {
        return slot % 2 == 1;
    }
}
