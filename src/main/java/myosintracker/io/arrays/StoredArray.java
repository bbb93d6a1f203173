package myosintracker.io.arrays;

import java.io.IOException;
import java.nio.ByteOrder;
import myosintracker.io.planes.SampleType;

/** An array of numbers in a file, not yet read. Its axes are counted as stored: the last one runs fastest. */
public interface StoredArray {
    long[] shape();

    SampleType type();

    ByteOrder order();

    /** How many frames cost no more to read than one. */
    long framesTogether(ArrayAxes axes);

    /** False where the writer set room aside for this part and never filled it. */
    default boolean holds(ArrayPart part) {
        return true;
    }

    /** Hands {@code into} every block that overlaps its part. */
    void copy(Slab into) throws IOException;
}
