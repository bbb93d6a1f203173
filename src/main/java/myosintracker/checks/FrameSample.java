package myosintracker.checks;

import java.util.ArrayList;
import java.util.List;
import myosintracker.detection.Spot;
import myosintracker.detection.sep.ExtractionRules;
import myosintracker.detection.sep.Extractor;
import myosintracker.movie.Frame;
import myosintracker.movie.Movie;
import myosintracker.movie.MovieInfo;
import myosintracker.settings.SettingValues;

/**
 * What the checks see of the pixels: a few rows of a few raw frames, a few frames searched with either sign, and the
 * centre of some consecutive ones.
 *
 * @param asGiven what is found with the sign that the user chose
 * @param opposite what is found with the other sign
 * @param noise the background's root mean square, as the detector sees it
 * @param burst the centre of consecutive frames, as the detector sees them
 */
public record FrameSample(
        List<Levels> frames,
        List<Spot> asGiven,
        List<Spot> opposite,
        double noise,
        List<Frame> burst,
        SettingValues settings) {
    static final int BURST_FRAMES = 6;

    private static final int BURST_SIDE_PX = 384;

    /** Small frames are searched until they hold this many pixels together. */
    private static final long SEARCHED_PIXELS = 1 << 20;

    /** At most one frame in this many is searched. */
    private static final int SEARCH_SPACING = 25;

    private static final int SAMPLED_FRAMES = 3;
    private static final int SAMPLED_ROWS = 64;

    /**
     * The values of one frame.
     *
     * @param clippedShare of the finite pixels, those at the lowest value or those at the highest, whichever are more
     */
    public record Levels(double finiteShare, boolean constant, double clippedShare) {
        boolean isMostlyMasked() {
            return finiteShare < 0.5;
        }
    }

    public static FrameSample of(Movie raw, Movie prepared, ExtractionRules rules, SettingValues settings) {
        MovieInfo info = raw.info();
        int samples = Math.min(SAMPLED_FRAMES, info.frames());
        Frame frame = Frame.sizedFor(raw);
        Movie.FrameReader reader = raw.reader();
        List<Levels> levels = new ArrayList<>();
        for (int sample = 0; sample < samples; sample++) {
            reader.read((int) ((sample + 0.5) * info.frames() / samples), frame);
            levels.add(levels(frame));
        }
        Extractor extractor = new Extractor(rules, info.width(), info.height());
        Movie.FrameReader corrected = prepared.reader();
        int searches = (int)
                Math.max(1, Math.min(SEARCHED_PIXELS / info.width() / info.height(), info.frames() / SEARCH_SPACING));
        List<Spot> asGiven = new ArrayList<>();
        List<Spot> opposite = new ArrayList<>();
        for (int search = 0; search < searches; search++) {
            int index = (int) ((search + 0.5) * info.frames() / searches);
            corrected.read(index, frame);
            asGiven.addAll(extractor.extract(frame, index).spots());
            frame.scale(-1);
            opposite.addAll(extractor.extract(frame, index).spots());
        }
        List<Frame> burst = new ArrayList<>();
        int first = Math.max(0, (info.frames() - BURST_FRAMES) / 2);
        for (int index = first; index < Math.min(info.frames(), first + BURST_FRAMES); index++) {
            corrected.read(index, frame);
            burst.add(centre(frame));
        }
        return new FrameSample(levels, asGiven, opposite, extractor.rms(), burst, settings);
    }

    private static Frame centre(Frame frame) {
        Frame centre = new Frame(Math.min(BURST_SIDE_PX, frame.width()), Math.min(BURST_SIDE_PX, frame.height()));
        for (int y = 0; y < centre.height(); y++) {
            System.arraycopy(
                    frame.row(y + (frame.height() - centre.height()) / 2),
                    (frame.width() - centre.width()) / 2,
                    centre.row(y),
                    0,
                    centre.width());
        }
        return centre;
    }

    private static Levels levels(Frame frame) {
        long sampled = 0;
        long finite = 0;
        long atLowest = 0;
        long atHighest = 0;
        float lowest = Float.POSITIVE_INFINITY;
        float highest = Float.NEGATIVE_INFINITY;
        for (int y = 0; y < frame.height(); y += 1 + frame.height() / SAMPLED_ROWS) {
            sampled += frame.width();
            for (float value : frame.row(y)) {
                if (Float.isFinite(value)) {
                    finite++;
                    atLowest = value < lowest ? 1 : value == lowest ? atLowest + 1 : atLowest;
                    atHighest = value > highest ? 1 : value == highest ? atHighest + 1 : atHighest;
                    lowest = Math.min(lowest, value);
                    highest = Math.max(highest, value);
                }
            }
        }

        return new Levels(
                (double) finite / sampled, lowest == highest, (double) Math.max(atLowest, atHighest) / finite);
    }
}
