package myosintracker.statistics;

import myosintracker.linking.Track;

/** The published D or Dθ in a part of a movie. A pair of points counts where its middle is. */
final class PartDiffusivity {
    private PartDiffusivity() {}

    /** The sums are the tracks, and then the pairs and their squares at each lag. */
    static Evidence of(LagCurves.Curve curve, Bootstrap part, int fitLags, double frameS) {
        Bootstrap.Sums sums = part.sums(2 * fitLags + 1, (filament, into) -> {
            Track track = filament.track();
            double longestPairs = into[2 * fitLags - 1];
            for (int from = 0; from < track.size(); from++) {
                for (int to = from + 1; to < track.size() && track.frame(to) - track.frame(from) <= fitLags; to++) {
                    double square = part.covers(filament, (from + to) / 2)
                            ? LagCurves.square(curve, filament, from, to)
                            : Double.NaN;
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
