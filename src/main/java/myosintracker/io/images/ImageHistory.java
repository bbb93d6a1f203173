package myosintracker.io.images;

import ij.ImagePlus;
import ij.ImageStack;
import ij.io.FileInfo;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import myosintracker.common.InputException;
import myosintracker.io.MovieFiles;
import myosintracker.io.planes.FileNames;
import myosintracker.io.planes.Plane;
import myosintracker.io.planes.Series;
import myosintracker.io.tiff.PageNote;
import myosintracker.io.timeline.Moment;
import myosintracker.io.timeline.Timeline;
import myosintracker.movie.Axes;
import myosintracker.movie.Calibration;
import myosintracker.movie.Caveat;
import myosintracker.movie.Gaps;
import myosintracker.movie.ScaleSource;
import org.jspecify.annotations.Nullable;

/**
 * What ImageJ passed over when it opened an image: the time stamps in its slices' labels or in its file, and the rest of
 * its recording. The image's frames stay as they are, because overlays and tables refer to them.
 */
public record ImageHistory(Calibration calibration, List<Caveat> warnings) {
    private static final String PROPERTY = "myosintracker.history";

    /** Reading takes a while for a long movie, and a dialog asks often. */
    private record Kept(int basis, ImageHistory history) {}

    /** @param channel counted from 0 */
    public static ImageHistory of(ImagePlus image, Axes axes, int channel, Calibration stated) {
        ImageStack stack = image.getStack();
        List<@Nullable String> labels = new ArrayList<>();
        for (int plane = channel; plane < stack.size(); plane += axes.channels()) {
            labels.add(stack.isVirtual() ? null : stack.getSliceLabel(plane + 1));
        }
        int basis = Objects.hash(labels, axes, channel, stated, image.getWidth(), image.getHeight());
        if (image.getProperty(PROPERTY) instanceof Kept kept && kept.basis == basis) {
            return kept.history;
        }
        ImageHistory history = read(image, labels, axes.channels() > 1 ? channel + 1 : Axes.NO_CHANNEL, stated);
        image.setProperty(PROPERTY, new Kept(basis, history));
        return history;
    }

    private static ImageHistory read(ImagePlus image, List<@Nullable String> labels, int channel, Calibration stated) {
        List<@Nullable PageNote> notes = new ArrayList<>();
        labels.forEach(label -> notes.add(PageNote.in(label)));
        List<Moment> labelled = IntStream.range(0, notes.size())
                .mapToObj(plane -> PageNote.moment(notes.get(plane), plane))
                .toList();
        List<Caveat> warnings = new ArrayList<>(PageNote.mixture(notes));
        Path path = source(image);
        Series file = path == null ? null : series(path, channel);
        boolean isWholeFile = file != null && file.planes().size() == labels.size();
        Calibration known = stated;
        if (file != null && isWholeFile) {
            known = stated.or(unreadByImageJ(file, image));
        } else if (file != null && isOnePartOf(file, labels.size(), path)) {
            warnings.add(new Caveat(
                    "part_of_recording",
                    Caveat.Affects.TRACK_ENDS,
                    "The image holds " + labels.size() + " of the "
                            + file.planes().size() + " frames of its recording, which continues in other files.",
                    "Track the files with Batch Folder or the command line, which read them all."));
        }
        Timeline timeline = file != null && isWholeFile && labelled.stream().noneMatch(Moment::isStamped)
                ? Timeline.of(file.moments(), known, file.stampSource())
                : Timeline.of(labelled, known, ScaleSource.TIME_STAMPS);
        warnings.addAll(timeline.warnings());
        List<Integer> afterGaps = timeline.planesAfterGaps();
        if (!afterGaps.isEmpty()) {
            warnings.add(new Caveat(
                    "closed_gaps",
                    Caveat.Affects.TIMES,
                    "The recording has a gap before " + Gaps.named(afterGaps)
                            + ", but the frames of an open image are taken as evenly spaced.",
                    "Track the file with Batch Folder or the command line, which keep the gaps."));
        }
        return new ImageHistory(timeline.calibration(), warnings);
    }

    /** A scale that ImageJ reads, and the image lacks, was removed on purpose. */
    private static Calibration unreadByImageJ(Series file, ImagePlus image) {
        Plane first = file.planes().get(0);
        Calibration stated = file.calibration();
        List<ScaleSource> read = List.of(ScaleSource.IMAGEJ, ScaleSource.TIFF_RESOLUTION);
        boolean resized = first.width() != image.getWidth() || first.height() != image.getHeight();
        return (resized || read.contains(stated.pixelSource()) ? Calibration.UNKNOWN : stated)
                .withInterval(
                        read.contains(stated.intervalSource()) ? Double.NaN : stated.frameIntervalS(),
                        stated.intervalSource());
    }

    private static boolean isOnePartOf(Series recording, int frames, @Nullable Path file) {
        return frames
                == recording.planes().stream()
                        .filter(plane -> plane.file().equals(file))
                        .count();
    }

    /** The file, or the folder of an imported sequence; null where there is none. */
    private static @Nullable Path source(ImagePlus image) {
        FileInfo origin = image.getOriginalFileInfo();
        if (origin == null || origin.directory == null || origin.directory.isEmpty()) {
            return null;
        }
        try {
            Path path = Path.of(origin.directory, Objects.toString(origin.fileName, ""));
            return Files.isDirectory(path) || FileNames.hasImageName(path) ? path : null;
        } catch (InvalidPathException e) {
            return null;
        }
    }

    /** Null for a file that only ImageJ can read. */
    private static @Nullable Series series(Path path, int channel) {
        try {
            return MovieFiles.series(path, channel);
        } catch (InputException e) {
            return null;
        }
    }
}
