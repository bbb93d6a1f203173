package myosintracker.io.hdf5.jhdf;

import io.jhdf.Constants;
import io.jhdf.dataset.DatasetReader;
import io.jhdf.exceptions.HdfException;
import io.jhdf.object.datatype.DataType;
import io.jhdf.object.datatype.FixedPoint;
import io.jhdf.object.datatype.FloatingPoint;
import io.jhdf.object.datatype.OrderedDataType;
import io.jhdf.object.message.AttributeMessage;
import io.jhdf.object.message.DataLayout;
import io.jhdf.object.message.DataLayoutMessage;
import io.jhdf.object.message.DataLayoutMessage.ChunkedDataLayoutMessage;
import io.jhdf.object.message.DataLayoutMessage.ChunkedDataLayoutMessageV4;
import io.jhdf.object.message.DataLayoutMessage.CompactDataLayoutMessage;
import io.jhdf.object.message.DataLayoutMessage.ContiguousDataLayoutMessage;
import io.jhdf.object.message.DataSpace;
import io.jhdf.object.message.DataTypeMessage;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import myosintracker.common.InputException;
import myosintracker.io.arrays.AxisOrder;
import myosintracker.io.arrays.ByteSource;
import myosintracker.io.arrays.ChunkedArray;
import myosintracker.io.arrays.ContiguousArray;
import myosintracker.io.arrays.StoredArray;
import myosintracker.io.planes.BinaryFile;
import myosintracker.io.planes.SampleType;
import myosintracker.io.planes.SizeLimits;
import org.jspecify.annotations.Nullable;

/** A dataset of numbers while its file is open. Its {@link #array()} needs neither the open file nor jhdf's reading of pixels. */
public final class Hdf5Dataset {
    /** By size in bytes, then unsigned and signed. */
    private static final Map<Integer, List<SampleType>> INTEGERS = Map.of(
            1, List.of(SampleType.UINT8, SampleType.INT8),
            2, List.of(SampleType.UINT16, SampleType.INT16),
            4, List.of(SampleType.UINT32, SampleType.INT32),
            8, List.of(SampleType.UINT64, SampleType.INT64));

    /** IEEE's, by the size in bytes, the bits of the mantissa and the bias of the exponent. */
    private static final Map<List<Integer>, SampleType> FLOATS = Map.of(
            List.of(2, 10, 15), SampleType.FLOAT16,
            List.of(4, 23, 127), SampleType.FLOAT32,
            List.of(8, 52, 1023), SampleType.FLOAT64);

    private static final Map<String, String> LETTERS_BY_LABEL = Map.of(
            "t|time|frames?",
            "t",
            "y|rows?|height",
            "y",
            "x|col(umn)?s?|width",
            "x",
            "c|channels?",
            "c",
            "z|slices?",
            "z");

    private final String name;
    private final DataSpace space;
    private final DataType numberType;
    private final DataLayoutMessage layout;
    private final Hdf5Header header;
    private final Hdf5Storage storage;

    Hdf5Dataset(String name, DataSpace space, Hdf5Header header, Hdf5Storage storage) {
        this.name = name;
        this.space = space;
        this.header = header;
        this.storage = storage;
        numberType = header.message(Hdf5Header.TYPE, DataTypeMessage.class).getDataType();
        layout = header.message(Hdf5Header.LAYOUT, DataLayoutMessage.class);
    }

    public String name() {
        return name;
    }

    public long[] shape() {
        return space.getDimensionsAsLong();
    }

    /** The shape to which it may grow. */
    long[] limits() {
        return space.getMaxSizes();
    }

    int sampleBytes() {
        return numberType.getSize();
    }

    DataLayoutMessage layout() {
        return layout;
    }

    Hdf5Header header() {
        return header;
    }

    Hdf5Storage storage() {
        return storage;
    }

    /** NaN unless it holds one number. */
    public double number() throws IOException {
        boolean written = layout instanceof CompactDataLayoutMessage
                || layout instanceof ContiguousDataLayoutMessage plain
                        && plain.getAddress() != Constants.UNDEFINED_ADDRESS;
        if (!written || space.getTotalLength() != 1) {
            return Double.NaN;
        }
        ByteBuffer bytes = ByteBuffer.allocate(type().bytes()).order(order());
        numbers(bytes.capacity()).read(0, bytes.array());
        return DatasetReader.readDataset(numberType, bytes, new int[0], storage) instanceof Number number
                ? number.doubleValue()
                : Double.NaN;
    }

    /** A letter for each axis from HDF5's labels of dimensions, or an attribute "axes"; empty without either. */
    public String statedAxes() {
        try {
            if (attribute("DIMENSION_LABELS", shape().length) instanceof String[] labels) {
                return Arrays.stream(labels).map(Hdf5Dataset::letter).collect(Collectors.joining());
            }
            return attribute("axes", 1) instanceof String letters
                    ? letters.toLowerCase(Locale.ROOT).replaceAll("[ ,]", "")
                    : "";
        } catch (HdfException | IllegalArgumentException unreadable) {
            // The axes are then guessed, and that is said.
            return "";
        }
    }

    /** An attribute that is one text; empty without it. */
    public String text(String key) {
        Object value = attribute(key, 1);
        return value instanceof String[] texts ? texts[0] : value instanceof String text ? text : "";
    }

    /** An attribute that is a list of integers; empty without it. */
    public long[] integers(String key) {
        Object value = attribute(key, SizeLimits.MAX_PLANES);
        return value instanceof int[] ints
                ? Arrays.stream(ints).asLongStream().toArray()
                : value instanceof long[] longs ? longs : new long[0];
    }

    public StoredArray array() {
        BinaryFile file = storage.file();
        SampleType type = type();
        ByteOrder order = order();
        long[] limits = limits();
        if (IntStream.range(0, limits.length).anyMatch(axis -> Long.compareUnsigned(shape()[axis], limits[axis]) > 0)) {
            throw file.damaged(name + " is larger than its own limit");
        }
        if (layout.getDataLayout() == DataLayout.CHUNKED) {
            long[] chunk = chunkShape();
            if (chunk.length != shape().length || Arrays.stream(chunk).anyMatch(size -> size < 1)) {
                throw file.damaged("the chunks of " + name + " do not fit its shape");
            }
            int chunkBytes = SizeLimits.requireRoom(
                    file.path(), ContiguousArray.bytes(chunk, type), "chunks of " + AxisOrder.text(chunk));
            Hdf5Filters filters = new Hdf5Filters(this, chunkBytes);
            return new ChunkedArray(
                    file.path(),
                    shape(),
                    type,
                    order,
                    chunk,
                    Hdf5ChunkIndex.read(this, chunk, chunkBytes),
                    filters::decode);
        }
        return new ContiguousArray(numbers(ContiguousArray.bytes(shape(), type)), shape(), type, order);
    }

    /** The newer layout adds the size of a number as a last axis. */
    private long[] chunkShape() {
        int[] sides = layout instanceof ChunkedDataLayoutMessageV4 newer
                ? Arrays.copyOf(newer.getChunkDimensions(), newer.getChunkDimensions().length - 1)
                : ((ChunkedDataLayoutMessage) layout).getChunkDimensions();
        return Arrays.stream(sides).asLongStream().toArray();
    }

    private ByteOrder order() {
        return ((OrderedDataType) numberType).getByteOrder();
    }

    private ByteSource numbers(double expectedBytes) {
        BinaryFile file = storage.file();
        if (layout instanceof CompactDataLayoutMessage compact) {
            ByteBuffer inHeader = compact.getDataBuffer().duplicate();
            byte[] bytes = new byte[inHeader.remaining()];
            inHeader.get(bytes);
            requireBytes(bytes.length, expectedBytes);
            return ByteSource.of(bytes);
        }
        ContiguousDataLayoutMessage plain = (ContiguousDataLayoutMessage) layout;
        if (plain.getAddress() == Constants.UNDEFINED_ADDRESS) {
            throw new InputException(file.path() + " has a dataset " + name
                    + ", but nothing was written to it. Record or export it again.");
        }
        // The oldest layout states no size.
        if (plain.getSize() != -1) {
            requireBytes(plain.getSize(), expectedBytes);
        }
        long start = plain.getAddress() + storage.getUserBlockSize();
        file.require(start, (long) expectedBytes);
        return ByteSource.of(file.path(), start);
    }

    private void requireBytes(long stored, double expected) {
        if (stored != expected) {
            throw storage.file().damaged("the numbers of " + name + " do not fill its shape");
        }
    }

    private SampleType type() {
        int bytes = numberType.getSize();
        SampleType type = null;
        if (numberType instanceof FixedPoint integer
                && INTEGERS.containsKey(bytes)
                && integer.getBitOffset() == 0
                && (integer.getBitPrecision() == bytes * Byte.SIZE
                        || !integer.isSigned() && !integer.isHighPadding())) {
            type = INTEGERS.get(bytes).get(integer.isSigned() ? 1 : 0);
        } else if (numberType instanceof FloatingPoint real) {
            type = FLOATS.get(List.of(bytes, (int) real.getMantissaSize(), real.getExponentBias()));
        }
        if (type == null) {
            throw new InputException(storage.file().path() + " stores " + name
                    + " as an unusual kind of number. Save it as plain integers or floats.");
        }
        return type;
    }

    /** Null where it is absent, empty or has more values than expected. */
    private @Nullable Object attribute(String key, int mostValues) {
        AttributeMessage attribute = header.attribute(key);
        ByteBuffer bytes = attribute == null ? null : attribute.getDataBuffer();
        if (attribute == null
                || bytes == null
                || attribute.getDataSpace().getTotalLength() > Math.min(mostValues, bytes.capacity())) {
            return null;
        }
        return DatasetReader.readDataset(
                attribute.getDataType(), bytes, attribute.getDataSpace().getDimensions(), storage);
    }

    private static String letter(String label) {
        return LETTERS_BY_LABEL.entrySet().stream()
                .filter(entry -> label.toLowerCase(Locale.ROOT).matches(entry.getKey()))
                .map(Map.Entry::getValue)
                .findFirst()
                .orElse("?");
    }
}
