package myosintracker.io.timeline;

/**
 * When a plane was taken. The stamps have any origin, and are NaN where there is none.
 *
 * @param index its time point, as the file counts them
 * @param otherStampS by a second clock, for when the first stands still or stumbles
 */
public record Moment(long index, double stampS, double otherStampS) {
    public Moment(long index, double stampS) {
        this(index, stampS, Double.NaN);
    }

    public Moment at(long otherIndex) {
        return new Moment(otherIndex, stampS, otherStampS);
    }

    public boolean isStamped() {
        return Double.isFinite(stampS) || Double.isFinite(otherStampS);
    }
}
