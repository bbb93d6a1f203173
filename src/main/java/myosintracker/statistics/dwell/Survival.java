package myosintracker.statistics.dwell;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import myosintracker.statistics.Estimate;
import myosintracker.statistics.Filament;
import myosintracker.statistics.Span;
import myosintracker.statistics.StatisticsRules;
import myosintracker.statistics.resampling.Bootstrap;
import myosintracker.statistics.resampling.Evidence;
import myosintracker.track.Spot;
import myosintracker.track.Track;
import org.jspecify.annotations.Nullable;

/**
 * Dwell times with cut tracks censored. A filament is watched while its leaving would be seen as such: before the last
 * frame, away from the border, and while it has not faded. All figures are for events of at least the shortest included length, and leave
 * out the filaments that are stuck for good.
 */
public final class Survival {
    /** The share of events that last longer than a time. */
    public record Step(double timeS, int atRisk, int ended, Estimate surviving) {}

    /**
     * What was seen of one event.
     *
     * @param frames for how many frames it was watched
     * @param ended whether it then left; else it lasted longer
     * @param fromStart whether its landing was seen; else it was there in the first frame
     */
    record Observation(int frames, boolean ended, boolean fromStart) {
        /** A number of its own, by which the shortest come first. */
        int rank() {
            return 4 * frames + (ended ? 2 : 0) + (fromStart ? 1 : 0);
        }
    }

    enum Dwell {
        ENDINGS,
        TIME_S
    }

    private final StatisticsRules rules;
    private final double frameS;
    private final int firstFrame;
    private final Bleaching bleaching;
    /** The distinct observations, shortest first. Their counts follow one another in {@link #counts}. */
    private final List<Observation> kinds;

    private final Bootstrap.Resamples counts;
    private final ExponentialFit fit;

    public Survival(List<Filament> filaments, Bootstrap bootstrap, StatisticsRules rules, double frameS) {
        this(filaments, firstFrameOf(filaments), bootstrap, rules, frameS, Bleaching.NONE);
    }

    public Survival(
            List<Filament> filaments,
            int firstFrame,
            Bootstrap bootstrap,
            StatisticsRules rules,
            double frameS,
            Bleaching bleaching) {
        this.bleaching = bleaching;
        this.rules = rules;
        this.frameS = frameS;
        this.firstFrame = firstFrame;
        Map<Filament, Observation> seen = new IdentityHashMap<>(filaments.size());
        Map<Integer, Observation> byRank = new TreeMap<>();
        for (Filament filament : filaments) {
            Observation observation = observe(filament);
            if (observation != null) {
                seen.put(filament, observation);
                byRank.put(observation.rank(), observation);
            }
        }
        kinds = List.copyOf(byRank.values());
        int[] ranks = kinds.stream().mapToInt(Observation::rank).toArray();
        counts = bootstrap.sums(kinds.size() + 1, (filament, into) -> {
            Observation observation = seen.get(filament);
            if (observation != null) {
                into[Arrays.binarySearch(ranks, observation.rank())]++;
                into[ranks.length] += observation.ended() ? 1 : 0;
            }
        });
        fit = new ExponentialFit(kinds, counts, rules.minFrames(), frameS, bleaching.stepRatePerFrame());
    }

    /** Not always frame 0: TrackMate may have been given a later start. */
    public static int firstFrameOf(List<Filament> filaments) {
        return filaments.stream()
                .mapToInt(filament -> filament.track().frame(0))
                .min()
                .orElse(0);
    }

    public static boolean isWatched(Filament filament, int point, double borderPx) {
        Spot spot = filament.track().spot(point);
        return !filament.movie().gaps().isLastWatched(spot.frame())
                && !(filament.movie().borderDistancePx(spot.xPx(), spot.yPx()) <= borderPx);
    }

    /**
     * Watched time per ending. While filaments land at a steady rate this is the mean of all events, whatever their
     * distribution, and it uses every track, those that were there from the start too.
     */
    public static Evidence meanDwellS(Bootstrap bootstrap, StatisticsRules rules) {
        return timePerEnding(watched(bootstrap, rules, Bleaching.NONE));
    }

    static Evidence timePerEnding(Bootstrap.Resamples sums) {
        return new Bootstrap.Tallies<Dwell>(sums)
                .evidence(Dwell.ENDINGS, tally -> tally.ratio(Dwell.TIME_S, Dwell.ENDINGS), "an end that was seen");
    }

    static Bootstrap.Resamples watched(Bootstrap bootstrap, StatisticsRules rules, Bleaching bleaching) {
        return bootstrap
                .tally(Dwell.class, (filament, tally) -> {
                    Span points = bootstrap.pointsOf(filament);
                    int end = endAtRisk(filament, points, bleaching);
                    int frames = 0;
                    for (int point = points.first(); point < end; point++) {
                        frames += isAtRisk(filament, point, rules) ? framesUpTo(filament.track(), point) : 0;
                    }
                    int last = filament.track().size() - 1;
                    boolean ends = last >= points.first() && last < end && isAtRisk(filament, last, rules);
                    tally.countIf(Dwell.ENDINGS, ends);
                    tally.add(Dwell.TIME_S, (frames + (ends ? rules.minFrames() - 1 : 0)) * filament.frameS());
                })
                .sums();
    }

    /** From which of these points on it has faded, or is stuck. */
    static int endAtRisk(Filament filament, Span points, Bleaching bleaching) {
        return bleaching.isStuck(filament) ? 0 : Math.min(points.end(), bleaching.brightPoints(filament));
    }

    /** Whether the track would count, and be seen to end, if this point were its last. */
    static boolean isAtRisk(Filament filament, int point, StatisticsRules rules) {
        return point >= rules.minFrames() - 1 && isWatched(filament, point, rules.borderPx());
    }

    private static int framesUpTo(Track track, int point) {
        return point == 0 ? 1 : track.frame(point) - track.frame(point - 1);
    }

    public Bleaching bleaching() {
        return bleaching;
    }

    public UnseenTime unseen() {
        return new UnseenTime(bleaching, fit, rules, frameS);
    }

    public ExponentialFit fit() {
        return fit;
    }

    /** The Kaplan-Meier curve of the events whose landing was seen, at each time at which one ended. */
    public List<Step> curve() {
        double[][] resampled = new double[Bootstrap.RESAMPLES][];
        Arrays.setAll(resampled, sample -> productLimit(counts.resampled()[sample]));
        Bootstrap.Resamples curves = new Bootstrap.Resamples(productLimit(counts.totals()), resampled);
        double[] atRisk = atRisk(counts.totals());
        List<Step> steps = new ArrayList<>();
        for (int slot = 0; slot < kinds.size(); slot++) {
            int at = slot;
            if (kinds.get(slot).ended() && kinds.get(slot).fromStart()) {
                steps.add(new Step(
                        kinds.get(slot).frames() * frameS,
                        (int) atRisk[slot],
                        (int) counts.totals()[slot],
                        new Evidence(curves, kinds.size(), totals -> totals[at], "an end that was seen")
                                .plainEstimate()
                                .asShare()));
            }
        }
        return steps;
    }

    private double[] productLimit(double[] weights) {
        double[] atRisk = atRisk(weights);
        double[] curve = weights.clone();
        double surviving = 1;
        for (int slot = 0; slot < kinds.size(); slot++) {
            if (kinds.get(slot).ended() && kinds.get(slot).fromStart() && weights[slot] > 0) {
                surviving *= 1 - weights[slot] / atRisk[slot];
            }
            // Those that have not gone out stand for all.
            int survived = kinds.get(slot).frames() + 1 - rules.minFrames();
            curve[slot] = Math.min(1, surviving * Math.exp(bleaching.stepRatePerFrame() * survived));
        }
        return curve;
    }

    /** For each kind, the events watched from their landing for at least as long. */
    private double[] atRisk(double[] weights) {
        double[] atRisk = new double[kinds.size()];
        double longer = 0;
        for (int slot = kinds.size() - 1; slot >= 0; slot--) {
            longer += kinds.get(slot).fromStart() ? weights[slot] : 0;
            for (int same = slot;
                    same < kinds.size()
                            && kinds.get(same).frames() == kinds.get(slot).frames();
                    same++) {
                atRisk[same] = longer;
            }
        }
        return atRisk;
    }

    /** Null for a track that began at the border, whose age is unknown, that was watched too briefly, or is stuck. */
    private @Nullable Observation observe(Filament filament) {
        Track track = filament.track();
        int end = endAtRisk(filament, Span.ALL, bleaching);
        int watched = 0;
        while (watched < end && isWatched(filament, watched, rules.borderPx())) {
            watched++;
        }
        return watched < rules.minFrames()
                ? null
                : new Observation(
                        track.frame(watched - 1) - track.frame(0) + 1,
                        watched == track.size(),
                        filament.beginsWatched(firstFrame));
    }
}
