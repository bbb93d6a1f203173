package myosintracker.io.tiff;

import static org.assertj.core.api.Assertions.assertThat;

import ij.IJ;
import ij.plugin.FolderOpener;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageWriteParam;
import javax.imageio.ImageWriter;
import javax.imageio.stream.ImageOutputStream;
import myosintracker.io.MovieFiles;
import myosintracker.testing.DamagedFiles;
import myosintracker.testing.DamagedFiles.Sample;
import myosintracker.testing.Tiffs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Ten thousand damaged TIFFs of every layout, and the files beside them. .ci/run gives it a heap of 128 MB. */
class DamagedTiffsCheck {
    private static final int PAGES = 3;

    @Test
    void eachIsRefusedOrRead(@TempDir Path folder) throws IOException, InterruptedException {
        assertThat(Runtime.getRuntime().maxMemory()).as("the heap").isLessThanOrEqualTo(128 << 20);
        List<Sample> samples = samples(folder);
        long seed = Long.getLong("seed", 1);

        DamagedFiles.Tally tiffs = DamagedFiles.run(samples, 10_000, seed);
        DamagedFiles.Tally others = DamagedFiles.run(otherSamples(folder), 1500, seed);

        System.out.println("TIFF: " + tiffs.outcomes() + "; index, listing and FITS: " + others.outcomes());
        assertThat(tiffs.faults()).isEmpty();
        assertThat(others.faults()).isEmpty();
    }

    static List<Sample> samples(Path folder) throws IOException {
        List<Path> files = new ArrayList<>();
        for (String compression : List.of("LZW", "PackBits", "Deflate")) {
            files.add(byImageIo(compression, folder.resolve(compression + ".tif")));
        }
        files.add(plain(ByteOrder.BIG_ENDIAN, true, "{\"shape\": [3, 2, 8]}").write(folder.resolve("big.tif")));
        files.add(plain(
                        ByteOrder.LITTLE_ENDIAN,
                        false,
                        "SCIFIO=0.45\naxes=X,Y,Time\nscales=0.034,0.034,0.2\nunits=um,um,s\nimages=3\nframes=3\n")
                .write(folder.resolve("scifio.tif")));
        files.add(Acquisitions.stack(0, 12, 0.034, "").write(folder.resolve("a_MMStack.tif")));
        files.addAll(Acquisitions.omeSet(folder, "a.ome.tif", "b.ome.tif"));
        files.add(Acquisitions.stk(0).write(folder.resolve("a.stk")));
        files.add(Acquisitions.metaSeries(0, "on", "20240305 14:30:45.1", "20240305 14:30:45.3", "20240305 14:30:45.5")
                .write(folder.resolve("series.tif")));
        files.add(
                Acquisitions.ndTiff(Files.createDirectory(folder.resolve("nd"))).get(1));
        Path frames = Files.createDirectory(folder.resolve("frames"));
        Path frame = Acquisitions.separateImages(frames, true, 0, 200, 400).get(1);
        files.add(folder.resolve("imagej.tif"));
        IJ.saveAsTiff(
                FolderOpener.open(frames.toString()),
                folder.resolve("imagej.tif").toString());
        List<Sample> samples = new ArrayList<>(List.of(new Sample(frame, () -> MovieFiles.open(frames, 0))));
        files.forEach(file -> samples.add(new Sample(file, () -> MovieFiles.open(file, 0))));
        return samples;
    }

    private static List<Sample> otherSamples(Path folder) throws IOException {
        Path listed = Files.createDirectory(folder.resolve("listed"));
        Acquisitions.separateImages(listed, false, 0, 200, 400);
        Path fits = Acquisitions.fitsExtensions(folder.resolve("a.fits"));
        return List.of(
                new Sample(folder.resolve("nd/NDTiff.index"), () -> MovieFiles.open(folder.resolve("nd"), 0)),
                new Sample(listed.resolve("metadata.txt"), () -> MovieFiles.open(listed, 0)),
                new Sample(fits, () -> MovieFiles.open(fits, 0)));
    }

    /** Floats in two strips a page. */
    private static Tiffs plain(ByteOrder order, boolean big, String description) {
        Random random = new Random(1);
        Tiffs tiff = new Tiffs(order, big);
        for (int page = 0; page < PAGES; page++) {
            Map<Integer, Object> tags = Tiffs.greyTags(8, 2, 32, 3);
            tags.putAll(Map.of(270, description, 278, new long[] {1}));
            List<byte[]> strips = List.of(new byte[32], new byte[32]);
            strips.forEach(random::nextBytes);
            tiff.page(tags, strips);
        }
        return tiff;
    }

    /** The deflated one is in tiles, and the one in PackBits is grey saved as colour. */
    private static Path byImageIo(String compression, Path file) throws IOException {
        ImageWriter writer = ImageIO.getImageWritersByFormatName("tiff").next();
        ImageWriteParam parameters = writer.getDefaultWriteParam();
        parameters.setCompressionMode(ImageWriteParam.MODE_EXPLICIT);
        parameters.setCompressionType(compression);
        if (compression.equals("Deflate")) {
            parameters.setTilingMode(ImageWriteParam.MODE_EXPLICIT);
            parameters.setTiling(16, 16, 0, 0);
        }
        int type = compression.equals("PackBits") ? BufferedImage.TYPE_INT_RGB : BufferedImage.TYPE_USHORT_GRAY;
        try (ImageOutputStream out = ImageIO.createImageOutputStream(file.toFile())) {
            writer.setOutput(out);
            writer.prepareWriteSequence(null);
            for (int page = 0; page < PAGES; page++) {
                BufferedImage image = new BufferedImage(20, 3, type);
                image.setRGB(page, 1, 0x808080);
                writer.writeToSequence(new IIOImage(image, null, null), parameters);
            }
            writer.endWriteSequence();
        }
        return file;
    }
}
