package myosintracker.movie;

import java.awt.Rectangle;
import java.util.function.IntFunction;
import java.util.function.Supplier;

/** One channel of a time series. Frames are read on demand, so a movie may be far larger than memory. */
public interface Movie {
    MovieInfo info();

    /** A reader for one thread. It may keep buffers, but holds nothing that needs closing. */
    FrameReader reader();

    /** Fills a buffer with a frame, counted from 0. Non-finite values mark masked pixels. */
    @FunctionalInterface
    interface FrameReader {
        void read(int index, Frame into);
    }

    static Movie of(MovieInfo info, Supplier<FrameReader> readers) {
        return new Movie() {
            @Override
            public MovieInfo info() {
                return info;
            }

            @Override
            public FrameReader reader() {
                return readers.get();
            }
        };
    }

    /** The chosen one of a source's channels, which knows how to open the others. */
    static Movie among(IntFunction<Movie> channels, int chosen) {
        Movie own = channels.apply(chosen);
        return new Movie() {
            @Override
            public MovieInfo info() {
                return own.info();
            }

            @Override
            public FrameReader reader() {
                return own.reader();
            }

            @Override
            public Movie channel(int number) {
                return channels.apply(number);
            }
        };
    }

    /** A channel of its source, counted from 1. A movie that was made from another is its own only channel. */
    default Movie channel(int number) {
        new Axes(1, 1, info().frames()).channelIndex(number, info().name());
        return this;
    }

    default Frame frame(int index) {
        Frame frame = Frame.sizedFor(this);
        reader().read(index, frame);
        return frame;
    }

    /** The frames from {@code first} on, counted anew from 0. */
    default Movie excerpt(int first, int count) {
        return of(info().excerpt(first, count), () -> {
            FrameReader whole = reader();
            return (index, into) -> whole.read(first + index, into);
        });
    }

    /** A region of every frame, with its top left pixel as the new origin. */
    default Movie cropped(Rectangle region) {
        return cropped(region.x, region.y, region.width, region.height);
    }

    default Movie cropped(int left, int top, int width, int height) {
        MovieInfo whole = info();
        if (width == whole.width() && height == whole.height()) {
            return this;
        }
        return of(whole.withSize(width, height), () -> {
            FrameReader uncropped = reader();
            Frame frame = Frame.sizedFor(this);
            return (index, into) -> {
                uncropped.read(index, frame);
                for (int y = 0; y < height; y++) {
                    System.arraycopy(frame.row(top + y), left, into.row(y), 0, width);
                }
            };
        });
    }

    default Movie negated() {
        return of(info(), () -> {
            FrameReader plain = reader();
            return (index, into) -> {
                plain.read(index, into);
                into.scale(-1);
            };
        });
    }
}
