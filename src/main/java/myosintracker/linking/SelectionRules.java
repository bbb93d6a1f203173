package myosintracker.linking;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import myosintracker.common.Once;
import myosintracker.common.PointGrid;
import myosintracker.common.Samples;
import myosintracker.common.Workers;
import myosintracker.detection.Population;
import myosintracker.detection.Spot;
import myosintracker.movie.Gaps;
import myosintracker.movie.MovieInfo;
import org.jspecify.annotations.Nullable;
import org.scijava.util.IntArray;

/**
 * Chooses the tracks for the statistics.
 *
 * @param usualMass the integrated contrast of one filament; NaN where mass plays no part
 * @param population tells specks and actin from filaments; null where they are not told apart
 * @param censors whether cut tracks are kept for a survival analysis, and aggregates told by their medians; the
 *     published method drops a track that reaches the last frame or has any point above the limit
 */
public record SelectionRules(
        int minFrames,
        double averageAreaPx2,
        double usualMass,
        double maxAreaMultiple,
        double borderPx,
        boolean censors,
        @Nullable Population population) {
    /** Without telling specks and actin apart. */
    public SelectionRules(
            int minFrames,
            double averageAreaPx2,
            double usualMass,
            double maxAreaMultiple,
            double borderPx,
            boolean censors) {
        this(minFrames, averageAreaPx2, usualMass, maxAreaMultiple, borderPx, censors, null);
    }

    public double maxAreaPx2() {
        return maxAreaMultiple * averageAreaPx2;
    }

    private Exclusion exclusion(Track track, Gaps gaps) {
        if (track.size() < minFrames) {
            return Exclusion.TOO_SHORT;
        }
        if ((censors ? Samples.median(track.spots(), Spot::areaPx2) : track.largestAreaPx2()) > maxAreaPx2()) {
            return Exclusion.ABOVE_MAX_AREA;
        }
        if (censors && Samples.median(track.spots(), Spot::integratedContrast) > maxAreaMultiple * usualMass) {
            return Exclusion.ABOVE_MAX_MASS;
        }
        Population.Kind kind = population == null ? Population.Kind.FILAMENT : population.kindOf(track.spots());
        if (kind != Population.Kind.FILAMENT) {
            return kind == Population.Kind.SPECK ? Exclusion.SPECK : Exclusion.ACTIN;
        }
        return !censors && gaps.isLastWatched(track.last().frame()) ? Exclusion.REACHES_LAST_FRAME : Exclusion.NONE;
    }

    /** One verdict for each track, in their order. */
    public List<Selection> select(List<Track> tracks, MovieInfo movie) {
        Map<Integer, List<Spot>> spotsByFrame = new HashMap<>();
        for (Track track : tracks) {
            for (Spot spot : track.spots()) {
                spotsByFrame
                        .computeIfAbsent(spot.frame(), frame -> new ArrayList<>())
                        .add(spot);
            }
        }
        Map<Integer, Once<PointGrid>> grids = new HashMap<>();
        spotsByFrame.forEach((frame, spots) ->
                grids.put(frame, new Once<>(() -> new PointGrid(spots, Spot::xPx, Spot::yPx))));
        Gaps gaps = movie.gaps();
        return Workers.spread(tracks, track -> {
            Spot end = track.last();
            IntArray near = new IntArray();
            int spotsNearEnd = 0;
            for (int later = 0; later <= 1; later++) {
                Once<PointGrid> grid = grids.get(end.frame() + later);
                if (grid != null) {
                    grid.get().findWithin(end.xPx(), end.yPx(), Math.sqrt(averageAreaPx2), near);
                    spotsNearEnd += near.size();
                }
            }
            Exclusion byRule = exclusion(track, gaps);
            return new Selection(
                    byRule == Exclusion.NONE && track.isExcludedByHand() ? Exclusion.BY_HAND : byRule,
                    movie.borderDistancePx(end.xPx(), end.yPx()) <= borderPx,
                    spotsNearEnd > 1);
        });
    }
}
