package myosintracker.io.arrays;

import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.zip.InflaterInputStream;
import java.util.zip.ZipException;
import myosintracker.io.planes.BinaryFile;
import myosintracker.io.planes.Series;

/**
 * MATLAB's level 5 files, which save writes unless it is given -v7.3. Each variable is an element, compressed or not.
 * MFL 0.5.15 loads a variable whole: with 128 MB of heap it fails on a movie of 315 MB, which is streamed here.
 */
public final class MatSeries {
    private static final int HEADER_BYTES = 128;
    private static final int MATRIX = 14;
    private static final int COMPRESSED = 15;

    private final BinaryFile file;
    private final ByteOrder order;
    private final FileContents contents = new FileContents();
    private final Map<String, Place> places = new HashMap<>();

    /** @param start in the file, of the variable or of the stream that unpacks to it */
    private record Place(long start, boolean compressed, long variableBytes, MatVariable.Numbers numbers) {}

    private MatSeries(BinaryFile file) throws IOException {
        this.file = file;
        String mark = file.text(HEADER_BYTES - 2, 2);
        if (!mark.equals("IM") && !mark.equals("MI")) {
            throw file.damaged("its header names no byte order");
        }
        order = mark.equals("IM") ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN;
    }

    public static Series open(BinaryFile file, FileRequest request) throws IOException {
        try {
            return new MatSeries(file).series(request);
        } catch (ZipException | EOFException e) {
            throw file.damaged("a variable cannot be unpacked");
        }
    }

    private Series series(FileRequest request) throws IOException {
        for (long position = HEADER_BYTES; position < file.size(); ) {
            position = readVariable(position);
        }
        Place chosen = Objects.requireNonNull(places.get(
                contents.movie(file.path(), request, "Save the frames as one real array of y, x and time.")));
        long[] stored = AxisOrder.MATLAB.turned(chosen.numbers.shape());
        ArrayAxes axes = AxisOrder.MATLAB.axes(file.path(), stored, "", request);
        ByteSource variable = ByteSource.of(file.path(), chosen.start);
        if (chosen.compressed) {
            try (InputStream stream = stream(chosen.start, true)) {
                variable = Unpacked.of(stream, chosen.variableBytes, file.path());
            }
        }
        StoredArray array =
                new ContiguousArray(variable.from(chosen.numbers.at()), stored, chosen.numbers.type(), order);
        return ArrayPlanes.of(file.path(), array, axes, request).series(Double.NaN, request);
    }

    /** Gives the position of the next. */
    private long readVariable(long position) throws IOException {
        ByteBuffer tag = file.bytes(position, MatVariable.TAG_BYTES, order);
        int type = tag.getInt();
        long bytes = Integer.toUnsignedLong(tag.getInt());
        long body = position + MatVariable.TAG_BYTES;
        file.require(body, bytes);
        if (type != MATRIX && type != COMPRESSED) {
            throw file.damaged("no variable starts at byte " + position);
        }
        boolean compressed = type == COMPRESSED;
        long start = compressed ? body : position;
        try (InputStream stream = stream(start, compressed)) {
            MatVariable variable = new MatVariable(file, stream, order, contents);
            variable.arrays()
                    .forEach((name, numbers) ->
                            places.put(name, new Place(start, compressed, variable.bytes(), numbers)));
        } catch (IndexOutOfBoundsException | ArithmeticException e) {
            throw file.damaged("the variable at byte " + position + " has no valid header");
        }
        return body + bytes;
    }

    private InputStream stream(long start, boolean compressed) throws IOException {
        InputStream stream = new BufferedInputStream(
                Channels.newInputStream(FileChannel.open(file.path()).position(start)));
        return compressed ? new InflaterInputStream(stream) : stream;
    }
}
