package myosintracker.movie.file;

import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import myosintracker.movie.Axes;
import myosintracker.movie.Calibration;
import myosintracker.movie.Caveat;
import org.jspecify.annotations.Nullable;

/** The indices and calibration that Micro-Manager writes on every page, for files that lack its OME-XML. */
final class MicroManagerLayout {
    private MicroManagerLayout() {}

    /** Null where the pages carry no readable notes. */
    static @Nullable Layout read(List<TiffDirectory> directories) throws IOException {
        Path file = directories.get(0).file().path();
        List<int[]> indices = new ArrayList<>();
        Set<Double> positions = new HashSet<>();
        TimeStamps stamps = new TimeStamps();
        double pixelSizeUm = Double.NaN;
        for (TiffDirectory directory : directories) {
            JsonObject notes = notes(directory);
            if (notes == null) {
                return null;
            }
            int frame = (int) number(notes, indices.size(), "FrameIndex", "Frame");
            indices.add(new int[] {
                (int) number(notes, 0, "ChannelIndex"), (int) number(notes, 0, "SliceIndex", "Slice"), frame
            });
            positions.add(number(notes, 0, "PositionIndex"));
            stamps.add(frame, number(notes, Double.NaN, "ElapsedTime-ms") / 1000);
            pixelSizeUm = number(notes, pixelSizeUm, "PixelSizeUm", "PixelSize_um");
        }
        if (positions.size() > 1) {
            throw Layout.severalPositions(file, positions.size());
        }
        int[] first = new int[3];
        double[] sizes = new double[3];
        for (int axis = 0; axis < 3; axis++) {
            int along = axis;
            java.util.IntSummaryStatistics range =
                    indices.stream().mapToInt(index -> index[along]).summaryStatistics();
            first[axis] = range.getMin();
            sizes[axis] = 1.0 + range.getMax() - range.getMin();
        }
        Axes axes = Layout.checkedAxes(sizes[0], sizes[1], sizes[2], file);
        Map<Integer, Layout.Page> pages = new HashMap<>();
        for (int page = 0; page < indices.size(); page++) {
            int[] index = indices.get(page);
            pages.put(
                    Layout.planeNumber(axes, index[0] - first[0], index[1] - first[1], index[2] - first[2]),
                    new Layout.Page(file, page));
        }
        List<Caveat> warnings = new ArrayList<>();
        return new Layout(
                axes, pages::get, Calibration.of(pixelSizeUm, stamps.intervalS(Double.NaN, warnings)), warnings);
    }

    private static @Nullable JsonObject notes(TiffDirectory directory) throws IOException {
        List<String> texts = directory.texts(TiffTag.MICRO_MANAGER);
        try {
            return !texts.isEmpty() && JsonParser.parseString(texts.get(0)) instanceof JsonObject notes ? notes : null;
        } catch (JsonParseException e) {
            return null;
        }
    }

    /** Versions differ in their keys, and in whether numbers stand in quotes. */
    private static double number(JsonObject notes, double fallback, String... keys) {
        for (String key : keys) {
            if (notes.get(key) instanceof JsonPrimitive value
                    && value.getAsString().matches("-?[0-9]+(\\.[0-9]*)?([eE][-+]?[0-9]+)?")) {
                return value.getAsDouble();
            }
        }
        return fallback;
    }
}
