package myosintracker.io.fits;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import myosintracker.common.InputException;
import myosintracker.io.arrays.FileContents;
import myosintracker.io.arrays.FileRequest;
import myosintracker.io.planes.BinaryFile;
import myosintracker.io.planes.FileFaults;
import myosintracker.io.planes.Plane;
import myosintracker.io.planes.Series;
import myosintracker.io.timeline.Moment;
import myosintracker.movie.Axes;
import myosintracker.movie.Calibration;
import myosintracker.movie.Caveat;
import myosintracker.settings.Setting;

/**
 * A cube of a FITS file, or its images, one to an extension. Row 0 is the first one stored, as astropy hands it
 * to SEP; ImageJ's reader turns the image upside down, which would mirror every angle.
 */
public final class FitsSeries {
    public static final String MAGIC = "SIMPLE";

    private static final String EXTENSION = "XTENSION";

    /** The usual names of what describes another unit's pixels. */
    private static final Pattern COMPANION =
            Pattern.compile("(?i)MASK|BPM|DQ|FLAGS?|ERR(OR)?S?|UNCERT|I?VAR(IANCE)?|WHT|WEIGHTS?");

    private final BinaryFile file;
    private final FileContents contents = new FileContents();
    private final List<Unit> units = new ArrayList<>();
    private boolean compressed;

    /** @param number among all units of the file, from 0 */
    private record Unit(int number, FitsHeader header) {
        boolean isCube() {
            return header.plannedFrames() > 1;
        }

        boolean isFrameLike(Unit other) {
            return !isCube() && !other.isCube() && header.frameShape().equals(other.header.frameShape());
        }
    }

    private FitsSeries(BinaryFile file) {
        this.file = file;
    }

    public static Series open(BinaryFile file, FileRequest request) throws IOException {
        new Axes(1, 1, 1)
                .channelIndex(request.integer(Setting.CHANNEL), file.path().toString());
        return new FitsSeries(file).series(request);
    }

    private Series series(FileRequest request) throws IOException {
        boolean cutOff = !readUnits();
        List<Unit> chosen = chosen(request);
        FitsHeader first = chosen.get(0).header;
        List<Plane> planes = chosen.stream()
                .flatMap(unit -> IntStream.range(0, unit.header.wholeFrames()).mapToObj(unit.header::plane))
                .toList();
        if (first.wholeFrames() < first.plannedFrames()) {
            request.warn(FileFaults.stoppedAfter(file.path(), planes.size(), first.plannedFrames()));
        } else if (cutOff && (planes.size() == chosen.size() || !first.isCutInPadding())) {
            request.warn(
                    FileFaults.stoppedEarly("The file is truncated; the recording may have been stopped early. Its "
                            + planes.size() + " whole frames were read."));
        }
        if (chosen.size() < units.size() && !request.gives(Setting.DATASET)) {
            request.warn(new Caveat(
                    "further_extensions",
                    Caveat.Affects.NOTHING,
                    "The FITS file holds further image extensions, of another name or shape; " + chosen.size() + " of "
                            + units.size() + (chosen.size() == 1 ? " was" : " were") + " read."));
        }
        Series series = new Series(planes, Calibration.UNKNOWN, request.warnings());
        return planes.size() > chosen.size()
                ? series
                : series.at(IntStream.range(0, chosen.size())
                        .mapToObj(frame ->
                                new Moment(frame, chosen.get(frame).header.stampS()))
                        .toList());
    }

    /** Returns whether the file is whole. Tables between the images are passed over. */
    private boolean readUnits() throws IOException {
        FitsHeader header = FitsHeader.at(file, 0);
        for (int number = 0; ; number++) {
            if (header.isImage()) {
                if (header.wholeFrames() == 0 && header.plannedFrames() == 1 && !units.isEmpty()) {
                    return false;
                }
                units.add(new Unit(number, header));
            } else if (header.isCompressedImage()) {
                compressed = true;
                contents.addUnread("HDU" + number, "compressed in tiles", (double) header.dataBytes());
            }
            long next = header.end();
            int left = (int) Math.min(EXTENSION.length(), file.size() - next);
            if (left <= 0 || !EXTENSION.startsWith(file.text(next, left))) {
                return !header.isCutInPadding();
            }
            try {
                header = FitsHeader.at(file, next);
            } catch (InputException e) {
                if (units.isEmpty() || !BinaryFile.isCutOff(e)) {
                    throw e;
                }
                return false;
            }
        }
    }

    /** A file without a cube or a series of images is one frame. */
    private List<Unit> chosen(FileRequest request) {
        List<List<Unit>> groups = groups();
        Map<String, List<Unit>> byName = new HashMap<>();
        for (List<Unit> group : groups) {
            Unit lead = group.get(0);
            String own = group.size() > 1 ? lead.header.kind() : lead.header.name();
            String name = own.isEmpty() || byName.containsKey(own) ? "HDU" + lead.number : own;
            byName.put(name, group);
            if (lead.number == units.get(0).number
                    || request.gives(Setting.DATASET)
                    || !COMPANION.matcher(lead.header.kind()).matches()) {
                List<Long> sides = lead.header.frameShape();
                contents.addArray(
                        name,
                        new long[] {(long) group.size() * lead.header.plannedFrames(), sides.get(0), sides.get(1)});
            }
        }
        String advice = compressed ? "Unpack the file with funpack." : "Save the frames as one cube.";
        if (!groups.isEmpty() && !request.gives(Setting.DATASET) && !contents.hasStack() && !compressed) {
            return groups.get(0);
        }
        return Objects.requireNonNull(byName.get(contents.movie(file.path(), request, advice)));
    }

    /** Each cube, and each series of like images. The first unit has no name of its own: it joins a series, but not a lone mask. */
    private List<List<Unit>> groups() {
        Map<List<Object>, List<Unit>> byKind = new LinkedHashMap<>();
        for (Unit unit : units) {
            List<Object> kind =
                    unit.isCube() ? List.of(unit.number) : List.of(unit.header.kind(), unit.header.frameShape());
            byKind.computeIfAbsent(kind, unused -> new ArrayList<>()).add(unit);
        }
        List<List<Unit>> groups = new ArrayList<>(byKind.values());
        List<List<Unit>> alike = groups.stream()
                .skip(1)
                .filter(group -> group.get(0).isFrameLike(units.get(0)))
                .toList();
        if (alike.size() == 1
                && alike.get(0).size() > 1
                && groups.get(0).size() == 1
                && units.get(0).header.kind().isEmpty()) {
            alike.get(0).add(0, groups.remove(0).get(0));
        }
        return groups;
    }
}
