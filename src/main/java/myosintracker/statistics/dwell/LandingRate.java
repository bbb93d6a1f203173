package myosintracker.statistics.dwell;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;
import myosintracker.movie.Gaps;
import myosintracker.movie.MovieInfo;
import myosintracker.statistics.Estimate;
import myosintracker.statistics.Filament;
import myosintracker.statistics.Span;
import myosintracker.statistics.StatisticsRules;
import myosintracker.statistics.resampling.Evidence;
import myosintracker.track.Spot;

/**
 * Counts the filaments that are seen to land. One that is there in the first frame landed earlier, and one that appears
 * at the border may have walked in; so neither that frame nor the border is watched, nor the last frames, in which a
 * track cannot grow long enough to count. A break in the movie is like its end and its start.
 */
public final class LandingRate {
    private static final String NEEDS = "a landing that was seen";

    private final List<Filament> landed;
    private final int[] landingFrames;
    private final BitSet watched = new BitSet();
    private final double areaUm2;
    private final double frameS;
    private final long seed;

    /** @param firstFrame the first that was searched */
    public LandingRate(List<Filament> events, int firstFrame, MovieInfo movie, StatisticsRules rules) {
        Gaps gaps = movie.gaps();
        int framesLeft = 0;
        for (int frame = movie.frames() - 1; frame > firstFrame; frame--) {
            framesLeft = gaps.isLastWatched(frame) ? 1 : framesLeft + 1;
            // A frame of a break is known by the one after it.
            watched.set(
                    frame,
                    framesLeft >= rules.minFrames() && !gaps.isFirstWatched(frame) && !gaps.isFirstWatched(frame + 1));
        }
        landed = events.stream()
                .filter(filament -> {
                    Spot spot = filament.track().spot(0);
                    return watched.get(spot.frame())
                            && !(movie.borderDistancePx(spot.xPx(), spot.yPx()) <= rules.borderPx());
                })
                .toList();
        landingFrames =
                landed.stream().mapToInt(filament -> filament.track().frame(0)).toArray();
        areaUm2 = WatchedField.areaUm2(movie, rules.borderPx());
        frameS = movie.calibration().frameIntervalS();
        seed = rules.draws().seed();
    }

    public List<Filament> landedIn(Span span) {
        List<Filament> within = new ArrayList<>();
        for (int i = 0; i < landingFrames.length; i++) {
            if (span.holds(landingFrames[i])) {
                within.add(landed.get(i));
            }
        }
        return within;
    }

    /** In the whole watched field, so it needs no image size. */
    public Estimate seenPerS(Span span) {
        return counted(landedIn(span).size(), timeS(span));
    }

    public Estimate seenPerUm2S(Span span) {
        int count = landedIn(span).size();
        return areaUm2 > 0 ? counted(count, timeS(span) * areaUm2) : Estimate.undefined(count, whyNoArea());
    }

    /** With those that left too soon to be seen. Movies pool by the time and area that were watched. */
    public Evidence allPerUm2S(Span span, Evidence landingsPerEvent) {
        return areaUm2 > 0
                ? allPer(areaUm2, 0, span, landingsPerEvent)
                : Evidence.none(landedIn(span).size(), whyNoArea(), NEEDS);
    }

    /** The same per second and unit of any extent, without so many of the seen landings as do not belong to that. */
    public Evidence allPer(double extent, double strays, Span span, Evidence landingsPerEvent) {
        int count = landedIn(span).size();
        Estimate factor = landingsPerEvent.estimate();
        if (!factor.isDefined()) {
            return Evidence.none(count, factor.reason(), NEEDS);
        }
        double exposure = timeS(span) * extent;
        // A bootstrap keeps the number of tracks, whose chance is the point here. The root of a Poisson count varies by
        // 1/2.
        SplittableRandom random = new SplittableRandom(seed + count);
        double[] resampled = landingsPerEvent.resampledValues();
        for (int sample = 0; sample < resampled.length; sample++) {
            resampled[sample] *= (Math.pow(Math.sqrt(count) + random.nextGaussian() / 2, 2) - strays) / exposure;
        }
        return Evidence.ofValues(count, exposure, factor.value() * (count - strays) / exposure, resampled, NEEDS);
    }

    private double timeS(Span span) {
        return watched.get(span.first(), span.end()).cardinality() * frameS;
    }

    private String whyNoArea() {
        return Double.isNaN(areaUm2)
                ? "needs the size of the image, which the table does not state"
                : "the border leaves nothing of the field";
    }

    /** With Byar's form of the interval of a Poisson count. */
    private static Estimate counted(int count, double exposure) {
        if (!(exposure > 0)) {
            return Estimate.undefined(count, "no landing can be seen in these frames");
        }
        if (count == 0) {
            return new Estimate(0, Double.NaN, 0, Evidence.RULE_OF_THREE / exposure, 0, "");
        }
        return new Estimate(
                count / exposure,
                Math.sqrt(count) / exposure,
                byar(count, -Evidence.NORMAL_975) / exposure,
                byar(count + 1, Evidence.NORMAL_975) / exposure,
                count,
                "");
    }

    private static double byar(double count, double sigmas) {
        return count * Math.pow(1 - 1 / (9 * count) + sigmas / (3 * Math.sqrt(count)), 3);
    }
}
