package myosintracker.movie.file;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import myosintracker.movie.Axes;
import myosintracker.movie.Calibration;
import myosintracker.movie.Caveat;
import myosintracker.movie.file.PageNote.Place;
import org.jspecify.annotations.Nullable;

/** The axes that the pages' own notes span: those of NDTiff, MetaMorph, and Micro-Manager without its OME-XML. */
final class NotedLayout {
    private record Page(Path file, int index, Place place) {}

    private NotedLayout() {}

    /** Null where the first page has no note. A later page without one is a filler, or was never finished. */
    static @Nullable Layout read(Path opened, List<Path> files, TiffParts parts) throws IOException {
        Map<String, Map<Long, Place>> index = NdTiffIndex.beside(opened);
        for (String name : index.keySet()) {
            if (files.stream().map(MovieFiles::fileName).noneMatch(name::equals)) {
                throw NamedParts.missing(opened, name);
            }
        }
        List<Page> pages = new ArrayList<>();
        Calibration calibration = Calibration.UNKNOWN;
        for (Path file : files) {
            TiffPages held = parts.of(file);
            Map<Long, Place> listed = index.getOrDefault(MovieFiles.fileName(file), Map.of());
            for (int page = 0; page < held.count(); page++) {
                PageNote note = held.note(page);
                Place place = listed.get(held.pixelAddress(page));
                // A page that the index has not reached, and that has no axes of its own, has no place.
                if (place == null
                        && note != null
                        && (index.isEmpty() || note.place().isNamed())) {
                    place = note.place();
                }
                if (place != null) {
                    pages.add(new Page(file, page, place));
                    calibration = note == null ? calibration : calibration.or(note.calibration());
                } else if (pages.isEmpty()) {
                    return null;
                }
            }
        }
        return layout(distinct(pages, Place::time).size() > 1 ? pages : counted(pages), calibration, opened);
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
        Axes axes = Layout.checkedAxes(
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
