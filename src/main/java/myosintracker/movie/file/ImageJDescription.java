package myosintracker.movie.file;

import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Path;
import java.util.List;
import java.util.Properties;
import myosintracker.common.Numbers;
import myosintracker.movie.Axes;
import myosintracker.movie.Calibration;
import myosintracker.movie.Units;
import org.jspecify.annotations.Nullable;

/** The key=value lines that ImageJ writes into a TIFF's description. */
final class ImageJDescription {
    private final Properties entries = new Properties();
    private final Path file;

    private ImageJDescription(String text, Path file) throws IOException {
        this.file = file;
        try {
            entries.load(new StringReader(text));
        } catch (IllegalArgumentException badEscape) {
            throw BinaryFile.damaged(file, "its ImageJ description is malformed");
        }
    }

    static @Nullable ImageJDescription among(List<String> descriptions, Path file) throws IOException {
        for (String text : descriptions) {
            if (text.startsWith("ImageJ=") || text.startsWith("SCIFIO=")) {
                return new ImageJDescription(text, file);
            }
        }
        return null;
    }

    double images() {
        return number("images", number("channels", 1) * number("slices", 1) * number("frames", 1));
    }

    Axes axes() {
        Axes stated = Layout.checkedAxes(number("channels", 1), number("slices", 1), number("frames", 1), file);
        int planes = stated.channels() * stated.slices() * stated.frames();
        if (planes == 1) {
            return Layout.checkedAxes(1, 1, images(), file);
        }
        if (planes != images()) {
            throw BinaryFile.damaged(
                    file,
                    "its axes make " + planes + " planes, but it claims " + Numbers.rounded(images(), 15) + " images");
        }
        return stated;
    }

    /** ImageJ stores signed values with an offset, which it notes as a straight-line calibration. */
    boolean isSigned16Bit() {
        return number("cf", -1) == 0 && number("c0", 0) == Short.MIN_VALUE && number("c1", 0) == 1;
    }

    Calibration calibration(TiffDirectory first) throws IOException {
        String unit = entries.getProperty("unit", "");
        // As in ImageJ's own reader: beside "um", a resolution in centimetres is really in centimetres.
        boolean inCentimetres = unit.equals("um") && first.integer(TiffTag.RESOLUTION_UNIT, 1) == 3;
        double scale = inCentimetres ? Units.micrometresPer("cm") : 1;
        return new Calibration(
                Units.pixelSizeUm(scale / first.real(TiffTag.X_RESOLUTION), unit),
                Units.pixelSizeUm(scale / first.real(TiffTag.Y_RESOLUTION), entries.getProperty("yunit", unit)),
                number("finterval", Double.NaN) * Units.secondsPer(entries.getProperty("tunit", "sec")));
    }

    private double number(String key, double fallback) {
        String text = entries.getProperty(key);
        try {
            return text == null ? fallback : Double.parseDouble(text);
        } catch (NumberFormatException e) {
            throw BinaryFile.damaged(file, "its ImageJ description has " + key + "=" + text);
        }
    }
}
