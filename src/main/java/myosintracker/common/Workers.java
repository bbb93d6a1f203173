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
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A bounded pool whose threads each keep their own buffers. Results come in task order, whatever the thread count. */
public final class Workers {
    /** The threads that the outermost call may still start. Calls within its tasks share them. */
    private static final ThreadLocal<@Nullable Semaphore> SPARE = new ThreadLocal<>();

    private Workers() {}

    /** One task for each item. */
    public static <S, T> List<T> map(List<S> items, int threads, Function<S, T> task) {
        return map(items.size(), threads, 0, () -> index -> task.apply(items.get(index)));
    }

    /** Runs independent jobs side by side. */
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
        int wanted = threads > 0 ? threads : Runtime.getRuntime().availableProcessors();
        long affordable = Runtime.getRuntime().maxMemory() / 2 / Math.max(1, bytesPerWorker);
        long count = Math.min(Math.min(wanted, tasks), affordable);
        List<T> results = new ArrayList<>(Collections.nCopies(tasks, null));
        AtomicInteger next = new AtomicInteger();
        AtomicReference<Throwable> failure = new AtomicReference<>();
        Semaphore outer = SPARE.get();
        Semaphore spare = outer == null ? new Semaphore(wanted - 1) : outer;
        Runnable drain = () -> {
            SPARE.set(spare);
            try {
                IntFunction<T> worker = newWorker.get();
                for (int task = next.getAndIncrement();
                        task < tasks && failure.get() == null;
                        task = next.getAndIncrement()) {
                    results.set(task, worker.apply(task));
                }
            } catch (RuntimeException | Error e) {
                failure.compareAndSet(null, e);
            }
        };
        List<Thread> others = new ArrayList<>();
        for (int i = 1; i < count && spare.tryAcquire(); i++) {
            Thread thread = new Thread(
                    () -> {
                        drain.run();
                        spare.release();
                    },
                    "myosin-tracker-" + i);
            thread.setDaemon(true);
            thread.start();
            others.add(thread);
        }
        drain.run();
        SPARE.set(outer);
        for (Thread thread : others) {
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
