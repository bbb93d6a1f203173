package myosintracker.io.tdms;

import java.io.IOException;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import myosintracker.common.InputException;
import myosintracker.io.planes.BinaryFile;
import myosintracker.io.planes.HeaderText;
import myosintracker.io.planes.SampleType;
import myosintracker.io.planes.SizeLimits;

/**
 * Walks the segments of a TDMS file. Each has a lead-in, then what changed in the list of objects, then chunks of values
 * for those objects: channel after channel, or interleaved.
 */
public final class TdmsSegments {
    public static final String MAGIC = "TDSm";
    public static final String INDEX_MAGIC = "TDSh";

    private static final int LEAD_IN_BYTES = 28;
    private static final int HAS_METADATA = 1 << 1;
    private static final int NEW_OBJECT_LIST = 1 << 2;
    private static final int INTERLEAVED = 1 << 5;
    private static final int BIG_ENDIAN = 1 << 6;
    private static final int DAQMX = 1 << 7;
    private static final int NO_VALUES = -1;
    private static final int SAME_INDEX = 0;
    private static final long UNFINISHED = -1;
    private static final double ROUNDING = 1e-6;
    private static final Pattern NAME = Pattern.compile("/'((?:[^']++|'')*+)'");

    /** Far beyond any file, and small enough to be summed. */
    private static final long MOST_CHUNK_BYTES = 1L << 44;

    /** Bounds what is kept of a file's structure: an object, a run or a property takes a few hundred bytes at most. */
    private static final long MOST_ENTRIES = Runtime.getRuntime().maxMemory() / 512;

    private final BinaryFile file;
    private final Set<String> keys;
    private final Map<String, TdmsChannel> objects = new LinkedHashMap<>();
    private final Map<TdmsChannel, Index> lastIndices = new HashMap<>();

    /** The present list in its order, with whether each has values. */
    private final Map<TdmsChannel, Boolean> listed = new LinkedHashMap<>();

    private long entries;
    private boolean unfinished;

    /** What one chunk holds of a channel. */
    private record Index(long values, long bytes) {}

    /** @param keys of the properties to keep. Each is a positive number, or a placeholder that is passed over */
    TdmsSegments(BinaryFile file, Set<String> keys) throws IOException {
        this.keys = keys;
        this.file = file;
        for (long position = 0; position < file.size(); ) {
            position = readSegment(position);
            if (entries > MOST_ENTRIES) {
                throw new InputException(
                        file.path() + " has more irregular segments than fit the memory that Java was given."
                                + " Raise it, as with JAVA_OPTS=-Xmx4g, or defragment the file in LabVIEW.");
            }
        }
    }

    Collection<TdmsChannel> objects() {
        return objects.values();
    }

    /** Whether the file ends within a segment, as when LabVIEW was stopped. */
    boolean isUnfinished() {
        return unfinished;
    }

    /** Gives the position of the next. */
    private long readSegment(long position) throws IOException {
        ByteBuffer leadIn =
                file.bytes(position, Math.min(LEAD_IN_BYTES, file.size() - position), ByteOrder.LITTLE_ENDIAN);
        // A file may be given its room beforehand, which reads as zeros.
        if (leadIn.capacity() < LEAD_IN_BYTES || Arrays.equals(leadIn.array(), new byte[LEAD_IN_BYTES])) {
            unfinished = true;
            return file.size();
        }
        if (!text(leadIn, MAGIC.length()).equals(MAGIC)) {
            throw file.damaged("no segment starts at byte " + position);
        }
        int contents = leadIn.getInt();
        if ((contents & DAQMX) != 0) {
            throw new InputException(file.path()
                    + " holds raw DAQmx data, which are not read here. Save the frames in a file of their own.");
        }
        ByteOrder order = (contents & BIG_ENDIAN) == 0 ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN;
        leadIn.order(order).getInt();
        long length = leadIn.getLong();
        long metadataBytes = leadIn.getLong();
        long start = position + LEAD_IN_BYTES;
        if (length != UNFINISHED && (metadataBytes < 0 || length < metadataBytes)) {
            throw file.damaged("the segment at byte " + position + " has impossible lengths");
        }
        // A writer fills in the lengths last.
        boolean lengthsAreBlank = metadataBytes < 0 || metadataBytes == 0 && (contents & HAS_METADATA) != 0;
        unfinished = length == UNFINISHED || length > file.size() - start || lengthsAreBlank && start == file.size();
        long end = unfinished ? file.size() : start + length;
        if (metadataBytes > end - start || lengthsAreBlank && unfinished) {
            return end;
        }
        if ((contents & HAS_METADATA) != 0) {
            SizeLimits.requireRoom(file.path(), metadataBytes, "a list of properties of " + metadataBytes + " bytes");
            try {
                readObjects(file.bytes(start, metadataBytes, order), start, (contents & NEW_OBJECT_LIST) != 0);
            } catch (BufferUnderflowException | IndexOutOfBoundsException | IllegalArgumentException e) {
                throw file.damaged("the objects of the segment at byte " + position + " cannot be read");
            }
        }
        placeValues(start + metadataBytes, end, (contents & INTERLEAVED) != 0, order);
        return end;
    }

    private void readObjects(ByteBuffer metadata, long position, boolean newList) {
        if (newList) {
            listed.clear();
        }
        for (long left = Integer.toUnsignedLong(metadata.getInt()); left > 0; left--) {
            TdmsChannel object = objects.computeIfAbsent(text(metadata, metadata.getInt()), this::newObject);
            int indexBytes = metadata.getInt();
            if (indexBytes != NO_VALUES && indexBytes != SAME_INDEX) {
                lastIndices.put(object, readIndex(metadata, object));
            } else if (indexBytes == SAME_INDEX && !lastIndices.containsKey(object)) {
                throw file.damaged(object.name() + " repeats an index that it never had");
            }
            listed.put(object, indexBytes != NO_VALUES);
            for (long properties = Integer.toUnsignedLong(metadata.getInt()); properties > 0; properties--) {
                String key = text(metadata, metadata.getInt());
                double value = readValue(metadata);
                if (value > 0 && keys.contains(key) && object.setProperty(key, position, value)) {
                    entries++;
                }
            }
        }
    }

    private TdmsChannel newObject(String path) {
        entries++;
        return new TdmsChannel(NAME.matcher(path)
                .results()
                .map(name -> name.group(1).replace("''", "'"))
                .toList());
    }

    private Index readIndex(ByteBuffer metadata, TdmsChannel channel) {
        int type = metadata.getInt();
        int dimensions = metadata.getInt();
        long values = metadata.getLong();
        double bytes =
                type == TdmsTypes.STRING ? metadata.getLong() : (double) values * TdmsTypes.bytes(type, file.path());
        if (dimensions != 1
                || values < 0
                || bytes < 0
                || bytes > MOST_CHUNK_BYTES
                || channel.count() > 0 && type != channel.typeCode()) {
            throw file.damaged("the index of " + channel.name() + " is not valid");
        }
        channel.setTypeCode(type);
        return new Index(values, (long) bytes);
    }

    /** NaN unless it is a number, or spells one. */
    private double readValue(ByteBuffer metadata) {
        int code = metadata.getInt();
        if (code == TdmsTypes.STRING) {
            String text = text(metadata, metadata.getInt()).strip();
            return text.matches("\\d{1,18}(\\.\\d{0,18})?") ? Double.parseDouble(text) : Double.NaN;
        }
        int at = metadata.position();
        metadata.position(at + TdmsTypes.bytes(code, file.path()));
        SampleType type = TdmsTypes.number(code);
        if (type == null || type == SampleType.FLOAT64) {
            return type == null ? Double.NaN : metadata.getDouble(at);
        }
        float[] value = new float[1];
        type.decode(metadata.duplicate().order(metadata.order()), at, 1, value, 0, 1);
        return value[0];
    }

    private void placeValues(long start, long end, boolean interleaved, ByteOrder order) {
        if (start == end) {
            return;
        }
        Map<TdmsChannel, Index> present = new LinkedHashMap<>();
        listed.forEach((channel, hasValues) -> {
            Index index = lastIndices.get(channel);
            if (hasValues && index != null && index.bytes > 0) {
                present.put(channel, index);
            }
        });
        long chunkBytes = present.values().stream().mapToLong(Index::bytes).sum();
        boolean inRows = interleaved && present.size() > 1;
        if (chunkBytes <= 0) {
            if (unfinished) {
                return;
            }
            throw mismatch(start);
        }
        if (inRows) {
            placeRows(present, start, end, order);
            return;
        }
        long chunks = (end - start) / chunkBytes;
        long offset = start;
        for (Map.Entry<TdmsChannel, Index> entry : present.entrySet()) {
            append(entry.getKey(), offset, entry.getValue().values, chunks, chunkBytes, order);
            offset += entry.getValue().bytes;
        }
        long rest = (end - start) % chunkBytes;
        if (rest > 0) {
            placeLastChunk(
                    present,
                    end - rest,
                    end,
                    unfinished || present.size() == 1 ? 1 : (double) rest / chunkBytes,
                    order);
        }
    }

    /**
     * A chunk that was cut off simply ends. In one that its writer made short, each channel has the same share of its values.
     */
    private void placeLastChunk(Map<TdmsChannel, Index> present, long start, long end, double share, ByteOrder order) {
        boolean divides = share == 1
                || present.entrySet().stream()
                        .allMatch(entry -> entry.getKey().typeCode() != TdmsTypes.STRING
                                && Math.abs(Math.IEEEremainder(share * entry.getValue().values, 1)) < ROUNDING);
        if (!divides) {
            if (end < file.size()) {
                throw mismatch(start);
            }
            unfinished = true;
            return;
        }
        long offset = start;
        for (Map.Entry<TdmsChannel, Index> entry : present.entrySet()) {
            long bytes = Math.min(Math.round(share * entry.getValue().bytes), end - offset);
            SampleType type = TdmsTypes.number(entry.getKey().typeCode());
            append(entry.getKey(), offset, type == null ? 0 : bytes / type.bytes(), 1, 0, order);
            offset += bytes;
        }
    }

    private void append(TdmsChannel channel, long offset, long values, long chunks, long chunkBytes, ByteOrder order) {
        SampleType type = TdmsTypes.number(channel.typeCode());
        if (type != null && channel.append(offset, values, type.bytes(), chunks, chunkBytes, order)) {
            entries++;
        }
    }

    private InputException mismatch(long start) {
        return file.damaged("the values at byte " + start + " do not match their list of channels");
    }

    private void placeRows(Map<TdmsChannel, Index> present, long start, long end, ByteOrder order) {
        if (present.values().stream().map(Index::values).distinct().count() > 1) {
            throw file.damaged("the interleaved channels at byte " + start + " differ in length");
        }
        int rowBytes = present.keySet().stream()
                .mapToInt(channel -> TdmsTypes.bytes(channel.typeCode(), file.path()))
                .sum();
        long offset = start;
        for (TdmsChannel channel : present.keySet()) {
            entries += channel.append(offset, (end - start) / rowBytes, rowBytes, 1, 0, order) ? 1 : 0;
            offset += TdmsTypes.bytes(channel.typeCode(), file.path());
        }
    }

    private static String text(ByteBuffer buffer, int length) {
        String text = HeaderText.decoded(buffer.slice(buffer.position(), length));
        buffer.position(buffer.position() + length);
        return text;
    }
}
