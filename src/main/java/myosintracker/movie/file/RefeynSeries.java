package myosintracker.movie.file;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import myosintracker.movie.Caveat;
import org.jspecify.annotations.Nullable;

/**
 * The .mp and .mpr files of Refeyn's mass photometers. Their frames are either plain or, with no flag to say so, each the
 * difference from the one before, wrapped to the type's range. A few whole frames lie beside them as keyframes.
 */
final class RefeynSeries {
    private static final String AXES = "tyx";
    private static final int SAMPLED_FRAMES = 9;

    /** Where each version keeps the camera's rate, and how many of its frames make one of the file. */
    private static final Map<String, String> BINNING_BY_RATE = Map.of(
            "movie/configuration/acq_camera/frame_rate", "movie/configuration/acq_camera/frame_binning",
            "movie/configuration/Devices/AcqCam/FrameRate", "movie/configuration/Devices/AcqCam/SoftwareFrameBinning",
            "configuration/Devices/AcqCam/FrameRate", "configuration/Engines/AcqMovieEngine/FrameBinning");

    private final Path file;
    private final Map<String, Hdf5Dataset> datasets;
    private final FileRequest request;
    private final String name;
    private final ArrayAxes axes;
    private final StoredArray array;

    RefeynSeries(Path file, Map<String, Hdf5Dataset> datasets, String name, FileRequest request) {
        this.file = file;
        this.datasets = datasets;
        this.request = request;
        this.name = name;
        Hdf5Dataset frames = Objects.requireNonNull(datasets.get(name));
        axes = AxisOrder.C.axes(file, frames.shape(), AXES, request);
        array = frames.array();
    }

    /** The name of the frames, or null if this is not such a file. */
    static @Nullable String framesIn(Path file, Map<String, Hdf5Dataset> datasets) {
        boolean marked = MovieFiles.fileName(file).matches("(?is).*\\.mpr?")
                || Stream.concat(
                                Stream.of("format_version_number", "movie/keyframe", "keyframe"),
                                BINNING_BY_RATE.keySet().stream())
                        .anyMatch(datasets::containsKey);
        return Stream.of("movie/frame", "frame")
                .filter(name -> marked && datasets.containsKey(name))
                .filter(name ->
                        datasets.get(name).holdsNumbers() && datasets.get(name).shape().length == AXES.length())
                .findFirst()
                .orElse(null);
    }

    Series series() throws IOException {
        ArrayPlanes stored = ArrayPlanes.of(file, array, axes, request);
        List<ByteSource> keyframes = keyframes();
        if (!looksDifferenced(stored, keyframes)) {
            return stored.series(intervalS(), request);
        }
        DifferencedFrames summed = new DifferencedFrames(stored, array.type().bytes(), array.order(), keyframes);
        if (!keyframes.isEmpty() && summed.lastKeyframeAt() < 0) {
            throw BinaryFile.damaged(
                    file, "its frames are stored as differences, which do not add up to its last keyframe");
        }
        if (summed.lastKeyframeAt() < 1) {
            request.warn(new Caveat(
                    "unverified_differences",
                    Caveat.Affects.EVERYTHING,
                    "The frames look like differences, each from the one before, and were added up. The file has no later keyframe to check that against.",
                    "Look at the last frame."));
        }
        return stored.with(summed).series(intervalS(), request);
    }

    private double intervalS() {
        return BINNING_BY_RATE.entrySet().stream()
                .sorted(Map.Entry.comparingByKey(Comparator.reverseOrder()))
                .mapToDouble(keys -> number(keys.getValue()) / number(keys.getKey()))
                .filter(Double::isFinite)
                .findFirst()
                .orElse(Double.NaN);
    }

    private double number(String key) {
        Hdf5Dataset dataset = datasets.get(key);
        return dataset == null ? Double.NaN : dataset.number();
    }

    private List<ByteSource> keyframes() {
        Hdf5Dataset dataset = datasets.get(name.replace("frame", "keyframe"));
        if (dataset == null || dataset.shape().length != AXES.length() || dataset.shape()[0] == 0) {
            return List.of();
        }
        long[] shape = dataset.shape();
        StoredArray keys = dataset.array();
        if (shape[0] < 0
                || shape[0] > axes.frames() + 1
                || shape[1] != axes.height()
                || shape[2] != axes.width()
                || keys.type() != array.type()
                || keys.order() != array.order()) {
            return List.of();
        }
        ArrayFrames frames = new ArrayFrames(keys, new ArrayAxes(shape, AXES, 0), file);
        return IntStream.range(0, frames.written())
                .filter(frames::holds)
                .<ByteSource>mapToObj(index -> (offset, into) ->
                        Objects.requireNonNull(frames.frame(index)).get((int) offset, into))
                .toList();
    }

    /** Whether most frames lie nearer to zero than to a whole frame, and are partly negative, as noise is. */
    private boolean looksDifferenced(ArrayPlanes stored, List<ByteSource> keyframes) throws IOException {
        SampleType type = array.type();
        ByteBuffer first = stored.frames().frame(0);
        if (first == null
                || type.name().startsWith("FLOAT")
                || keyframes.isEmpty() && !type.name().startsWith("U")) {
            return false;
        }
        ByteBuffer whole = first;
        if (!keyframes.isEmpty()) {
            whole = ByteBuffer.allocate(first.capacity()).order(first.order());
            keyframes.get(keyframes.size() - 1).read(0, whole.array());
        }
        int votes = 0;
        int samples = Math.min(SAMPLED_FRAMES, stored.size() - 1);
        for (int sample = 0; sample < samples; sample++) {
            ByteBuffer frame = stored.frames().frame(1 + (int) ((long) sample * (stored.size() - 1) / samples));
            double fromZero = 0;
            double fromWhole = 0;
            boolean negative = false;
            for (int at = 0; frame != null && at < frame.capacity(); at += type.bytes()) {
                long value = DifferencedFrames.signedAt(frame, at, type.bytes());
                int unusedBits = Long.SIZE - Byte.SIZE * type.bytes();
                fromZero += Math.abs((double) value);
                fromWhole += Math.abs((double)
                        (value - DifferencedFrames.signedAt(whole, at, type.bytes()) << unusedBits >> unusedBits));
                negative |= value < 0;
            }
            votes += fromZero < fromWhole && (negative || !keyframes.isEmpty()) ? 1 : -1;
        }
        return votes > 0;
    }
}
