package myosintracker.io.tiff;

import java.nio.file.Path;
import java.util.zip.DataFormatException;
import java.util.zip.Inflater;
import myosintracker.common.InputException;
import myosintracker.io.planes.FileFaults;

/** The lossless compressions of TIFF. */
enum TiffCompression {
    NONE,
    LZW,
    DEFLATE,
    PACK_BITS;

    static TiffCompression of(long number, Path file) {
        return switch ((int) number) {
            case 1 -> NONE;
            case 5 -> LZW;
            case 8, 32_946 -> DEFLATE;
            case 32_773 -> PACK_BITS;
            case 6, 7, 33_003, 33_004, 33_005, 34_712, 50_000 ->
                throw FileFaults.needsBioFormats(
                        file + " is compressed with JPEG, JPEG 2000 or Zstandard (TIFF compression " + number
                                + "); only LZW, deflate and PackBits are read here.");
            default ->
                throw new InputException(
                        file + " uses TIFF compression " + number
                                + ". Save it again, from the program that wrote it, uncompressed or with LZW, deflate or PackBits.");
        };
    }

    /** Returns whether the input filled all of {@code plain}. */
    boolean expand(byte[] packed, byte[] plain) {
        return switch (this) {
            case NONE -> copy(packed, plain);
            case LZW -> Lzw.expand(packed, plain);
            case DEFLATE -> inflate(packed, plain);
            case PACK_BITS -> unpackBits(packed, plain);
        };
    }

    private static boolean inflate(byte[] packed, byte[] plain) {
        Inflater inflater = new Inflater();
        try {
            inflater.setInput(packed);
            int filled = inflater.inflate(plain);
            // Reading on to the stream's end has its checksum verified.
            byte[] padding = new byte[1024];
            while (!inflater.finished() && inflater.inflate(padding) > 0) {
                filled = plain.length;
            }
            return filled == plain.length;
        } catch (DataFormatException e) {
            return false;
        } finally {
            inflater.end();
        }
    }

    private static boolean unpackBits(byte[] packed, byte[] plain) {
        try {
            return copy(new ij.io.ImageReader(new ij.io.FileInfo()).packBitsUncompress(packed, plain.length), plain);
        } catch (ArrayIndexOutOfBoundsException endsWithinARun) {
            return false;
        }
    }

    private static boolean copy(byte[] from, byte[] plain) {
        System.arraycopy(from, 0, plain, 0, Math.min(from.length, plain.length));
        return from.length >= plain.length;
    }
}
