package myosintracker.io.tiff;

import ij.ImagePlus;
import ij.io.FileSaver;
import ij.process.ByteProcessor;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import myosintracker.testing.Tiffs;

/** Small recordings, laid out as acquisition programs do it. The first pixel of each frame holds its time point. */
public final class Acquisitions {
    private static final int FITS_BLOCK = 2880;

    private Acquisitions() {}

    static String note(int time, double elapsedMs, double pixelUm) {
        return "{\"Summary\":{\"PixelSize_um\":9},\"FrameIndex\":" + time + ",\"ElapsedTime-ms\":" + elapsedMs
                + ",\"PixelSizeUm\":" + pixelUm + "}";
    }

    /** Micro-Manager's stack, 200 ms apart. A crash leaves its description empty. */
    public static Tiffs stack(int first, int count, double pixelUm, String description) {
        long perCentimetre = pixelUm == 0 ? 0xffff_ffffL : (long) (1e4 / pixelUm);
        Tiffs.Raw resolution = new Tiffs.Raw(5, 1, numbers(perCentimetre, 1));
        return TiffAxesTest.pages(first, count, page -> {
            Map<Integer, Object> tags = new HashMap<>(Map.of(282, resolution, 283, resolution, 296, new long[] {3}));
            tags.put(51_123, note(first + page, 200 * (first + page), pixelUm));
            tags.putAll(page == 0 ? Map.of(270, description) : Map.of());
            return tags;
        });
    }

    /** Two files of three frames each, which both carry the whole OME-XML. */
    public static List<Path> omeSet(Path folder, String firstName, String secondName) throws IOException {
        List<String> names = List.of(firstName, secondName);
        String planes = IntStream.range(0, 6)
                .mapToObj(time -> "<TiffData FirstT='%d' IFD='%d'><UUID FileName='%s'>u</UUID></TiffData>"
                                .formatted(time, time % 3, names.get(time / 3))
                        + "<Plane TheT='%d' DeltaT='%d' DeltaTUnit='ms'/>".formatted(time, 200 * time))
                .collect(Collectors.joining());
        String xml = TiffAxesTest.ome(TiffAxesTest.image("DimensionOrder='XYCZT' SizeT='6'", planes));
        return List.of(
                stack(0, 3, 0.034, xml).write(folder.resolve(firstName)),
                stack(3, 3, 0.034, xml).write(folder.resolve(secondName)));
    }

    /** Two files of three images, stored in reverse, whose time points stand only in the index. */
    public static List<Path> ndTiff(Path folder) throws IOException {
        ByteArrayOutputStream index = new ByteArrayOutputStream();
        List<Path> files = new ArrayList<>();
        for (String name : List.of("a_NDTiffStack.tif", "a_NDTiffStack_1.tif")) {
            Tiffs tiff = new Tiffs(ByteOrder.LITTLE_ENDIAN, false);
            for (int time = 3 * files.size() + 2; time >= 3 * files.size(); time--) {
                long address = tiff.append(new byte[] {(byte) time});
                Map<Integer, Object> tags = Tiffs.greyTags(1, 1, 8, 1);
                tags.putAll(Map.of(273, new long[] {address}, 51_123, note(0, 200 * time, 0.034)));
                tiff.page(tags, List.of());
                for (String text : List.of("{\"time\": " + time + ", \"channel\": \"DAPI\"}", name)) {
                    index.writeBytes(numbers(text.length()));
                    index.writeBytes(text.getBytes(StandardCharsets.UTF_8));
                }
                index.writeBytes(numbers(address, 1, 1, 0, 0, 0, 0, 0));
            }
            files.add(tiff.write(folder.resolve(name)));
        }
        files.add(Files.write(folder.resolve("NDTiff.index"), index.toByteArray()));
        return files;
    }

    /** Saved by ImageJ, as Micro-Manager does, with the 0.1 s that were asked for. The listing lacks its last brace. */
    public static List<Path> separateImages(Path folder, boolean withInfo, double... elapsedMs) throws IOException {
        StringBuilder listing = new StringBuilder("{\"Summary\": {\"Interval_ms\": 100}");
        List<Path> files = new ArrayList<>();
        for (int time = 0; time < elapsedMs.length; time++) {
            String name = String.format(Locale.ROOT, "img_channel000_position000_time%09d_z000.tif", time);
            ImagePlus image = new ImagePlus(name, new ByteProcessor(1, 1, new byte[] {(byte) time}));
            image.getCalibration().setUnit("um");
            image.getCalibration().pixelWidth = 0.034;
            image.getCalibration().pixelHeight = 0.034;
            image.getCalibration().frameInterval = 0.1;
            String note = note(time, elapsedMs[time], 0.034);
            image.setProperty("Info", withInfo ? note : null);
            new FileSaver(image).saveAsTiff(folder.resolve(name).toString());
            files.add(folder.resolve(name));
            listing.append(",\n\"Metadata-Default/").append(name).append("\": ").append(withInfo ? "{}" : note);
        }
        Files.writeString(folder.resolve("metadata.txt"), listing);
        return files;
    }

    public static Tiffs metaSeries(int first, String calibrationState, String... times) {
        return TiffAxesTest.pages(
                first,
                times.length,
                page -> Map.of(
                        282,
                        96.0,
                        270,
                        "<MetaData><PlaneInfo>" + property("spatial-calibration-state", calibrationState)
                                + property("spatial-calibration-x", "0,034")
                                + property("spatial-calibration-units", "um")
                                + property("acquisition-time-local", times[page]) + "</PlaneInfo></MetaData>"));
    }

    /** Four planes, 200 ms apart, across midnight. */
    public static Tiffs stk(int stepInZ, long... wavelengthsNm) {
        Tiffs tiff = new Tiffs(ByteOrder.LITTLE_ENDIAN, false);
        long pixels = tiff.append(new byte[] {0, 1, 2, 3});
        long size = tiff.append(numbers(34, 1000));
        long unit = tiff.append(numbers(3, 'u' | 'm' << 8));
        ByteArrayOutputStream planes = new ByteArrayOutputStream();
        for (long ms = 86_399_700; ms < 86_400_400; ms += 200) {
            planes.writeBytes(numbers(stepInZ, 1, 2_460_000 + ms / 86_400_000, ms % 86_400_000, 0, 0));
        }
        Map<Integer, Object> tags = Tiffs.greyTags(1, 1, 8, 1);
        tags.put(273, new long[] {pixels});
        tags.put(33_628, new Tiffs.Raw(4, 4, numbers(3, 1, 4, size, 5, size, 6, unit)));
        if (wavelengthsNm.length > 0) {
            tags.put(
                    33_630,
                    new Tiffs.Raw(
                            5,
                            4,
                            numbers(Arrays.stream(wavelengthsNm)
                                    .flatMap(nm -> LongStream.of(nm, 1))
                                    .toArray())));
        }
        tags.put(33_629, new Tiffs.Raw(5, 4, planes.toByteArray()));
        return tiff.page(tags, List.of());
    }

    /** An unsigned 16-bit image of 1 x 2 px, whose first stored row holds the value. */
    public static byte[] fitsUnit(boolean isFirst, int value, String... moreCards) {
        Stream<String> own = Stream.of(
                isFirst ? "SIMPLE  = T" : "XTENSION= 'IMAGE   '",
                "BITPIX  = 16",
                "NAXIS   = 2",
                "NAXIS1  = 1",
                "NAXIS2  = 2 / rows",
                isFirst ? "EXTEND  = T" : "PCOUNT  = 0",
                "BZERO   = 3.2768D4");
        String header = Stream.of(own, Stream.of(moreCards), Stream.of("END"))
                .flatMap(cards -> cards)
                .map(card -> card + " ".repeat(80 - card.length()))
                .collect(Collectors.joining());
        return ByteBuffer.allocate(2 * FITS_BLOCK)
                .put((header + " ".repeat(FITS_BLOCK - header.length())).getBytes(StandardCharsets.US_ASCII))
                .putShort((short) (value - 32_768))
                .array();
    }

    /** Four frames, 200 ms apart, each followed by its mask. */
    public static Path fitsExtensions(Path file) throws IOException {
        ByteArrayOutputStream units = new ByteArrayOutputStream();
        for (int time = 0; time < 4; time++) {
            units.writeBytes(fitsUnit(
                    time == 0,
                    time,
                    "EXTNAME = 'SCI" + time + "'",
                    "DATE-OBS= '2024-03-05T14:30:45." + 2 * time + "'"));
            units.writeBytes(fitsUnit(false, 99, "EXTNAME = 'MASK'"));
        }
        return Files.write(file, units.toByteArray());
    }

    private static String property(String id, String value) {
        return "<prop id=\"" + id + "\" type=\"string\" value=\"" + value + "\"/>";
    }

    private static byte[] numbers(long... values) {
        ByteBuffer bytes = ByteBuffer.allocate(Integer.BYTES * values.length).order(ByteOrder.LITTLE_ENDIAN);
        for (long value : values) {
            bytes.putInt((int) value);
        }
        return bytes.array();
    }
}
