package myosintracker.workflow;

import java.nio.file.Path;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.function.Function;
import myosintracker.common.Message;
import myosintracker.common.RunControl;
import myosintracker.common.Workers;
import myosintracker.io.planes.FileNames;
import myosintracker.movie.Movie;
import myosintracker.pipeline.Detected;
import myosintracker.pipeline.Settings;
import myosintracker.pipeline.Stages;

/** Tracks a batch's movies in turn. What follows a detection leaves cores idle, so the next movie's begins meanwhile. */
final class Relay {
    /** A movie that needs more of the heap is finished before the next is opened. */
    private static final double MOST_SHARED_HEAP = 0.25;

    private final Function<Path, Movie> opener;
    private final Settings settings;
    private final RunControl control;
    private final Consumer<Batch.Outcome> listener;
    /** Of the last movie. */
    private Rest rest = Rest.NONE;

    /** What is left to do for a movie, and whether another may be in memory meanwhile. */
    private record Rest(Consumer<RunControl> job, boolean leavesRoom) {
        static final Rest NONE = new Rest(control -> {}, false);
    }

    Relay(Function<Path, Movie> opener, Settings settings, RunControl control, Consumer<Batch.Outcome> listener) {
        this.opener = opener;
        this.settings = settings;
        this.control = control;
        this.listener = listener;
    }

    void add(Path movie, Output output) {
        // ImageJ opens a vendor's file whole, and on the caller's thread.
        if (!rest.leavesRoom || FileNames.hasVendorName(movie)) {
            finish();
            rest = begin(movie, output);
            return;
        }
        Rest last = rest;
        AtomicBoolean detecting = new AtomicBoolean();
        Workers.runAll(control.threads(), () -> last.job.accept(silentWhile(detecting)), () -> {
            detecting.set(true);
            try {
                rest = begin(movie, output);
            } finally {
                detecting.set(false);
            }
        });
    }

    void finish() {
        rest.job.accept(control);
        rest = Rest.NONE;
    }

    private Rest begin(Path path, Output output) {
        try {
            Movie movie = opener.apply(path);
            Output wanted = Resuming.outputFor(movie, settings, output, control);
            if (wanted == null) {
                return telling(new Batch.Outcome(path, output.folder(), null, null));
            }
            Detected detected = Jobs.detect(movie, settings, wanted, control);
            return new Rest(
                    later -> listener.accept(finished(path, detected, wanted, later)), leavesRoom(path, detected));
        } catch (RuntimeException e) {
            return telling(failed(path, output, e));
        }
    }

    private Rest telling(Batch.Outcome outcome) {
        return new Rest(later -> listener.accept(outcome), false);
    }

    private static Batch.Outcome finished(Path path, Detected detected, Output output, RunControl control) {
        try {
            return new Batch.Outcome(path, output.folder(), Jobs.finish(detected, output, control), null);
        } catch (RuntimeException e) {
            return failed(path, output, e);
        }
    }

    private static Batch.Outcome failed(Path path, Output output, RuntimeException failure) {
        if (failure instanceof CancellationException) {
            throw failure;
        }
        return new Batch.Outcome(path, output.folder(), null, failure);
    }

    /** The corrections of raw frames take what memory there is. */
    private boolean leavesRoom(Path path, Detected detected) {
        return Stages.corrections(settings).isEmpty()
                && !FileNames.hasVendorName(path)
                && detected.bytes(Workers.count(control.threads()))
                        < MOST_SHARED_HEAP * Runtime.getRuntime().maxMemory();
    }

    /** A progress bar shows one stage at a time. */
    private RunControl silentWhile(AtomicBoolean detecting) {
        return new RunControl(control.threads(), new RunControl.Listener() {
            @Override
            public void report(String stage, int done, int total) {
                if (!detecting.get()) {
                    control.progress().report(stage, done, total);
                }
            }

            @Override
            public void warn(Message message) {
                control.warn(message);
            }
        });
    }
}
