package myosintracker.movie.file;

import io.jhdf.HdfFile;
import io.jhdf.Superblock;
import io.jhdf.exceptions.UnsupportedHdfException;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.stream.Collectors;
import myosintracker.common.InputException;
import myosintracker.common.Message;
import myosintracker.settings.Setting;
import org.jspecify.annotations.Nullable;

/** HDF5, which MATLAB's -v7.3 and Refeyn's files are too. jhdf is loaded with this class, and no sooner. */
final class Hdf5Series {
    private Hdf5Series() {}

    static Series open(BinaryFile file, AxisOrder axisOrder, FileRequest request) throws IOException {
        try (FileChannel channel = FileChannel.open(file.path())) {
            // It holds nothing but the channel, and its own close() fails where it has no path.
            HdfFile root = new HdfFile(channel);
            Superblock superblock = root.getHdfBackingStorage().getSuperblock();
            file.require(0, superblock.getEndOfFileAddress());
            return series(file.path(), new Hdf5Tree(root, new Hdf5Storage(file, superblock)), axisOrder, request);
        } catch (RuntimeException e) {
            throw refusal(file.path(), e);
        } catch (StackOverflowError | OutOfMemoryError e) {
            // jhdf follows a tree that holds itself, and sizes some lists by counts that it has not checked.
            throw Hdf5Storage.tooIntricate(file.path());
        }
    }

    /** jhdf wraps whatever is thrown, often several times. */
    static <T extends Throwable> @Nullable T causeOf(Throwable thrown, Class<T> kind) {
        for (Throwable cause = thrown; cause != null; cause = cause.getCause()) {
            if (kind.isInstance(cause)) {
                return kind.cast(cause);
            }
        }
        return null;
    }

    private static InputException refusal(Path file, RuntimeException thrown) {
        InputException own = causeOf(thrown, InputException.class);
        if (own != null) {
            return own;
        }
        UnsupportedHdfException unsupported = causeOf(thrown, UnsupportedHdfException.class);
        return new InputException(
                unsupported == null
                        ? file
                                + " is damaged or truncated: its HDF5 structure cannot be read. Copy or export the file again."
                        : file + " is damaged, or uses a part of HDF5 that is not read here ("
                                + unsupported.getMessage()
                                + "). Copy the frames into a new file, with h5py's defaults.",
                thrown);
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
