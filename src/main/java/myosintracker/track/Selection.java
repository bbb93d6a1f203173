package myosintracker.track;

/**
 * The verdict on one track.
 *
 * @param endsAtBorder false where the size of the image is unknown
 * @param endsInOverlap whether another track was near its last point, in that frame or the next
 */
public record Selection(Exclusion exclusion, boolean endsAtBorder, boolean endsInOverlap) {
    public boolean included() {
        return exclusion == Exclusion.NONE;
    }
}
