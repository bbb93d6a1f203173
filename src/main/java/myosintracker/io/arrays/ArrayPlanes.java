package myosintracker.io.arrays;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.AbstractList;
import java.util.List;
import java.util.Objects;
import java.util.RandomAccess;
import java.util.stream.IntStream;
import myosintracker.common.InputException;
import myosintracker.io.planes.FileFaults;
import myosintracker.io.planes.Plane;
import myosintracker.io.planes.SampleType;
import myosintracker.io.planes.Series;
import myosintracker.io.planes.SizeLimits;
import myosintracker.io.timeline.Moment;
import myosintracker.movie.Calibration;
import myosintracker.movie.Caveat;
import org.jspecify.annotations.Nullable;

/** Stored frames as planes. Each is made on demand, since a movie may have millions. */
public final class ArrayPlanes extends AbstractList<Plane> implements RandomAccess {

    private final Path file;
    private final int width;
    private final int height;
    private final int count;
    private final SampleType type;
    private final StoredFrames frames;

    /** The stored frame of each plane; empty where none is left out. */
    private int[] places = {};

    public ArrayPlanes(Path file, int width, int height, long count, SampleType type, StoredFrames frames) {
        frameBytes(file, width, height, type);
        this.file = file;
        this.width = width;
        this.height = height;
        this.count = SizeLimits.checkedAxes(1, 1, (double) count, file).frames();
        this.type = type;
        this.frames = frames;
    }

    /** Refuses a size that no frame has, or that memory cannot hold. */
    public static int frameBytes(Path file, long width, long height, SampleType type) {
        Plane.checkSize(file, width, height);
        return SizeLimits.requireRoom(
                file, (double) width * height * type.bytes(), "frames of " + width + " x " + height + " px");
    }

    /** An array's frames, up to the last that was written. */
    public static ArrayPlanes of(Path file, StoredArray array, ArrayAxes axes, FileRequest request) {
        ArrayFrames frames = new ArrayFrames(array, axes, file);
        return of(file, frames, frames.written(), array.type(), axes, request);
    }

    /** Where a writer sets room aside beforehand, what it never reaches reads as zeros. Such last frames are left out. */
    public static ArrayPlanes ofReserved(Path file, StoredArray array, ArrayAxes axes, FileRequest request)
            throws IOException {
        ArrayFrames frames = new ArrayFrames(array, axes, file);
        int filled = frames.written();
        while (filled > 0 && isBlank(frames.frame(filled - 1))) {
            filled--;
        }
        return of(file, frames, filled < 2 ? frames.written() : filled, array.type(), axes, request);
    }

    private static boolean isBlank(@Nullable ByteBuffer frame) {
        return frame == null || frame.equals(ByteBuffer.allocate(frame.remaining()));
    }

    private static ArrayPlanes of(
            Path file, ArrayFrames frames, int written, SampleType type, ArrayAxes axes, FileRequest request) {
        if (written < axes.frames()) {
            request.warn(FileFaults.stoppedAfter(file, written, axes.frames()));
        }
        int[] held = IntStream.range(0, written).filter(frames::holds).toArray();
        int first = held[0];
        if (2 * held.length < written - first) {
            throw new InputException(file + " lacks " + (written - held.length) + " of its " + written
                    + " frames. Record or export it again.");
        }
        if (first > 0) {
            request.warn(new Caveat(
                    "unwritten_start",
                    Caveat.Affects.NOTHING,
                    "The first " + first
                            + " frames of the file were never written. Frames and times count from the next."));
        }
        ArrayPlanes planes = new ArrayPlanes(file, axes.width(), axes.height(), written, type, frames);
        if (held.length < written) {
            planes.places = held;
        }
        return planes;
    }

    /** {@code intervalS} is NaN where the file states none. None of these formats states a pixel size. */
    public Series series(double intervalS, FileRequest request) {
        return series(intervalS, new double[0], request);
    }

    /** @param stampsS one for each stored frame, or none */
    public Series series(double intervalS, double[] stampsS, FileRequest request) {
        List<Moment> moments = IntStream.range(0, places.length + stampsS.length == 0 ? 0 : size())
                .map(this::place)
                .mapToObj(place -> new Moment(place, stampsS.length == 0 ? Double.NaN : stampsS[place]))
                .toList();
        return new Series(this, Calibration.of(Double.NaN, intervalS), request.warnings()).at(moments);
    }

    private int place(int plane) {
        return places.length == 0 ? plane : places[plane];
    }

    /** With those that were never written. */
    public int storedFrames() {
        return count;
    }

    public Path file() {
        return file;
    }

    public StoredFrames frames() {
        return frames;
    }

    public ArrayPlanes with(StoredFrames others) {
        return new ArrayPlanes(file, width, height, count, type, others);
    }

    @Override
    public int size() {
        return places.length == 0 ? count : places.length;
    }

    @Override
    public Plane get(int index) {
        Objects.checkIndex(index, size());
        return new Plane(
                file,
                width,
                height,
                (into, scratch) ->
                        type.decodeRows(Objects.requireNonNull(frames.frame(place(index))), into, 0, height));
    }
}
