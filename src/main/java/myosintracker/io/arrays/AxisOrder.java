package myosintracker.io.arrays;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import myosintracker.common.InputException;
import myosintracker.common.Message;
import myosintracker.io.planes.Plane;
import myosintracker.io.planes.SizeLimits;
import myosintracker.movie.Axes;
import myosintracker.movie.Caveat;
import myosintracker.settings.Setting;

/** How a writer shows and stores an array's axes, and what they usually mean there. Any guess is said. */
public enum AxisOrder {
    /** NumPy and HDF5. */
    C("tyx", false),
    /** NumPy's other order, which changes the storage and not the meaning. */
    FORTRAN("tyx", true),
    MATLAB("yxt", true);

    private static final int MOST_GUESSED_CHANNELS = 4;

    /** Frames this much more oblong than those of the opposite order put the guess in doubt. */
    private static final double SUSPECT_ELONGATION = 1.5;

    private static final char UNUSED = '-';

    private final String usual;
    private final boolean firstRunsFastest;

    AxisOrder(String usual, boolean firstRunsFastest) {
        this.usual = usual;
        this.firstRunsFastest = firstRunsFastest;
    }

    /** The shape as stored from the shape as shown, or the other way round. */
    public long[] turned(long[] shape) {
        return IntStream.range(0, shape.length)
                .mapToLong(axis -> shape[firstRunsFastest ? shape.length - 1 - axis : axis])
                .toArray();
    }

    public static String text(long[] shape) {
        return Arrays.stream(shape).mapToObj(Long::toString).collect(Collectors.joining(" x "));
    }

    /** Whether sizes that were taken for time, y and x look more like y, x and time. */
    static boolean looksReversed(long time, long near, long far) {
        return time == near && near != far || elongation(near, far) > SUSPECT_ELONGATION * elongation(time, near);
    }

    /** @param stated the file's own letters for the axes as shown; empty if it has none */
    public ArrayAxes axes(Path file, long[] storedShape, String stated, FileRequest request) {
        long[] shape = turned(storedShape);
        String subject = file + " holds an array of " + text(shape);
        if (Arrays.stream(shape).anyMatch(size -> size < 1)) {
            throw new InputException(subject + ", which is empty. Record or export it again.");
        }
        String letters;
        if (request.gives(Setting.AXES)) {
            letters = spread(request.text(Setting.AXES).strip().toLowerCase(Locale.ROOT), shape);
            if (!fits(letters, shape)) {
                throw new InputException(
                        Message.of(
                                subject + ", which ",
                                Setting.AXES.at(request.text(Setting.AXES)),
                                " does not fit. Give a letter for each axis: y and x, t for time and c for channel, each at most once."));
            }
            if (fits(stated, shape) && !spread(stated, shape).equals(letters)) {
                request.warn(new Caveat(
                        "axes_overridden",
                        Caveat.Affects.NOTHING,
                        Message.of(
                                "The file names its axes " + stated + ", but ",
                                Setting.AXES.at(request.text(Setting.AXES)),
                                " was used."),
                        Message.NONE));
            }
        } else {
            letters = fits(stated, shape) ? stated : guessed(shape, subject, request);
        }
        Axes sizes = SizeLimits.checkedAxes(
                size('c', letters, shape), size('z', letters, shape), size('t', letters, shape), file);
        sizes.duration(file.toString());
        sizes.warnings().forEach(request::warn);
        Plane.checkSize(file, shape[letters.indexOf('x')], shape[letters.indexOf('y')]);
        String timed = sizes.timeIsLabelledZ() ? letters.replace('t', UNUSED).replace('z', 't') : letters;
        return new ArrayAxes(
                storedShape,
                firstRunsFastest ? new StringBuilder(timed).reverse().toString() : timed,
                sizes.channelIndex(request.integer(Setting.CHANNEL), file.toString()));
    }

    private String guessed(long[] shape, String subject, FileRequest request) {
        long[] sizes = Arrays.stream(shape).filter(size -> size > 1).toArray();
        int[] brief = IntStream.range(0, sizes.length)
                .filter(axis -> sizes[axis] <= MOST_GUESSED_CHANNELS)
                .toArray();
        String guess = sizes.length == 2
                ? "yx"
                : sizes.length == 3
                        ? usual
                        : sizes.length == 4 && brief.length == 1
                                ? new StringBuilder(usual).insert(brief[0], 'c').toString()
                                : "";
        if (sizes.length < 2 || sizes.length > 4) {
            throw new InputException(
                    subject + ", which is no movie. Save one series of frames, with the axes time, y and x.");
        }
        if (!guess.contains("yx")
                || Math.min(size('y', guess, sizes), size('x', guess, sizes)) <= MOST_GUESSED_CHANNELS) {
            throw new InputException(Message.of(
                    subject
                            + ", and does not say which axis is which. Name them in order, with t for time and c for channel, as in ",
                    Setting.AXES.at(sizes.length == 2 ? "yx" : sizes.length == 3 ? "yxc" : "tcyx"),
                    "."));
        }
        String letters = spread(guess, shape);
        if (sizes.length > 2) {
            long height = size('y', guess, sizes);
            long width = size('x', guess, sizes);
            long frames = size('t', guess, sizes);
            boolean timeFirst = usual.charAt(0) == 't';
            boolean suspect = timeFirst ? looksReversed(frames, height, width) : looksReversed(frames, width, height);
            StringBuilder opposite = new StringBuilder(timeFirst ? "yxt" : "tyx");
            request.warn(new Caveat(
                    "axes_assumed",
                    suspect ? Caveat.Affects.EVERYTHING : Caveat.Affects.NOTHING,
                    Message.of("The file does not name the axes of its array of " + text(shape)
                            + ". They were taken in the usual order, "
                            + guess + ": " + frames + " frames, " + width + " px wide and " + height + " px high."
                            + (suspect ? " The sizes suggest another order." : "")),
                    Message.of(
                            "Confirm it with ",
                            Setting.AXES.at(guess),
                            ", or give another, such as "
                                    + (sizes.length == 4 ? opposite.insert(brief[0], 'c') : opposite) + ".")));
        }
        return letters;
    }

    /** Letters for the axes of several steps alone, or for all, as one for each axis. */
    private static String spread(String letters, long[] shape) {
        boolean forAll = letters.length() == shape.length;
        if (!forAll
                && letters.length()
                        != Arrays.stream(shape).filter(size -> size > 1).count()) {
            return "";
        }
        StringBuilder spread = new StringBuilder();
        int next = 0;
        for (long size : shape) {
            char letter = forAll || size > 1 ? letters.charAt(next++) : UNUSED;
            spread.append(size > 1 || letter == 'x' || letter == 'y' ? letter : UNUSED);
        }
        return spread.toString();
    }

    private static boolean fits(String letters, long[] shape) {
        return letters.length() == shape.length
                && letters.contains("x")
                && letters.contains("y")
                && IntStream.range(0, shape.length)
                        .allMatch(axis -> "tczyx".indexOf(letters.charAt(axis)) < 0
                                ? shape[axis] == 1
                                : letters.indexOf(letters.charAt(axis)) == axis);
    }

    private static long size(char letter, String letters, long[] shape) {
        return letters.indexOf(letter) < 0 ? 1 : shape[letters.indexOf(letter)];
    }

    private static double elongation(long side, long other) {
        return (double) Math.max(side, other) / Math.min(side, other);
    }
}
