package myosintracker.movie.audit;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.FloatBuffer;
import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.zip.CRC32;
import myosintracker.movie.Frame;

/** The CRC-32 of a frame's values as little-endian floats. It keeps a buffer, and so belongs to one thread. */
public final class FrameChecksum {
    private final ByteBuffer bytes;
    private final FloatBuffer values;
    private final CRC32 checksum = new CRC32();

    public FrameChecksum(int width) {
        bytes = ByteBuffer.allocate(Float.BYTES * width).order(ByteOrder.LITTLE_ENDIAN);
        values = bytes.asFloatBuffer();
    }

    public static long ofConstant(float value, int width, int height) {
        float[] row = new float[width];
        Arrays.fill(row, value);
        return new FrameChecksum(width).of(y -> row, height);
    }

    public long of(Frame frame) {
        return of(frame::row, frame.height());
    }

    private long of(IntFunction<float[]> rows, int height) {
        checksum.reset();
        for (int y = 0; y < height; y++) {
            values.put(0, rows.apply(y));
            checksum.update(bytes.array());
        }
        return checksum.getValue();
    }
}
