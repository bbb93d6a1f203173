package myosintracker.io.arrays;

import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import myosintracker.common.InputException;
import myosintracker.common.Message;
import myosintracker.io.planes.SampleType;
import myosintracker.movie.Axes;
import myosintracker.settings.Setting;

/**
 * All that a file holds, and the one rule for finding its movie. Where more than one thing could be the movie, also
 * one that cannot be read here, they are named and the user is asked.
 */
public final class FileContents {
    private static final int MOST_LISTED = 12;

    /** A part that cannot be looked into is taken for a note if it has fewer bytes than this share of the movie's pixels. */
    private static final double LARGEST_NOTE = 0.1;

    private final Map<String, long[]> shapes = new LinkedHashMap<>();
    private final Map<String, Double> unreadBytes = new LinkedHashMap<>();

    /** @param shape as its writer shows it; a star in the name stands for the numbers of images that are read as one */
    public void addArray(String name, long[] shape) {
        shapes.put(name, shape);
    }

    /** @param bytes infinite where they are not known */
    public void addUnread(String name, String reason, double bytes) {
        unreadBytes.put(name + " (" + reason + ")", bytes);
    }

    public boolean hasStack() {
        return shapes.values().stream().anyMatch(shape -> axes(shape) > 2);
    }

    /** Whether so many arrays of one shape are too many for channels, and too large for tables. */
    public static boolean looksLikeFrames(int count, long[] shape) {
        return count > Axes.MOST_LIKELY_CHANNELS
                && axes(shape) == 2
                && Arrays.stream(shape).allMatch(size -> size == 1 || size > Axes.MOST_LIKELY_CHANNELS);
    }

    /** Those of more than one step. */
    public static long axes(long[] shape) {
        return Arrays.stream(shape).filter(size -> size > 1).count();
    }

    /** The name of the array that the user chose, or of the only movie. A lone image is not taken for one. */
    public String movie(Path file, FileRequest request, String advice) {
        Map<String, String> descriptions = new LinkedHashMap<>();
        shapes.forEach((name, shape) -> descriptions.put(name, AxisOrder.text(shape)));
        List<String> movies = shapes.entrySet().stream()
                .filter(array -> axes(array.getValue()) > 2)
                .map(Map.Entry::getKey)
                .toList();
        double pixels = shapes.values().stream()
                .filter(shape -> axes(shape) > 2)
                .mapToDouble(FileContents::values)
                .min()
                .orElse(0);
        List<String> rivals = unreadRivals(pixels);
        String unread =
                rivals.isEmpty() ? "" : "These parts of it cannot be read as a movie here: " + listed(rivals) + ". ";
        long images = shapes.values().stream().filter(shape -> axes(shape) == 2).count();
        String name = chosen(
                file,
                request,
                descriptions,
                movies,
                (images == 0 || !rivals.isEmpty() ? unread : "It has only single images, " + images + " in all. ")
                        + advice);
        if (!rivals.isEmpty() && !request.gives(Setting.DATASET)) {
            throw new InputException(Message.of(
                    file + " may hold several movies. " + unread + "If " + name + " (" + descriptions.get(name)
                            + ") is the movie, say so with ",
                    Setting.DATASET.at(name),
                    ". If it is not: " + advice));
        }
        return name;
    }

    /** @param movies those of the described arrays that may be the movie */
    public static String chosen(
            Path file, FileRequest request, Map<String, String> descriptions, List<String> movies, String advice) {
        String listed = listed(movies.stream()
                .map(name -> name + " (" + descriptions.get(name) + ")")
                .toList());
        if (request.gives(Setting.DATASET)) {
            String wanted = request.text(Setting.DATASET);
            List<String> alike = descriptions.containsKey(wanted)
                    ? List.of(wanted)
                    : descriptions.keySet().stream()
                            .filter(name -> plain(name).equals(plain(wanted)))
                            .toList();
            if (alike.size() != 1) {
                throw new InputException(Message.of(
                        Setting.DATASET,
                        " is '" + wanted + "', but " + file + " has no such array of numbers. "
                                + (movies.isEmpty() ? advice : "It has " + listed + ".")));
            }
            return alike.get(0);
        }
        if (movies.isEmpty()) {
            throw new InputException(file + " holds no array of numbers that could be a movie. " + advice);
        }
        if (movies.size() > 1) {
            throw new InputException(Message.of(
                    file + " holds " + movies.size() + " arrays that could be the movie: " + listed
                            + ". Choose one with ",
                    Setting.DATASET,
                    "."));
        }
        return movies.get(0);
    }

    /** Besides what is unread: images that may be frames but are not read as one, and pixels that were flattened. */
    private List<String> unreadRivals(double moviePixels) {
        List<String> rivals = new ArrayList<>();
        unreadBytes.forEach((part, bytes) -> {
            if (bytes >= LARGEST_NOTE * moviePixels) {
                rivals.add(part);
            }
        });
        Set<String> joined = shapes.keySet().stream()
                .filter(name -> name.contains("*"))
                .map(FileContents::family)
                .collect(Collectors.toSet());
        Map<List<String>, Integer> counts = new HashMap<>();
        shapes.forEach((name, shape) -> counts.merge(List.of(family(name), AxisOrder.text(shape)), 1, Integer::sum));
        shapes.forEach((name, shape) -> {
            Integer count = counts.remove(List.of(family(name), AxisOrder.text(shape)));
            if (count != null && looksLikeFrames(count, shape) && !joined.contains(family(name))) {
                rivals.add(family(name) + " (" + count + " single images of " + AxisOrder.text(shape) + ")");
            } else if (count != null && axes(shape) <= 2 && moviePixels > 0 && values(shape) > moviePixels) {
                rivals.add(name + " (" + AxisOrder.text(shape) + ")");
            }
        });
        return rivals;
    }

    /** Frames are told apart by numbers, or by the letters that MATLAB's -v7.3 gives the contents of its cells. */
    private static String family(String name) {
        return name.replaceAll("(?<=^#refs#/)[^/]+|\\d+", "*");
    }

    /** A keyboard may give a mu for a micro sign, or an accent apart from its letter. */
    private static String plain(String name) {
        return Normalizer.normalize(name, Normalizer.Form.NFKC).replaceFirst("^/", "");
    }

    private static double values(long[] shape) {
        return ContiguousArray.bytes(shape, SampleType.UINT8);
    }

    private static String listed(List<String> parts) {
        return parts.stream().limit(MOST_LISTED).collect(Collectors.joining(", "))
                + (parts.size() > MOST_LISTED ? " and " + (parts.size() - MOST_LISTED) + " more" : "");
    }
}
