package myosintracker.io.planes;

import java.nio.file.Path;
import myosintracker.common.InputException;
import myosintracker.common.Numbers;
import myosintracker.movie.Axes;

/** Refuses the sizes that no movie has, or that memory cannot hold. */
public final class SizeLimits {
    /** Far beyond any experiment; a header that claims more is damaged. */
    public static final int MAX_PLANES = 10_000_000;

    private static final int FRAMES_IN_MEMORY = 3;

    /** A frame is held as stored, in the block that it came from, and as floats. */
    private static final int COPIES_OF_A_FRAME = 4;

    private SizeLimits() {}

    public static Axes checkedAxes(double channels, double slices, double frames, Path file) {
        if (!(channels >= 1 && slices >= 1 && frames >= 1 && channels * slices * frames <= MAX_PLANES)) {
            throw BinaryFile.damaged(
                    file,
                    "it claims " + Numbers.rounded(channels * slices * frames, 15) + " planes, where from 1 to "
                            + MAX_PLANES + " are allowed");
        }
        return new Axes((int) channels, (int) slices, (int) frames);
    }

    public static void requireRoomFor(Plane plane) {
        long frameBytes = (long) Float.BYTES * plane.width() * plane.height();
        if (FRAMES_IN_MEMORY * frameBytes > Runtime.getRuntime().maxMemory()) {
            throw new InputException(plane.file() + " has frames of " + plane.width() + " x " + plane.height()
                    + " px, too large for the memory that Java was given. Raise it with JAVA_OPTS=-Xmx"
                    + ((FRAMES_IN_MEMORY + 1) * frameBytes / (1 << 20) + 256)
                    + "m, or in Fiji's Edit > Options > Memory & Threads.");
        }
    }

    /** For a piece of the file that must be in memory whole. */
    public static int requireRoom(Path file, double bytes, String what) {
        if (bytes > Integer.MAX_VALUE / 2) {
            throw new InputException(
                    file + " has " + what + ", which at over 1 GB cannot be read at once. Save it in smaller pieces.");
        }
        if (COPIES_OF_A_FRAME * bytes > Runtime.getRuntime().maxMemory()) {
            throw new InputException(file + " has " + what
                    + ", too large for the memory that Java was given. Raise it with JAVA_OPTS=-Xmx"
                    + ((long) (2 * COPIES_OF_A_FRAME * bytes) / (1 << 20) + 256)
                    + "m, or in Fiji's Edit > Options > Memory & Threads.");
        }
        return (int) bytes;
    }
}
