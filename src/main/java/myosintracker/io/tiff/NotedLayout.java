package myosintracker.io.tiff;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import myosintracker.io.planes.BinaryFile;
import myosintracker.io.planes.FileNames;
import myosintracker.io.planes.SizeLimits;
import myosintracker.io.tiff.PageNote.Place;
import myosintracker.movie.Axes;
import myosintracker.movie.Calibration;
import myosintracker.movie.Caveat;
import org.jspecify.annotations.Nullable;

/** The axes that the pages' own notes span: those of NDTiff, MetaMorph, and Micro-Manager without its OME-XML. */
final class NotedLayout {
    private record Page(Path file, int index, Place place) {}

    private NotedLayout() {}

    /**
     * Null where the notes do not place the pages. Where they count time points, a page without one is a filler or was never
     * finished, and is left out.
     */
    static @Nullable Layout read(Path opened, List<Path> files, TiffParts parts) throws IOException {
        Map<String, Map<Long, Place>> index = NdTiffIndex.beside(files);
        for (String name : index == null ? Set.<String>of() : index.keySet()) {
            if (files.stream().map(FileNames::fileName).noneMatch(name::equals)) {
                throw NamedParts.missing(opened, name);
            }
        }
        List<Page> pages = new ArrayList<>();
        Calibration calibration = Calibration.UNKNOWN;
        for (Path file : files) {
            TiffPages held = parts.of(file);
            Map<Long, Place> listed = index == null ? Map.of() : index.getOrDefault(FileNames.fileName(file), Map.of());
            for (int page = 0; page < held.count(); page++) {
                PageNote note = held.note(page);
                Place noted = note != null && (index == null || note.hasNamedAxes()) ? note.place() : null;
                Place place = listed.containsKey(held.pixelAddress(page)) ? listed.get(held.pixelAddress(page)) : noted;
                if (place != null) {
                    pages.add(new Page(file, page, place));
                    calibration = note == null ? calibration : calibration.or(note.calibration());
                }
            }
        }
        if (distinct(pages, Place::time).size() > 1) {
            return layout(pages, calibration, opened);
        }
        if (pages.size()
                < files.stream().mapToInt(file -> parts.of(file).count()).sum()) {
            if (index != null) {
                throw BinaryFile.damaged(opened.resolveSibling(NdTiffIndex.NAME), "it does not list the images");
            }
            return null;
        }
        Layout inOrder = layout(counted(pages), calibration, opened);
        PageNote first = parts.of(opened).note(0);
        return index != null || !NdTiffIndex.isStack(opened) || first != null && first.hasNamedAxes()
                ? inOrder
                : inOrder.withWarnings(List.of(new Caveat(
                        "no_index",
                        Caveat.Affects.EVERYTHING,
                        "The images state no axes, so all were taken as time, in the order of the file.",
                        "Keep " + NdTiffIndex.NAME + " beside the files, and those under their own names.")));
    }

    private static Layout layout(List<Page> pages, Calibration calibration, Path opened) {
        int positions = distinct(pages, Place::elsewhere).size();
        if (positions > 1) {
            throw Layout.severalPositions(opened, positions);
        }
        List<String> channels = new ArrayList<>(distinct(pages, Place::channel));
        if (channels.stream().allMatch(channel -> channel.matches("-?[0-9]{1,9}"))) {
            channels.sort(Comparator.comparingInt(Integer::parseInt));
        }
        IntSummaryStatistics slices =
                pages.stream().mapToInt(page -> page.place.slice()).summaryStatistics();
        IntSummaryStatistics times =
                pages.stream().mapToInt(page -> page.place.time()).summaryStatistics();
        Axes axes = SizeLimits.checkedAxes(
                channels.size(),
                1.0 + slices.getMax() - slices.getMin(),
                1.0 + times.getMax() - times.getMin(),
                opened);
        List<Layout.Shot> shots = pages.stream()
                .map(page -> new Layout.Shot(
                        channels.indexOf(page.place.channel()),
                        page.place.time() - times.getMin() + page.place.slice() - slices.getMin(),
                        page.file,
                        page.index,
                        Double.NaN))
                .toList();
        int repeated = pages.size() - distinct(pages, place -> place).size();
        return new Layout(
                axes,
                shots,
                calibration,
                repeated == 0
                        ? List.of()
                        : List.of(
                                new Caveat(
                                        "repeated_time_points",
                                        Caveat.Affects.EVERYTHING,
                                        repeated + " of the " + pages.size()
                                                + " images have the time point and channel of a later one, which replaced them.")));
    }

    /** Where the notes count no time points, each channel's images follow each other. */
    private static List<Page> counted(List<Page> pages) {
        Map<Place, Integer> seen = new HashMap<>();
        List<Page> counted = new ArrayList<>();
        for (Page page : pages) {
            Place place = page.place;
            int time = seen.merge(place, 1, Integer::sum);
            counted.add(new Page(
                    page.file, page.index, new Place(place.channel(), place.slice(), time, place.elsewhere())));
        }
        return counted;
    }

    private static <T> List<T> distinct(List<Page> pages, Function<Place, T> axis) {
        return pages.stream().map(Page::place).map(axis).distinct().toList();
    }
}
