package myosintracker.io.hdf5;

import static myosintracker.io.LabFiles.FRAMES;
import static myosintracker.io.LabFiles.HEIGHT;
import static myosintracker.io.LabFiles.SAMPLES;
import static myosintracker.io.LabFiles.WIDTH;
import static myosintracker.io.LabFiles.assertFrame;
import static myosintracker.io.LabFiles.assertRefused;
import static myosintracker.io.LabFiles.assertWhole;
import static myosintracker.io.LabFiles.frames;
import static myosintracker.io.LabFiles.hdf5;
import static myosintracker.io.LabFiles.open;
import static myosintracker.io.LabFiles.unsigned;
import static myosintracker.io.LabFiles.warnings;
import static org.assertj.core.api.Assertions.assertThat;

import io.jhdf.api.WritableDataset;
import io.jhdf.api.WritableGroup;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import myosintracker.common.Workers;
import myosintracker.io.arrays.ArrayPlanes;
import myosintracker.io.planes.SampleType;
import myosintracker.movie.Movie;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RefeynTest {
    private static final long START_NS = 4_090_000_000_000L;

    @TempDir
    Path folder;

    /** Empty for no encoding; the keyframes are the frames at these times. */
    private Path file(boolean differenced, String encoding, Consumer<WritableGroup> more, int... keyframes) {
        return hdf5(folder.resolve("a.mp"), root -> {
            WritableGroup movie = root.putGroup("movie");
            WritableDataset frames = movie.putDataset(
                    "frame",
                    frames(differenced),
                    unsigned().chunkDimensions(2, HEIGHT, WIDTH).deflate().build());
            if (!encoding.isEmpty()) {
                frames.putAttribute("encoding", encoding);
            }
            if (keyframes.length > 0) {
                movie.putDataset(
                        "keyframe",
                        frames(IntStream.of(keyframes), false),
                        unsigned().build());
            }
            more.accept(movie);
        });
    }

    private Path file(boolean differenced, String encoding, int... keyframes) {
        return file(differenced, encoding, movie -> {}, keyframes);
    }

    private Movie stamped(LongStream stampsNs) {
        long[][] stack = stampsNs.mapToObj(ns -> new long[] {START_NS + ns, START_NS + ns + 1})
                .toArray(long[][]::new);
        return open(file(false, "BASIC", movie -> {
            WritableGroup camera = movie.putGroup("configuration").putGroup("acq_camera");
            camera.putDataset("frame_rate", 1000.0);
            camera.putDataset("frame_binning", 2);
            movie.putDataset("timeStack", stack);
        }));
    }

    @Test
    void theCurrentLayoutIsReadWithItsInterval() {
        Movie movie = open(SAMPLES.resolve("current.mp"));

        assertWhole(movie);
        assertThat(movie.info().calibration().frameIntervalS()).isEqualTo(0.2);
        assertThat(warnings(movie)).isEmpty();
    }

    @Test
    void theOldestLayoutNeedsBothRateAndBinning() {
        for (boolean binned : List.of(true, false)) {
            Movie movie = open(hdf5(folder.resolve("old.mp"), root -> {
                root.putDataset("frame", frames(false), unsigned().build());
                WritableGroup configuration = root.putGroup("configuration");
                configuration.putGroup("Devices").putGroup("AcqCam").putDataset("FrameRate", 1000.0);
                configuration
                        .putGroup("Engines")
                        .putGroup("AcqMovieEngine")
                        .putDataset(binned ? "FrameBinning" : "Other", 5);
            }));

            assertWhole(movie);
            assertThat(Double.valueOf(movie.info().calibration().frameIntervalS()))
                    .isEqualTo(Double.valueOf(binned ? 0.005 : Double.NaN));
        }
    }

    @Test
    void withoutAnEncodingThePixelsTell() {
        for (boolean differenced : List.of(false, true)) {
            for (int[] keyframes : new int[][] {{0, 8}, {0, 3, 6}, {0}, {}}) {
                Movie movie = open(file(differenced, "", keyframes));

                assertWhole(movie);
                assertThat(warnings(movie))
                        .isEqualTo(differenced && keyframes.length < 2 ? List.of("unverified_differences") : List.of());
            }
        }
    }

    @Test
    void whatDoesNotAddUpIsRefused() {
        assertRefused(file(true, "", 0, 20), "do not add up");
        assertRefused(file(false, "TIME_DIFFERENCE", 0, 4), "do not add up");
        assertRefused(file(true, "WAVELET"), "'WAVELET'");
    }

    @Test
    void timeStampsKeepADroppedFrameAsAGap() {
        Movie movie = stamped(LongStream.range(0, FRAMES).map(t -> (t < 5 ? t : t + 1) * 2_000_000));

        assertThat(movie.info().missingFrames()).containsExactly(5);
        assertFrame(movie.frame(6), 5);
        assertThat(movie.info().calibration().frameIntervalS()).isEqualTo(0.002);
    }

    @Test
    void timeStampsInAnotherUnitAreNotBelieved() {
        Movie movie = stamped(LongStream.range(0, FRAMES).map(t -> t * 2000));

        assertThat(movie.info().calibration().frameIntervalS()).isEqualTo(0.002);
        assertThat(warnings(movie)).containsExactly("unused_time_stamps");
    }

    @Test
    void threadsAndJumpsCostABoundedNumberOfStepsAFrame() throws IOException {
        int count = 2000;
        AtomicInteger reads = new AtomicInteger();
        DifferencedFrames frames = new DifferencedFrames(
                new ArrayPlanes(folder, 1, 1, count, SampleType.UINT16, index -> {
                    reads.incrementAndGet();
                    return ByteBuffer.allocate(2).putShort(0, (short) index);
                }),
                2,
                ByteOrder.BIG_ENDIAN,
                List.of());
        for (int stride : List.of(1, 777)) {
            reads.set(0);
            List<Boolean> right = Workers.map(count, 4, 0, () -> task -> {
                int index = task * stride % count;
                try {
                    return frames.frame(index).getShort(0) == (short) (index * (index + 1) / 2);
                } catch (IOException e) {
                    throw new UncheckedIOException(e);
                }
            });

            assertThat(right).containsOnly(true);
            assertThat(reads.get()).isLessThan(count * (stride == 1 ? 2 : 9));
        }
    }
}
