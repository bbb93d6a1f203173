package myosintracker.io.arrays;

import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.zip.InflaterInputStream;
import java.util.zip.ZipException;
import myosintracker.io.planes.BinaryFile;
import myosintracker.io.planes.SampleType;
import myosintracker.io.planes.Series;

/**
 * MATLAB's level 5 files, which save writes unless it is given -v7.3. Each variable is an element, compressed or not.
 * MFL 0.5.15 loads a variable whole: with 128 MB of heap it fails on a movie of 315 MB, which is streamed here.
 */
public final class MatSeries {
    static final int HEADER_BYTES = 128;

    private static final int TAG_BYTES = 8;
    private static final int MATRIX = 14;
    private static final int COMPRESSED = 15;
    private static final int FIRST_NUMERIC_CLASS = 6;
    private static final int LAST_NUMERIC_CLASS = 15;
    private static final int COMPLEX_FLAG = 0x800;

    /** Ample for a variable's flags, shape and name. */
    private static final int HEAD_BYTES = 1024;

    private static final Map<Integer, SampleType> TYPES = Map.of(
            1,
            SampleType.INT8,
            2,
            SampleType.UINT8,
            3,
            SampleType.INT16,
            4,
            SampleType.UINT16,
            5,
            SampleType.INT32,
            6,
            SampleType.UINT32,
            7,
            SampleType.FLOAT32,
            9,
            SampleType.FLOAT64,
            12,
            SampleType.INT64,
            13,
            SampleType.UINT64);

    private final BinaryFile file;
    private final ByteOrder order;
    private final Map<String, Variable> variables = new LinkedHashMap<>();

    /**
     * @param start in the file, of the matrix or of the stream that unpacks to it
     * @param numbersAt counted from the matrix's start
     */
    private record Variable(
            long start, boolean compressed, long matrixBytes, long[] shape, SampleType type, int numbersAt) {}

    /** A part of a matrix. One of up to four bytes shares its eight with its tag. */
    private record Element(int type, long bytes, int at, long next) {
        static Element at(ByteBuffer head, long position) {
            int at = Math.toIntExact(position);
            int tag = head.getInt(at);
            if (tag >>> Short.SIZE != 0) {
                return new Element(tag & 0xffff, tag >>> Short.SIZE, at + Integer.BYTES, at + TAG_BYTES);
            }
            long bytes = Integer.toUnsignedLong(head.getInt(at + Integer.BYTES));
            return new Element(
                    tag, bytes, at + TAG_BYTES, at + TAG_BYTES + (bytes + TAG_BYTES - 1) / TAG_BYTES * TAG_BYTES);
        }
    }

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
            throw file.damaged("a compressed variable cannot be unpacked");
        }
    }

    private Series series(FileRequest request) throws IOException {
        for (long position = HEADER_BYTES; position < file.size(); ) {
            position = readVariable(position);
        }
        Map<String, long[]> shapes = new LinkedHashMap<>();
        variables.forEach((name, variable) -> shapes.put(name, variable.shape));
        Variable chosen = Objects.requireNonNull(
                variables.get(
                        request.dataset(
                                file.path(),
                                shapes,
                                "Structs, cells and complex numbers are not read from this version of the format: save the frames as a variable of their own.")));
        long[] stored = AxisOrder.MATLAB.turned(chosen.shape);
        ArrayAxes axes = AxisOrder.MATLAB.axes(file.path(), stored, "", request);
        ByteSource matrix = ByteSource.of(file.path(), chosen.start);
        if (chosen.compressed) {
            try (InputStream stream = stream(chosen.start, true)) {
                matrix = Unpacked.of(stream, chosen.matrixBytes, file.path());
            }
        }
        StoredArray array = new ContiguousArray(matrix.from(chosen.numbersAt), stored, chosen.type, order);
        return ArrayPlanes.of(file.path(), array, axes, request).series(Double.NaN, request);
    }

    /** Gives the position of the next. */
    private long readVariable(long position) throws IOException {
        ByteBuffer tag = file.bytes(position, TAG_BYTES, order);
        int type = tag.getInt();
        long bytes = Integer.toUnsignedLong(tag.getInt());
        file.require(position + TAG_BYTES, bytes);
        if (type != MATRIX && type != COMPRESSED) {
            throw file.damaged("no variable starts at byte " + position);
        }
        long start = type == COMPRESSED ? position + TAG_BYTES : position;
        try (InputStream stream = stream(start, type == COMPRESSED)) {
            readHead(ByteBuffer.wrap(stream.readNBytes(HEAD_BYTES)).order(order), start, type == COMPRESSED);
        } catch (IndexOutOfBoundsException | ArithmeticException e) {
            throw file.damaged("the variable at byte " + position + " has no valid header");
        }
        return position + TAG_BYTES + bytes;
    }

    private void readHead(ByteBuffer head, long start, boolean compressed) {
        Element matrix = Element.at(head, 0);
        if (matrix.bytes == 0) {
            return;
        }
        Element flags = Element.at(head, matrix.at);
        int kind = head.getInt(flags.at) & 0xff;
        if (kind < FIRST_NUMERIC_CLASS || kind > LAST_NUMERIC_CLASS || (head.getInt(flags.at) & COMPLEX_FLAG) != 0) {
            return;
        }
        Element sizes = Element.at(head, flags.next);
        Element name = Element.at(head, sizes.next);
        Element numbers = Element.at(head, name.next);
        long[] shape = IntStream.range(0, (int) sizes.bytes / Integer.BYTES)
                .mapToLong(axis -> head.getInt(sizes.at + axis * Integer.BYTES))
                .toArray();
        SampleType type = TYPES.get(numbers.type);
        long matrixBytes = matrix.at + matrix.bytes;
        if (type == null
                || ContiguousArray.bytes(shape, type) != numbers.bytes
                || numbers.at + numbers.bytes > matrixBytes) {
            throw file.damaged("a variable's numbers do not fill its shape");
        }
        variables.put(
                new String(head.array(), name.at, (int) name.bytes, StandardCharsets.UTF_8),
                new Variable(start, compressed, matrixBytes, shape, type, numbers.at));
    }

    private InputStream stream(long start, boolean compressed) throws IOException {
        InputStream stream = new BufferedInputStream(
                Channels.newInputStream(FileChannel.open(file.path()).position(start)));
        return compressed ? new InflaterInputStream(stream) : stream;
    }
}
