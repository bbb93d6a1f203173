package myosintracker.movie.file;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import myosintracker.common.FileErrors;
import myosintracker.common.InputException;
import myosintracker.movie.Axes;
import myosintracker.movie.Calibration;
import myosintracker.movie.Caveat;

/**
 * A folder with one file per frame. The frames are the largest family of images whose names differ only in their
 * numbers, and the number that tells them all apart is time.
 */
final class FrameFolder {
    private static final Pattern NUMBER = Pattern.compile("[0-9]{1,18}");
    private static final Pattern CHANNEL_LABEL = Pattern.compile("(^|[^a-z])(c|ch|channel|w)[-_]?$");
    private static final Pattern POSITION_LABEL = Pattern.compile("(^|[^a-z])(pos|position|xy)[-_]?$");
    private static final Pattern SLICE_LABEL = Pattern.compile("(^|[^a-z])z[-_]?$");

    private final Path folder;
    private final List<Caveat> warnings = new ArrayList<>();

    /** A file with the numbers in its name, and its name with a # for each. */
    private record Numbered(Path file, String family, List<Long> numbers) {
        static Numbered of(Path file) {
            String name = MovieFiles.fileName(file)
                    .toLowerCase(Locale.ROOT)
                    .replace('#', '_')
                    .replaceFirst("tiff$", "tif");
            return new Numbered(
                    file,
                    NUMBER.matcher(name).replaceAll("#"),
                    NUMBER.matcher(name)
                            .results()
                            .map(digits -> Long.valueOf(digits.group()))
                            .toList());
        }

        boolean isLabelled(int field, Pattern label) {
            return label.matcher(family.split("#", -1)[field]).find();
        }
    }

    private FrameFolder(Path folder) {
        this.folder = folder;
    }

    static Series open(Path folder, int chosenChannel) {
        return new FrameFolder(folder).series(chosenChannel);
    }

    private Series series(int chosenChannel) {
        List<Numbered> files = largestFamily();
        if (files.size() == 1) {
            Series only = MovieFiles.openFile(files.get(0).file(), chosenChannel);
            warnings.addAll(only.warnings());
            return new Series(only.planes(), only.calibration(), warnings);
        }
        int channelInFile = chosenChannel;
        for (int field = 0; field < files.get(0).numbers().size(); field++) {
            List<Long> values = distinct(files, field);
            if (values.size() > 1 && files.get(0).isLabelled(field, CHANNEL_LABEL)) {
                int channelField = field;
                Long channel = values.get(
                        new Axes(values.size(), 1, files.size()).channelIndex(chosenChannel, folder.toString()));
                files = files.stream()
                        .filter(file -> file.numbers().get(channelField).equals(channel))
                        .toList();
                channelInFile = Axes.NO_CHANNEL;
            }
        }
        int time = timeField(files);
        return assemble(
                files.stream()
                        .sorted(Comparator.comparing(file -> file.numbers().get(time)))
                        .toList(),
                time,
                channelInFile);
    }

    private List<Numbered> largestFamily() {
        List<List<Numbered>> families;
        try (Stream<Path> entries = Files.list(folder)) {
            families = new ArrayList<>(entries.filter(MovieFiles::hasImageName)
                    .filter(Files::isRegularFile)
                    .sorted()
                    .map(Numbered::of)
                    .collect(Collectors.groupingBy(Numbered::family, TreeMap::new, Collectors.toList()))
                    .values());
        } catch (IOException e) {
            throw FileErrors.unreadable(folder, e);
        }
        if (families.isEmpty()) {
            throw new InputException(
                    folder + " holds no TIFF, PNG or FITS files. Give a movie, or a folder with one file per frame.");
        }
        families.sort(Comparator.comparingInt(family -> -family.size()));
        List<Numbered> frames = families.get(0);
        if (families.size() > 1) {
            List<Numbered> rival = families.get(1);
            if (rival.size() == frames.size() || rival.size() > 1 && 2 * rival.size() > frames.size()) {
                throw new InputException(folder + " holds several series of images, such as " + name(frames.get(0))
                        + " and " + name(rival.get(0))
                        + ". Give each series of frames a folder of its own, or name movie files one by one.");
            }
            warnings.add(new Caveat(
                    "ignored_images",
                    Caveat.Affects.NOTHING,
                    "Images whose names do not match the frames' were ignored, such as " + name(rival.get(0)) + "."));
        }
        return frames;
    }

    private int timeField(List<Numbered> files) {
        int best = -1;
        long narrowest = Long.MAX_VALUE;
        for (int field = 0; field < files.get(0).numbers().size(); field++) {
            List<Long> values = distinct(files, field);
            long span = values.get(values.size() - 1) - values.get(0);
            if (values.size() == files.size()
                    && span < narrowest
                    && !files.get(0).isLabelled(field, POSITION_LABEL)) {
                best = field;
                narrowest = span;
            }
        }
        if (best < 0) {
            throw new InputException("No number in the names in " + folder + " counts the frames alone ("
                    + name(files.get(0)) + " to " + name(files.get(files.size() - 1))
                    + "): they may be several positions, slices or channels. Keep one time series per folder.");
        }
        if (files.get(0).isLabelled(best, SLICE_LABEL)) {
            warnings.addAll(new Axes(1, files.size(), 1).warnings());
        }
        return best;
    }

    private Series assemble(List<Numbered> files, int time, int chosenChannel) {
        List<Long> numbers = distinct(files, time);
        long step = 0;
        for (long number : numbers) {
            step = org.apache.commons.math3.util.ArithmeticUtils.gcd(step, number - numbers.get(0));
        }
        step = Math.max(1, step);
        long missing = (numbers.get(numbers.size() - 1) - numbers.get(0)) / step + 1 - numbers.size();
        if (missing > numbers.size()) {
            throw new InputException("The numbering in " + folder + " has more gaps than frames (" + name(files.get(0))
                    + " to " + name(files.get(files.size() - 1))
                    + "). Number the frames without gaps, and move other images away.");
        }
        if (step > 1) {
            warnings.add(
                    new Caveat(
                            "numbered_in_steps",
                            Caveat.Affects.TIMES,
                            "The frames are numbered in steps of " + step
                                    + ", with gaps between; the frame interval is taken as the time from one file to the next."));
        }
        List<Plane> planes = new ArrayList<>();
        Calibration calibration = Calibration.UNKNOWN;
        String firstGap = "";
        for (Numbered file : files) {
            Series single = MovieFiles.openFile(file.file(), chosenChannel);
            if (single.planes().size() > 1) {
                throw new InputException(
                        file.file()
                                + " is a movie of its own, not one frame. Name the movie files one by one instead of their folder.");
            }
            Plane plane = single.planes().get(0);
            while (planes.size() < (file.numbers().get(time) - numbers.get(0)) / step) {
                firstGap = firstGap.isEmpty()
                        ? "number " + (numbers.get(0) + step * planes.size()) + ", before " + name(file)
                        : firstGap;
                planes.add(
                        new Plane(file.file(), plane.width(), plane.height(), (into, scratch) -> into.fill(Float.NaN)));
            }
            planes.add(plane);
            calibration = calibration.or(single.calibration());
        }
        if (missing > 0) {
            warnings.add(new Caveat(
                    "missing_frames",
                    Caveat.Affects.TRACK_ENDS,
                    "There is a gap in the numbering: " + missing + " missing, the first being " + firstGap
                            + ". Each counts as an empty frame, so times stay right, but tracks are cut there."));
        }
        return new Series(planes, calibration, warnings);
    }

    private static List<Long> distinct(List<Numbered> files, int field) {
        return files.stream()
                .map(file -> file.numbers().get(field))
                .distinct()
                .sorted()
                .toList();
    }

    private static String name(Numbered file) {
        return MovieFiles.fileName(file.file());
    }
}
