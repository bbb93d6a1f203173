package myosintracker.io.tiff;

/**
 * TIFF's LZW. Every table entry is a stretch of the output so far, so the table holds only where each starts. ImageJ's
 * decoder cannot be called alone and does not report damage.
 */
final class Lzw {
    private static final int CLEAR = 256;
    private static final int END = 257;
    private static final int FIRST_ENTRY = 258;
    private static final int TABLE_SIZE = 4096;

    private Lzw() {}

    /** Returns whether the input filled all of {@code plain}. */
    static boolean expand(byte[] packed, byte[] plain) {
        // Entry n runs from where the n-th code's output began to the first byte of the next code's.
        int[] starts = new int[TABLE_SIZE + 1];
        int codes = FIRST_ENTRY;
        int filled = 0;
        int read = 0;
        int pending = 0;
        int pendingBits = 0;
        while (filled < plain.length) {
            int codeBits = Math.min(12, Integer.SIZE - Integer.numberOfLeadingZeros(codes));
            for (; pendingBits < codeBits; pendingBits += 8) {
                if (read == packed.length) {
                    return false;
                }
                pending = pending << 8 | packed[read++] & 0xff;
            }
            pendingBits -= codeBits;
            int code = pending >> pendingBits & (1 << codeBits) - 1;
            if (code == CLEAR) {
                codes = FIRST_ENTRY;
                continue;
            }
            if (code == END || code >= codes) {
                return false;
            }
            if (codes <= TABLE_SIZE) {
                starts[codes++] = filled;
            }
            if (code < CLEAR) {
                plain[filled++] = (byte) code;
            } else {
                for (int from = starts[code]; from <= starts[code + 1] && filled < plain.length; from++) {
                    plain[filled++] = plain[from];
                }
            }
        }
        return true;
    }
}
