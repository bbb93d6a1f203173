package myosintracker.io.tdms;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import myosintracker.io.planes.BinaryFile;

/** An object of a TDMS file: the file itself, a group or a channel, with its properties and where its values lie. */
final class TdmsChannel {
    private static final int MOST_BYTES_AT_ONCE = 1 << 18;

    private final List<String> path;
    private final Map<String, NavigableMap<Long, Double>> properties = new HashMap<>();
    private final List<Run> runs = new ArrayList<>();
    private int typeCode;
    private long count;

    /** Blocks of equal length at equal distances. Regular segments join one run, so that millions of them cost nothing. */
    private static final class Run {
        private final long firstValue;
        private final long offset;
        private final long blockValues;
        private final int valueStrideBytes;
        private final ByteOrder order;
        private long blockStrideBytes;
        private long blocks;

        Run(long firstValue, long offset, long blockValues, int valueStrideBytes, ByteOrder order) {
            this.firstValue = firstValue;
            this.offset = offset;
            this.blockValues = blockValues;
            this.valueStrideBytes = valueStrideBytes;
            this.order = order;
        }
    }

    /** @param path empty for the file, a group's name, or that and a channel's */
    TdmsChannel(List<String> path) {
        this.path = path;
    }

    List<String> path() {
        return path;
    }

    String name() {
        return String.join("/", path);
    }

    /** A property's values, by the position in the file from which each holds. */
    NavigableMap<Long, Double> history(String key) {
        return properties.getOrDefault(key, Collections.emptyNavigableMap());
    }

    /** Says whether that changed it. */
    boolean setProperty(String key, long position, double value) {
        NavigableMap<Long, Double> history = properties.computeIfAbsent(key, unused -> new TreeMap<>());
        boolean changes = history.isEmpty() || history.lastEntry().getValue() != value;
        if (changes) {
            history.put(position, value);
        }
        return changes;
    }

    /** Where its values begin in the file. It must have some. */
    long start() {
        return runs.get(0).offset;
    }

    int typeCode() {
        return typeCode;
    }

    void setTypeCode(int code) {
        typeCode = code;
    }

    long count() {
        return count;
    }

    /** Appends blocks of values. Says whether that took a new run. */
    boolean append(
            long offset, long blockValues, int valueStrideBytes, long blocks, long blockStrideBytes, ByteOrder order) {
        if (blockValues == 0 || blocks == 0) {
            return false;
        }
        Run last = runs.isEmpty() ? null : runs.get(runs.size() - 1);
        if (last != null && last.blocks == 1) {
            last.blockStrideBytes = offset - last.offset;
        }
        boolean joins = last != null
                && last.blockValues == blockValues
                && last.valueStrideBytes == valueStrideBytes
                && last.order == order
                && offset == last.offset + last.blocks * last.blockStrideBytes
                && (blocks == 1 || blockStrideBytes == last.blockStrideBytes);
        if (last == null || !joins) {
            last = new Run(count, offset, blockValues, valueStrideBytes, order);
            last.blockStrideBytes = blockStrideBytes;
            runs.add(last);
        }
        last.blocks += blocks;
        count += blocks * blockValues;
        return !joins;
    }

    /** Little-endian and side by side, however each segment stores them. */
    ByteBuffer values(Path file, long first, int wanted, int valueBytes) throws IOException {
        byte[] bytes = new byte[wanted * valueBytes];
        try (BinaryFile open = new BinaryFile(file)) {
            for (int done = 0; done < wanted; ) {
                Run run = runWith(first + done);
                long block = (first + done - run.firstValue) / run.blockValues;
                long within = (first + done - run.firstValue) % run.blockValues;
                int stride = run.valueStrideBytes;
                int taken = (int)
                        Math.min(Math.min(wanted - done, run.blockValues - within), MOST_BYTES_AT_ONCE / stride + 1);
                byte[] stored = open.bytes(
                                run.offset + block * run.blockStrideBytes + within * stride,
                                (taken - 1L) * stride + valueBytes,
                                run.order)
                        .array();
                if (stride == valueBytes && run.order == ByteOrder.LITTLE_ENDIAN) {
                    System.arraycopy(stored, 0, bytes, done * valueBytes, stored.length);
                } else {
                    for (int b = 0; b < valueBytes; b++) {
                        int from = run.order == ByteOrder.LITTLE_ENDIAN ? b : valueBytes - 1 - b;
                        for (int i = 0; i < taken; i++) {
                            bytes[(done + i) * valueBytes + b] = stored[i * stride + from];
                        }
                    }
                }
                done += taken;
            }
        }
        return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
    }

    private Run runWith(long value) {
        int low = 0;
        int high = runs.size() - 1;
        while (low < high) {
            int middle = (low + high + 1) / 2;
            if (runs.get(middle).firstValue <= value) {
                low = middle;
            } else {
                high = middle - 1;
            }
        }
        return runs.get(low);
    }
}
