package myosintracker.io.hdf5;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.stream.Collectors;
import myosintracker.common.InputException;
import myosintracker.common.Message;
import myosintracker.io.arrays.ArrayAxes;
import myosintracker.io.arrays.ArrayPlanes;
import myosintracker.io.arrays.AxisOrder;
import myosintracker.io.arrays.FileRequest;
import myosintracker.io.hdf5.jhdf.Hdf5Dataset;
import myosintracker.io.hdf5.jhdf.Hdf5File;
import myosintracker.io.hdf5.jhdf.Hdf5Libraries;
import myosintracker.io.hdf5.jhdf.Hdf5Tree;
import myosintracker.io.planes.BinaryFile;
import myosintracker.io.planes.Series;
import myosintracker.settings.Setting;

/** HDF5, which MATLAB's -v7.3 and Refeyn's files are too.  */
public final class Hdf5Series {
    private Hdf5Series() {}

    public static Series open(BinaryFile file, AxisOrder axisOrder, FileRequest request) throws IOException {
        try {
            Hdf5Libraries.quieten();
            return Hdf5File.read(file, tree -> series(file.path(), tree, axisOrder, request));
        } catch (LinkageError e) {
            throw Hdf5Libraries.unusable(file.path(), e);
        }
    }

    private static Series series(Path file, Hdf5Tree tree, AxisOrder axisOrder, FileRequest request)
            throws IOException {
        Map<String, long[]> shapes = new LinkedHashMap<>();
        tree.datasets().forEach((name, dataset) -> {
            if (dataset.holdsNumbers()) {
                shapes.put(name, axisOrder.turned(dataset.shape()));
            }
        });
        boolean hasMovie = !FileRequest.withAxes(shapes, 3).isEmpty();
        Map<String, NavigableMap<Long, Hdf5Dataset>> runs = axisOrder == AxisOrder.C
                        && (!hasMovie || request.text(Setting.DATASET).contains("*"))
                ? NumberedImages.among(tree.datasets().values(), file)
                : Map.of();
        runs.forEach((name, run) -> shapes.put(name, NumberedImages.shape(run)));
        String refeynFrames = axisOrder == AxisOrder.C ? RefeynSeries.framesIn(file, tree.datasets()) : null;
        String unread = tree.unread().isEmpty()
                ? ""
                : "These parts of it cannot be read here: "
                        + tree.unread().stream().limit(FileRequest.MOST_LISTED).collect(Collectors.joining(", "))
                        + ". ";
        String name = refeynFrames != null && !request.gives(Setting.DATASET)
                ? refeynFrames
                : request.dataset(file, shapes, unread + "Save the frames as one array of time, y and x.");
        if (name.equals(refeynFrames)) {
            return new RefeynSeries(file, tree.datasets(), name, request).series();
        }
        if (!unread.isEmpty() && !request.gives(Setting.DATASET)) {
            throw new InputException(Message.of(
                    file + " may hold several movies. " + unread + "If " + name + " is the movie, say so with ",
                    Setting.DATASET.at(name),
                    "."));
        }
        NavigableMap<Long, Hdf5Dataset> run = runs.get(name);
        if (run != null) {
            return NumberedImages.series(file, name, run, request);
        }
        Hdf5Dataset dataset = Objects.requireNonNull(tree.datasets().get(name));
        ArrayAxes axes =
                axisOrder.axes(file, dataset.shape(), axisOrder == AxisOrder.C ? dataset.statedAxes() : "", request);
        return ArrayPlanes.of(file, dataset.array(), axes, request).series(Double.NaN, request);
    }
}
