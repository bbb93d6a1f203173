package myosintracker.report;

import java.awt.image.BufferedImage;
import java.awt.image.IndexColorModel;
import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.zip.CRC32;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;

/**
 * A picture with a palette, as PNG. ImageIO copies each pixel, tries five filters that gain nothing on noise, and goes
 * through a temporary file, which took a tenth of a report's time.
 */
final class Png {
    private static final long SIGNATURE = 0x89504e470d0a1a0aL;
    /** 8 bits a pixel and a palette; the usual compression and filters, and no interlacing. */
    private static final byte[] LAYOUT = {8, 3, 0, 0, 0};

    private static final int NO_FILTER = 0;

    private Png() {}

    /** Of an opaque image of {@link BufferedImage#TYPE_BYTE_INDEXED}. */
    static byte[] of(BufferedImage image) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (DataOutputStream out = new DataOutputStream(bytes)) {
            out.writeLong(SIGNATURE);
            chunk(
                    out,
                    "IHDR",
                    ByteBuffer.allocate(2 * Integer.BYTES + LAYOUT.length)
                            .putInt(image.getWidth())
                            .putInt(image.getHeight())
                            .put(LAYOUT)
                            .array());
            chunk(out, "PLTE", palette((IndexColorModel) image.getColorModel()));
            chunk(out, "IDAT", rows(image));
            chunk(out, "IEND", new byte[0]);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    private static byte[] palette(IndexColorModel colours) {
        ByteBuffer palette = ByteBuffer.allocate(3 * colours.getMapSize());
        for (int index = 0; index < colours.getMapSize(); index++) {
            palette.put((byte) colours.getRed(index))
                    .put((byte) colours.getGreen(index))
                    .put((byte) colours.getBlue(index));
        }
        return palette.array();
    }

    private static byte[] rows(BufferedImage image) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        Deflater deflater = new Deflater(Deflater.BEST_SPEED);
        byte[] row = new byte[image.getWidth()];
        try (DeflaterOutputStream out = new DeflaterOutputStream(bytes, deflater)) {
            for (int y = 0; y < image.getHeight(); y++) {
                image.getRaster().getDataElements(0, y, row.length, 1, row);
                out.write(NO_FILTER);
                out.write(row);
            }
        } finally {
            deflater.end();
        }
        return bytes.toByteArray();
    }

    private static void chunk(DataOutputStream out, String type, byte[] data) throws IOException {
        CRC32 checksum = new CRC32();
        checksum.update(type.getBytes(StandardCharsets.US_ASCII));
        checksum.update(data);
        out.writeInt(data.length);
        out.writeBytes(type);
        out.write(data);
        out.writeInt((int) checksum.getValue());
    }
}
