package myosintracker.io.fits;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.ByteOrder;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import myosintracker.common.InputException;
import myosintracker.io.planes.BinaryFile;
import myosintracker.io.planes.HeaderText;
import myosintracker.io.planes.Plane;
import myosintracker.io.planes.SampleType;
import myosintracker.io.planes.SizeLimits;
import myosintracker.io.timeline.ClockTime;
import myosintracker.io.timeline.StampSteps;

/**
 * The header of one unit of a FITS file, and the image or cube that it may describe.
 * nom-tam-fits 1.21 reads about as fast, but is a jar of 0.7 MB that each Fiji would need beside the plugin.
 */
final class FitsHeader {
    private static final int BLOCK_BYTES = 2880;
    private static final int CARD_BYTES = 80;
    private static final int MOST_BLOCKS = 1000;
    private static final int MOST_AXES = 999;

    private final BinaryFile file;
    private final Map<String, String> cards;
    private final long dataAddress;

    private FitsHeader(BinaryFile file, Map<String, String> cards, long dataAddress) {
        this.file = file;
        this.cards = cards;
        this.dataAddress = dataAddress;
    }

    static FitsHeader at(BinaryFile file, long address) throws IOException {
        Map<String, String> cards = new HashMap<>();
        long position = address;
        while (!cards.containsKey("END")) {
            if (position - address > MOST_BLOCKS * BLOCK_BYTES) {
                throw file.damaged("its header has no end");
            }
            String block = file.text(position, BLOCK_BYTES);
            position += BLOCK_BYTES;
            for (int at = 0; at < BLOCK_BYTES; at += CARD_BYTES) {
                cards.putIfAbsent(
                        block.substring(at, at + 8).strip(),
                        block.substring(at + 9, at + CARD_BYTES)
                                .split("/", -1)[0]
                                .replace('\'', ' ')
                                .strip());
            }
        }
        return new FitsHeader(file, cards, position);
    }

    /** Where the next unit would begin. */
    long end() {
        double values = IntStream.rangeClosed(1, (int) Math.min(MOST_AXES, number("NAXIS", 0)))
                .mapToDouble(axis -> number("NAXIS" + axis, 0))
                .reduce((one, other) -> one * other)
                .orElse(0);
        double bytes = Math.abs(number("BITPIX", 0)) / Byte.SIZE * (values + number("PCOUNT", 0));
        if (!(bytes >= 0)) {
            throw file.damaged("its header gives a negative size");
        }
        return dataAddress + (long) Math.ceil(Math.min(bytes, (double) file.size()) / BLOCK_BYTES) * BLOCK_BYTES;
    }

    /** Whether the file ends within this unit's padding, although more units may have followed. */
    boolean isCutInPadding() {
        return end() > file.size() && (cards.containsKey("XTENSION") || "T".equals(cards.get("EXTEND")));
    }

    boolean isImage() {
        return number("NAXIS", 0) >= 2
                && number("NAXIS1", 0) != 0
                && cards.getOrDefault("XTENSION", "IMAGE").equals("IMAGE");
    }

    /** Its name without numbers, which tells frames from their masks and errors; empty where it has none. */
    String kind() {
        return name().replaceAll("[-_ .0-9]|^PRIMARY$", "");
    }

    /** NaN where it gives none. */
    double stampS() {
        String date = cards.getOrDefault("DATE-OBS", "");
        double seconds = ClockTime.seconds(date.contains("T") ? date : date + "T" + cards.get("TIME-OBS"));
        return Double.isNaN(seconds)
                ? HeaderText.number(cards.getOrDefault("MJD-OBS", "")) * StampSteps.DAY_S
                : seconds;
    }

    String name() {
        return cards.getOrDefault("EXTNAME", "");
    }

    /** Whether it is a table that holds an image in compressed tiles. */
    boolean isCompressedImage() {
        return "T".equals(cards.get("ZIMAGE"));
    }

    /** Of a table's rows and heap, or of an image's pixels. */
    long dataBytes() {
        return end() - dataAddress;
    }

    /** As the header says. Refuses what is no image or cube. */
    int plannedFrames() {
        if (number("NAXIS", 0) > 4 || number("NAXIS3", 1) > 1 && number("NAXIS4", 1) > 1) {
            throw new InputException(
                    file.path() + " has more axes than x, y and time. Save one series of frames as a cube of its own.");
        }
        Plane.checkSize(file.path(), (long) number("NAXIS1", 0), (long) number("NAXIS2", 0));
        return SizeLimits.checkedAxes(1, 1, number("NAXIS3", 1) * number("NAXIS4", 1), file.path())
                .frames();
    }

    int wholeFrames() {
        return (int) Math.min(plannedFrames(), (file.size() - dataAddress) / planeBytes());
    }

    /** The height and the width. */
    List<Long> frameShape() {
        return List.of((long) number("NAXIS2", 0), (long) number("NAXIS1", 0));
    }

    Plane plane(int frame) {
        SampleType type = sampleType();
        // Unsigned values are stored half their range lower, where a float would lose their last bits.
        double halfRange = Math.scalb(1.0, Byte.SIZE * type.bytes() - 1);
        double scale = number("BSCALE", 1);
        boolean unsigned =
                (type == SampleType.INT32 || type == SampleType.INT64) && number("BZERO", 0) == scale * halfRange;
        double zero = unsigned ? 0 : number("BZERO", 0);
        float blank = blank(unsigned ? halfRange : 0);
        Plane stored = Plane.raw(
                file.path(),
                (int) number("NAXIS1", 0),
                (int) number("NAXIS2", 0),
                dataAddress + frame * planeBytes(),
                !unsigned ? type : type == SampleType.INT32 ? SampleType.OFFSET_UINT32 : SampleType.OFFSET_UINT64,
                ByteOrder.BIG_ENDIAN);
        boolean plain = zero == 0 && scale == 1 && Float.isNaN(blank);
        return plain ? stored : stored.mapped(value -> value == blank ? Double.NaN : zero + scale * value);
    }

    /** What marks a pixel without a value, or NaN. A double would lose the last digits of one of 64 bits. */
    private float blank(double offset) {
        String text = cards.getOrDefault("BLANK", "");
        return text.matches("[-+]?[0-9]+")
                ? new BigDecimal(text).add(new BigDecimal(offset)).floatValue()
                : (float) (number("BLANK", Double.NaN) + offset);
    }

    private long planeBytes() {
        return (long) number("NAXIS1", 0)
                * (long) number("NAXIS2", 0)
                * sampleType().bytes();
    }

    private SampleType sampleType() {
        return switch ((int) number("BITPIX", 0)) {
            case 8 -> SampleType.UINT8;
            case 16 -> SampleType.INT16;
            case 32 -> SampleType.INT32;
            case 64 -> SampleType.INT64;
            case -32 -> SampleType.FLOAT32;
            case -64 -> SampleType.FLOAT64;
            default -> throw file.damaged("its BITPIX is " + cards.get("BITPIX"));
        };
    }

    private double number(String key, double fallback) {
        String text = cards.get(key);
        try {
            return text == null ? fallback : Double.parseDouble(text.replace('D', 'E'));
        } catch (NumberFormatException e) {
            throw file.damaged("its header has " + key + " = " + text);
        }
    }
}
