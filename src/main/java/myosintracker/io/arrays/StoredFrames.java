package myosintracker.io.arrays;

import java.io.IOException;
import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;

/** Frames as their file stores the numbers, row after row. Any thread may ask for any frame. */
@FunctionalInterface
public interface StoredFrames {
    /** In the file's byte order, and not to be changed; null for a frame that was never written. */
    @Nullable
    ByteBuffer frame(int index) throws IOException;
}
