package myosintracker.io.folders;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import myosintracker.common.FileErrors;
import myosintracker.io.planes.FileNames;
import myosintracker.io.tiff.MicroManagerNotes;

/**
 * The images in a folder.
 *
 * @param families of names that differ only in their numbers, the largest first
 * @param channelNames where the names hold channels as words, those words in the order of their numbers
 */
public record FolderListing(
        Path folder, List<Path> images, List<List<NumberedName>> families, List<String> channelNames) {
    /** Micro-Manager 1.4: the time point, the channel's name and the slice. */
    private static final Pattern NAMED_CHANNEL = Pattern.compile("img_([0-9]{9})_(.*)_([0-9]{3})\\.tif");

    private static final Pattern METAMORPH_THUMBNAIL = Pattern.compile("(?i)_thumb(_|\\.|[0-9a-f]{8}-)");
    private static final String NDTIFF_FULL_SIZE = "Full resolution";

    public static FolderListing of(Path folder) {
        List<Path> images = entries(folder).stream()
                .filter(FileNames::hasImageName)
                .filter(file ->
                        !METAMORPH_THUMBNAIL.matcher(FileNames.fileName(file)).find())
                .filter(Files::isRegularFile)
                .toList();
        List<String> channels = images.stream()
                .map(file -> NAMED_CHANNEL.matcher(FileNames.fileName(file)))
                .filter(Matcher::matches)
                .map(name -> String.valueOf(name.group(2)))
                .distinct()
                .sorted()
                .toList();
        List<List<NumberedName>> families = new ArrayList<>(images.stream()
                .map(file -> NumberedName.of(file, inNumbers(FileNames.fileName(file), channels)))
                .collect(Collectors.groupingBy(NumberedName::family, TreeMap::new, Collectors.toList()))
                .values());
        families.sort(Comparator.comparingInt(family -> -family.size()));
        return new FolderListing(folder, images, families, channels);
    }

    /** Where the folder has no images of its own: those below it in which Micro-Manager keeps a position's. */
    public static List<Path> acquisitionsIn(Path folder) {
        List<Path> entries = entries(folder);
        if (entries.stream().anyMatch(FileNames::hasImageName)) {
            return List.of();
        }
        return entries.stream()
                .filter(entry -> FileNames.fileName(entry).equals(NDTIFF_FULL_SIZE)
                        || Files.isRegularFile(entry.resolve(MicroManagerNotes.LISTING)))
                .filter(Files::isDirectory)
                .toList();
    }

    private static String inNumbers(String name, List<String> channels) {
        Matcher parts = NAMED_CHANNEL.matcher(name);
        return parts.matches()
                ? "img_time" + parts.group(1) + "_channel" + channels.indexOf(String.valueOf(parts.group(2))) + "_z"
                        + parts.group(3) + ".tif"
                : name;
    }

    static List<Path> entries(Path folder) {
        try (Stream<Path> entries = Files.list(folder)) {
            return entries.sorted().toList();
        } catch (IOException e) {
            throw FileErrors.unreadable(folder, e);
        }
    }
}
