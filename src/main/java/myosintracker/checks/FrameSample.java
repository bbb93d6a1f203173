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
 * What the checks see of the pixels: a few rows of a few raw frames, and the middle frame searched with either sign.
 *
 * @param asGiven what is found with the sign that the user chose
 * @param opposite what is found with the other sign
 */
public record FrameSample(List<Levels> frames, List<Spot> asGiven, List<Spot> opposite, SettingValues settings) {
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
        prepared.reader().read(info.frames() / 2, frame);
        List<Spot> asGiven = extractor.extract(frame, 0).spots();
        frame.scale(-1);
        return new FrameSample(
                List.copyOf(levels), asGiven, extractor.extract(frame, 0).spots(), settings);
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
