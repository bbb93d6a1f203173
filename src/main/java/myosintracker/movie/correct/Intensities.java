package myosintracker.movie.correct;

import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.stream.IntStream;
import myosintracker.common.InputException;
import myosintracker.common.Message;
import myosintracker.movie.Frame;
import myosintracker.movie.Movie;
import myosintracker.settings.Setting;

/** Makes a camera's counts proportional to the light that the sample returns, frame by frame. */
public final class Intensities {
    private static final int SAMPLED_FRAMES = 5;

    /** Half of a contrast movie is below zero. Of a raw one, at most half of its unlit corners. */
    private static final double MOST_NEGATIVE_SHARE = 0.3;

    private Intensities() {}

    public static Movie lessOffset(Movie movie, float offset) {
        return changed(movie, (index, frame) -> {
            for (int y = 0; y < frame.height(); y++) {
                subtract(frame.row(y), offset);
            }
        });
    }

    /** A frame of one value is no picture. Divided by the background, it would show that background inverted. */
    public static Movie blanksMasked(Movie movie) {
        return changed(movie, (index, frame) -> {
            if (isConstant(frame)) {
                frame.fill(Float.NaN);
            }
        });
    }

    /** Each frame over the mean of its finite pixels. A frame without light is masked. */
    public static Movie atEqualPower(Movie movie) {
        AtomicReferenceArray<Float> factors =
                new AtomicReferenceArray<>(movie.info().frames());
        return changed(movie, (index, frame) -> {
            Float factor = factors.get(index);
            if (factor == null) {
                double mean = mean(frame);
                factor = mean > 0 ? (float) (1 / mean) : Float.NaN;
                factors.set(index, factor);
            }
            frame.scale(factor);
        });
    }

    /** Refuses a movie that scatters about zero, by which nothing can be divided. */
    public static void require(Movie movie, Setting dividing, boolean hasOffset) {
        Frame frame = Frame.sizedFor(movie);
        Movie.FrameReader reader = movie.reader();
        long negative = 0;
        long positive = 0;
        for (int sample = 0; sample < SAMPLED_FRAMES; sample++) {
            reader.read((int) ((sample + 0.5) * movie.info().frames() / SAMPLED_FRAMES), frame);
            for (int y = sample; y < frame.height(); y += SAMPLED_FRAMES) {
                for (float value : frame.row(y)) {
                    negative += value < 0 ? 1 : 0;
                    positive += value > 0 ? 1 : 0;
                }
            }
        }
        if (negative > MOST_NEGATIVE_SHARE * (negative + positive)) {
            String name = movie.info().name();
            throw new InputException(Message.of(
                    dividing,
                    " needs raw intensities, which are positive, but ",
                    hasOffset
                            ? Message.of("much of " + name + " is below ", Setting.CAMERA_OFFSET, ". Lower that.")
                            : Message.of(name + " looks like contrast already. Leave it off.")));
        }
    }

    private static Movie changed(Movie movie, Movie.FrameReader change) {
        return Movie.of(movie.info(), () -> {
            Movie.FrameReader reader = movie.reader();
            return (index, into) -> {
                reader.read(index, into);
                change.read(index, into);
            };
        });
    }

    private static void subtract(float[] row, float offset) {
        for (int x = 0; x < row.length; x++) {
            row[x] -= offset;
        }
    }

    private static boolean isConstant(Frame frame) {
        float first = Float.NaN;
        for (int y = 0; y < frame.height(); y++) {
            for (float value : frame.row(y)) {
                first = Float.isFinite(first) ? first : value;
                if (Float.isFinite(value) && value != first) {
                    return false;
                }
            }
        }
        return true;
    }

    /** Adding whole rows is faster, and serves for each column without a masked pixel. */
    private static double mean(Frame frame) {
        float[] columns = new float[frame.width()];
        for (int y = 0; y < frame.height(); y++) {
            add(frame.row(y), columns);
        }
        double sum = 0;
        long count = 0;
        for (int x = 0; x < columns.length; x++) {
            if (Float.isFinite(columns[x])) {
                sum += columns[x];
                count += frame.height();
            }
        }
        int[] masked = IntStream.range(0, columns.length)
                .filter(x -> !Float.isFinite(columns[x]))
                .toArray();
        for (int y = 0; y < frame.height(); y++) {
            float[] row = frame.row(y);
            for (int x : masked) {
                sum += Float.isFinite(row[x]) ? row[x] : 0;
                count += Float.isFinite(row[x]) ? 1 : 0;
            }
        }
        return sum / count;
    }

    private static void add(float[] row, float[] sums) {
        for (int x = 0; x < row.length; x++) {
            sums[x] += row[x];
        }
    }
}
