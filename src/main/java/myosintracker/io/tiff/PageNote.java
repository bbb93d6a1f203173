package myosintracker.io.tiff;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import myosintracker.io.timeline.Moment;
import myosintracker.movie.Calibration;
import myosintracker.movie.Caveat;
import org.jspecify.annotations.Nullable;

/**
 * What an acquisition program noted with one image.
 *
 * @param hasNamedAxes whether its place came from NDTiff's axes, rather than from indices that may all be 0
 */
public record PageNote(Place place, boolean hasNamedAxes, double stampS, double otherStampS, Calibration calibration) {
    /** @param elsewhere its place on all other axes, such as the stage position */
    record Place(String channel, int slice, int time, String elsewhere) {}

    /** From the text that ImageJ keeps with an image or a slice; null where that holds no note. */
    public static @Nullable PageNote in(@Nullable String text) {
        if (text == null) {
            return null;
        }
        return MetaSeriesNotes.isIn(text) ? MetaSeriesNotes.parse(text) : MicroManagerNotes.parse(text);
    }

    public static Moment moment(@Nullable PageNote note, long index) {
        return note == null ? new Moment(index, Double.NaN) : new Moment(index, note.stampS, note.otherStampS);
    }

    /** For planes that another program has stacked, and that are now taken as one time series. */
    public static List<Caveat> mixture(List<@Nullable PageNote> notes) {
        Set<List<String>> seen = new HashSet<>();
        for (PageNote note : notes) {
            if (note != null) {
                seen.add(List.of(note.place.channel, note.place.elsewhere));
            }
        }
        int kinds = seen.size();
        return kinds <= 1
                ? List.of()
                : List.of(new Caveat(
                        "mixed_planes",
                        Caveat.Affects.EVERYTHING,
                        "By their own metadata, the frames are of " + kinds + " channels or positions.",
                        "Keep one of them (in Fiji: Image > Hyperstacks > Stack to Hyperstack, or Make Substack)."));
    }
}
