package myosintracker.io.hdf5.jhdf;

import io.jhdf.Constants;
import io.jhdf.ObjectHeader;
import io.jhdf.api.Attribute;
import io.jhdf.api.Dataset;
import io.jhdf.api.dataset.ChunkedDataset;
import io.jhdf.exceptions.HdfException;
import io.jhdf.object.datatype.FixedPoint;
import io.jhdf.object.datatype.FloatingPoint;
import io.jhdf.object.datatype.OrderedDataType;
import io.jhdf.object.message.DataLayoutMessage.CompactDataLayoutMessage;
import io.jhdf.object.message.DataLayoutMessage.ContiguousDataLayoutMessage;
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

/** A dataset while its file is open. Its {@link #array()} needs neither the open file nor jhdf's reading of pixels. */
public record Hdf5Dataset(String name, Dataset dataset, ObjectHeader header, Hdf5Storage storage) {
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

    public long[] shape() {
        return dataset.getDimensionsAsLong();
    }

    public boolean holdsNumbers() {
        return dataset.getDataType() instanceof FixedPoint || dataset.getDataType() instanceof FloatingPoint;
    }

    /** NaN unless it holds one number. */
    public double number() {
        return holdsNumbers()
                        && dataset.getSize() == 1
                        && !(dataset instanceof ChunkedDataset)
                        && !dataset.isEmpty()
                        && java.lang.reflect.Array.get(dataset.getDataFlat(), 0) instanceof Number number
                ? number.doubleValue()
                : Double.NaN;
    }

    /** A letter for each axis from HDF5's labels of dimensions, or an attribute "axes"; empty without either. */
    public String statedAxes() {
        if (attribute("DIMENSION_LABELS") instanceof String[] labels) {
            return Arrays.stream(labels).map(Hdf5Dataset::letter).collect(Collectors.joining());
        }
        return attribute("axes") instanceof String letters
                ? letters.toLowerCase(Locale.ROOT).replaceAll("[ ,]", "")
                : "";
    }

    /** An attribute that is one text; empty without it. */
    public String text(String key) {
        Attribute attribute = dataset.getAttribute(key);
        Object value = attribute == null || attribute.getSize() != 1 ? null : attribute.getData();
        return value instanceof String[] texts ? texts[0] : value instanceof String text ? text : "";
    }

    /** An attribute that is a list of integers; empty without it. */
    public long[] integers(String key) {
        Attribute attribute = dataset.getAttribute(key);
        Object value =
                attribute == null || attribute.getSize() > attribute.getBuffer().capacity()
                        ? null
                        : attribute.getData();
        return value instanceof int[] ints
                ? Arrays.stream(ints).asLongStream().toArray()
                : value instanceof long[] longs ? longs : new long[0];
    }

    public StoredArray array() {
        BinaryFile file = storage.file();
        SampleType type = type();
        ByteOrder order = ((OrderedDataType) dataset.getDataType()).getByteOrder();
        long[] limits = dataset.getMaxSize();
        if (IntStream.range(0, limits.length).anyMatch(axis -> Long.compareUnsigned(shape()[axis], limits[axis]) > 0)) {
            throw file.damaged(name + " is larger than its own limit");
        }
        if (dataset instanceof ChunkedDataset chunked) {
            long[] chunk =
                    Arrays.stream(chunked.getChunkDimensions()).asLongStream().toArray();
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

    private ByteSource numbers(double expectedBytes) {
        BinaryFile file = storage.file();
        if (header.hasMessageOfType(CompactDataLayoutMessage.class)) {
            ByteBuffer inHeader =
                    header.getMessageOfType(CompactDataLayoutMessage.class).getDataBuffer();
            byte[] bytes = new byte[inHeader.remaining()];
            inHeader.get(bytes);
            requireBytes(bytes.length, expectedBytes);
            return ByteSource.of(bytes);
        }
        ContiguousDataLayoutMessage layout = header.getMessageOfType(ContiguousDataLayoutMessage.class);
        if (layout.getAddress() == Constants.UNDEFINED_ADDRESS) {
            throw new InputException(file.path() + " has a dataset " + name
                    + ", but nothing was written to it. Record or export it again.");
        }
        // The oldest layout states no size.
        if (layout.getSize() != -1) {
            requireBytes(layout.getSize(), expectedBytes);
        }
        long start = layout.getAddress() + storage.getUserBlockSize();
        file.require(start, (long) expectedBytes);
        return ByteSource.of(file.path(), start);
    }

    private void requireBytes(long stored, double expected) {
        if (stored != expected) {
            throw storage.file().damaged("the numbers of " + name + " do not fill its shape");
        }
    }

    private SampleType type() {
        int bytes = dataset.getDataType().getSize();
        SampleType type = null;
        if (dataset.getDataType() instanceof FixedPoint integer
                && INTEGERS.containsKey(bytes)
                && integer.getBitOffset() == 0
                && (integer.getBitPrecision() == bytes * Byte.SIZE
                        || !integer.isSigned() && !integer.isHighPadding())) {
            type = INTEGERS.get(bytes).get(integer.isSigned() ? 1 : 0);
        } else if (dataset.getDataType() instanceof FloatingPoint real) {
            type = FLOATS.get(List.of(bytes, (int) real.getMantissaSize(), real.getExponentBias()));
        }
        if (type == null) {
            throw new InputException(storage.file().path() + " stores " + name
                    + " as an unusual kind of number. Save it as plain integers or floats.");
        }
        return type;
    }

    /** Null where it is absent or unreadable: the axes are then guessed, and that is said. */
    private @Nullable Object attribute(String key) {
        try {
            Attribute attribute = dataset.getAttribute(key);
            return attribute == null || attribute.getSize() > shape().length ? null : attribute.getData();
        } catch (HdfException e) {
            return null;
        }
    }

    private static String letter(String label) {
        return LETTERS_BY_LABEL.entrySet().stream()
                .filter(entry -> label.toLowerCase(Locale.ROOT).matches(entry.getKey()))
                .map(Map.Entry::getValue)
                .findFirst()
                .orElse("?");
    }
}
