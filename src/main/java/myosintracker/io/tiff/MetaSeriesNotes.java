package myosintracker.io.tiff;

import java.util.HashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import myosintracker.io.planes.HeaderText;
import myosintracker.io.timeline.ClockTime;
import myosintracker.movie.Calibration;
import myosintracker.movie.ScaleSource;
import myosintracker.movie.Units;

/** The properties that MetaMorph writes into the description of each page of a TIFF. */
final class MetaSeriesNotes {
    private static final Pattern PROPERTY =
            Pattern.compile("<(?:custom-)?prop\\s+id=\"([^\"]*)\"[^<>]*?\\svalue=\"([^\"]*)\"");

    private MetaSeriesNotes() {}

    static boolean isIn(String text) {
        return text.contains("<MetaData>") && text.contains("prop ");
    }

    static PageNote parse(String text) {
        Map<String, String> properties = new HashMap<>();
        Matcher found = PROPERTY.matcher(text);
        while (found.find()) {
            properties.put(String.valueOf(found.group(1)), String.valueOf(found.group(2)));
        }
        String unit = properties.getOrDefault("spatial-calibration-units", "").replace("&#181;", "u");
        Calibration calibration = "off".equalsIgnoreCase(properties.get("spatial-calibration-state"))
                ? Calibration.UNKNOWN
                : new Calibration(
                        Units.pixelSizeUm(number(properties, "spatial-calibration-x"), unit),
                        Units.pixelSizeUm(number(properties, "spatial-calibration-y"), unit),
                        Double.NaN);
        String time = properties.getOrDefault("acquisition-time-local", "");
        // ".47" may be 470 ms, or 47 ms without its leading zero. The steps tell which.
        String padded = time.replaceFirst("\\.(\\d)$", ".00$1").replaceFirst("\\.(\\d\\d)$", ".0$1");
        return new PageNote(
                new PageNote.Place(
                        properties.getOrDefault("_IllumSetting_", "").intern(),
                        0,
                        0,
                        properties.getOrDefault("stage-label", "").intern()),
                false,
                ClockTime.seconds(time),
                ClockTime.seconds(padded),
                calibration.from(ScaleSource.METAMORPH));
    }

    private static double number(Map<String, String> properties, String id) {
        return HeaderText.number(properties.getOrDefault(id, ""));
    }
}
