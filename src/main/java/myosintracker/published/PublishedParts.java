package myosintracker.published;

import myosintracker.statistics.Filament;
import myosintracker.statistics.Span;
import myosintracker.statistics.curves.LagCurves;
import myosintracker.statistics.resampling.Bootstrap;
import myosintracker.statistics.resampling.Evidence;
import myosintracker.track.Motion;
import myosintracker.track.Track;

/** The published figures of motion, in forms that the edges of a time window do not bias. */
public final class PublishedParts {
    private enum Walk {
        TRACKS,
        DISTANCE_UM,
        TIME_S,
        ENDED_RUNS
    }

    private PublishedParts() {}

    static Evidence speedUmS(Bootstrap part) {
        return walks(part, 0)
                .evidence(Walk.TRACKS, tally -> tally.ratio(Walk.DISTANCE_UM, Walk.TIME_S), "a processive stretch");
    }

    /**
     * The distance per run that ends. A track that the movie's start or end cuts short may fail the gate, which hides
     * brief runs more often than long ones; so as many frames are left out there as the shortest track that walks has.
     */
    static Evidence runLengthUm(Bootstrap part) {
        int blindFrames = Integer.MAX_VALUE;
        for (Filament filament : part.filaments()) {
            if (filament.track().size() < blindFrames && filament.motion().processivePoints() > 0) {
                blindFrames = filament.track().size();
            }
        }
        return walks(part, blindFrames)
                .evidence(Walk.TRACKS, tally -> tally.ratio(Walk.DISTANCE_UM, Walk.ENDED_RUNS), "a processive stretch");
    }

    private static Bootstrap.Tallies<Walk> walks(Bootstrap part, int blindFrames) {
        return part.tally(Walk.class, (filament, tally) -> {
            Motion motion = filament.motion();
            Span points = part.pointsOf(filament);
            Span sighted = new Span(blindFrames, filament.movie().frames() - blindFrames);
            double before = tally.sum(Walk.TIME_S);
            for (int point = points.first(); point < points.end(); point++) {
                if (motion.isProcessive(point) && sighted.holds(filament, point)) {
                    if (filament.track().hasStep(point)) {
                        tally.add(Walk.DISTANCE_UM, filament.stepUm(point));
                        tally.add(Walk.TIME_S, filament.frameS());
                    }
                    tally.countIf(
                            Walk.ENDED_RUNS,
                            point + 1 < motion.size() ? !motion.isProcessive(point + 1) : filament.endsWatched());
                }
            }
            tally.countIf(Walk.TRACKS, tally.sum(Walk.TIME_S) > before);
        });
    }

    /** D or Dθ. A pair of points counts where its middle is. The sums are the tracks, then each lag's pairs and squares. */
    public static Evidence diffusivity(LagCurves.Curve curve, Bootstrap part, int fitLags, double frameS) {
        Bootstrap.Resamples sums = part.sums(2 * fitLags + 1, (filament, into) -> {
            Track track = filament.track();
            Span points = part.pointsOf(filament);
            double longestPairs = into[2 * fitLags - 1];
            for (int from = Math.max(0, points.first() - fitLags); from < points.end(); from++) {
                for (int to = from + 1; to < track.size() && track.frame(to) - track.frame(from) <= fitLags; to++) {
                    double square =
                            points.holds((from + to) / 2) ? LagCurves.square(curve, filament, from, to) : Double.NaN;
                    if (!Double.isNaN(square)) {
                        int lag = track.frame(to) - track.frame(from);
                        into[2 * lag - 1]++;
                        into[2 * lag] += square;
                    }
                }
            }
            into[0] += into[2 * fitLags - 1] > longestPairs ? 1 : 0;
        });
        return new Evidence(
                        sums,
                        0,
                        totals -> LagCurves.slopePerS(lag -> totals[2 * lag] / totals[2 * lag - 1], fitLags, frameS)
                                / curve.slopePerDiffusivity,
                        "more than " + fitLags + " frames"
                                + (curve == LagCurves.Curve.MSD ? "" : " and an orientation"))
                .positive();
    }
}
