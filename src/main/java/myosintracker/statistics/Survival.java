package myosintracker.statistics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import myosintracker.detection.Spot;
import myosintracker.linking.Track;
import org.jspecify.annotations.Nullable;

/**
 * Dwell times with cut tracks censored. A filament is watched while its leaving would be seen as such: before the last
 * frame, and away from the border. All figures are for events of at least the shortest included length, and leave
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

    private enum Dwell {
        ENDINGS,
        TIME_S
    }

    private final StatisticsRules rules;
    private final double frameS;
    private final int firstFrame;
    /** The distinct observations, shortest first. Their counts follow one another in {@link #counts}. */
    private final List<Observation> kinds;

    private final Bootstrap.Sums counts;
    private final ExponentialFit fit;

    Survival(List<Filament> filaments, Bootstrap bootstrap, StatisticsRules rules, double frameS) {
        this(filaments, firstFrameOf(filaments), bootstrap, rules, frameS);
    }

    Survival(List<Filament> filaments, int firstFrame, Bootstrap bootstrap, StatisticsRules rules, double frameS) {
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
        fit = new ExponentialFit(kinds, counts, rules.minFrames(), frameS);
    }

    /** Not always frame 0: TrackMate may have been given a later start. */
    static int firstFrameOf(List<Filament> filaments) {
        return filaments.stream()
                .mapToInt(filament -> filament.track().frame(0))
                .min()
                .orElse(0);
    }

    static boolean isWatched(Filament filament, int point, double borderPx) {
        Spot spot = filament.track().spot(point);
        return !filament.movie().gaps().isLastWatched(spot.frame())
                && !(filament.movie().borderDistancePx(spot.xPx(), spot.yPx()) <= borderPx);
    }

    /**
     * Watched time per ending. While filaments land at a steady rate this is the mean of all events, whatever their
     * distribution, and it uses every track, those that were there from the start too.
     */
    static Evidence meanDwellS(Bootstrap bootstrap, StatisticsRules rules) {
        return bootstrap
                .tally(Dwell.class, (filament, tally) -> {
                    Span points = bootstrap.pointsOf(filament);
                    int frames = 0;
                    for (int point = points.first(); point < points.end(); point++) {
                        frames += isAtRisk(filament, point, rules) ? framesUpTo(filament.track(), point) : 0;
                    }
                    int last = filament.track().size() - 1;
                    boolean ends = points.holds(last) && isAtRisk(filament, last, rules);
                    tally.countIf(Dwell.ENDINGS, ends);
                    tally.add(Dwell.TIME_S, (frames + (ends ? rules.minFrames() - 1 : 0)) * filament.frameS());
                })
                .evidence(Dwell.ENDINGS, tally -> tally.ratio(Dwell.TIME_S, Dwell.ENDINGS), "an end that was seen");
    }

    /** Whether the track would count, and be seen to end, if this point were its last. */
    private static boolean isAtRisk(Filament filament, int point, StatisticsRules rules) {
        return point >= rules.minFrames() - 1
                && !filament.motion().isStuck()
                && isWatched(filament, point, rules.borderPx());
    }

    private static int framesUpTo(Track track, int point) {
        return point == 0 ? 1 : track.frame(point) - track.frame(point - 1);
    }

    public ExponentialFit fit() {
        return fit;
    }

    /** The Kaplan-Meier curve of the events whose landing was seen, at each time at which one ended. */
    public List<Step> curve() {
        double[][] resampled = new double[Bootstrap.RESAMPLES][];
        Arrays.setAll(resampled, sample -> productLimit(counts.resampled()[sample]));
        Bootstrap.Sums curves = new Bootstrap.Sums(productLimit(counts.totals()), resampled);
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
                                .estimate()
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
            curve[slot] = surviving;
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
        int watched = 0;
        while (watched < track.size() && isWatched(filament, watched, rules.borderPx())) {
            watched++;
        }
        return watched < rules.minFrames() || filament.motion().isStuck()
                ? null
                : new Observation(
                        track.frame(watched - 1) - track.frame(0) + 1,
                        watched == track.size(),
                        filament.beginsWatched(firstFrame));
    }
}
