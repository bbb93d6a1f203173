package myosintracker.movie.correct;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import myosintracker.common.InputException;
import myosintracker.common.Workers;
import myosintracker.movie.Calibration;
import myosintracker.movie.Frame;
import myosintracker.movie.Movie;
import myosintracker.movie.MovieInfo;
import myosintracker.testing.Fixtures;
import org.junit.jupiter.api.Test;

class SlidingMedianTest {
    private static final long MEGABYTE = 1 << 20;

    /** Counts with many ties; with {@code masked}, also lost frames, lost and dead pixels, and negative values. */
    private static Frame[] frames(int width, int height, int count, boolean masked) {
        Random random = new Random(count);
        return IntStream.range(0, count)
                .mapToObj(index -> Fixtures.frame(width, height, (x, y) -> {
                    boolean lost = index % 7 == 2 || x == 3 || y == 0 && random.nextInt(3) == 0;
                    if (masked && lost) {
                        return random.nextBoolean() ? Double.NaN : Double.NEGATIVE_INFINITY;
                    }
                    return masked && x == 5 ? -random.nextInt(3) : 1000 + random.nextInt(60);
                }))
                .toArray(Frame[]::new);
    }

    private static float[] bySorting(Frame[] frames, int index, int window, int y) {
        int first = Math.max(0, Math.min(frames.length - window, index - window / 2));
        float[] row = frames[index].row(y).clone();
        float[] values = new float[window];
        for (int x = 0; x < row.length; x++) {
            int count = 0;
            for (int frame = first; frame < first + window; frame++) {
                values[count] = frames[frame].row(y)[x];
                count += Float.isFinite(values[count]) ? 1 : 0;
            }
            Arrays.sort(values, 0, count);
            float median = count == 0 ? Float.NaN : (values[(count - 1) / 2] + values[count / 2]) / 2;
            row[x] = median > 0 && Float.isFinite(row[x]) ? (row[x] - median) / median : Float.NaN;
        }
        return row;
    }

    private static void assertExact(Frame[] frames, Movie movie, int window, List<Integer> order, int threads) {
        Workers.map(order.size(), threads, 0, () -> {
            Movie.FrameReader reader = movie.reader();
            Frame frame = Frame.sizedFor(movie);
            return task -> {
                reader.read(order.get(task), frame);
                for (int y = 0; y < frame.height(); y++) {
                    assertThat(frame.row(y)).isEqualTo(bySorting(frames, order.get(task), window, y));
                }
                return task;
            };
        });
    }

    private static List<Integer> inOrder(int count) {
        return IntStream.range(0, count).boxed().collect(Collectors.toList());
    }

    @Test
    void everyNetworkGivesTheMedians() {
        Random random = new Random(1);
        for (int window : new int[] {3, 5, 7, 9, 13, 21, 31, 101}) {
            for (int windows = 1; windows <= window / 2 + 1; windows += 1 + windows / 8) {
                MedianNetwork network = new MedianNetwork(window, windows);
                int[][] values = new int[network.arrays()][];
                Arrays.setAll(values, array -> random.ints(12, 0, 3 * window).toArray());
                network.run(values);
                for (int start = 0; start < windows; start++) {
                    int[][] own = Arrays.copyOfRange(values, start, start + window);
                    int[] expected = new int[12];
                    Arrays.setAll(
                            expected,
                            i -> Arrays.stream(own)
                                    .mapToInt(array -> array[i])
                                    .sorted()
                                    .toArray()[window / 2]);
                    assertThat(values[network.medianOf(start)]).isEqualTo(expected);
                }
            }
        }
    }

    @Test
    void theMedianIsExactWhateverTheMemoryTheOrderAndTheThreads() {
        Frame[] frames = frames(150, 15, 37, true);
        List<Integer> shuffled = inOrder(frames.length);
        Collections.shuffle(shuffled, new Random(2));
        for (MedianPlan plan : List.of(new MedianPlan(8, 40, 3), new MedianPlan(4, 6, 2), new MedianPlan(1, 2, 1))) {
            Movie movie = new SlidingMedian(Fixtures.movie(frames), 15, () -> plan);
            assertExact(frames, movie, 15, shuffled, 5);
            assertExact(frames, movie, 15, inOrder(frames.length), 3);
        }
    }

    @Test
    void anEvenWindowIsTheNextOddOneAndNoneIsLongerThanTheMovie() {
        Frame[] frames = frames(9, 4, 20, false);
        int[][] wantedAndUsed = {{3, 3}, {10, 11}, {20, 19}, {500, 19}};
        for (int[] window : wantedAndUsed) {
            assertExact(
                    frames,
                    RawCorrection.divideBySlidingMedian(Fixtures.movie(frames), window[0]),
                    window[1],
                    inOrder(20),
                    1);
        }
    }

    @Test
    void inOrderEachFrameIsReadTwiceHoweverManyThreadsRead() {
        Movie plain = Fixtures.movie(frames(9, 4, 200, false));
        AtomicInteger reads = new AtomicInteger();
        Movie counted = Movie.of(plain.info(), () -> (index, into) -> {
            reads.incrementAndGet();
            plain.reader().read(index, into);
        });
        Movie movie = new SlidingMedian(counted, 31, () -> new MedianPlan(16, 21, 1));
        List<Movie.FrameReader> readers = List.of(movie.reader(), movie.reader(), movie.reader());
        IntStream.range(0, 200).forEach(index -> readers.get(index % 3).read(index, Frame.sizedFor(movie)));

        assertThat(reads).hasValue(400);
    }

    @Test
    void aFailedReadReachesTheCallerAndLeavesNoWrongMedian() {
        Frame[] frames = frames(9, 4, 30, false);
        Movie plain = Fixtures.movie(frames);
        AtomicBoolean broken = new AtomicBoolean(true);
        Movie movie = RawCorrection.divideBySlidingMedian(
                Movie.of(plain.info(), () -> (index, into) -> {
                    if (index == 17 && broken.get()) {
                        throw new InputException("The disk is gone.");
                    }
                    plain.reader().read(index, into);
                }),
                9);

        assertThatThrownBy(() -> assertExact(frames, movie, 9, inOrder(30), 4)).hasMessage("The disk is gone.");
        broken.set(false);
        assertExact(frames, movie, 9, inOrder(30), 4);
    }

    @Test
    void aHeapFullOfGarbageNeitherStopsNorSlowsAMovieThatNeedsLittleOfIt() {
        MovieInfo movie = Fixtures.info(1024, 1024, 5000);
        long heap = 8000 * MEGABYTE;

        assertThat(MedianPlan.forHeap(heap, 0, movie, 101)).isEqualTo(new MedianPlan(32, 64, 1024));
        assertThat(MedianPlan.forHeap(heap, heap, movie, 101)).isEqualTo(new MedianPlan(32, 41, 1024));
        assertThat(MedianPlan.forHeap(heap, heap, movie, 2001)).isEqualTo(MedianPlan.within(heap / 5, movie, 2001));
    }

    @Test
    void aPlanThatDoesNotFitGivesWayToOneThatDoes() throws Exception {
        Process java = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-Xmx32m",
                        "-XX:TieredStopAtLevel=1",
                        "-cp",
                        System.getProperty("java.class.path"),
                        InSmallHeap.class.getName())
                .redirectErrorStream(true)
                .start();

        assertThat(java.getInputStream()).asString(StandardCharsets.UTF_8).contains("contrast -0.5 0.0");
        assertThat(java.waitFor()).isZero();
    }

    /** Plans to hold 43 MB of frames, of which each is as bright as its number plus 20. */
    static final class InSmallHeap {
        public static void main(String[] arguments) {
            MovieInfo info = new MovieInfo("ramp", 512, 512, 41, Calibration.UNKNOWN, List.of());
            Movie ramp = Movie.of(
                    info,
                    () -> (index, into) -> IntStream.range(0, 512).forEach(y -> Arrays.fill(into.row(y), index + 20)));
            Movie movie = new SlidingMedian(ramp, 41, () -> new MedianPlan(1, 2, Strips.countFor(info)));
            System.out.println("contrast " + movie.frame(0).row(511)[3] + " "
                    + movie.frame(20).row(0)[3]);
        }
    }

    @Test
    void aMovieKeepsItsMediansWhileAnotherIsRead() {
        Movie plain = Fixtures.movie(frames(9, 4, 30, false));
        AtomicInteger plans = new AtomicInteger();
        Movie movie = new SlidingMedian(plain, 9, () -> {
            plans.incrementAndGet();
            return new MedianPlan(4, 6, 1);
        });

        movie.frame(3);
        RawCorrection.divideBySlidingMedian(plain, 9).frame(3);
        System.gc();
        movie.frame(4);

        assertThat(plans).hasValue(1);
    }

    @Test
    void aPlanKeepsToItsMemoryOrSaysWhatItNeeds() {
        MovieInfo movie = Fixtures.info(1024, 1024, 5000);
        for (int window : new int[] {3, 101, 2001}) {
            for (long megabytes = 32; megabytes < 20_000; megabytes += megabytes / 3) {
                MedianPlan plan = MedianPlan.within(megabytes * MEGABYTE, movie, window);
                long strips = 1024L * plan.keptMedians() + (window + plan.batch() - 1L) * plan.bandStrips();
                assertThat(strips * Integer.BYTES * Strips.LENGTH).isLessThanOrEqualTo(megabytes * MEGABYTE);
                assertThat(plan.keptMedians()).isGreaterThan(plan.batch());
            }
        }
        assertThatThrownBy(() -> MedianPlan.within(10 * MEGABYTE, movie, 101))
                .hasMessageContaining("--sliding-median needs at least 28 MB");
    }
}
