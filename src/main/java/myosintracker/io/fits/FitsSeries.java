package myosintracker.io.fits;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import myosintracker.common.InputException;
import myosintracker.io.planes.BinaryFile;
import myosintracker.io.planes.FileFaults;
import myosintracker.io.planes.Plane;
import myosintracker.io.planes.Series;
import myosintracker.io.timeline.Moment;
import myosintracker.movie.Axes;
import myosintracker.movie.Calibration;
import myosintracker.movie.Caveat;

/**
 * The first cube of a FITS file, or its images, one to an extension. Row 0 is the first one stored, as astropy hands it
 * to SEP; ImageJ's reader turns the image upside down, which would mirror every angle.
 */
public final class FitsSeries {
    private static final String EXTENSION = "XTENSION";

    /** @param stampS of its first plane */
    private record Unit(String kind, List<Plane> planes, double stampS) {
        static Unit of(FitsHeader header) {
            return new Unit(
                    header.kind(),
                    IntStream.range(0, header.frames()).mapToObj(header::plane).toList(),
                    header.stampS());
        }

        boolean isFrameLike(Unit other) {
            return planes.size() == 1
                    && other.planes.size() == 1
                    && planes.get(0).hasSizeOf(other.planes.get(0));
        }
    }

    private FitsSeries() {}

    public static Series open(BinaryFile file, int chosenChannel) throws IOException {
        new Axes(1, 1, 1).channelIndex(chosenChannel, file.path().toString());
        List<Unit> units = new ArrayList<>();
        boolean cutOff = !readUnits(file, units);
        List<Unit> frames = frames(units);
        List<Plane> planes =
                frames.stream().flatMap(unit -> unit.planes.stream()).toList();
        List<Caveat> warnings = new ArrayList<>();
        if (cutOff && planes.size() == frames.size()) {
            warnings.add(
                    FileFaults.stoppedEarly("The file is truncated; the recording may have been stopped early. Its "
                            + planes.size() + " whole frames were read."));
        }
        if (frames.size() < units.size()) {
            warnings.add(new Caveat(
                    "further_extensions",
                    Caveat.Affects.NOTHING,
                    "The FITS file holds further image extensions, of another name or shape; "
                            + (frames.size() == 1
                                    ? "only the first was"
                                    : frames.size() + " of " + units.size() + " were")
                            + " read."));
        }
        Series series = new Series(planes, Calibration.UNKNOWN, warnings);
        return planes.size() > frames.size()
                ? series
                : series.at(IntStream.range(0, frames.size())
                        .mapToObj(frame -> new Moment(frame, frames.get(frame).stampS))
                        .toList());
    }

    /** Returns whether the file is whole. Tables between the images are passed over. */
    private static boolean readUnits(BinaryFile file, List<Unit> units) throws IOException {
        FitsHeader header = FitsHeader.at(file, 0);
        try {
            while (true) {
                if (header.isImage()) {
                    units.add(Unit.of(header));
                }
                long next = header.end();
                int left = (int) Math.min(EXTENSION.length(), file.size() - next);
                if (left <= 0 || !EXTENSION.startsWith(file.text(next, left))) {
                    break;
                }
                header = FitsHeader.at(file, next);
            }
        } catch (InputException e) {
            if (units.isEmpty() || !BinaryFile.isCutOff(e)) {
                throw e;
            }
            return false;
        }
        if (units.isEmpty()) {
            units.add(Unit.of(header));
        }
        return !header.isCutInPadding();
    }

    /** The first unit has no name of its own. It joins a series of like images, but not a lone mask. */
    private static List<Unit> frames(List<Unit> units) {
        Unit first = units.get(0);
        List<Unit> alike = units.stream().skip(1).filter(first::isFrameLike).toList();
        boolean oneSeries =
                alike.size() > 1 && alike.stream().map(Unit::kind).distinct().count() == 1;
        List<Unit> frames = new ArrayList<>(List.of(first));
        alike.stream()
                .filter(unit -> unit.kind.equals(first.kind) || first.kind.isEmpty() && oneSeries)
                .forEach(frames::add);
        return frames;
    }
}
