package myosintracker.movie.file;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import myosintracker.common.InputException;
import myosintracker.movie.Axes;
import org.jspecify.annotations.Nullable;

/** The array shape that Python's tifffile notes in a description: all that tells a 4D array from a long movie. */
final class ArrayShape {
    private static final Pattern SHAPE =
            Pattern.compile("^(?:\\{.*\"shape\": *\\[|shape=\\()([0-9, ]+)[\\])]", Pattern.DOTALL);
    private static final Pattern AXES = Pattern.compile("\"axes\": *\"([A-Z]+)\"");

    private ArrayShape() {}

    /** Null where the description gives no shape, or that of single pages which were appended one by one. */
    static @Nullable Axes axes(String description, boolean inColour, long width, int pages, Path file) {
        Matcher shape = SHAPE.matcher(description);
        if (!shape.find()) {
            return null;
        }
        double[] sizes = Arrays.stream(shape.group(1).split("[, ]+"))
                .filter(size -> !size.isEmpty())
                .mapToDouble(Double::parseDouble)
                .toArray();
        Matcher named = AXES.matcher(description);
        String labels =
                named.find() && named.group(1).length() == sizes.length ? named.group(1) : "?".repeat(sizes.length);
        StringBuilder order = new StringBuilder();
        double channels = 1;
        double slices = 1;
        double frames = 1;
        int leading = sizes.length - (inColour || sizes.length > 2 && sizes[sizes.length - 1] != width ? 3 : 2);
        for (int axis = 0; axis < leading; axis++) {
            if (sizes[axis] > 1) {
                char label = "CZRPM".indexOf(labels.charAt(axis)) >= 0 ? labels.charAt(axis) : 'T';
                order.append(label);
                channels *= label == 'C' ? sizes[axis] : 1;
                slices *= label == 'Z' ? sizes[axis] : 1;
                frames *= label == 'T' ? sizes[axis] : 1;
            }
        }
        if (!order.toString().matches("T?Z?C?")) {
            throw new InputException(file + " holds an array of shape (" + shape.group(1)
                    + "), in which time cannot be told from positions, slices or channels."
                    + " Save one time series per file, or as an ImageJ or OME TIFF with named axes.");
        }
        Axes axes = Layout.checkedAxes(channels, slices, frames, file);
        return channels * slices == 1 && frames < pages ? null : axes;
    }
}
