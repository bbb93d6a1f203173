package myosintracker.io.tiff;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.ShortBuffer;
import java.util.Arrays;

/** Undoes the differencing that TIFF applies along each row before compression. */
final class TiffPredictor {
    private static final int HORIZONTAL = 2;
    private static final int FLOATING_POINT = 3;

    private TiffPredictor() {}

    /** Works in place, and returns the buffer set to the byte order that its samples then have. */
    static ByteBuffer undo(int predictor, ByteBuffer data, int rowBytes, int sampleBytes, int samplesPerPixel) {
        for (int start = 0; start < data.limit(); start += rowBytes) {
            if (predictor == HORIZONTAL && sampleBytes == Short.BYTES) {
                accumulate(data.slice(start, rowBytes).order(data.order()).asShortBuffer(), samplesPerPixel);
            } else if (predictor == HORIZONTAL) {
                accumulate(data, start, rowBytes, sampleBytes, samplesPerPixel);
            } else if (predictor == FLOATING_POINT) {
                accumulate(data, start, rowBytes, 1, samplesPerPixel);
                interleave(data.array(), start, rowBytes, sampleBytes);
            }
        }
        return predictor == FLOATING_POINT ? data.order(ByteOrder.BIG_ENDIAN) : data;
    }

    /** A camera's samples, in an array, which is several times as quick. */
    private static void accumulate(ShortBuffer row, int samplesPerPixel) {
        short[] samples = new short[row.limit()];
        row.get(0, samples);
        for (int i = samplesPerPixel; i < samples.length; i++) {
            samples[i] += samples[i - samplesPerPixel];
        }
        row.put(0, samples);
    }

    private static void accumulate(ByteBuffer data, int start, int rowBytes, int sampleBytes, int samplesPerPixel) {
        int back = sampleBytes * samplesPerPixel;
        for (int at = start + back; at < start + rowBytes; at += sampleBytes) {
            switch (sampleBytes) {
                case 1 -> data.put(at, (byte) (data.get(at) + data.get(at - back)));
                case 4 -> data.putInt(at, data.getInt(at) + data.getInt(at - back));
                default -> data.putLong(at, data.getLong(at) + data.getLong(at - back));
            }
        }
    }

    /** The row holds the most significant byte of every sample, then every second byte, and so on. */
    private static void interleave(byte[] data, int start, int rowBytes, int sampleBytes) {
        byte[] sorted = Arrays.copyOfRange(data, start, start + rowBytes);
        int count = rowBytes / sampleBytes;
        for (int significance = 0; significance < sampleBytes; significance++) {
            for (int i = 0; i < count; i++) {
                data[start + i * sampleBytes + significance] = sorted[significance * count + i];
            }
        }
    }
}
