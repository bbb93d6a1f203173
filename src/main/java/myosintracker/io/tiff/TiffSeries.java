package myosintracker.io.tiff;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import myosintracker.common.InputException;
import myosintracker.io.planes.BinaryFile;
import myosintracker.io.planes.FileFaults;
import myosintracker.io.planes.FileNames;
import myosintracker.io.planes.Plane;
import myosintracker.io.planes.Series;
import myosintracker.io.planes.Stacks;
import myosintracker.io.timeline.Moment;
import myosintracker.movie.Axes;
import myosintracker.movie.Calibration;
import myosintracker.movie.Caveat;
import myosintracker.movie.ScaleSource;
import myosintracker.movie.Units;
import org.jspecify.annotations.Nullable;

/** Finds a TIFF's movie: asks OME-XML, the pages' notes, MetaMorph, ImageJ and tifffile, in that order, for its axes. */
public final class TiffSeries {
    private final TiffDirectory first;
    private final Path path;
    private final TiffPages own;
    private final TiffParts parts;
    private final List<String> descriptions;
    private final @Nullable ImageJDescription imageJ;

    private TiffSeries(TiffDirectory first) throws IOException {
        this.first = first;
        path = first.file().path();
        if (first.has(TiffTag.ZEISS_LSM_INFO)) {
            throw FileFaults.needsBioFormats(path + " is a Zeiss LSM stack, whose axes are not read here.");
        }
        own = TiffPages.of(first);
        parts = new TiffParts(own);
        descriptions = descriptions(first);
        imageJ = ImageJDescription.among(descriptions, path);
    }

    /** The whole recording that the file is part of. */
    public static Series open(BinaryFile file, int chosenChannel) throws IOException {
        List<Path> files = NamedParts.whole(file.path());
        TiffSeries tiff = new TiffSeries(TiffDirectory.first(file));
        Layout layout = tiff.layoutOver(files, chosenChannel);
        if (layout != null) {
            return tiff.series(layout, chosenChannel);
        }
        List<Series> stacks = new ArrayList<>();
        for (Path part : files) {
            try (BinaryFile next = new BinaryFile(part)) {
                TiffSeries alone = new TiffSeries(TiffDirectory.first(next));
                stacks.add(alone.series(alone.ownLayout(chosenChannel), chosenChannel));
            }
        }
        return Stacks.continued(stacks);
    }

    /** Micro-Manager writes them last, so they are the first to go when a file is cut. Its pages' notes then serve. */
    public static List<String> descriptions(TiffDirectory first) throws IOException {
        try {
            return first.texts(TiffTag.DESCRIPTION);
        } catch (InputException e) {
            if (BinaryFile.isCutOff(e) && first.has(TiffTag.MICRO_MANAGER)) {
                return List.of();
            }
            throw e;
        }
    }

    /** Null where each file describes only itself. */
    private @Nullable Layout layoutOver(List<Path> files, int chosenChannel) throws IOException {
        if (files.size() == 1) {
            return ownLayout(chosenChannel);
        }
        OmeLayout ome = OmeLayout.among(descriptions, path);
        if (ome != null && ome.pixelFiles().containsAll(files)) {
            return ome.layout(parts);
        }
        return TiffPages.carriesNotes(first) ? NotedLayout.read(path, files, parts) : null;
    }

    private Layout ownLayout(int chosenChannel) throws IOException {
        OmeLayout ome = OmeLayout.among(descriptions, path);
        if (ome != null) {
            return ome.layout(parts);
        }
        if (first.count(TiffTag.METAMORPH_PLANES) > (imageJ == null ? 0 : 1)) {
            return StkLayout.read(first, own);
        }
        Layout noted = TiffPages.carriesNotes(first) ? NotedLayout.read(path, List.of(path), parts) : null;
        if (noted != null) {
            return noted;
        }
        TiffPage page = new TiffPage(first);
        if (imageJ != null && imageJ.images() > 1) {
            Axes axes = imageJ.axes();
            own.addUnpaged(page, Layout.planes(axes));
            return imageJ.layout(own);
        }
        Axes block = descriptions.isEmpty() ? null : block(descriptions.get(0));
        if (block == null) {
            return Layout.interleaved(new Axes(1, 1, own.count()), own);
        }
        own.addUnpaged(page, Layout.planes(block));
        Layout layout = ArrayShape.layout(block, descriptions.get(0), own, chosenChannel);
        String next = Layout.planes(block) < own.count() && !own.isCutOff()
                ? own.description(Layout.planes(block), first)
                : "";
        Axes second = block(next);
        List<Caveat> separate = second == null || layout.axes().channels() > block.channels()
                ? List.of()
                : ArrayShape.separateArrays(
                        descriptions.get(0), Layout.planes(block), next, Layout.planes(second), own.count());
        return separate.isEmpty() ? layout : layout.withWarnings(separate);
    }

    private @Nullable Axes block(String description) throws IOException {
        return ArrayShape.axes(description, new TiffPage(first).colours() > 1, first.integer(TiffTag.WIDTH, 0), path);
    }

    private Series series(Layout stated, int chosenChannel) throws IOException {
        Layout layout = chosenChannel == Axes.NO_CHANNEL ? stated.withLoneAxisAsTime() : stated;
        int colours = new TiffPage(first).colours();
        boolean choosesColour = colours > 1 && layout.axes().channels() == 1;
        if (choosesColour && chosenChannel != Axes.NO_CHANNEL) {
            new Axes(colours, 1, 1).channelIndex(chosenChannel, path.toString());
        }
        int planned = layout.axes().duration(path.toString());
        int channel = layout.axes().channelIndex(choosesColour ? Axes.NO_CHANNEL : chosenChannel, path.toString());
        List<Layout.Shot> shots = layout.timeSeries(
                channel, shot -> shot.page() < parts.of(shot.file()).count());
        List<Plane> planes = new ArrayList<>();
        List<Moment> moments = new ArrayList<>();
        List<@Nullable PageNote> notes = new ArrayList<>();
        boolean signed = imageJ != null && imageJ.isSigned16Bit();
        for (Layout.Shot shot : shots) {
            TiffPages holder = parts.of(shot.file());
            Plane plane = holder.plane(shot.page(), choosesColour ? chosenChannel : Axes.NO_CHANNEL);
            planes.add(signed ? plane.mapped(value -> value + Short.MIN_VALUE) : plane);
            PageNote note = Double.isNaN(shot.stampS()) ? holder.note(shot.page()) : null;
            notes.add(note);
            moments.add(note == null ? new Moment(shot.time(), shot.stampS()) : PageNote.moment(note, shot.time()));
        }
        List<Caveat> warnings = new ArrayList<>(layout.axes().warnings());
        warnings.addAll(layout.warnings());
        warnings.addAll(shortfall(shots, planned));
        warnings.addAll(PageNote.mixture(notes));
        warnings.addAll(undescribed(layout));
        if (own.hasMixedTypes()) {
            warnings.add(new Caveat(
                    "mixed_pixel_types",
                    Caveat.Affects.EVERYTHING,
                    "The file's images differ in their type of pixel: it is damaged, or holds more than one movie.",
                    "Copy or export it again."));
        }
        return new Series(planes, calibration(layout, shots.get(0)), warnings).at(moments);
    }

    private List<Caveat> undescribed(Layout layout) {
        long described = layout.shots().stream()
                .filter(shot -> parts.isListed(shot.file()))
                .map(shot -> Map.entry(shot.file(), shot.page()))
                .distinct()
                .count();
        return parts.images() <= described
                ? List.of()
                : List.of(new Caveat(
                        "undescribed_images",
                        Caveat.Affects.NOTHING,
                        "The recording holds " + parts.images() + " images, but its description covers " + described
                                + "; the rest were left out."));
    }

    /** A recording that was stopped is read as far as it goes. One frame of many is no recording, but a bad copy. */
    private List<Caveat> shortfall(List<Layout.Shot> shots, int planned) {
        Optional<Path> cutOff = parts.cutOff();
        int count = shots.size();
        if (count < 2 && (count < planned || cutOff.isPresent())) {
            throw new InputException(cutOff.orElse(path) + " is truncated: it holds " + count
                    + (count == 1 ? " whole frame" : " whole frames") + (planned > count ? " of " + planned : "")
                    + ". Copy or export the file again.");
        }
        int begin = shots.get(0).time();
        int end = shots.get(count - 1).time();
        int stride = count < 2 ? 1 : end - shots.get(count - 2).time();
        if (cutOff.isEmpty() && begin < stride && end + stride >= planned) {
            return List.of();
        }
        return List.of(FileFaults.stoppedEarly(cutOff.map(file -> FileNames.fileName(file) + " is truncated")
                        .orElse("The file lists " + planned + " time points, but lacks some")
                + "; the recording may have been stopped early. Its " + count + " whole frames were read."));
    }

    /** The slices of a stack keep their notes when ImageJ resizes it, so only a single image's gives a pixel size. */
    private Calibration calibration(Layout layout, Layout.Shot shot) throws IOException {
        boolean noteCounts = Double.isNaN(layout.calibration().pixelWidthUm())
                && (imageJ == null || own.count() == 1 || first.has(TiffTag.MICRO_MANAGER));
        PageNote note = noteCounts ? parts.of(shot.file()).note(shot.page()) : null;
        return layout.calibration()
                .or(imageJ == null ? Calibration.UNKNOWN : imageJ.calibration(first))
                .or(note == null ? Calibration.UNKNOWN : note.calibration())
                .or(imageJ != null && imageJ.isScifio() ? Calibration.UNKNOWN : resolution());
    }

    private Calibration resolution() throws IOException {
        long code = first.integer(TiffTag.RESOLUTION_UNIT, 2);
        String unit = code == 2 ? "inch" : code == 3 ? "cm" : "";
        return new Calibration(
                        Units.pixelSizeUm(1 / first.real(TiffTag.X_RESOLUTION), unit),
                        Units.pixelSizeUm(1 / first.real(TiffTag.Y_RESOLUTION), unit),
                        Double.NaN)
                .from(ScaleSource.TIFF_RESOLUTION);
    }
}
