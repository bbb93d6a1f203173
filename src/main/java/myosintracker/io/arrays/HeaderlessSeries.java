package myosintracker.io.arrays;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import myosintracker.common.InputException;
import myosintracker.common.Message;
import myosintracker.common.Numbers;
import myosintracker.io.planes.BinaryFile;
import myosintracker.io.planes.FileNames;
import myosintracker.io.planes.SampleType;
import myosintracker.io.planes.Series;
import myosintracker.movie.Axes;
import myosintracker.movie.Caveat;
import myosintracker.settings.Setting;

/** Pixels with no header, frame after frame. Their shape comes from the settings, or from a name in PiSCAT's style. */
public final class HeaderlessSeries {
    private static final Pattern TYPE = Pattern.compile("(?i)(?<![a-z])(u?int(?:8|16|32)|float(?:32|64))(?!\\d)");
    private static final Pattern FRAMES_ROWS_COLUMNS =
            Pattern.compile("(?i)(?<![a-z0-9])(\\d{1,8})_(\\d{1,5})_(\\d{1,5})_" + TYPE);
    private static final Pattern SQUARE = Pattern.compile("(?i)(?<![a-z0-9])(\\d{1,5})x\\1_" + TYPE);

    /** Rows this much smoother under another of the name's numbers as the width speak against the name's order. */
    private static final double CLEARLY_SMOOTHER = 0.8;

    /** Pixels nearer than this are alike as neighbours within a row, whatever the width. */
    private static final int SHORTEST_ROW_PX = 16;

    /** Read in the wrong byte order, pixels look tens to hundreds of times wilder. */
    private static final double CLEARLY_WILDER = 4;

    /** No pixel is this far from 1, either way, whatever its unit. */
    private static final double ABSURD_FACTOR = 1e20;

    private static final double HARMLESS_ABSURD_SHARE = 0.01;

    private static final int SAMPLED_PIXELS = 1 << 17;

    private final BinaryFile file;
    private final FileRequest request;
    private final String name;
    private final ByteOrder order;
    private final long start;

    private HeaderlessSeries(BinaryFile file, FileRequest request) {
        this.file = file;
        this.request = request;
        name = FileNames.fileName(file.path());
        order = request.isOn(Setting.BIG_ENDIAN) ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN;
        start = request.integer(Setting.SKIP_BYTES);
    }

    public static Series open(BinaryFile file, FileRequest request) throws IOException {
        return new HeaderlessSeries(file, request).series();
    }

    /** What to say of values that do not fill a last frame: a wrong size leaves them as surely as a stop does. */
    public static Caveat leftOver(long count, String things, int width, int height) {
        return new Caveat(
                "partial_frame",
                Caveat.Affects.EVERYTHING,
                Message.of("After its last whole frame of " + width + " x " + height + " px, the file has " + count
                        + " " + things + " left. Either it was cut short, or its frames have another size."),
                Message.of("Look at a frame, and check ", Setting.FRAME_WIDTH, " and ", Setting.FRAME_HEIGHT, "."));
    }

    private Series series() throws IOException {
        new Axes(1, 1, 1)
                .channelIndex(request.integer(Setting.CHANNEL), file.path().toString());
        SampleType type = type();
        requireLikelyByteOrder(type);
        boolean sized = request.gives(Setting.FRAME_WIDTH) || request.gives(Setting.FRAME_HEIGHT);
        long[] size = sized
                ? new long[] {request.integer(Setting.FRAME_HEIGHT), request.integer(Setting.FRAME_WIDTH)}
                : sizeInName(type);
        int height = (int) size[0];
        int width = (int) size[1];
        if (width * (long) height == 0) {
            throw needsShape("its frames' size is not known");
        }
        int frameBytes = ArrayPlanes.frameBytes(file.path(), width, height, type);
        long frames = (file.size() - start) / frameBytes;
        long rest = (file.size() - start) % frameBytes;
        if (frames < 1) {
            throw needsShape(
                    "its " + file.size() + " bytes do not fill one frame of " + width + " x " + height + " px");
        }
        if (rest > 0) {
            request.warn(leftOver(rest, "bytes", width, height));
        }
        if (!sized || !request.gives(Setting.PIXEL_TYPE)) {
            request.warn(new Caveat(
                    "shape_from_name",
                    Caveat.Affects.NOTHING,
                    Message.of(
                            "The file has no header. Going by its name, it was read as " + frames + " frames, " + width
                                    + " px wide and " + height + " px high, of "
                                    + (order == ByteOrder.BIG_ENDIAN ? "big" : "little")
                                    + "-endian " + type.name().toLowerCase(Locale.ROOT) + "."),
                    Message.of("Confirm or change that with ", options(), ".")));
        }
        ByteSource source = ByteSource.of(file.path(), start);
        return new ArrayPlanes(file.path(), width, height, frames, type, index -> {
                    byte[] frame = new byte[frameBytes];
                    source.read((long) index * frameBytes, frame);
                    return ByteBuffer.wrap(frame).order(order);
                })
                .series(Double.NaN, request);
    }

    private SampleType type() {
        List<String> named = request.gives(Setting.PIXEL_TYPE)
                ? List.of(request.text(Setting.PIXEL_TYPE))
                : TYPE.matcher(name)
                        .results()
                        .map(java.util.regex.MatchResult::group)
                        .toList();
        if (named.size() != 1) {
            throw needsShape("the type of its pixels is not known");
        }
        return SampleType.valueOf(named.get(0).toUpperCase(Locale.ROOT));
    }

    /** The height and the width; zeros where the name gives none. */
    private long[] sizeInName(SampleType type) throws IOException {
        Matcher whole = FRAMES_ROWS_COLUMNS.matcher(name);
        if (!whole.find()) {
            Matcher square = SQUARE.matcher(name);
            long side = square.find() ? Long.parseLong(square.group(1)) : 0;
            return new long[] {side, side};
        }
        long[] shape = IntStream.rangeClosed(1, 3)
                .mapToLong(group -> Long.parseLong(whole.group(group)))
                .toArray();
        double bytes = start + ContiguousArray.bytes(shape, type);
        if (bytes != file.size() || bytes == start) {
            throw needsShape("the " + AxisOrder.text(shape) + " in its name would take " + Numbers.rounded(bytes, 15)
                    + " bytes where it has " + file.size() + (file.size() < bytes ? ", so it may be truncated" : ""));
        }
        float[] sample = values(sample(type), type);
        double asNamed = roughness(sample, shape[2]);
        if (AxisOrder.looksReversed(shape[0], shape[1], shape[2])
                || Math.min(roughness(sample, shape[0]), roughness(sample, shape[1])) < CLEARLY_SMOOTHER * asNamed) {
            throw needsShape("the " + AxisOrder.text(shape)
                    + " in its name do not look like frames, height and width, in that order");
        }
        return new long[] {shape[1], shape[2]};
    }

    private void requireLikelyByteOrder(SampleType type) throws IOException {
        boolean big = order == ByteOrder.BIG_ENDIAN;
        ByteBuffer sample = sample(type);
        ByteBuffer swapped = sample.duplicate().order(big ? ByteOrder.LITTLE_ENDIAN : ByteOrder.BIG_ENDIAN);
        // Eight bits in either half of sixteen are the same movie, at another scale.
        boolean onlyScaled = type.bytes() == Short.BYTES
                && IntStream.range(0, sample.limit() / Short.BYTES)
                        .allMatch(i -> (byte) sample.getShort(i * Short.BYTES) == 0);
        if (!onlyScaled && wildness(sample, type) > CLEARLY_WILDER * wildness(swapped, type)) {
            throw new InputException(Message.of(
                    file.path() + " looks like noise as " + (big ? "big" : "little") + "-endian "
                            + type.name().toLowerCase(Locale.ROOT) + ", and like an image in the other byte order. "
                            + (big ? "Leave out " : "Give "),
                    Setting.BIG_ENDIAN,
                    ", or check ",
                    Setting.PIXEL_TYPE,
                    " and ",
                    Setting.SKIP_BYTES,
                    "."));
        }
    }

    /** Of integers, the mean step from one to the next. Of floats, the share whose size is absurd. */
    private static double wildness(ByteBuffer sample, SampleType type) {
        float[] pixels = values(sample, type);
        if (!type.isFloat()) {
            return IntStream.range(1, pixels.length)
                    .mapToDouble(i -> Math.abs(pixels[i] - pixels[i - 1]))
                    .average()
                    .orElse(0);
        }
        return HARMLESS_ABSURD_SHARE
                + IntStream.range(0, pixels.length)
                        .mapToDouble(i ->
                                Math.abs(type == SampleType.FLOAT64 ? sample.getDouble(i * Double.BYTES) : pixels[i]))
                        .filter(size -> size > 0 && Double.isFinite(size))
                        .map(size -> Math.max(size, 1 / size) > ABSURD_FACTOR ? 1 : 0)
                        .average()
                        .orElse(0);
    }

    /** From the middle of the movie, since its start may be empty. */
    private ByteBuffer sample(SampleType type) throws IOException {
        long pixels = Math.max(0, file.size() - start) / type.bytes();
        long sampled = Math.min(pixels, SAMPLED_PIXELS);
        return file.bytes(
                Math.min(start, file.size()) + (pixels - sampled) / 2 * type.bytes(), sampled * type.bytes(), order);
    }

    private static float[] values(ByteBuffer sample, SampleType type) {
        float[] values = new float[sample.limit() / type.bytes()];
        type.decode(sample, 0, 1, values, 0, values.length);
        return values;
    }

    /** The mean square of the difference between a pixel and the one below it, if rows have this width. */
    private static double roughness(float[] pixels, long width) {
        return width < SHORTEST_ROW_PX
                ? Double.POSITIVE_INFINITY
                : IntStream.range((int) width, pixels.length)
                        .mapToDouble(i -> Math.pow(pixels[i] - pixels[i - (int) width], 2))
                        .filter(Double::isFinite)
                        .average()
                        .orElse(Double.POSITIVE_INFINITY);
    }

    private InputException needsShape(String cause) {
        return new InputException(Message.of(
                file.path() + " has no header, and " + cause + ". Give ",
                options(),
                ", and where needed ",
                Setting.BIG_ENDIAN,
                " and ",
                Setting.SKIP_BYTES,
                "."));
    }

    private static Message options() {
        return Message.of(Setting.FRAME_WIDTH, ", ", Setting.FRAME_HEIGHT, " and ", Setting.PIXEL_TYPE);
    }
}
