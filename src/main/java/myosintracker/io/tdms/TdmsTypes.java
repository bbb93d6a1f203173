package myosintracker.io.tdms;

import java.nio.file.Path;
import java.util.Map;
import myosintracker.common.InputException;
import myosintracker.io.planes.SampleType;
import org.jspecify.annotations.Nullable;

/** The types of TDMS, by their codes. */
final class TdmsTypes {
    static final int STRING = 0x20;

    private static final Map<Integer, SampleType> NUMBERS = Map.ofEntries(
            Map.entry(1, SampleType.INT8),
            Map.entry(2, SampleType.INT16),
            Map.entry(3, SampleType.INT32),
            Map.entry(4, SampleType.INT64),
            Map.entry(5, SampleType.UINT8),
            Map.entry(6, SampleType.UINT16),
            Map.entry(7, SampleType.UINT32),
            Map.entry(8, SampleType.UINT64),
            Map.entry(9, SampleType.FLOAT32),
            Map.entry(10, SampleType.FLOAT64),
            Map.entry(0x19, SampleType.FLOAT32),
            Map.entry(0x1a, SampleType.FLOAT64));

    /** Nothing, a boolean, a time stamp, and the two complex types. */
    private static final Map<Integer, Integer> BYTES_OF_OTHERS =
            Map.of(0, 0, 0x21, 1, 0x44, 16, 0x08000c, 8, 0x10000d, 16);

    private TdmsTypes() {}

    /** Null unless it is a real number. */
    static @Nullable SampleType number(int code) {
        return NUMBERS.get(code);
    }

    /** Of one value of any type but a string. */
    static int bytes(int code, Path file) {
        SampleType number = number(code);
        Integer other = BYTES_OF_OTHERS.get(code);
        if (number != null) {
            return number.bytes();
        }
        if (other == null) {
            throw new InputException(file + " is damaged, or has values of a TDMS type that is not read here (0x"
                    + Integer.toHexString(code) + "). Copy it again, or save it with plain integers and floats.");
        }
        return other;
    }
}
