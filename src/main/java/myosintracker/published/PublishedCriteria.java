package myosintracker.published;

import myosintracker.method.SelectionRules;
import myosintracker.movie.Gaps;
import myosintracker.track.Exclusion;
import myosintracker.track.Track;

/** Section 2.3: a track counts only if no point of it has A > A_max, and if it ends before the movie does. */
public final class PublishedCriteria implements SelectionRules.Criteria {
    @Override
    public Exclusion exclusion(Track track, SelectionRules rules, Gaps gaps) {
        if (track.largestAreaPx2() > rules.maxAreaPx2()) {
            return Exclusion.ABOVE_MAX_AREA;
        }
        return gaps.isLastWatched(track.last().frame()) ? Exclusion.REACHES_LAST_FRAME : Exclusion.NONE;
    }
}
