package myosintracker.io.hdf5;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.ShortBuffer;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import myosintracker.io.arrays.ArrayPlanes;
import myosintracker.io.arrays.ByteSource;
import myosintracker.io.arrays.StoredFrames;
import myosintracker.io.planes.BinaryFile;

/**
 * Frames that are stored as differences from the one before, added up with the wrap of their integers. A frame is reached,
 * forwards or backwards, from the nearest that is known: a keyframe, one of an even spread kept in memory, or a recent one.
 * So threads that read side by side pay one step a frame between them, and a jump costs a bounded number.
 */
final class DifferencedFrames implements StoredFrames {
    private static final long MOST_KEPT_BYTES = Math.min(Runtime.getRuntime().maxMemory() / 16, 1 << 28);
    private static final int SHORTEST_SPREAD_FRAMES = 16;
    private static final int MOST_RECENT_FRAMES = 64;

    private final ArrayPlanes differences;
    private final int sampleBytes;
    private final ByteOrder order;
    private final int frameBytes;
    private final long affordableFrames;
    private final NavigableMap<Integer, ByteSource> anchors = new TreeMap<>();
    private final Map<Integer, byte[]> recent = new LinkedHashMap<>(MOST_RECENT_FRAMES, 1, true);
    private int lastKeyframeAt = -1;

    /** Adds up the whole movie once, since nothing else says which frames the keyframes are. */
    DifferencedFrames(ArrayPlanes differences, int sampleBytes, ByteOrder order, List<ByteSource> keyframes)
            throws IOException {
        this.differences = differences;
        this.sampleBytes = sampleBytes;
        this.order = order;
        frameBytes = difference(0).capacity();
        affordableFrames = Math.max(2, MOST_KEPT_BYTES / frameBytes);
        byte[] sum = new byte[frameBytes];
        byte[] key = new byte[frameBytes];
        Map<Long, ByteSource> keyframesByChecksum = new HashMap<>();
        for (ByteSource keyframe : keyframes) {
            keyframe.read(0, key);
            keyframesByChecksum.put(checksum(key), keyframe);
        }
        long spread = Math.max(SHORTEST_SPREAD_FRAMES, differences.storedFrames() / affordableFrames + 1);
        for (int index = 0; index < differences.storedFrames(); index++) {
            add(sum, index, 1);
            ByteSource keyframe = keyframesByChecksum.get(checksum(sum));
            if (keyframe != null) {
                keyframe.read(0, key);
            }
            if (keyframe != null && Arrays.equals(key, sum)) {
                anchors.put(index, keyframe);
                lastKeyframeAt = keyframe == keyframes.get(keyframes.size() - 1) ? index : lastKeyframeAt;
            } else if (index % spread == 0) {
                anchors.put(index, ByteSource.of(sum.clone()));
            }
        }
    }

    static long signedAt(ByteBuffer frame, int at, int sampleBytes) {
        return switch (sampleBytes) {
            case Byte.BYTES -> frame.get(at);
            case Short.BYTES -> frame.getShort(at);
            case Integer.BYTES -> frame.getInt(at);
            default -> frame.getLong(at);
        };
    }

    /** The frame that equals the last keyframe, which vouches for all before it; -1 if none does. */
    int lastKeyframeAt() {
        return lastKeyframeAt;
    }

    @Override
    public synchronized ByteBuffer frame(int index) throws IOException {
        int at = Stream.concat(recent.keySet().stream(), Stream.of(anchors.floorKey(index), anchors.ceilingKey(index)))
                .filter(Objects::nonNull)
                .min(Comparator.comparingInt(known -> Math.abs(known - index)))
                .orElseThrow();
        byte[] sum = recent.get(at);
        if (sum == null) {
            sum = new byte[frameBytes];
            Objects.requireNonNull(anchors.get(at)).read(0, sum);
        } else if (at != index) {
            sum = sum.clone();
        }
        for (; at < index; at++) {
            add(sum, at + 1, 1);
        }
        for (; at > index; at--) {
            add(sum, at, -1);
        }
        recent.put(index, sum);
        if (recent.size() > Math.min(MOST_RECENT_FRAMES, affordableFrames)) {
            recent.remove(recent.keySet().iterator().next());
        }
        return ByteBuffer.wrap(sum).order(order);
    }

    private void add(byte[] bytes, int index, int sign) throws IOException {
        ByteBuffer sum = ByteBuffer.wrap(bytes).order(order);
        ByteBuffer difference = difference(index);
        if (sampleBytes == Short.BYTES) {
            add(sum.asShortBuffer(), difference.asShortBuffer(), sign);
            return;
        }
        for (int at = 0; at < frameBytes; at += sampleBytes) {
            long value = signedAt(sum, at, sampleBytes) + sign * signedAt(difference, at, sampleBytes);
            switch (sampleBytes) {
                case Byte.BYTES -> sum.put(at, (byte) value);
                case Integer.BYTES -> sum.putInt(at, (int) value);
                default -> sum.putLong(at, value);
            }
        }
    }

    /** A camera's samples, in arrays, which is several times as quick. */
    private static void add(ShortBuffer sum, ShortBuffer difference, int sign) {
        short[] sums = new short[sum.limit()];
        short[] terms = new short[sums.length];
        sum.get(0, sums);
        difference.get(0, terms);
        for (int i = 0; i < sums.length; i++) {
            sums[i] += (short) (sign * terms[i]);
        }
        sum.put(0, sums);
    }

    private ByteBuffer difference(int index) throws IOException {
        ByteBuffer difference = differences.frames().frame(index);
        if (difference == null) {
            throw BinaryFile.damaged(
                    differences.file(), "it lacks frame " + index + ", from which all later ones are counted");
        }
        return difference;
    }

    private static long checksum(byte[] bytes) {
        CRC32 checksum = new CRC32();
        checksum.update(bytes);
        return checksum.getValue();
    }
}
