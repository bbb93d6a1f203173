package myosintracker.movie.correct;

import ij.plugin.filter.GaussianBlur;
import ij.process.FloatProcessor;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import myosintracker.common.InputException;
import myosintracker.common.Message;
import myosintracker.movie.Frame;
import myosintracker.movie.Movie;
import myosintracker.movie.MovieInfo;
import myosintracker.settings.Setting;

/** Turns raw iSCAT frames into contrast: takes away what does not move, and divides by the illumination. */
public final class RawCorrection {
    /** Far wider than a filament, and narrower than the beam's fringes. */
    private static final double ILLUMINATION_BLUR_PX = 16;

    private RawCorrection() {}

    /** Each pixel over its median in a window around the frame, less 1. */
    public static Movie divideBySlidingMedian(Movie movie, int wantedFrames) {
        int window = window(wantedFrames, framesForMedian(movie.info(), Setting.SLIDING_MEDIAN));
        return new SlidingMedian(movie, window, () -> MedianPlan.forFreeHeap(movie.info(), window));
    }

    /** Each pixel over a quantile of its values in a sample of the whole movie, less 1. */
    public static Movie divideByQuantile(Movie movie, double share) {
        Strips background = new Strips(Strips.countFor(movie.info()));
        background.take(TemporalMedian.quantile(movie, 0, movie.info().frames(), share), 0);
        return Movie.of(movie.info(), () -> {
            Movie.FrameReader raw = movie.reader();
            return (index, into) -> {
                raw.read(index, into);
                background.contrast(into);
            };
        });
    }

    /** A window is odd, so that it has a centre, and no longer than the movie. */
    public static int window(int wantedFrames, int movieFrames) {
        return Math.min(wantedFrames | 1, (movieFrames - 1) | 1);
    }

    /** Cuts the movie into equal blocks of about {@code blockFrames}, and subtracts from each its own median. */
    public static Movie subtractMedian(Movie movie, int blockFrames) {
        int frames = framesForMedian(movie.info(), Setting.TEMPORAL_MEDIAN);
        BlockMedians medians = new BlockMedians(movie, Math.max(1, frames / blockFrames));
        return Movie.of(movie.info(), () -> {
            Movie.FrameReader raw = movie.reader();
            return (index, into) -> {
                Frame median = medians.covering(index);
                raw.read(index, into);
                for (int y = 0; y < into.height(); y++) {
                    float[] row = into.row(y);
                    float[] still = median.row(y);
                    for (int x = 0; x < row.length; x++) {
                        row[x] -= still[x];
                    }
                }
            };
        });
    }

    /** Divides {@code movie} by the illumination, which is the blurred temporal median of {@code raw}. */
    public static Movie flatField(Movie movie, Movie raw) {
        float[] illumination = illumination(raw);
        return Movie.of(movie.info(), () -> {
            Movie.FrameReader uneven = movie.reader();
            return (index, into) -> {
                uneven.read(index, into);
                for (int y = 0; y < into.height(); y++) {
                    float[] row = into.row(y);
                    for (int x = 0; x < row.length; x++) {
                        row[x] /= illumination[y * row.length + x];
                    }
                }
            };
        });
    }

    private static int framesForMedian(MovieInfo movie, Setting median) {
        if (movie.frames() < 3) {
            throw new InputException(Message.of(
                    median,
                    " needs 3 frames or more, but " + movie.name() + " has " + movie.frames() + ". Leave it off."));
        }
        return movie.frames();
    }

    private static float[] illumination(Movie raw) {
        Frame median = TemporalMedian.of(raw, 0, raw.info().frames());
        FloatProcessor light = new FloatProcessor(median.width(), median.height());
        FloatProcessor weight = new FloatProcessor(median.width(), median.height());
        for (int y = 0; y < median.height(); y++) {
            for (int x = 0; x < median.width(); x++) {
                if (Float.isFinite(median.row(y)[x])) {
                    light.setf(x, y, median.row(y)[x]);
                    weight.setf(x, y, 1);
                }
            }
        }
        for (FloatProcessor image : List.of(light, weight)) {
            GaussianBlur blur = new GaussianBlur();
            blur.showProgress(false);
            blur.blurFloat(image, ILLUMINATION_BLUR_PX, ILLUMINATION_BLUR_PX, 1e-4);
        }
        float[] pixels = (float[]) light.getPixels();
        int unlit = 0;
        for (int i = 0; i < pixels.length; i++) {
            unlit += pixels[i] <= 0 && weight.getf(i) > 0.5 ? 1 : 0;
            pixels[i] = pixels[i] > 0 ? pixels[i] / weight.getf(i) : Float.NaN;
        }
        if (unlit > pixels.length / 20) {
            throw new InputException(Message.of(
                    Setting.FLAT_FIELD,
                    " needs raw intensities, which are positive, but "
                            + raw.info().name() + " looks like contrast already. Leave it off."));
        }
        return pixels;
    }

    /** Keeps each block's median while memory allows, since several threads and passes ask for it. */
    private static final class BlockMedians {
        private final Movie movie;
        private final int blocks;
        private final Map<Integer, java.lang.ref.SoftReference<Frame>> kept = new HashMap<>();

        BlockMedians(Movie movie, int blocks) {
            this.movie = movie;
            this.blocks = blocks;
        }

        synchronized Frame covering(int index) {
            long frames = movie.info().frames();
            int block = (int) (((index + 1L) * blocks - 1) / frames);
            java.lang.ref.SoftReference<Frame> reference = kept.get(block);
            Frame median = reference == null ? null : reference.get();
            if (median == null) {
                int first = (int) (block * frames / blocks);
                median = TemporalMedian.of(movie, first, (int) ((block + 1) * frames / blocks) - first);
                kept.put(block, new java.lang.ref.SoftReference<>(median));
            }
            return median;
        }
    }
}
