package myosintracker.method;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import myosintracker.common.Once;
import myosintracker.common.PointGrid;
import myosintracker.common.Workers;
import myosintracker.movie.Gaps;
import myosintracker.movie.MovieInfo;
import myosintracker.settings.Setting;
import myosintracker.settings.SettingValues;
import myosintracker.track.Exclusion;
import myosintracker.track.Selection;
import myosintracker.track.Spot;
import myosintracker.track.Track;
import org.scijava.util.IntArray;

/**
 * Chooses the tracks for the statistics. A track is too short, or fails the method's criteria, or is excluded by hand;
 * the first of these is its reason.
 */
public record SelectionRules(
        int minFrames, double averageAreaPx2, double maxAreaMultiple, double borderPx, Criteria criteria) {
    /** Why a method leaves out a track that is long enough. */
    public interface Criteria {
        Exclusion exclusion(Track track, SelectionRules rules, Gaps gaps);

        /** A track ends in an overlap if another lies within the root of this area. */
        default double overlapAreaPx2(Spot end, SelectionRules rules) {
            return rules.averageAreaPx2;
        }
    }

    public static SelectionRules of(SettingValues settings, double averageAreaPx2, Criteria criteria) {
        return new SelectionRules(
                settings.integer(Setting.MIN_FRAMES),
                averageAreaPx2,
                settings.number(Setting.MAX_AREA_MULTIPLE),
                settings.number(Setting.BORDER),
                criteria);
    }

    public double maxAreaPx2() {
        return maxAreaMultiple * averageAreaPx2;
    }

    /** One verdict for each track, in their order. */
    public List<Selection> select(List<Track> tracks, MovieInfo movie) {
        Map<Integer, List<Spot>> spotsByFrame = new HashMap<>();
        Set<Spot> landings = Collections.newSetFromMap(new IdentityHashMap<>());
        for (Track track : tracks) {
            landings.add(track.spot(0));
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
                    grid.get().findWithin(end.xPx(), end.yPx(), Math.sqrt(criteria.overlapAreaPx2(end, this)), near);
                    List<Spot> spots = spotsByFrame.getOrDefault(end.frame() + later, List.of());
                    for (int k = 0; k < near.size(); k++) {
                        // What lands just after a track's end is no neighbour, and most often the same filament.
                        spotsNearEnd += later > 0 && landings.contains(spots.get(near.getValue(k))) ? 0 : 1;
                    }
                }
            }
            Exclusion byRule = track.size() < minFrames ? Exclusion.TOO_SHORT : criteria.exclusion(track, this, gaps);
            return new Selection(
                    byRule == Exclusion.NONE && track.isExcludedByHand() ? Exclusion.BY_HAND : byRule,
                    movie.borderDistancePx(end.xPx(), end.yPx()) <= borderPx,
                    spotsNearEnd > 1);
        });
    }
}
