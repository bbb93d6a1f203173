package myosintracker.common;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A bounded pool whose threads each keep their own buffers. Results come in task order, whatever the thread count.
 *
 * <p>Not the JDK's: nested calls deadlock a fixed pool, and fork-join rewraps a failure and throws it while tasks still run.
 */
public final class Workers {
    /** The threads that the outermost call may still start. Calls within its tasks share them. */
    private static final ThreadLocal<@Nullable Semaphore> SPARE = new ThreadLocal<>();

    /** Enough that starting a thread for them pays. */
    static final int SLICE_ITEMS = 10_000;

    private Workers() {}

    /** How many threads a setting of them means. */
    public static int count(int threads) {
        return threads > 0 ? threads : Runtime.getRuntime().availableProcessors();
    }

    /** Runs a job whose calls of {@link #spread} may together use so many threads. */
    public static <T> T with(int threads, Supplier<T> job) {
        return map(List.of(job), threads, Supplier::get).get(0);
    }

    /** One task for each item, on the threads that the enclosing call has to spare; without one, on this thread. */
    public static <S, T> List<T> spread(List<S> items, Function<S, T> task) {
        return spread(items.size(), 0, () -> index -> task.apply(items.get(index)));
    }

    /** The same for numbered tasks whose threads keep buffers, as in {@link #map(int, int, long, Supplier)}. */
    public static <T> List<T> spread(int tasks, long bytesPerWorker, Supplier<IntFunction<T>> newWorker) {
        return map(tasks, SPARE.get() == null ? 1 : Integer.MAX_VALUE, bytesPerWorker, newWorker);
    }

    /** As {@link #spread}, with one task for each slice of a long list. */
    public static <S, T> List<T> spreadSlices(List<S> items, Function<List<S>, T> task) {
        List<List<S>> slices = new ArrayList<>();
        for (int first = 0; first < items.size(); first += SLICE_ITEMS) {
            slices.add(items.subList(first, Math.min(items.size(), first + SLICE_ITEMS)));
        }
        return spread(slices, task);
    }

    /** The items that pass a test, in their order. A long list is tested in slices. */
    public static <S> List<S> where(List<S> items, Predicate<S> test) {
        List<S> passed = new ArrayList<>();
        spreadSlices(items, slice -> slice.stream().filter(test).toList()).forEach(passed::addAll);
        return passed;
    }

    /** One task for each item. */
    public static <S, T> List<T> map(List<S> items, int threads, Function<S, T> task) {
        return map(items.size(), threads, 0, () -> index -> task.apply(items.get(index)));
    }

    /** Runs independent jobs side by side, the first on this thread. */
    public static void runAll(int threads, Runnable... jobs) {
        map(jobs.length, threads, 0, () -> job -> {
            jobs[job].run();
            return job;
        });
    }

    /**
     * Runs tasks 0 to {@code tasks - 1}. The first failure stops the rest and is thrown here.
     *
     * @param bytesPerWorker the buffers of one worker; fewer threads start where they would fill half of the heap
     * @param newWorker called once on each thread
     */
    public static <T> List<T> map(int tasks, int threads, long bytesPerWorker, Supplier<IntFunction<T>> newWorker) {
        int wanted = count(threads);
        long affordable = Runtime.getRuntime().maxMemory() / 2 / Math.max(1, bytesPerWorker);
        Semaphore outer = SPARE.get();
        Call<T> call = new Call<>(tasks, newWorker, outer == null ? new Semaphore(wanted - 1) : outer);
        call.work(Math.min(Math.min(wanted, tasks), affordable) - 1);
        SPARE.set(outer);
        return call.results();
    }

    private static final class Call<T> {
        private final Supplier<IntFunction<T>> newWorker;
        private final Semaphore spare;
        private final List<T> results;
        private final AtomicInteger next = new AtomicInteger();
        private final AtomicInteger working = new AtomicInteger(1);
        private final AtomicReference<Throwable> failure = new AtomicReference<>();
        private final List<Thread> helpers = new ArrayList<>();

        Call(int tasks, Supplier<IntFunction<T>> newWorker, Semaphore spare) {
            this.newWorker = newWorker;
            this.spare = spare;
            results = new ArrayList<>(Collections.nCopies(tasks, null));
        }

        /** The calling thread takes on helpers as threads come free. */
        void work(long mostHelpers) {
            SPARE.set(spare);
            try {
                int task = next.getAndIncrement();
                recruit(mostHelpers);
                IntFunction<T> worker = newWorker.get();
                while (task < results.size() && failure.get() == null) {
                    results.set(task, worker.apply(task));
                    task = next.getAndIncrement();
                    recruit(mostHelpers);
                }
            } catch (RuntimeException | Error e) {
                failure.compareAndSet(null, e);
            }
            // The last to finish leaves its place to the calling thread.
            if (working.decrementAndGet() > 0) {
                spare.release();
            }
        }

        private void recruit(long mostHelpers) {
            while (mostHelpers > 0
                    && helpers.size() < mostHelpers
                    && next.get() < results.size()
                    && spare.tryAcquire()) {
                Thread thread = new Thread(() -> work(0), "myosin-tracker-" + (helpers.size() + 1));
                thread.setDaemon(true);
                working.incrementAndGet();
                thread.start();
                helpers.add(thread);
            }
        }

        List<T> results() {
            for (Thread thread : helpers) {
                try {
                    thread.join();
                } catch (InterruptedException e) {
                    Thread.currentThread().interrupt();
                    failure.compareAndSet(null, new CancellationException("Interrupted."));
                }
            }
            if (failure.get() instanceof RuntimeException e) {
                throw e;
            }
            if (failure.get() instanceof Error e) {
                throw e;
            }
            return results;
        }
    }
}
