package myosintracker.io.arrays;

import java.io.IOException;
import java.lang.ref.SoftReference;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.Semaphore;
import org.jspecify.annotations.Nullable;

/**
 * The frames of an array. Where the file stores frames together, as many of them as memory allows are read at once, and
 * the last few such slabs are kept for all threads.
 */
public final class ArrayFrames implements StoredFrames {
    private static final long MOST_SLAB_BYTES = Math.min(Runtime.getRuntime().maxMemory() / 8, 1 << 28);
    private static final long MOST_KEPT_BYTES = 2 * MOST_SLAB_BYTES;
    private static final int MOST_KEPT_SLABS = 8;

    private final StoredArray array;
    private final ArrayAxes axes;
    private final int frameBytes;
    private final int together;
    private final int slabFrames;
    private final int keptSlabs;

    /** Threads that jump to different slabs take turns, or their slabs together would fill the memory. */
    private final Semaphore reading;

    private final Map<Integer, Kept> keptByFirstFrame = new LinkedHashMap<>(MOST_KEPT_SLABS, 1, true);

    /** A slab that one thread reads while the others wait for it. Java may drop it if memory runs short. */
    private final class Kept {
        private SoftReference<byte[]> bytes = new SoftReference<>(null);

        synchronized byte[] bytes(int first, int count) throws IOException {
            byte[] present = bytes.get();
            if (present == null) {
                reading.acquireUninterruptibly();
                try {
                    present = read(first, count);
                } finally {
                    reading.release();
                }
                bytes = new SoftReference<>(present);
            }
            return present;
        }
    }

    public ArrayFrames(StoredArray array, ArrayAxes axes, Path file) {
        this.array = array;
        this.axes = axes;
        frameBytes = ArrayPlanes.frameBytes(file, axes.width(), axes.height(), array.type());
        together = (int) Math.min(array.framesTogether(axes), axes.frames());
        slabFrames = (int) Math.max(1, Math.min(together, MOST_SLAB_BYTES / frameBytes));
        keptSlabs = (int) Math.max(2, Math.min(MOST_KEPT_SLABS, MOST_KEPT_BYTES / slabFrames / frameBytes));
        reading = new Semaphore(keptSlabs / 2);
    }

    /** Up to the last frame that was written. */
    public int written() {
        int count = axes.frames();
        while (count > 0 && !holds(count - 1)) {
            count = (count - 1) / together * together;
        }
        return count;
    }

    public boolean holds(int index) {
        return array.holds(axes.part(index, 1));
    }

    @Override
    public @Nullable ByteBuffer frame(int index) throws IOException {
        if (!holds(index)) {
            return null;
        }
        int first = index - index % together % slabFrames;
        int count = Math.min(slabFrames, Math.min(together - first % together, axes.frames() - first));
        byte[] slab = count == 1 ? read(first, 1) : kept(first).bytes(first, count);
        return ByteBuffer.wrap(slab)
                .slice((index - first) * frameBytes, frameBytes)
                .order(array.order());
    }

    private byte[] read(int first, int count) throws IOException {
        Slab slab = new Slab(axes, first, count, array.type().bytes());
        array.copy(slab);
        return slab.bytes();
    }

    private synchronized Kept kept(int first) {
        Kept kept = keptByFirstFrame.computeIfAbsent(first, unused -> new Kept());
        if (keptByFirstFrame.size() > keptSlabs) {
            keptByFirstFrame.remove(keptByFirstFrame.keySet().iterator().next());
        }
        return kept;
    }
}
