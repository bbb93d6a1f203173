package myosintracker.io.hdf5.jhdf;

import io.jhdf.exceptions.UnsupportedHdfException;
import io.jhdf.object.message.DataSpace;
import io.jhdf.object.message.DataSpaceMessage;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import myosintracker.io.arrays.ContiguousArray;
import myosintracker.io.arrays.FileContents;
import myosintracker.io.planes.SampleType;
import myosintracker.io.planes.Series;
import org.jspecify.annotations.Nullable;

/**
 * The datasets of an HDF5 file, by path. The groups are walked with jhdf's parts rather than its HdfFile, which takes no
 * other storage, and gives up a whole group for one member that it cannot read. Links to other files are not followed.
 */
public final class Hdf5Tree {
    /** HDF5's own limit, which ends a loop. */
    private static final int MOST_SOFT_LINKS = 16;

    /** Of HDF5's classes of types, the first two are integers and floats. */
    private static final int LAST_NUMBER = 1;

    private static final int VARIABLE_LENGTH = 9;
    private static final int OF_TEXT = 1;
    private static final int TYPE_SIZE_AT = 4;

    /** The classes whose elements may each hold a frame. */
    private static final Map<Integer, String> CONTAINERS = Map.of(
            5,
            "opaque bytes",
            6,
            "records or complex numbers",
            VARIABLE_LENGTH,
            "rows of any length",
            10,
            "an array of arrays");

    /** Smaller elements are the rows of a table. */
    private static final int LEAST_PACKED_FRAME_BYTES = 1024;

    private final Hdf5Storage storage;
    private final long root;
    private final Map<Long, Map<String, Hdf5Links.Link>> groups = new HashMap<>();
    private final Map<Long, String> firstPaths = new HashMap<>();
    private final Map<String, Hdf5Dataset> datasets = new LinkedHashMap<>();
    private final FileContents contents = new FileContents();

    @FunctionalInterface
    public interface Reader {
        Series seriesIn(Hdf5Tree tree) throws IOException;
    }

    Hdf5Tree(Hdf5Storage storage, long root) {
        this.storage = storage;
        this.root = root;
        visit("", root);
    }

    /** One with several names is listed under the first. */
    public Map<String, Hdf5Dataset> datasets() {
        return datasets;
    }

    /** So far only the members that cannot be looked into. */
    public FileContents contents() {
        return contents;
    }

    /** By any of its names, through hard and soft links; null where the path leads to no dataset. */
    public @Nullable Hdf5Dataset datasetAt(String path) {
        Deque<String> steps = new ArrayDeque<>(List.of(path.split("/", -1)));
        long at = root;
        for (int followed = 0; !steps.isEmpty(); ) {
            String step = steps.pop();
            Hdf5Links.Link link = groups.getOrDefault(at, Map.of()).get(step);
            if (link instanceof Hdf5Links.Hard hard) {
                at = hard.address();
            } else if (link instanceof Hdf5Links.Soft soft && followed++ < MOST_SOFT_LINKS) {
                at = soft.path().startsWith("/") ? root : at;
                steps = Stream.concat(Arrays.stream(soft.path().split("/", -1)), steps.stream())
                        .collect(Collectors.toCollection(ArrayDeque::new));
            } else if (!step.isEmpty() && !step.equals(".")) {
                return null;
            }
        }
        return datasets.get(firstPaths.get(at));
    }

    private void visit(String path, long address) {
        if (firstPaths.putIfAbsent(address, path) != null) {
            return;
        }
        Hdf5Header header = new Hdf5Header(storage, address);
        if (header.has(Hdf5Header.SPACE)) {
            visitDataset(path, header);
            return;
        }
        Map<String, Hdf5Links.Link> links = Hdf5Links.of(header, storage);
        groups.put(address, links);
        String prefix = path.isEmpty() ? "" : path + "/";
        links.forEach((name, link) -> {
            if (link instanceof Hdf5Links.Hard hard) {
                visit(prefix + name, hard.address());
            } else if (link instanceof Hdf5Links.External external) {
                contents.addUnread(prefix + name, "a link into " + external.file(), Double.POSITIVE_INFINITY);
            }
        });
    }

    private void visitDataset(String path, Hdf5Header header) {
        double bytes = Double.POSITIVE_INFINITY;
        try {
            DataSpace space =
                    header.message(Hdf5Header.SPACE, DataSpaceMessage.class).getDataSpace();
            ByteBuffer type = header.typeBytes();
            int kind = type.get(0) & 0xf;
            bytes = ContiguousArray.bytes(space.getDimensionsAsLong(), SampleType.UINT8)
                    * (kind == VARIABLE_LENGTH ? LEAST_PACKED_FRAME_BYTES : type.getInt(TYPE_SIZE_AT));
            if (header.has(Hdf5Header.EXTERNAL_FILES)) {
                contents.addUnread(path, "its numbers lie in other files", bytes);
            } else if (kind <= LAST_NUMBER) {
                datasets.put(path, new Hdf5Dataset(path, space, header, storage));
            } else if (CONTAINERS.containsKey(kind) && !(kind == VARIABLE_LENGTH && (type.get(1) & 0xf) == OF_TEXT)) {
                boolean isTable = kind != VARIABLE_LENGTH
                        && space.getDimensionsAsLong().length < 3
                        && type.getInt(TYPE_SIZE_AT) < LEAST_PACKED_FRAME_BYTES;
                contents.addUnread(path, CONTAINERS.get(kind), isTable ? 0 : bytes);
            }
        } catch (UnsupportedHdfException e) {
            contents.addUnread(path, String.valueOf(e.getMessage()), bytes);
        }
    }
}
