package myosintracker.movie.file;

import java.io.IOException;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import myosintracker.movie.Axes;
import myosintracker.movie.Calibration;
import myosintracker.movie.Caveat;

/**
 * The first image or cube of a FITS file. Row 0 is the first one stored, as astropy hands it to SEP; ImageJ's reader
 * turns the image upside down, which would mirror every angle.
 */
final class FitsSeries {
    private static final int BLOCK_BYTES = 2880;
    private static final int CARD_BYTES = 80;

    private final BinaryFile file;
    private final Map<String, String> cards = new HashMap<>();
    private long position;

    private FitsSeries(BinaryFile file) {
        this.file = file;
    }

    static Series open(BinaryFile file, int chosenChannel) throws IOException {
        FitsSeries fits = new FitsSeries(file);
        fits.readHeader();
        if (fits.number("NAXIS", 0) == 0 && fits.position < file.size()) {
            fits.readHeader();
        }
        new Axes(1, 1, 1).channelIndex(chosenChannel, file.path().toString());
        return fits.series();
    }

    private void readHeader() throws IOException {
        cards.clear();
        while (!cards.containsKey("END")) {
            String block = file.text(position, BLOCK_BYTES);
            position += BLOCK_BYTES;
            for (int at = 0; at < BLOCK_BYTES; at += CARD_BYTES) {
                cards.putIfAbsent(
                        block.substring(at, at + 8).strip(),
                        block.substring(at + 9, at + CARD_BYTES)
                                .split("/", -1)[0]
                                .strip());
            }
        }
    }

    private Series series() throws IOException {
        if (number("NAXIS", 0) < 2
                || number("NAXIS", 0) > 4
                || number("NAXIS3", 1) > 1 && number("NAXIS4", 1) > 1
                || !cards.getOrDefault("XTENSION", "IMAGE").contains("IMAGE")) {
            throw MovieFiles.needsBioFormats(
                    file.path() + " is not an uncompressed FITS image or cube of x, y and time.");
        }
        Plane.checkSize(file.path(), (long) number("NAXIS1", 0), (long) number("NAXIS2", 0));
        int width = (int) number("NAXIS1", 0);
        int height = (int) number("NAXIS2", 0);
        int frames = Layout.checkedAxes(1, 1, number("NAXIS3", 1) * number("NAXIS4", 1), file.path())
                .frames();
        SampleType type = sampleType();
        long planeBytes = (long) width * height * type.bytes();
        file.require(position, planeBytes * frames);
        double zero = number("BZERO", 0);
        double scale = number("BSCALE", 1);
        double blank = number("BLANK", Double.NaN);
        // Unsigned 32-bit values are stored 2^31 lower, where a float would lose their last eight bits.
        boolean unsigned32 = type == SampleType.INT32 && zero == 0x1p31 && scale == 1;
        List<Plane> planes = new ArrayList<>();
        for (int frame = 0; frame < frames; frame++) {
            Plane stored = Plane.raw(
                    file.path(),
                    width,
                    height,
                    position + frame * planeBytes,
                    unsigned32 ? SampleType.OFFSET_UINT32 : type,
                    ByteOrder.BIG_ENDIAN);
            boolean plain = unsigned32 || zero == 0 && scale == 1 && Double.isNaN(blank);
            planes.add(plain ? stored : stored.mapped(value -> value == blank ? Double.NaN : zero + scale * value));
        }
        long end = position + (planeBytes * frames + BLOCK_BYTES - 1) / BLOCK_BYTES * BLOCK_BYTES;
        boolean moreImages =
                end + BLOCK_BYTES <= file.size() && file.text(end, 16).equals("XTENSION= 'IMAGE");
        return new Series(
                planes,
                Calibration.UNKNOWN,
                moreImages
                        ? List.of(new Caveat(
                                "further_extensions",
                                Caveat.Affects.NOTHING,
                                "The FITS file holds further image extensions; only the first was read."))
                        : List.of());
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
