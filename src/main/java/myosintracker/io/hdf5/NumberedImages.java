package myosintracker.io.hdf5;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import myosintracker.common.InputException;
import myosintracker.io.arrays.ArrayAxes;
import myosintracker.io.arrays.ArrayFrames;
import myosintracker.io.arrays.ArrayPlanes;
import myosintracker.io.arrays.AxisOrder;
import myosintracker.io.arrays.FileContents;
import myosintracker.io.arrays.FileRequest;
import myosintracker.io.arrays.StoredArray;
import myosintracker.io.hdf5.jhdf.Hdf5Dataset;
import myosintracker.io.planes.Series;
import myosintracker.movie.Caveat;

/** A movie that an HDF5 file holds as one dataset for each frame, with names that differ in a number. */
final class NumberedImages {
    private static final Pattern LAST_NUMBER = Pattern.compile("(.*?)(\\d{1,18})([^\\d/]*)", Pattern.DOTALL);

    private final NavigableMap<Long, Hdf5Dataset> run = new TreeMap<>();
    private String twins = "";

    private NumberedImages() {}

    /** The runs of several images, each under its name with a star for the number. */
    static Map<String, NumberedImages> among(Collection<Hdf5Dataset> datasets) {
        Map<String, NumberedImages> runs = new LinkedHashMap<>();
        for (Hdf5Dataset dataset : datasets) {
            Matcher name = LAST_NUMBER.matcher(dataset.name());
            if (dataset.shape().length == 2 && name.matches()) {
                runs.computeIfAbsent(name.group(1) + "*" + name.group(3), unused -> new NumberedImages())
                        .add(Long.parseLong(name.group(2)), dataset);
            }
        }
        runs.values().removeIf(images -> images.run.size() < 2);
        return runs;
    }

    private void add(long number, Hdf5Dataset image) {
        Hdf5Dataset twin = run.put(number, image);
        twins = twin == null ? twins : twin.name() + " and " + image.name();
    }

    /** As if the images were stacked. */
    long[] shape() {
        long[] image = run.firstEntry().getValue().shape();
        return new long[] {run.size(), image[0], image[1]};
    }

    /** Unlike a few masks, or a table for each track. */
    boolean looksLikeFrames() {
        long[] first = run.firstEntry().getValue().shape();
        return FileContents.looksLikeFrames(run.size(), first)
                && run.values().stream().allMatch(image -> Arrays.equals(image.shape(), first));
    }

    Series series(Path file, String name, FileRequest request) {
        if (!twins.isEmpty()) {
            throw new InputException(file + " has " + twins + ", which share a number. Save the frames as one array.");
        }
        if (run.lastKey() - run.firstKey() >= run.size()) {
            throw new InputException(file + " numbers the " + run.size() + " images " + name + " from " + run.firstKey()
                    + " to " + run.lastKey()
                    + ", so either some are missing or the numbers do not count frames. Save the frames as one array.");
        }
        StoredArray first = run.firstEntry().getValue().array();
        ArrayAxes axes = AxisOrder.C.axes(file, first.shape(), "yx", request);
        List<ArrayFrames> images = new ArrayList<>();
        for (Hdf5Dataset dataset : run.values()) {
            StoredArray image = dataset.array();
            if (!Arrays.equals(image.shape(), first.shape())
                    || image.type() != first.type()
                    || !image.holds(axes.part(0, 1))) {
                throw new InputException(
                        file + " has an image " + dataset.name()
                                + " that is incomplete, or differs from the first in size or type. Keep only the frames of one movie.");
            }
            images.add(new ArrayFrames(image, axes, file));
        }
        request.warn(new Caveat(
                "numbered_images",
                Caveat.Affects.NOTHING,
                "The " + run.size() + " images " + name + " were taken as frames, in the order of their numbers."));
        return new ArrayPlanes(
                        file,
                        axes.width(),
                        axes.height(),
                        images.size(),
                        first.type(),
                        index -> images.get(index).frame(0))
                .series(Double.NaN, request);
    }
}
