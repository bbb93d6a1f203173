package myosintracker.io.planes;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import myosintracker.common.FileErrors;
import myosintracker.common.InputException;
import myosintracker.io.timeline.Moment;
import myosintracker.movie.Axes;
import myosintracker.movie.Calibration;
import myosintracker.movie.Caveat;
import myosintracker.movie.Frame;
import org.apache.commons.math3.stat.regression.SimpleRegression;

/** Joins files, each of one frame or many, into the recording that they were cut from. */
public final class Stacks {
    /** Frames that correlate less than this with their neighbours are too noisy to tell what follows what. */
    private static final double LEAST_TELLING_CORRELATION = 0.2;

    private static final int MOST_JOINTS_TRIED = 8;

    private enum Joint {
        SEAMLESS,
        UNCLEAR,
        BROKEN
    }

    private Stacks() {}

    /** Of files that are known to follow each other. */
    public static Series continued(List<Series> parts) {
        List<Plane> planes = new ArrayList<>();
        List<Moment> moments = new ArrayList<>();
        Map<String, Caveat> warnings = new LinkedHashMap<>();
        Calibration calibration = Calibration.UNKNOWN;
        long next = 0;
        for (Series part : parts) {
            int count = part.planes().size();
            long shift = next - part.moment(0).index();
            for (int plane = 0; plane < count; plane++) {
                moments.add(part.moment(plane).at(part.moment(plane).index() + shift));
            }
            long last = part.moment(count - 1).index();
            next = last + shift + (count > 1 ? last - part.moment(count - 2).index() : 1);
            planes.addAll(part.planes());
            part.warnings().forEach(warning -> warnings.putIfAbsent(warning.key(), warning));
            calibration = calibration.or(part.calibration());
        }
        parts.stream()
                .limit(parts.size() - 1L)
                .filter(Stacks::losesUntoldFrames)
                .findFirst()
                .map(part -> new Caveat(
                        "cut_part",
                        Caveat.Affects.TRACK_ENDS,
                        name(part)
                                + " is cut short, although further files follow. Filaments jump there, and later times are too early.",
                        "Copy that file again."))
                .ifPresent(warning -> warnings.put(warning.key(), warning));
        return new Series(planes, calibration, List.copyOf(warnings.values())).at(moments);
    }

    /** Time stamps would show how many. */
    private static boolean losesUntoldFrames(Series part) {
        return part.planes().size() > 1
                && !part.moment(0).isStamped()
                && part.warnings().stream().anyMatch(warning -> warning.key().equals(FileFaults.STOPPED_EARLY));
    }

    /** Of stacks that only their names suggest to be one recording. They may as well be replicates. */
    public static Series joined(List<Series> parts, Path folder) {
        List<Series> allButLast = parts.subList(0, parts.size() - 1);
        if (allButLast.stream().anyMatch(part -> part.planes().size() <= Axes.MOST_LIKELY_CHANNELS)) {
            throw separate(folder, "neither one frame each nor long enough to be parts of a movie");
        }
        List<Joint> joints = IntStream.range(0, Math.min(MOST_JOINTS_TRIED, allButLast.size()))
                .mapToObj(part -> joint(parts.get(part), parts.get(part + 1)))
                .toList();
        if (2 * joints.stream().filter(Joint.BROKEN::equals).count() > joints.size()) {
            throw separate(folder, "separate movies: one does not begin as the one before ends");
        }
        return continued(parts)
                .withWarnings(List.of(new Caveat(
                        "joined_stacks",
                        joints.stream().allMatch(Joint.SEAMLESS::equals)
                                ? Caveat.Affects.NOTHING
                                : Caveat.Affects.TRACK_ENDS,
                        "The folder's " + parts.size() + " stacks, " + name(parts.get(0)) + " to "
                                + name(parts.get(parts.size() - 1)) + ", were joined into one recording.",
                        "If they are separate movies, name them one by one instead of their folder.")));
    }

    public static InputException separate(Path folder, String what) {
        return new InputException("The stacks in " + folder + " are " + what
                + ". Name them one by one instead of their folder, or, if they are one recording,"
                + " join them in Fiji (Image > Stacks > Tools > Concatenate).");
    }

    /** Frames on both sides of a cut are as alike as any two neighbours. */
    private static Joint joint(Series before, Series after) {
        int count = before.planes().size();
        Plane last = before.planes().get(count - 1);
        Plane next = after.planes().get(0);
        SizeLimits.requireRoomFor(last);
        if (!last.hasSizeOf(next)) {
            return Joint.BROKEN;
        }
        Frame end = read(last);
        Plane previous = before.planes().get(count - 2);
        double within = previous.hasSizeOf(last) ? correlation(read(previous), end) : Double.NaN;
        double across = correlation(end, read(next));
        if (!(within > LEAST_TELLING_CORRELATION) || Double.isNaN(across)) {
            return Joint.UNCLEAR;
        }
        return across > within / 2 ? Joint.SEAMLESS : Joint.BROKEN;
    }

    private static double correlation(Frame first, Frame second) {
        SimpleRegression pairs = new SimpleRegression();
        for (int y = 0; y < first.height(); y++) {
            for (int x = 0; x < first.width(); x++) {
                if (Float.isFinite(first.row(y)[x] + second.row(y)[x])) {
                    pairs.addData(first.row(y)[x], second.row(y)[x]);
                }
            }
        }
        return pairs.getR();
    }

    private static Frame read(Plane plane) {
        Frame frame = new Frame(plane.width(), plane.height());
        try {
            plane.pixels().read(frame, ByteBuffer.allocate(plane.scratchBytes()));
        } catch (IOException e) {
            throw FileErrors.unreadable(plane.file(), e);
        }
        return frame;
    }

    private static String name(Series part) {
        return FileNames.fileName(part.planes().get(0).file());
    }
}
