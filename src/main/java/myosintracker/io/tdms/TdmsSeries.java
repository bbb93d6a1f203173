package myosintracker.io.tdms;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import myosintracker.common.InputException;
import myosintracker.common.Message;
import myosintracker.common.Numbers;
import myosintracker.io.arrays.ArrayPlanes;
import myosintracker.io.arrays.FileContents;
import myosintracker.io.arrays.FileRequest;
import myosintracker.io.arrays.HeaderlessSeries;
import myosintracker.io.arrays.StoredFrames;
import myosintracker.io.planes.BinaryFile;
import myosintracker.io.planes.FileFaults;
import myosintracker.io.planes.SampleType;
import myosintracker.io.planes.Series;
import myosintracker.movie.Axes;
import myosintracker.movie.Caveat;
import myosintracker.settings.Setting;

/**
 * A movie in LabVIEW's TDMS. The format knows only channels of values, so the frames' size and rate are properties, under
 * the names that iSCAT acquisition programs give them. A streamed file pads each frame.
 */
public final class TdmsSeries {
    private static final String HEIGHT = "Image size";
    private static final String WIDTH = "Image size 2";

    /** In older files: the side of a square frame, and no scale. */
    private static final String SIDE = "Pixel size";

    private static final String PADDED = "Pixels per frame including pad";
    private static final String CAMERA_RATE_HZ = "Frame rate ( before binning )";
    private static final String BINNED_FRAMES = "Bin frame size";
    private static final double HARMLESS_CHANGE = 0.01;
    private static final Set<String> IMAGE_GROUPS = Set.of("img", "frames");

    private final Path file;
    private final FileRequest request;
    private final Map<List<String>, TdmsChannel> objects = new LinkedHashMap<>();

    private TdmsSeries(Path file, FileRequest request) {
        this.file = file;
        this.request = request;
    }

    public static Series open(BinaryFile file, FileRequest request) throws IOException {
        TdmsSegments segments =
                new TdmsSegments(file, Set.of(HEIGHT, WIDTH, SIDE, PADDED, CAMERA_RATE_HZ, BINNED_FRAMES));
        TdmsSeries series = new TdmsSeries(file.path(), request);
        segments.objects().forEach(object -> series.objects.put(object.path(), object));
        new Axes(1, 1, 1)
                .channelIndex(request.integer(Setting.CHANNEL), file.path().toString());
        return series.series(series.chosen(segments.isUnfinished()), segments.isUnfinished());
    }

    private TdmsChannel chosen(boolean unfinished) {
        Map<String, TdmsChannel> channels = new LinkedHashMap<>();
        Map<String, String> lengths = new HashMap<>();
        for (TdmsChannel object : objects.values()) {
            if (object.path().size() == 2 && object.count() > 0 && TdmsTypes.number(object.typeCode()) != null) {
                channels.put(object.name(), object);
                lengths.put(object.name(), object.count() + " values");
            }
        }
        List<TdmsChannel> movies = List.copyOf(channels.values());
        String firstGroup = movies.isEmpty() ? "" : movies.get(0).path().get(0);
        movies = narrowed(movies, channel -> channel.count() >= height(channel) * width(channel));
        Predicate<TdmsChannel> isPreferred = channel -> IMAGE_GROUPS.contains(
                        channel.path().get(0))
                || property(channel, PADDED) > 0 && channel.path().get(0).equals(firstGroup);
        long preferredValues = movies.stream()
                .filter(isPreferred)
                .mapToLong(TdmsChannel::count)
                .max()
                .orElse(0);
        movies = narrowed(movies, isPreferred.or(channel -> channel.count() >= preferredValues));
        String advice = unfinished
                ? "It is truncated: copy it again."
                : "Save the frames' pixels one after the other, in one channel.";
        return Objects.requireNonNull(channels.get(FileContents.chosen(
                file, request, lengths, movies.stream().map(TdmsChannel::name).toList(), advice)));
    }

    /** Those that pass, or all if none does. */
    private static List<TdmsChannel> narrowed(List<TdmsChannel> channels, Predicate<TdmsChannel> test) {
        List<TdmsChannel> passing = channels.stream().filter(test).toList();
        return passing.isEmpty() ? channels : passing;
    }

    private Series series(TdmsChannel channel, boolean unfinished) {
        requireOneSize(channel);
        if (!(height(channel) >= 1 && width(channel) >= 1) || height(channel) % 1 + width(channel) % 1 > 0) {
            throw new InputException(Message.of(
                    file + " does not say how the " + channel.count() + " values of " + channel.name()
                            + " make frames. Give ",
                    Setting.FRAME_WIDTH,
                    " and ",
                    Setting.FRAME_HEIGHT,
                    "."));
        }
        SampleType type = Objects.requireNonNull(TdmsTypes.number(channel.typeCode()));
        int pixels = ArrayPlanes.frameBytes(file, (long) width(channel), (long) height(channel), type) / type.bytes();
        int width = (int) width(channel);
        int height = (int) height(channel);
        long step = property(channel, PADDED) > 0 ? (long) property(channel, PADDED) : pixels;
        if (step < pixels || channel.count() < pixels) {
            throw new InputException(Message.of(
                    file + (unfinished ? " is truncated, and" : "") + " has " + Math.min(step, channel.count())
                            + " values for a frame of " + width + " x " + height + " px. Copy it again, or check ",
                    Setting.FRAME_WIDTH,
                    " and ",
                    Setting.FRAME_HEIGHT,
                    "."));
        }
        long frames = (channel.count() - pixels) / step + 1;
        if (unfinished) {
            request.warn(FileFaults.stoppedEarly("The file is unfinished or truncated: it ends within a segment. Its "
                    + frames + " whole frames were read."));
        } else if (channel.count() > frames * step) {
            request.warn(HeaderlessSeries.leftOver(channel.count() - frames * step, "values", width, height));
        }
        noteSize(channel, width, height);
        noteChangedRate(channel);
        StoredFrames stored = index -> channel.values(file, index * step, pixels, type.bytes());
        return new ArrayPlanes(file, width, height, frames, type, stored)
                .series(property(channel, BINNED_FRAMES) / property(channel, CAMERA_RATE_HZ), request);
    }

    private void requireOneSize(TdmsChannel channel) {
        Map<String, List<Double>> sides = new LinkedHashMap<>();
        sides.put("width", values(channel, WIDTH));
        sides.put("height", values(channel, HEIGHT, SIDE));
        sides.put("pixels with their padding", values(channel, PADDED));
        String changes = sides.entrySet().stream()
                .filter(side -> side.getValue().size() > 1)
                .map(side -> side.getKey() + " " + change(side.getValue()))
                .collect(Collectors.joining(", "));
        if (!changes.isEmpty()) {
            throw new InputException(file + " is not one movie, since the size of its frames changes: " + changes
                    + ". Save the frames of each size in a file or a channel of their own.");
        }
    }

    private void noteChangedRate(TdmsChannel channel) {
        for (String key : List.of(CAMERA_RATE_HZ, BINNED_FRAMES)) {
            List<Double> values = values(channel, key);
            if (values.size() > 1 && Collections.max(values) / Collections.min(values) > 1 + HARMLESS_CHANGE) {
                request.warn(new Caveat(
                        "changed_frame_rate",
                        Caveat.Affects.TIMES,
                        "The property '" + key + "' changes during the recording, " + change(values)
                                + ". Its last value is taken for all frames.",
                        "Track the frames of each rate apart, and give their interval."));
                return;
            }
        }
    }

    private static String change(List<Double> values) {
        return "from " + Numbers.rounded(values.get(0), 6) + " to " + Numbers.rounded(values.get(1), 6)
                + (values.size() > 2 ? " and on" : "");
    }

    private void noteSize(TdmsChannel channel, int width, int height) {
        String size = width + " px wide and " + height + " px high";
        if (Double.isNaN(property(channel, WIDTH)) && !request.gives(Setting.FRAME_WIDTH)) {
            request.warn(new Caveat(
                    "square_frames_assumed",
                    Caveat.Affects.NOTHING,
                    Message.of("The file gives one side of its frames, so they were taken as " + size + "."),
                    Message.of(
                            "Confirm or change that with ", Setting.FRAME_WIDTH, " and ", Setting.FRAME_HEIGHT, ".")));
        } else if (Math.abs(property(channel, WIDTH) - width) > 0 || Math.abs(property(channel, HEIGHT) - height) > 0) {
            request.warn(new Caveat(
                    "size_overridden",
                    Caveat.Affects.NOTHING,
                    "The file states another size for its frames than the " + size + " that were asked for and used."));
        }
    }

    private double height(TdmsChannel channel) {
        return request.gives(Setting.FRAME_HEIGHT)
                ? request.number(Setting.FRAME_HEIGHT)
                : property(channel, HEIGHT, SIDE);
    }

    private double width(TdmsChannel channel) {
        return request.gives(Setting.FRAME_WIDTH)
                ? request.number(Setting.FRAME_WIDTH)
                : property(channel, WIDTH, HEIGHT, SIDE);
    }

    /** What a property is when the channel's values begin, and each other value that it takes from then on. */
    private List<Double> values(TdmsChannel channel, String... keys) {
        return Stream.concat(
                        Stream.of(channel.start()),
                        histories(channel, keys).flatMap(history -> history.tailMap(channel.start()).keySet().stream()))
                .sorted()
                .map(position -> propertyAt(position, channel, keys))
                .filter(value -> !value.isNaN())
                .distinct()
                .toList();
    }

    private double property(TdmsChannel channel, String... keys) {
        return propertyAt(Long.MAX_VALUE, channel, keys);
    }

    /** The first of the keys that the channel, its group or the file has by then; NaN without any. */
    private double propertyAt(long position, TdmsChannel channel, String... keys) {
        return histories(channel, keys)
                .map(history -> history.floorEntry(position))
                .filter(Objects::nonNull)
                .mapToDouble(Map.Entry::getValue)
                .findFirst()
                .orElse(Double.NaN);
    }

    private Stream<NavigableMap<Long, Double>> histories(TdmsChannel channel, String... keys) {
        List<TdmsChannel> owners = Stream.of(2, 1, 0)
                .map(depth -> objects.get(channel.path().subList(0, depth)))
                .filter(Objects::nonNull)
                .toList();
        return Arrays.stream(keys).flatMap(key -> owners.stream().map(owner -> owner.history(key)));
    }
}
