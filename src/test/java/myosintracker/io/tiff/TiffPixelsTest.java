package myosintracker.io.tiff;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import ij.IJ;
import ij.ImagePlus;
import ij.process.ShortProcessor;
import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.zip.DeflaterOutputStream;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageWriteParam;
import javax.imageio.ImageWriter;
import javax.imageio.stream.ImageOutputStream;
import myosintracker.io.MovieFiles;
import myosintracker.io.images.ImagePlusMovies;
import myosintracker.movie.Frame;
import myosintracker.testing.Fixtures;
import myosintracker.testing.Tiffs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The same pixels, however they were saved. */
class TiffPixelsTest {
    private static final int WIDTH = 37;
    private static final int HEIGHT = 21;

    @TempDir
    Path folder;

    private static int value(int x, int y, boolean signed) {
        return (x * 7 + y * 13) % 120 - (signed ? 60 : -130);
    }

    @ParameterizedTest
    @CsvSource({"8,1", "8,2", "16,1", "16,2", "32,1", "32,2", "32,3", "64,3"})
    void everySampleTypeInEveryLayout(int bits, int format) throws IOException {
        float[][][] expected =
                Fixtures.pixels(Fixtures.movie(Fixtures.frame(WIDTH, HEIGHT, (x, y) -> value(x, y, format > 1))));
        for (int variant = 0; variant < 24; variant++) {
            ByteOrder order = variant % 2 == 0 ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN;
            boolean tiled = variant / 4 % 2 == 1;
            int predictor = variant < 16 ? 1 : format == 3 ? 3 : 2;
            Map<Integer, Object> tags = Tiffs.greyTags(WIDTH, HEIGHT, bits, format);
            tags.putAll(tiled ? Map.of(322, new long[] {16}, 323, new long[] {16}) : Map.of(278, new long[] {16}));
            tags.putAll(Map.of(259, new long[] {variant < 8 ? 1 : 8}, 317, new long[] {predictor}));
            List<byte[]> blocks = new ArrayList<>();
            for (int top = 0; top < HEIGHT; top += 16) {
                for (int left = 0; left < WIDTH; left += tiled ? 16 : WIDTH) {
                    byte[] block = block(
                            new Rectangle(left, top, tiled ? 16 : WIDTH, tiled ? 16 : Math.min(16, HEIGHT - top)),
                            bits,
                            format,
                            predictor,
                            order);
                    blocks.add(variant < 8 ? block : deflated(block));
                }
            }
            Path file =
                    new Tiffs(order, variant / 2 % 2 == 1).page(tags, blocks).write(folder.resolve(variant + ".tif"));

            assertThat(Fixtures.pixels(MovieFiles.open(file, 0)))
                    .as("variant " + variant)
                    .isEqualTo(expected);
        }
    }

    /** Java's own writer is the independent encoder; the noise makes LZW fill and clear its table. */
    @ParameterizedTest
    @ValueSource(strings = {"LZW", "PackBits", "Deflate"})
    void compressedByAnotherProgram(String compression) throws IOException {
        SplittableRandom random = new SplittableRandom(1);
        Frame frame = Fixtures.frame(3000, 20, (x, y) -> x < 1000 ? 7 : random.nextInt(60_000));
        BufferedImage image = new BufferedImage(3000, 20, BufferedImage.TYPE_USHORT_GRAY);
        IntStream.range(0, 20).forEach(y -> image.getRaster().setSamples(0, y, 3000, 1, 0, frame.row(y)));
        ImageWriter writer = ImageIO.getImageWritersByFormatName("tiff").next();
        ImageWriteParam parameters = writer.getDefaultWriteParam();
        parameters.setCompressionMode(ImageWriteParam.MODE_EXPLICIT);
        parameters.setCompressionType(compression);
        try (ImageOutputStream out =
                ImageIO.createImageOutputStream(folder.resolve("a.tif").toFile())) {
            writer.setOutput(out);
            writer.write(null, new IIOImage(image, null, null), parameters);
        }

        assertThat(Arrays.deepEquals(
                        Fixtures.pixels(MovieFiles.open(folder.resolve("a.tif"), 0)),
                        Fixtures.pixels(Fixtures.movie(frame))))
                .isTrue();
    }

    @Test
    void twelveBitsArePackedFromTheTop() throws IOException {
        Path file = new Tiffs(ByteOrder.LITTLE_ENDIAN, false)
                .page(Tiffs.greyTags(3, 1, 12, 1), List.of(new byte[] {0x12, 0x34, 0x56, (byte) 0xff, (byte) 0xf0}))
                .write(folder.resolve("a.tif"));

        assertThat(MovieFiles.open(file, 0).frame(0).row(0)).containsExactly(0x123, 0x456, 0xfff);
    }

    @ParameterizedTest
    @ValueSource(strings = {"tiff", "png"})
    void greySavedAsColourIsGreyAndColourNeedsAChannel(String format) throws IOException {
        BufferedImage image = new BufferedImage(2, 1, BufferedImage.TYPE_INT_RGB);
        image.setRGB(0, 0, 0x414141);
        ImageIO.write(image, format, folder.resolve("grey").toFile());
        image.setRGB(1, 0, 0x102030);
        ImageIO.write(image, format, folder.resolve("colour").toFile());

        assertThat(MovieFiles.open(folder.resolve("grey"), 0).frame(0).row(0)).containsExactly(0x41, 0);
        assertThat(MovieFiles.open(folder.resolve("colour"), 2).frame(0).row(0)).containsExactly(0x41, 0x20);
        assertThatThrownBy(() -> MovieFiles.open(folder.resolve("colour"), 0).frame(0))
                .hasMessageContaining("--channel");
    }

    @Test
    void imageJsSignedValuesLoseTheirOffset() {
        ImagePlus image = new ImagePlus(
                "signed", new ShortProcessor(2, 1, new short[] {(short) (32_768 - 5), (short) (32_768 + 7)}, null));
        image.getCalibration().setSigned16BitCalibration();
        IJ.saveAsTiff(image, folder.resolve("a.tif").toString());

        assertThat(MovieFiles.open(folder.resolve("a.tif"), 0).frame(0).row(0)).containsExactly(-5, 7);
        assertThat(ImagePlusMovies.wrap(image, 0).frame(0).row(0)).containsExactly(-5, 7);
    }

    @Test
    void imageJsLayoutReachesPastFourGigabytes() throws IOException {
        Map<Integer, Object> tags = Tiffs.greyTags(1024, 1024, 32, 3);
        tags.putAll(Map.of(
                270, "ImageJ=1.54p\nimages=1100\nframes=1100\n", 273, new long[] {1024}, 279, new long[] {1 << 22}));
        Path file = folder.resolve("huge.tif");
        // The file is sparse, and so takes no room.
        try (FileChannel out = FileChannel.open(
                file, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE, StandardOpenOption.SPARSE)) {
            out.write(ByteBuffer.wrap(
                    new Tiffs(ByteOrder.BIG_ENDIAN, false).page(tags, List.of()).toBytes()));
            out.write(ByteBuffer.allocate(4).putFloat(0, 42), 1024 + (1100L << 22) - 4);
        }

        assertThat(MovieFiles.open(file, 0).frame(1099).row(1023)[1023]).isEqualTo(42);
    }

    private static byte[] block(Rectangle region, int bits, int format, int predictor, ByteOrder order) {
        ByteBuffer bytes = ByteBuffer.allocate(region.width * region.height * bits / 8)
                .order(predictor == 3 ? ByteOrder.BIG_ENDIAN : order);
        for (int y = region.y; y < region.y + region.height; y++) {
            for (int x = region.x; x < region.x + region.width; x++) {
                int value =
                        value(x, y, format > 1) - (predictor == 2 && x > region.x ? value(x - 1, y, format > 1) : 0);
                switch (format == 3 ? -bits : bits) {
                    case 8 -> bytes.put((byte) value);
                    case 16 -> bytes.putShort((short) value);
                    case 32 -> bytes.putInt(value);
                    case -32 -> bytes.putFloat(value);
                    default -> bytes.putDouble(value);
                }
            }
        }
        return predictor == 3 ? byteDifferences(bytes.array(), region.width, bits / 8) : bytes.array();
    }

    private static byte[] byteDifferences(byte[] plain, int width, int sampleBytes) {
        byte[] result = new byte[plain.length];
        for (int start = 0; start < plain.length; start += width * sampleBytes) {
            byte previous = 0;
            for (int i = 0; i < width * sampleBytes; i++) {
                byte next = plain[start + i % width * sampleBytes + i / width];
                result[start + i] = (byte) (next - previous);
                previous = next;
            }
        }
        return result;
    }

    static byte[] deflated(byte[] plain) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (OutputStream out = new DeflaterOutputStream(bytes)) {
            out.write(plain);
        }
        return bytes.toByteArray();
    }
}
