package myosintracker.io.planes;

import java.nio.ByteBuffer;
import myosintracker.movie.Frame;

/** How a file stores one number. */
public enum SampleType {
    UINT8(1),
    INT8(1),
    UINT16(2),
    INT16(2),
    UINT32(4),
    INT32(4),
    INT64(8),
    UINT64(8),
    FLOAT16(2),
    FLOAT32(4),
    FLOAT64(8),
    /** FITS's unsigned integers: the signed ones that are half their range lower. */
    OFFSET_UINT32(4),
    OFFSET_UINT64(8);

    private final int bytes;

    SampleType(int bytes) {
        this.bytes = bytes;
    }

    public int bytes() {
        return bytes;
    }

    public boolean isFloat() {
        return name().startsWith("FLOAT");
    }

    /** Converts whole rows that follow each other from the buffer's start. */
    public void decodeRows(ByteBuffer from, Frame into, int top, int rows) {
        for (int y = 0; y < rows; y++) {
            decode(from, y * into.width() * bytes, 1, into.row(top + y), 0, into.width());
        }
    }

    /** Converts {@code count} samples, taking one in every {@code stride}. */
    public void decode(ByteBuffer from, int firstByte, int stride, float[] into, int start, int count) {
        // A buffer gives many samples at once in a fraction of the time that it takes for each alone.
        if (stride == 1 && this == FLOAT32) {
            from.position(firstByte).asFloatBuffer().get(into, start, count);
        } else if (stride == 1 && this == FLOAT64) {
            double[] samples = new double[count];
            from.position(firstByte).asDoubleBuffer().get(samples);
            for (int i = 0; i < count; i++) {
                into[start + i] = (float) samples[i];
            }
        } else if (stride == 1 && (this == UINT16 || this == INT16)) {
            short[] samples = new short[count];
            from.position(firstByte).asShortBuffer().get(samples);
            int mask = this == UINT16 ? 0xffff : -1;
            for (int i = 0; i < count; i++) {
                into[start + i] = samples[i] & mask;
            }
        } else if (stride == 1 && this == UINT8) {
            byte[] samples = new byte[count];
            from.get(firstByte, samples);
            for (int i = 0; i < count; i++) {
                into[start + i] = samples[i] & 0xff;
            }
        } else {
            for (int i = 0; i < count; i++) {
                into[start + i] = valueAt(from, firstByte + i * stride * bytes);
            }
        }
    }

    /** A sign, 5 bits of exponent and 10 of fraction. */
    private static float halfPrecision(short bits) {
        int exponent = bits >> 10 & 0x1f;
        int fraction = bits & 0x3ff;
        float size = exponent == 0x1f
                ? fraction == 0 ? Float.POSITIVE_INFINITY : Float.NaN
                : exponent == 0 ? fraction * 0x1p-24f : Math.scalb(1 + fraction * 0x1p-10f, exponent - 15);
        return bits < 0 ? -size : size;
    }

    private static float unsigned(long bits) {
        return bits + (bits < 0 ? 0x1p64f : 0);
    }

    private float valueAt(ByteBuffer from, int at) {
        return switch (this) {
            case UINT8 -> from.get(at) & 0xff;
            case INT8 -> from.get(at);
            case UINT16 -> from.getChar(at);
            case INT16 -> from.getShort(at);
            case UINT32 -> (float) Integer.toUnsignedLong(from.getInt(at));
            case OFFSET_UINT32 -> (float) (from.getInt(at) + (1L << 31));
            case INT32 -> (float) from.getInt(at);
            case INT64 -> (float) from.getLong(at);
            case UINT64 -> unsigned(from.getLong(at));
            case OFFSET_UINT64 -> unsigned(from.getLong(at) ^ Long.MIN_VALUE);
            case FLOAT16 -> halfPrecision(from.getShort(at));
            case FLOAT32 -> from.getFloat(at);
            case FLOAT64 -> (float) from.getDouble(at);
        };
    }
}
