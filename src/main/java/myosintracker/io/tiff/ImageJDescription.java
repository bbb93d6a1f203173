package myosintracker.io.tiff;

import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Path;
import java.util.List;
import java.util.Properties;
import java.util.stream.Stream;
import myosintracker.common.Numbers;
import myosintracker.io.planes.BinaryFile;
import myosintracker.io.planes.HeaderText;
import myosintracker.io.planes.SizeLimits;
import myosintracker.movie.Axes;
import myosintracker.movie.Calibration;
import myosintracker.movie.ScaleSource;
import myosintracker.movie.Units;
import org.jspecify.annotations.Nullable;

/** The key=value lines that ImageJ and SCIFIO write into a TIFF's description. */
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
        Axes stated = SizeLimits.checkedAxes(number("channels", 1), number("slices", 1), number("frames", 1), file);
        int planes = stated.channels() * stated.slices() * stated.frames();
        if (planes == 1) {
            return SizeLimits.checkedAxes(1, 1, images(), file);
        }
        if (planes != images()) {
            throw BinaryFile.damaged(
                    file,
                    "its axes make " + planes + " planes, but it claims " + Numbers.rounded(images(), 15) + " images");
        }
        return stated;
    }

    /** ImageJ's channels count fastest. SCIFIO keeps an image's own order, which it lists. */
    Layout layout(TiffPages pages) {
        Axes axes = axes();
        Layout interleaved = Layout.interleaved(axes, pages);
        List<String> order = list("axes");
        String time = axes.timeIsLabelledZ() ? "Z" : "Time";
        if (!order.contains(time) || order.indexOf("Channel") < order.indexOf(time)) {
            return interleaved;
        }
        int duration = axes.slices() * axes.frames();
        List<Layout.Shot> shots = interleaved.shots().stream()
                .map(shot -> new Layout.Shot(
                        shot.page() / duration, shot.page() % duration, shot.file(), shot.page(), Double.NaN))
                .toList();
        return new Layout(axes, shots, Calibration.UNKNOWN, List.of());
    }

    boolean isScifio() {
        return entries.containsKey("SCIFIO");
    }

    /** ImageJ stores signed values with an offset, which it notes as a straight-line calibration. */
    boolean isSigned16Bit() {
        return number("cf", -1) == 0 && number("c0", 0) == Short.MIN_VALUE && number("c1", 0) == 1;
    }

    Calibration calibration(TiffDirectory first) throws IOException {
        String unit = entries.getProperty("unit", "");
        double width = 1 / first.real(TiffTag.X_RESOLUTION);
        double height = 1 / first.real(TiffTag.Y_RESOLUTION);
        boolean perCentimetre = first.integer(TiffTag.RESOLUTION_UNIT, 1) == 3;
        double intervalS = number("finterval", Double.NaN) * Units.secondsPer(entries.getProperty("tunit", "sec"));
        if (isScifio()) {
            // Its resolution is 10,000 over the scale, whatever the scale's unit.
            double factor = perCentimetre ? Units.micrometresPer("cm") : 1;
            return listedScales()
                    .or(new Calibration(
                            Units.pixelSizeUm(factor * width, unit),
                            Units.pixelSizeUm(factor * height, unit),
                            intervalS))
                    .from(ScaleSource.SCIFIO);
        }
        // Beside micrometres, a resolution per centimetre may mean either. At most one of them fits a microscope.
        Calibration inCentimetres = perCentimetre && Units.micrometresPer(unit) == 1
                ? new Calibration(Units.pixelSizeUm(width, "cm"), Units.pixelSizeUm(height, "cm"), Double.NaN)
                : Calibration.UNKNOWN;
        return inCentimetres
                .or(new Calibration(
                        Units.pixelSizeUm(width, unit),
                        Units.pixelSizeUm(height, entries.getProperty("yunit", unit)),
                        intervalS))
                .from(ScaleSource.IMAGEJ);
    }

    /** SCIFIO gives an axis that has no scale the scale 1. */
    private Calibration listedScales() {
        double interval = HeaderText.number(listed("scales", "Time"));
        return new Calibration(
                Units.pixelSizeUm(HeaderText.number(listed("scales", "X")), listed("units", "X")),
                Units.pixelSizeUm(HeaderText.number(listed("scales", "Y")), listed("units", "Y")),
                interval == 1 ? Double.NaN : interval * Units.secondsPer(listed("units", "Time")));
    }

    private String listed(String key, String axis) {
        int place = list("axes").indexOf(axis);
        List<String> values = list(key);
        return place >= 0 && place < values.size() ? values.get(place) : "";
    }

    private List<String> list(String key) {
        return Stream.of(entries.getProperty(key, "").split(",", -1))
                .map(String::strip)
                .toList();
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
