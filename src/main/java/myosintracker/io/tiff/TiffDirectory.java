package myosintracker.io.tiff;

import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import myosintracker.common.InputException;
import myosintracker.io.planes.BinaryFile;
import myosintracker.io.planes.HeaderText;

/** The tags of one page of a TIFF or BigTIFF file. Values are fetched when asked for. */
public final class TiffDirectory {
    /** Bytes per value, by TIFF's type number. */
    private static final int[] TYPE_BYTES = {0, 1, 1, 2, 4, 8, 1, 1, 2, 4, 8, 4, 8, 4, 0, 0, 8, 8, 8};

    private static final int RATIONAL = 5;
    private static final int DOUBLE = 12;
    private static final int MOST_ENTRIES = 4096;

    /** A value is held as bytes, then as numbers or text, and then parsed. */
    private static final long MOST_VALUE_BYTES = Runtime.getRuntime().maxMemory() / 16;

    private final BinaryFile file;
    private final boolean big;
    private final long offset;
    private final int entryCount;
    private final ByteBuffer entries;

    private TiffDirectory(BinaryFile file, ByteOrder order, boolean big, long offset) throws IOException {
        this.file = file;
        this.big = big;
        this.offset = offset;
        int countBytes = big ? 8 : 2;
        long count = unsigned(file.bytes(offset, countBytes, order), 0, countBytes);
        if (count == 0) {
            // Programs that reserve a file's room beforehand leave zeros where they were stopped.
            throw new InputException(
                    file.path() + " is truncated: a page was never written. Copy or export the file again.",
                    new EOFException());
        }
        if (count < 0 || count > MOST_ENTRIES) {
            throw file.damaged("a page claims " + count + " tags");
        }
        entryCount = (int) count;
        entries = file.bytes(offset + countBytes, count * entryBytes() + wordBytes(), order);
    }

    public static boolean isTiff(BinaryFile file) throws IOException {
        return file.size() >= 4 && file.text(0, 4).matches("II[*+]\0|MM\0[*+]");
    }

    public static TiffDirectory first(BinaryFile file) throws IOException {
        ByteOrder order = file.text(0, 2).equals("II") ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN;
        boolean big = file.bytes(2, 2, order).getShort() == 43;
        int wordBytes = big ? 8 : 4;
        return new TiffDirectory(file, order, big, unsigned(file.bytes(wordBytes, wordBytes, order), 0, wordBytes));
    }

    static TiffDirectory at(BinaryFile file, ByteOrder order, boolean big, long offset) throws IOException {
        return new TiffDirectory(file, order, big, offset);
    }

    /** Another page of the same file. */
    TiffDirectory at(long address) throws IOException {
        return new TiffDirectory(file, order(), big, address);
    }

    /** 0 after the last page. */
    long nextOffset() {
        return unsigned(entries, entryCount * entryBytes(), wordBytes());
    }

    BinaryFile file() {
        return file;
    }

    ByteOrder order() {
        return entries.order();
    }

    boolean isBig() {
        return big;
    }

    long offset() {
        return offset;
    }

    boolean has(int tag) {
        return find(tag, 0) >= 0;
    }

    /** Of its values; 0 where the tag is absent. */
    long count(int tag) {
        int entry = find(tag, 0);
        return entry < 0 ? 0 : countAt(entry);
    }

    /** Where the values of a tag lie, for those that a writer fills with more than it declares. It must be present. */
    long address(int tag) {
        return unsigned(entries, field(find(tag, 0)), wordBytes());
    }

    /** Where the page's tags or their values begin, beyond an address; the file's end if none lie there. */
    long firstByteAfter(long address) {
        long first = offset > address ? offset : file.size();
        for (int entry = 0; entry < entryCount; entry++) {
            long value = unsigned(entries, field(entry), wordBytes());
            boolean liesApart =
                    type(entry) < TYPE_BYTES.length && countAt(entry) * TYPE_BYTES[type(entry)] > wordBytes();
            first = liesApart && value > address ? Math.min(first, value) : first;
        }
        return first;
    }

    /** The first of its values; empty where the tag is absent. */
    long[] integers(int tag, long most) throws IOException {
        int entry = find(tag, 0);
        if (entry < 0) {
            return new long[0];
        }
        ByteBuffer data = data(entry, most);
        int bytes = TYPE_BYTES[type(entry)];
        long[] values = new long[data.limit() / bytes];
        for (int i = 0; i < values.length; i++) {
            values[i] = unsigned(data, i * bytes, bytes);
        }
        return values;
    }

    long integer(int tag, long fallback) throws IOException {
        long[] values = integers(tag, 1);
        return values.length == 0 ? fallback : values[0];
    }

    /** NaN where the tag is absent or holds no real number. */
    double real(int tag) throws IOException {
        int entry = find(tag, 0);
        ByteBuffer data = entry < 0 ? ByteBuffer.allocate(0) : data(entry, 1);
        if (data.limit() < Long.BYTES) {
            return Double.NaN;
        }
        return switch (type(entry)) {
            case RATIONAL -> (double) unsigned(data, 0, 4) / unsigned(data, 4, 4);
            case DOUBLE -> data.getDouble(0);
            default -> Double.NaN;
        };
    }

    /** One text for each time that the tag stands: Micro-Manager writes two descriptions. */
    List<String> texts(int tag) throws IOException {
        List<String> texts = new ArrayList<>();
        for (int entry = find(tag, 0); entry >= 0; entry = find(tag, entry + 1)) {
            texts.add(HeaderText.decoded(data(entry, Long.MAX_VALUE))
                    .replace('\0', ' ')
                    .strip());
        }
        return texts;
    }

    private int find(int tag, int from) {
        for (int entry = from; entry < entryCount; entry++) {
            if (entries.getChar(entry * entryBytes()) == tag) {
                return entry;
            }
        }
        return -1;
    }

    private int type(int entry) {
        return entries.getChar(entry * entryBytes() + 2);
    }

    private long countAt(int entry) {
        return unsigned(entries, entry * entryBytes() + 4, wordBytes());
    }

    private int field(int entry) {
        return entry * entryBytes() + 4 + wordBytes();
    }

    private ByteBuffer data(int entry, long most) throws IOException {
        int type = type(entry);
        if (type >= TYPE_BYTES.length || TYPE_BYTES[type] == 0) {
            throw file.damaged("a tag has the unknown type " + type);
        }
        long count = countAt(entry);
        file.require(0, count);
        long length = Math.min(count, most) * TYPE_BYTES[type];
        if (count * TYPE_BYTES[type] <= wordBytes()) {
            return entries.slice(field(entry), (int) length).order(order());
        }
        long address = unsigned(entries, field(entry), wordBytes());
        file.require(address, length);
        if (length > MOST_VALUE_BYTES) {
            throw new InputException(
                    file.path() + " has a tag of " + length + " bytes. It is damaged, or needs more"
                            + " memory than Java was given: raise it with JAVA_OPTS=-Xmx, or in Fiji's Edit > Options > Memory & Threads.");
        }
        return file.bytes(address, length, order());
    }

    private int wordBytes() {
        return big ? 8 : 4;
    }

    private int entryBytes() {
        return 4 + 2 * wordBytes();
    }

    private static long unsigned(ByteBuffer buffer, int at, int bytes) {
        return switch (bytes) {
            case 1 -> buffer.get(at) & 0xff;
            case 2 -> buffer.getChar(at);
            case 4 -> Integer.toUnsignedLong(buffer.getInt(at));
            default -> buffer.getLong(at);
        };
    }
}
