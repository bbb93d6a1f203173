package myosintracker.statistics.dwell;

import java.util.IdentityHashMap;
import java.util.Locale;
import java.util.Map;
import myosintracker.statistics.Descriptives;
import myosintracker.statistics.Estimate;
import myosintracker.statistics.Filament;
import myosintracker.statistics.Span;
import myosintracker.statistics.resampling.Bootstrap;
import myosintracker.track.MotionState;
import myosintracker.track.Track;

/**
 * How photobleaching hides filaments that are still bound. One with many dyes fades, and is watched only while it is
 * bright enough to be followed for sure. A single dye goes out in one step, at a steady rate, which looks like leaving.
 */
public final class Bleaching {
    public enum Kind {
        NONE,
        GRADUAL,
        ONE_STEP;

        public String key() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    public static final Bleaching NONE =
            new Bleaching(Kind.NONE, Double.NaN, Estimate.undefined(0, "the filaments do not fade"), 0, Map.of());

    /** A false alarm would change the figures of a movie that cannot bleach, so it must be very rare. */
    private static final double NEEDED_SIGMAS = 4;
    /** Tracks begin brighter than they end, since a new rod needs more light than a known one. Less fall may be that. */
    private static final double LEAST_FALL_ALONG_A_TRACK = 0.05;

    private final Kind kind;
    private final double givenTimeS;
    private final Estimate measuredTimeS;
    private final double stepRatePerFrame;
    private final Map<Track, Integer> brightPoints;

    private Bleaching(
            Kind kind,
            double givenTimeS,
            Estimate measuredTimeS,
            double stepRatePerFrame,
            Map<Track, Integer> brightPoints) {
        this.kind = kind;
        this.givenTimeS = givenTimeS;
        this.measuredTimeS = measuredTimeS;
        this.stepRatePerFrame = stepRatePerFrame;
        this.brightPoints = brightPoints;
    }

    /** @param givenTimeS the user's bleaching time, which wins; NaN without one */
    public static Bleaching of(Bootstrap tracks, double frameS, double givenTimeS) {
        Fading fading = new Fading(tracks.filaments());
        Estimate rate = fading.ratePerFrame(tracks).estimate();
        boolean fades = rate.value() > NEEDED_SIGMAS * rate.standardError()
                && rate.value() * fading.usualPoints() > LEAST_FALL_ALONG_A_TRACK;
        Estimate measuredS = fades ? timeS(rate, frameS, fading.isUnderstated()) : NONE.measuredTimeS;
        double givenRate = frameS / givenTimeS;
        // Given a time, the fading need not be beyond chance: only nearer to that than to none.
        if (fades || rate.value() > givenRate / 2) {
            double used = Double.isNaN(givenRate) ? rate.value() : givenRate;
            Map<Track, Integer> bright = new IdentityHashMap<>();
            tracks.filaments()
                    .forEach(filament -> bright.put(filament.track(), fading.brightPoints(filament.track(), used)));
            return new Bleaching(Kind.GRADUAL, givenTimeS, measuredS, 0, bright);
        }
        return Double.isNaN(givenRate)
                ? NONE
                : new Bleaching(Kind.ONE_STEP, givenTimeS, measuredS, givenRate, Map.of());
    }

    private static Estimate timeS(Estimate rate, double frameS, boolean upperLimit) {
        double timeS = frameS / rate.value();
        return new Estimate(
                timeS,
                timeS * rate.standardError() / rate.value(),
                upperLimit ? 0 : frameS / rate.high(),
                frameS / Math.max(0, rate.low()),
                rate.tracks(),
                "");
    }

    public Kind kind() {
        return kind;
    }

    /** NaN unless the user gave it. */
    public double givenTimeS() {
        return givenTimeS;
    }

    /** The time in which a bound filament fades to 1/e. Its interval begins at 0 where it is only an upper limit. */
    public Estimate measuredTimeS() {
        return measuredTimeS;
    }

    /** The given time, or else the measured one. */
    public double timeS() {
        return Double.isNaN(givenTimeS) ? measuredTimeS.value() : givenTimeS;
    }

    /** At which filaments go out in one step; 0 where they do not. */
    double stepRatePerFrame() {
        return stepRatePerFrame;
    }

    /** For how many of its first points its leaving would not be mistaken for fading. */
    public int brightPoints(Filament filament) {
        return brightPoints.getOrDefault(filament.track(), filament.track().size());
    }

    /**
     * How many filaments that are still bound are lost from sight after a point. For each that is seen to go on, some
     * like it went out in one step.
     */
    public double lostAfter(Filament filament, int point) {
        Track track = filament.track();
        if (point + 1 == track.size()) {
            return 0;
        }
        return kind == Kind.ONE_STEP
                ? Math.expm1(stepRatePerFrame * (track.frame(point + 1) - track.frame(point)))
                : point + 1 == brightPoints(filament) ? 1 : 0;
    }

    /** Also one that lay still from the first frame until it faded, however soon that was. */
    boolean isStuck(Filament filament) {
        int bright = brightPoints(filament);
        return filament.motion().isStuck()
                || bright < filament.track().size()
                        && !filament.beginsWatched(0)
                        && 2 * Descriptives.pointsIn(MotionState.STILL, filament, new Span(0, bright)) > bright;
    }
}
