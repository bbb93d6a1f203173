package myosintracker.io.arrays;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import myosintracker.common.InputException;
import myosintracker.io.planes.BinaryFile;
import myosintracker.io.planes.SampleType;

/**
 * The start of a NumPy .npy file, in versions 1 to 3: a Python dictionary with the type, the order and the shape.
 *
 * @param shape as NumPy shows it
 * @param bytes up to the first number
 */
public record NpyHeader(String descr, AxisOrder axisOrder, long[] shape, int bytes) {
    public static final String MAGIC = "\u0093NUMPY";

    private static final int MOST_TEXT_BYTES = 1 << 16;
    private static final Pattern DESCR = Pattern.compile("['\"]descr['\"] *: *(?:['\"]([^'\"]*)['\"]|\\[)");
    private static final Pattern FORTRAN = Pattern.compile("['\"]fortran_order['\"] *: *(True|False)");
    private static final Pattern SHAPE = Pattern.compile("['\"]shape['\"] *: *\\(((?: *\\d{1,18}+L? *,?){0,64}+) *\\)");
    private static final Map<String, SampleType> TYPES = Map.ofEntries(
            Map.entry("b1", SampleType.UINT8),
            Map.entry("u1", SampleType.UINT8),
            Map.entry("i1", SampleType.INT8),
            Map.entry("u2", SampleType.UINT16),
            Map.entry("i2", SampleType.INT16),
            Map.entry("u4", SampleType.UINT32),
            Map.entry("i4", SampleType.INT32),
            Map.entry("u8", SampleType.UINT64),
            Map.entry("i8", SampleType.INT64),
            Map.entry("f2", SampleType.FLOAT16),
            Map.entry("f4", SampleType.FLOAT32),
            Map.entry("f8", SampleType.FLOAT64));

    static NpyHeader read(InputStream stream, Path file) throws IOException {
        String start = text(stream, MAGIC.length() + 2, file);
        int version = start.charAt(MAGIC.length());
        if (!start.startsWith(MAGIC) || version < 1 || version > 3) {
            throw BinaryFile.damaged(file, "it does not start as a NumPy array of version 1 to 3");
        }
        String field = text(stream, version == 1 ? Short.BYTES : Integer.BYTES, file);
        long length = 0;
        for (int i = field.length() - 1; i >= 0; i--) {
            length = length << Byte.SIZE | field.charAt(i);
        }
        String text = text(stream, (int) Math.min(length, MOST_TEXT_BYTES), file);
        Matcher descr = DESCR.matcher(text);
        Matcher fortran = FORTRAN.matcher(text);
        Matcher shape = SHAPE.matcher(text);
        if (length > MOST_TEXT_BYTES || !descr.find() || !fortran.find() || !shape.find()) {
            throw BinaryFile.damaged(file, "its header does not give a type, an order and a shape");
        }
        long[] sizes = Pattern.compile("\\d{1,18}")
                .matcher(shape.group(1))
                .results()
                .mapToLong(size -> Long.parseLong(size.group()))
                .toArray();
        return new NpyHeader(
                Objects.toString(descr.group(1), "record"),
                fortran.group(1).equals("True") ? AxisOrder.FORTRAN : AxisOrder.C,
                sizes,
                start.length() + field.length() + text.length());
    }

    boolean holdsNumbers() {
        return descr.matches("[<>]..|\\|.1") && TYPES.containsKey(descr.substring(1));
    }

    boolean holdsText() {
        return descr.matches(".[SU].*");
    }

    SampleType type(Path file) {
        if (!holdsNumbers()) {
            throw new InputException(file + " holds values of the NumPy type '" + descr
                    + "', and not plain real numbers. Save the frames as one array of integers or floats.");
        }
        return Objects.requireNonNull(TYPES.get(descr.substring(1)));
    }

    ByteOrder order() {
        return descr.startsWith(">") ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN;
    }

    private static String text(InputStream stream, int length, Path file) throws IOException {
        byte[] bytes = stream.readNBytes(length);
        if (bytes.length < length) {
            throw new InputException(file + " is truncated: it ends within its header. Copy or export the file again.");
        }
        return new String(bytes, StandardCharsets.ISO_8859_1);
    }
}
