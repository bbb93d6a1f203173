package myosintracker.io.tiff;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import myosintracker.common.InputException;
import myosintracker.common.Message;
import myosintracker.io.planes.SizeLimits;
import myosintracker.movie.Axes;
import myosintracker.movie.Caveat;
import myosintracker.settings.Setting;
import org.jspecify.annotations.Nullable;

/** The array shape that Python's tifffile notes in a description: all that tells a 4D array from a long movie. */
final class ArrayShape {
    private static final Pattern SHAPE =
            Pattern.compile("^(?:\\{.*\"shape\": *\\[|shape=\\()([0-9, ]+)[\\])]", Pattern.DOTALL);
    private static final Pattern AXES = Pattern.compile("\"axes\": *\"([A-Z]+)\"");
    private static final Pattern NAME = Pattern.compile("\"name\": *\"([^\"]*)\"");

    private ArrayShape() {}

    /** Of the first array in the file; null where the description gives no shape. */
    static @Nullable Axes axes(String description, boolean inColour, long width, Path file) {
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
        return SizeLimits.checkedAxes(channels, slices, frames, file);
    }

    /** Where the file has more pages than the array, further arrays were appended to it. */
    static Layout layout(Axes block, String description, TiffPages pages, int chosenChannel) {
        int size = Layout.planes(block);
        if (size >= pages.count()) {
            return Layout.interleaved(block, pages);
        }
        int perTimePoint = block.channels() * block.slices();
        boolean mayBeChannels =
                size > 1 && perTimePoint == 1 && !AXES.matcher(description).find();
        if (mayBeChannels && chosenChannel != Axes.NO_CHANNEL && size <= Axes.MOST_LIKELY_CHANNELS) {
            return Layout.interleaved(new Axes(size, 1, (pages.count() - 1) / size + 1), pages);
        }
        Layout appended = Layout.interleaved(
                new Axes(block.channels(), block.slices(), (pages.count() - 1) / perTimePoint + 1), pages);
        if (!mayBeChannels) {
            return appended;
        }
        boolean likely = size <= Axes.MOST_LIKELY_CHANNELS;
        return appended.withWarnings(List.of(new Caveat(
                "appended_blocks",
                likely ? Caveat.Affects.EVERYTHING : Caveat.Affects.NOTHING,
                Message.of("The file was appended to in blocks of " + size
                        + " images, whose shape does not say what they are. All were taken as time."),
                likely
                        ? Message.of("If a block holds the channels of one time point, give ", Setting.CHANNEL, ".")
                        : Message.NONE)));
    }

    /**
     * Blocks that are appended to one movie share their name, and do not grow. Two that differ so are likelier to be
     * separate things, such as dark frames and the movie.
     */
    static List<Caveat> separateArrays(String first, int firstImages, String second, int secondImages, int allImages) {
        boolean grows = secondImages > firstImages && firstImages + secondImages == allImages;
        if (!grows && name(first).equals(name(second))) {
            return List.of();
        }
        return List.of(new Caveat(
                "separate_arrays",
                Caveat.Affects.EVERYTHING,
                "The file holds an array" + name(first) + " of " + firstImages + " images and then one" + name(second)
                        + " of " + secondImages
                        + ", which may be separate movies, or dark frames and a movie. All were taken as one.",
                "Save the movie in a file of its own."));
    }

    /** Without its numbers, which may count the blocks. */
    private static String name(String description) {
        Matcher name = NAME.matcher(description);
        return name.find() ? " '" + String.valueOf(name.group(1)).replaceAll("[0-9]+", "*") + "'" : "";
    }
}
