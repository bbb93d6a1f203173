package myosintracker.io.tiff;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.temporal.JulianFields;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import myosintracker.io.planes.BinaryFile;
import myosintracker.io.planes.FileFaults;
import myosintracker.io.planes.SizeLimits;
import myosintracker.io.timeline.StampSteps;
import myosintracker.movie.Axes;
import myosintracker.movie.Calibration;
import myosintracker.movie.ScaleSource;
import myosintracker.movie.Units;

/** MetaMorph's STK: one page, all planes in a row behind it, and private tags for their times, wavelengths and scales. */
final class StkLayout {
    /** A plane's step in Z as a fraction, the day and millisecond of its creation, and those of its last change. */
    private static final int PLANE_BYTES = 24;

    private static final int DAY_AT = 8;
    private static final int MILLISECOND_AT = 12;

    private static final long IS_CALIBRATED = 3;
    private static final long PIXEL_WIDTH = 4;
    private static final long PIXEL_HEIGHT = 5;
    private static final long UNIT = 6;
    private static final int MOST_PROPERTIES = 4096;
    private static final int LONGEST_UNIT = 32;

    private StkLayout() {}

    static Layout read(TiffDirectory first, TiffPages pages) throws IOException {
        Path path = pages.path();
        int planes = SizeLimits.checkedAxes(1, 1, (double) first.count(TiffTag.METAMORPH_PLANES), path)
                .frames();
        TiffPage page = new TiffPage(first);
        if (planes > pages.count() && !page.isOneBlock()) {
            throw FileFaults.needsBioFormats(
                    path + " is a compressed or coloured MetaMorph stack, which is not read here.");
        }
        pages.addUnpaged(page, planes);
        int held = Math.min(planes, pages.count());
        ByteBuffer table =
                first.file().bytes(first.address(TiffTag.METAMORPH_PLANES), (long) PLANE_BYTES * held, first.order());
        int[] channelOfPlane = channels(first, planes);
        int[] taken = new int[Arrays.stream(channelOfPlane).max().orElseThrow() + 1];
        List<Layout.Shot> shots = new ArrayList<>();
        for (int plane = 0; plane < planes; plane++) {
            int time = taken[channelOfPlane[plane]]++;
            if (plane < held) {
                shots.add(new Layout.Shot(channelOfPlane[plane], time, path, plane, stampS(table, plane)));
            }
        }
        int longest = Arrays.stream(taken).max().orElseThrow();
        boolean movesInZ = IntStream.range(0, held).allMatch(plane -> table.getInt(plane * PLANE_BYTES) != 0);
        Axes axes = SizeLimits.checkedAxes(taken.length, movesInZ ? longest : 1, movesInZ ? 1 : longest, path);
        return new Layout(axes, shots, calibration(first), List.of());
    }

    /** Of each plane. Each wavelength is a channel, counted in the order in which they were first taken. */
    private static int[] channels(TiffDirectory first, int planes) throws IOException {
        int[] channels = new int[planes];
        if (planes > 1 && first.count(TiffTag.METAMORPH_WAVELENGTHS) >= planes) {
            ByteBuffer fractions = first.file()
                    .bytes(first.address(TiffTag.METAMORPH_WAVELENGTHS), (long) Long.BYTES * planes, first.order());
            Map<Double, Integer> byWavelength = new HashMap<>();
            for (int plane = 0; plane < planes; plane++) {
                channels[plane] = byWavelength.computeIfAbsent(
                        (double) next(fractions) / next(fractions), unused -> byWavelength.size());
            }
        }
        return channels;
    }

    /** Days are Julian. Counting them from 1970 keeps the milliseconds exact. */
    private static double stampS(ByteBuffer table, int plane) {
        double days =
                table.getInt(plane * PLANE_BYTES + DAY_AT) - (double) LocalDate.EPOCH.getLong(JulianFields.JULIAN_DAY);
        return days * StampSteps.DAY_S + table.getInt(plane * PLANE_BYTES + MILLISECOND_AT) / 1000.0;
    }

    /** The tag lists pairs of a property's number and its value, or its value's address. */
    private static Calibration calibration(TiffDirectory first) throws IOException {
        if (!first.has(TiffTag.METAMORPH_PROPERTIES)) {
            return Calibration.UNKNOWN;
        }
        BinaryFile file = first.file();
        long count = Math.min(MOST_PROPERTIES, first.count(TiffTag.METAMORPH_PROPERTIES));
        ByteBuffer pairs = file.bytes(first.address(TiffTag.METAMORPH_PROPERTIES), Long.BYTES * count, first.order());
        Map<Long, Long> properties = new HashMap<>();
        while (pairs.hasRemaining()) {
            properties.putIfAbsent(next(pairs), next(pairs));
        }
        long unitAt = properties.getOrDefault(UNIT, 0L);
        if (properties.getOrDefault(IS_CALIBRATED, 0L) == 0 || unitAt == 0) {
            return Calibration.UNKNOWN;
        }
        int length = (int) Math.min(LONGEST_UNIT, next(file.bytes(unitAt, Integer.BYTES, first.order())));
        String unit = file.text(unitAt + Integer.BYTES, length).replace('\0', ' ');
        return new Calibration(
                        Units.pixelSizeUm(fraction(first, properties.getOrDefault(PIXEL_WIDTH, 0L)), unit),
                        Units.pixelSizeUm(fraction(first, properties.getOrDefault(PIXEL_HEIGHT, 0L)), unit),
                        Double.NaN)
                .from(ScaleSource.METAMORPH);
    }

    private static double fraction(TiffDirectory first, long address) throws IOException {
        ByteBuffer parts = first.file().bytes(address, Long.BYTES, first.order());
        return address == 0 ? Double.NaN : (double) next(parts) / next(parts);
    }

    private static long next(ByteBuffer numbers) {
        return Integer.toUnsignedLong(numbers.getInt());
    }
}
