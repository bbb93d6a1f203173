package myosintracker.movie.correct;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import myosintracker.common.InputException;
import myosintracker.common.Message;
import myosintracker.movie.Calibration;
import myosintracker.movie.Frame;
import myosintracker.movie.Movie;
import myosintracker.movie.MovieInfo;
import myosintracker.settings.Setting;

/** The means of blocks of frames that do not overlap, so that each is an exposure of its own. */
public final class FrameAverages {
    private FrameAverages() {}

    /** Frames that do not fill a last block are dropped. */
    public static MovieInfo info(MovieInfo movie, int blockFrames) {
        if (blockFrames > movie.frames() && blockFrames > 1) {
            throw new InputException(Message.of(
                    Setting.AVERAGE_FRAMES,
                    " is " + blockFrames + ", but " + movie.name() + " has only " + movie.frames()
                            + " frames to track. Average fewer."));
        }
        Calibration scale = movie.calibration();
        return movie.withMissingFrames(blocksWithin(movie.missingFrames(), blockFrames))
                .withFrames(movie.frames() / blockFrames)
                .withCalibration(scale.withInterval(blockFrames * scale.frameIntervalS(), scale.intervalSource()));
    }

    /** The blocks that have no frames but these, which must be distinct. */
    public static List<Integer> blocksWithin(Collection<Integer> frames, int blockFrames) {
        Map<Integer, Integer> counts = new TreeMap<>();
        frames.forEach(frame -> counts.merge(frame / blockFrames, 1, Integer::sum));
        counts.values().removeIf(count -> count < blockFrames);
        return List.copyOf(counts.keySet());
    }

    /** Masked values are left out. */
    public static Movie of(Movie movie, int blockFrames) {
        return Movie.of(info(movie.info(), blockFrames), () -> {
            Movie.FrameReader reader = movie.reader();
            Frame term = Frame.sizedFor(movie);
            return (index, into) -> {
                reader.read(index * blockFrames, into);
                for (int i = 1; i < blockFrames; i++) {
                    reader.read(index * blockFrames + i, term);
                    into.add(term, 1);
                }
                into.scale(1f / blockFrames);
                if (hasMasked(into)) {
                    averageFinite(reader, index * blockFrames, blockFrames, term, into);
                }
            };
        });
    }

    private static boolean hasMasked(Frame frame) {
        for (int y = 0; y < frame.height(); y++) {
            for (float value : frame.row(y)) {
                if (!Float.isFinite(value)) {
                    return true;
                }
            }
        }
        return false;
    }

    private static void averageFinite(Movie.FrameReader reader, int first, int count, Frame term, Frame into) {
        Frame terms = new Frame(into.width(), into.height());
        into.fill(0);
        for (int index = first; index < first + count; index++) {
            reader.read(index, term);
            for (int y = 0; y < into.height(); y++) {
                addFinite(term.row(y), into.row(y), terms.row(y));
            }
        }
        for (int y = 0; y < into.height(); y++) {
            for (int x = 0; x < into.width(); x++) {
                into.row(y)[x] /= terms.row(y)[x];
            }
        }
    }

    private static void addFinite(float[] values, float[] sums, float[] terms) {
        for (int x = 0; x < values.length; x++) {
            if (Float.isFinite(values[x])) {
                sums[x] += values[x];
                terms[x]++;
            }
        }
    }
}
