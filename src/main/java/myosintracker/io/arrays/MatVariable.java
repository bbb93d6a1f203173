package myosintracker.io.arrays;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import myosintracker.io.planes.BinaryFile;
import myosintracker.io.planes.HeaderText;
import myosintracker.io.planes.SampleType;

/** Walks one variable of a level 5 file, through its structs and cells, and names each array as MATLAB would. */
final class MatVariable {
    static final int TAG_BYTES = 8;

    private static final int CELL = 1;
    private static final int STRUCT = 2;
    private static final int OLD_OBJECT = 3;
    private static final int FIRST_NUMERIC_CLASS = 6;
    private static final int LAST_NUMERIC_CLASS = 15;
    private static final int COMPLEX_FLAG = 0x800;
    private static final int DEEPEST_NESTING = 100;

    /** Ample for a shape, or for the names of a struct's fields. */
    private static final int MOST_HEAD_BYTES = 1 << 22;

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
    private final InputStream stream;
    private final ByteOrder order;
    private final FileContents contents;
    private final Map<String, Numbers> arrays = new HashMap<>();
    private final long bytes;
    private long position;

    /** @param at counted from the variable's start */
    record Numbers(long[] shape, SampleType type, long at) {}

    /** A part of a matrix. One of up to four bytes shares its eight with its tag. */
    private record Element(int type, long bytes, long at, long next) {}

    MatVariable(BinaryFile file, InputStream stream, ByteOrder order, FileContents contents) throws IOException {
        this.file = file;
        this.stream = stream;
        this.order = order;
        this.contents = contents;
        Element matrix = element(0);
        bytes = matrix.at + matrix.bytes;
        visit(matrix, "", 0);
    }

    Map<String, Numbers> arrays() {
        return arrays;
    }

    /** Once it is unpacked. */
    long bytes() {
        return bytes;
    }

    private void visit(Element matrix, String path, int depth) throws IOException {
        if (matrix.bytes == 0) {
            return;
        }
        if (depth > DEEPEST_NESTING || matrix.at + matrix.bytes > bytes) {
            throw file.damaged("the parts of " + path + " do not fit into each other");
        }
        Element flagsElement = element(matrix.at);
        int flags = content(flagsElement).getInt(0);
        int kind = flags & 0xff;
        if (kind > OLD_OBJECT && kind < FIRST_NUMERIC_CLASS || kind > LAST_NUMERIC_CLASS) {
            return;
        }
        Element sizes = element(flagsElement.next);
        ByteBuffer sides = content(sizes);
        long[] shape = IntStream.range(0, sides.limit() / Integer.BYTES)
                .mapToLong(axis -> sides.getInt(axis * Integer.BYTES))
                .toArray();
        Element ownName = element(sizes.next);
        String name = depth == 0 ? HeaderText.decoded(content(ownName)) : path;
        if (name.isEmpty()) {
            // A last variable without a name holds the data of all objects, in a layout that is not published.
            contents.addUnread("its objects", "such as tables and strings", (double) matrix.bytes);
        } else if (kind < FIRST_NUMERIC_CLASS) {
            visitMembers(kind, kind == OLD_OBJECT ? element(ownName.next).next : ownName.next, shape, name, depth);
        } else if ((flags & COMPLEX_FLAG) != 0) {
            contents.addUnread(name, "complex numbers", FileContents.axes(shape) > 2 ? (double) matrix.bytes : 0);
        } else if (depth == 0 || FileContents.axes(shape) > 1) {
            Element numbers = element(ownName.next);
            SampleType type = TYPES.get(numbers.type);
            if (type == null
                    || ContiguousArray.bytes(shape, type) != numbers.bytes
                    || numbers.at + numbers.bytes > matrix.at + matrix.bytes) {
                throw file.damaged("a variable's numbers do not fill its shape");
            }
            arrays.put(name, new Numbers(shape, type, numbers.at));
            contents.addArray(name, shape);
        }
    }

    /** Each element of the array has one matrix for each field, or one in all if it is a cell. */
    private void visitMembers(int kind, long start, long[] shape, String name, int depth) throws IOException {
        long next = start;
        List<String> fields = List.of("");
        if (kind == STRUCT || kind == OLD_OBJECT) {
            Element width = element(start);
            int nameBytes = content(width).getInt(0);
            Element names = element(width.next);
            ByteBuffer all = content(names);
            fields = IntStream.range(0, all.limit() / Math.max(1, nameBytes))
                    .mapToObj(field -> "."
                            + HeaderText.decoded(all.slice(field * nameBytes, nameBytes))
                                    .split("\0", -1)[0])
                    .toList();
            next = names.next;
        }
        long count = fields.isEmpty() ? 0 : Arrays.stream(shape).reduce(1, Math::multiplyExact);
        for (long index = 1; index <= count; index++) {
            for (String field : fields) {
                Element member = element(next);
                visit(
                        member,
                        name + (kind == CELL ? "{" + index + "}" : count > 1 ? "(" + index + ")" : "") + field,
                        depth + 1);
                next = member.next;
            }
        }
    }

    /** The stream only moves on, and no further than is asked for: a plain array is not unpacked to be listed. */
    private Element element(long at) throws IOException {
        if (at < position) {
            throw file.damaged("the parts of a variable overlap");
        }
        stream.skipNBytes(at - position);
        position = at;
        int tag = read(Integer.BYTES).getInt();
        if (tag >>> Short.SIZE != 0) {
            return new Element(tag & 0xffff, tag >>> Short.SIZE, position, at + TAG_BYTES);
        }
        long length = Integer.toUnsignedLong(read(Integer.BYTES).getInt());
        return new Element(tag, length, position, position + (length + TAG_BYTES - 1) / TAG_BYTES * TAG_BYTES);
    }

    /** Of the element that was found last. */
    private ByteBuffer content(Element element) throws IOException {
        if (element.bytes > MOST_HEAD_BYTES) {
            throw file.damaged("a variable claims a header of " + element.bytes + " bytes");
        }
        return read((int) element.bytes);
    }

    private ByteBuffer read(int count) throws IOException {
        byte[] found = stream.readNBytes(count);
        if (found.length < count) {
            throw new EOFException();
        }
        position += count;
        return ByteBuffer.wrap(found).order(order);
    }
}
