package myosintracker.track;

import java.util.List;
import java.util.stream.IntStream;

/**
 * The verdict on one track.
 *
 * @param endsAtBorder false where the size of the image is unknown
 * @param endsInOverlap whether another track was near its last point, in that frame or the next
 */
public record Selection(Exclusion exclusion, boolean endsAtBorder, boolean endsInOverlap) {
    /** {@code verdicts} has one for each track. */
    public static List<Track> included(List<Track> tracks, List<Selection> verdicts) {
        return IntStream.range(0, tracks.size())
                .filter(index -> verdicts.get(index).included())
                .mapToObj(tracks::get)
                .toList();
    }

    public boolean included() {
        return exclusion == Exclusion.NONE;
    }
}
