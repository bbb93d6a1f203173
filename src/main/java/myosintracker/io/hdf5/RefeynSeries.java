package myosintracker.io.hdf5;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import myosintracker.common.InputException;
import myosintracker.common.Samples;
import myosintracker.io.arrays.ArrayAxes;
import myosintracker.io.arrays.ArrayFrames;
import myosintracker.io.arrays.ArrayPlanes;
import myosintracker.io.arrays.AxisOrder;
import myosintracker.io.arrays.ByteSource;
import myosintracker.io.arrays.FileRequest;
import myosintracker.io.arrays.Slab;
import myosintracker.io.arrays.StoredArray;
import myosintracker.io.hdf5.jhdf.Hdf5Dataset;
import myosintracker.io.planes.BinaryFile;
import myosintracker.io.planes.FileNames;
import myosintracker.io.planes.SampleType;
import myosintracker.io.planes.Series;
import myosintracker.io.planes.SizeLimits;
import myosintracker.movie.Caveat;
import org.jspecify.annotations.Nullable;

/**
 * The .mp and .mpr files of Refeyn's mass photometers. Their frames are either plain or each the difference from the one
 * before, wrapped to the type's range; a few whole frames then lie beside them as keyframes. An attribute says which,
 * unless a copy lost it.
 */
final class RefeynSeries {
    private static final String AXES = "tyx";
    private static final String PLAIN = "BASIC";
    private static final String DIFFERENCED = "TIME_DIFFERENCE";
    private static final int SAMPLED_FRAMES = 9;
    private static final double SECONDS_PER_STAMP = 1e-9;

    /** A camera may fall this far short of its rate, but another unit would be a thousand times off. */
    private static final double MOST_STAMP_DISAGREEMENT = 30;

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
        boolean marked = FileNames.fileName(file).matches("(?is).*\\.mpr?")
                || Stream.concat(
                                Stream.of("format_version_number", "movie/keyframe", "keyframe"),
                                BINNING_BY_RATE.keySet().stream())
                        .anyMatch(datasets::containsKey);
        return Stream.of("movie/frame", "frame")
                .map(datasets::get)
                .filter(Objects::nonNull)
                .filter(frames -> marked && frames.shape().length == AXES.length())
                .map(Hdf5Dataset::name)
                .findFirst()
                .orElse(null);
    }

    Series series() throws IOException {
        ArrayPlanes stored = ArrayPlanes.of(file, array, axes, request);
        String encoding = Objects.requireNonNull(datasets.get(name)).text("encoding");
        if (!List.of("", PLAIN, DIFFERENCED).contains(encoding)
                || encoding.equals(DIFFERENCED) && array.type().isFloat()) {
            throw new InputException(file + " stores its frames as "
                    + array.type().name().toLowerCase(Locale.ROOT) + " in the encoding '" + encoding
                    + "', which is not read here. Export them as TIFF or as a plain array.");
        }
        List<ByteSource> keyframes = encoding.equals(PLAIN) ? List.of() : keyframes(stored.storedFrames());
        if (encoding.isEmpty() ? !looksDifferenced(stored, keyframes) : encoding.equals(PLAIN)) {
            return stored.series(intervalS(), stampsS(), request);
        }
        DifferencedFrames summed = new DifferencedFrames(stored, array.type().bytes(), array.order(), keyframes);
        if (!keyframes.isEmpty() && summed.lastKeyframeAt() < 0) {
            throw BinaryFile.damaged(
                    file, "its frames are stored as differences, which do not add up to its last keyframe");
        }
        if (encoding.isEmpty() && summed.lastKeyframeAt() < 1) {
            request.warn(new Caveat(
                    "unverified_differences",
                    Caveat.Affects.EVERYTHING,
                    "The frames look like differences, each from the one before, and were added up. The file has no later keyframe to check that against.",
                    "Look at the last frame."));
        }
        return stored.with(summed).series(intervalS(), stampsS(), request);
    }

    private double intervalS() throws IOException {
        for (Map.Entry<String, String> keys :
                new TreeMap<>(BINNING_BY_RATE).descendingMap().entrySet()) {
            double intervalS = number(keys.getValue()) / number(keys.getKey());
            if (Double.isFinite(intervalS)) {
                return intervalS;
            }
        }
        return Double.NaN;
    }

    /**
     * When each frame began: the first of its exposures' stamps. The file does not state their unit, so they count only where
     * the stated rate bears it out.
     */
    private double[] stampsS() throws IOException {
        Hdf5Dataset dataset = datasets.get(name.replace("frame", "timeStack"));
        long[] shape = dataset == null ? new long[0] : dataset.shape();
        if (dataset == null || shape.length != 2 || shape[0] != axes.frames() || shape[0] < 2 || shape[1] < 1) {
            return new double[0];
        }
        StoredArray stack = dataset.array();
        ArrayAxes firstColumn = new ArrayAxes(new long[] {shape[0], 1}, "yx", 0);
        double[] stampsS = new double[axes.frames()];
        if (stack.type().bytes() == Long.BYTES && stack.holds(firstColumn.part(0, 1))) {
            Slab slab = new Slab(firstColumn, 0, 1, Long.BYTES);
            stack.copy(slab);
            ByteBuffer ns = ByteBuffer.wrap(slab.bytes()).order(stack.order());
            Arrays.setAll(
                    stampsS,
                    frame -> SECONDS_PER_STAMP
                            * (stack.type() == SampleType.FLOAT64
                                    ? ns.getDouble(frame * Long.BYTES) - ns.getDouble(0)
                                    : ns.getLong(frame * Long.BYTES) - ns.getLong(0)));
        }
        double stepS = Samples.median(IntStream.range(1, stampsS.length)
                .mapToDouble(frame -> stampsS[frame] - stampsS[frame - 1])
                .toArray());
        if (Math.max(stepS / intervalS(), intervalS() / stepS) < MOST_STAMP_DISAGREEMENT && stepS > 0) {
            return stampsS;
        }
        request.warn(
                new Caveat(
                        "unused_time_stamps",
                        Caveat.Affects.NOTHING,
                        "The file's time stamps were not used, since no stated frame rate bears them out. A dropped frame would not show."));
        return new double[0];
    }

    private double number(String key) throws IOException {
        Hdf5Dataset dataset = datasets.get(key);
        return dataset == null ? Double.NaN : dataset.number();
    }

    /** Without those that the file itself places beyond the frames, as in a movie that was cut. */
    private List<ByteSource> keyframes(int frameCount) {
        Hdf5Dataset dataset = datasets.get(name.replace("frame", "keyframe"));
        if (dataset == null || dataset.shape().length != AXES.length() || dataset.shape()[0] == 0) {
            return List.of();
        }
        long[] shape = dataset.shape();
        StoredArray keys = dataset.array();
        if (shape[0] < 0
                || shape[0] > SizeLimits.MAX_PLANES
                || shape[1] != axes.height()
                || shape[2] != axes.width()
                || keys.type() != array.type()
                || keys.order() != array.order()) {
            return List.of();
        }
        long[] places = dataset.integers("indices");
        ArrayFrames frames = new ArrayFrames(keys, new ArrayAxes(shape, AXES, 0), file);
        return IntStream.range(0, frames.written())
                .filter(index -> frames.holds(index) && (index >= places.length || places[index] < frameCount))
                .<ByteSource>mapToObj(index -> (offset, into) ->
                        Objects.requireNonNull(frames.frame(index)).get((int) offset, into))
                .toList();
    }

    /** Whether most frames lie nearer to zero than to a whole frame, and are partly negative, as noise is. */
    private boolean looksDifferenced(ArrayPlanes stored, List<ByteSource> keyframes) throws IOException {
        SampleType type = array.type();
        ByteBuffer first = stored.frames().frame(0);
        if (first == null
                || type.isFloat()
                || keyframes.isEmpty() && !type.name().startsWith("U")) {
            return false;
        }
        ByteBuffer whole = first;
        if (!keyframes.isEmpty()) {
            whole = ByteBuffer.allocate(first.capacity()).order(first.order());
            keyframes.get(keyframes.size() - 1).read(0, whole.array());
        }
        int votes = 0;
        int samples = Math.min(SAMPLED_FRAMES, stored.storedFrames() - 1);
        for (int sample = 0; sample < samples; sample++) {
            ByteBuffer frame = stored.frames().frame(1 + (int) ((long) sample * (stored.storedFrames() - 1) / samples));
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
