package myosintracker.io.hdf5;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import myosintracker.io.arrays.ArrayAxes;
import myosintracker.io.arrays.ArrayPlanes;
import myosintracker.io.arrays.AxisOrder;
import myosintracker.io.arrays.FileContents;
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

    public static Series open(BinaryFile file, long start, AxisOrder axisOrder, FileRequest request)
            throws IOException {
        try {
            Hdf5Libraries.quieten();
            return Hdf5File.read(file, start, tree -> series(file.path(), tree, axisOrder, request));
        } catch (LinkageError e) {
            throw Hdf5Libraries.unusable(file.path(), e);
        }
    }

    private static Series series(Path file, Hdf5Tree tree, AxisOrder axisOrder, FileRequest request)
            throws IOException {
        FileContents contents = tree.contents();
        tree.datasets().forEach((name, dataset) -> contents.addArray(name, axisOrder.turned(dataset.shape())));
        boolean anyRunCounts =
                !contents.hasStack() || request.text(Setting.DATASET).contains("*");
        Map<String, NumberedImages> runs =
                axisOrder == AxisOrder.C ? NumberedImages.among(tree.datasets().values()) : Map.of();
        runs.forEach((name, run) -> {
            if (anyRunCounts || run.looksLikeFrames()) {
                contents.addArray(name, run.shape());
            }
        });
        String refeynFrames = axisOrder == AxisOrder.C ? RefeynSeries.framesIn(file, tree.datasets()) : null;
        Hdf5Dataset named = request.gives(Setting.DATASET) ? tree.datasetAt(request.text(Setting.DATASET)) : null;
        String name = named != null
                ? named.name()
                : refeynFrames != null && !request.gives(Setting.DATASET)
                        ? refeynFrames
                        : contents.movie(file, request, "Save the frames as one array of time, y and x.");
        if (name.equals(refeynFrames)) {
            return new RefeynSeries(file, tree.datasets(), name, request).series();
        }
        NumberedImages run = runs.get(name);
        if (run != null) {
            return run.series(file, name, request);
        }
        Hdf5Dataset dataset = Objects.requireNonNull(tree.datasets().get(name));
        ArrayAxes axes =
                axisOrder.axes(file, dataset.shape(), axisOrder == AxisOrder.C ? dataset.statedAxes() : "", request);
        return ArrayPlanes.ofReserved(file, dataset.array(), axes, request).series(Double.NaN, request);
    }
}
