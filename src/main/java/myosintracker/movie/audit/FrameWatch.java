package myosintracker.movie.audit;

import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import myosintracker.common.RunControl;
import myosintracker.common.Workers;
import myosintracker.movie.Frame;
import myosintracker.movie.Movie;
import myosintracker.movie.MovieInfo;

/** Notes something of every frame the first time that anyone reads it, so that looking costs no pass of its own. */
public final class FrameWatch<T> implements Movie {
    /** For one thread. It leaves the frame as it is. */
    @FunctionalInterface
    public interface Observer<T> {
        T observe(int index, Frame frame);
    }

    private final Movie movie;
    private final Supplier<Observer<T>> observers;
    private final AtomicReferenceArray<T> notes;

    public FrameWatch(Movie movie, Supplier<Observer<T>> observers) {
        this.movie = movie;
        this.observers = observers;
        notes = new AtomicReferenceArray<>(movie.info().frames());
    }

    @Override
    public MovieInfo info() {
        return movie.info();
    }

    @Override
    public FrameReader reader() {
        FrameReader reader = movie.reader();
        Observer<T> observer = observers.get();
        return (index, into) -> {
            reader.read(index, into);
            if (notes.get(index) == null) {
                notes.set(index, observer.observe(index, into));
            }
        };
    }

    /** One for each frame. Those that nobody has read are read now. */
    public List<T> notes(RunControl control) {
        int[] unread = IntStream.range(0, notes.length())
                .filter(index -> notes.get(index) == null)
                .toArray();
        if (unread.length > 0) {
            Workers.map(unread.length, control.threads(), info().frameBytes(), () -> {
                FrameReader reader = reader();
                Frame frame = Frame.sizedFor(movie);
                return task -> {
                    control.progress().report("Checking frames", task, unread.length);
                    reader.read(unread[task], frame);
                    return task;
                };
            });
        }
        return IntStream.range(0, notes.length())
                .mapToObj(index -> Objects.requireNonNull(notes.get(index)))
                .toList();
    }
}
