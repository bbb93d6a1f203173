package myosintracker.common;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.Phaser;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WorkersTest {
    private static final List<Integer> ITEMS = IntStream.range(0, 12).boxed().toList();

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 5})
    void nestedCallsKeepTheOrderAndStayWithinTheThreads(int threads) {
        AtomicInteger active = new AtomicInteger();
        AtomicInteger most = new AtomicInteger();

        List<List<Integer>> products = Workers.map(
                ITEMS,
                threads,
                row -> Workers.spread(ITEMS, column -> {
                    most.accumulateAndGet(active.incrementAndGet(), Math::max);
                    LockSupport.parkNanos(100_000);
                    active.decrementAndGet();
                    return row * column;
                }));

        assertThat(products)
                .isEqualTo(ITEMS.stream()
                        .map(row -> ITEMS.stream().map(column -> row * column).toList())
                        .toList());
        assertThat(most.get()).isLessThanOrEqualTo(threads);
    }

    @Test
    void slicesOfALongListKeepItsOrder() {
        List<Integer> numbers =
                IntStream.range(0, 2 * Workers.SLICE_ITEMS + 7).boxed().toList();

        List<Integer> odd = Workers.with(3, () -> Workers.where(numbers, number -> number % 2 == 1));
        double[] defined =
                Workers.with(3, () -> Samples.defined(numbers, number -> number % 2 == 1 ? number : Double.NaN));

        assertThat(odd)
                .isEqualTo(numbers.stream().filter(number -> number % 2 == 1).toList());
        assertThat(defined).isEqualTo(odd.stream().mapToDouble(number -> number).toArray());
    }

    @Test
    void spreadUsesTheEnclosingThreadsAgainAndAgain() {
        assertThat(Workers.with(3, () -> meet(3) && meet(3) && meet(3))).isTrue();
    }

    @Test
    void theFirstJobRunsOnThisThread() {
        for (int i = 0; i < 200; i++) {
            Thread[] first = new Thread[1];
            Workers.runAll(2, () -> first[0] = Thread.currentThread(), () -> {});
            assertThat(first[0]).isSameAs(Thread.currentThread());
        }
    }

    @Test
    void spreadAloneStaysOnThisThread() {
        assertThat(Workers.spread(ITEMS, item -> Thread.currentThread())).containsOnly(Thread.currentThread());
    }

    @Test
    void aFailureInANestedTaskReachesTheCaller() {
        assertThatThrownBy(() -> Workers.with(3, () -> Workers.spread(ITEMS, item -> 1 / (item - 7))))
                .isInstanceOf(ArithmeticException.class);
    }

    /** The caller then closes the movie that the other tasks read, and shows the message to the user. */
    @Test
    void aFailureIsThrownAsItIsOnceTheOtherTasksHaveEnded() {
        IllegalStateException failure = new IllegalStateException();
        Phaser bothBegun = new Phaser(2);
        AtomicInteger ended = new AtomicInteger();
        Thread caller = Thread.currentThread();

        assertThatThrownBy(() -> Workers.map(List.of(0, 1), 2, item -> {
                    bothBegun.arriveAndAwaitAdvance();
                    if (Thread.currentThread().equals(caller)) {
                        throw failure;
                    }
                    LockSupport.parkNanos(50_000_000);
                    return ended.incrementAndGet();
                }))
                .isSameAs(failure);
        assertThat(ended).hasValue(1);
    }

    @Test
    void aCancellationStopsTheRestAndIsThrownAsItIs() {
        CancellationException cancelled = new CancellationException();
        AtomicInteger begun = new AtomicInteger();

        assertThatThrownBy(() -> Workers.map(ITEMS, 1, item -> {
                    begun.incrementAndGet();
                    throw cancelled;
                }))
                .isSameAs(cancelled);
        assertThat(begun).hasValue(1);
    }

    @Test
    void noThreadOutlivesTheCall() {
        assertThat(Workers.map(ITEMS, 4, item -> {
                    LockSupport.parkNanos(1_000_000);
                    return Thread.currentThread();
                }))
                .allMatch(thread -> thread.equals(Thread.currentThread()) || !thread.isAlive());
    }

    @Test
    void theBuffersFillAtMostHalfOfTheHeap() {
        AtomicInteger buffers = new AtomicInteger();

        Workers.map(100, 8, Runtime.getRuntime().maxMemory() / 4, () -> {
            buffers.incrementAndGet();
            return task -> task;
        });

        assertThat(buffers).hasValueBetween(1, 2);
    }

    /** Whether so many tasks run at once. */
    private static boolean meet(int tasks) {
        CountDownLatch arrived = new CountDownLatch(tasks);
        return !Workers.spread(ITEMS.subList(0, tasks), item -> {
                    arrived.countDown();
                    try {
                        return arrived.await(30, TimeUnit.SECONDS);
                    } catch (InterruptedException e) {
                        throw new IllegalStateException(e);
                    }
                })
                .contains(false);
    }
}
