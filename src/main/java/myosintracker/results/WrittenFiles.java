package myosintracker.results;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import myosintracker.common.InputException;

/**
 * The files of an output folder that we wrote. A hidden file lists them with their checksums. Release 1.0 kept no list,
 * so its files are known by their names and contents. Names are relative, with forward slashes.
 */
final class WrittenFiles {
    static final String LIST = ".myosin-tracker-files.json";

    private static final String FILES_KEY = "files";
    private static final String FIGURES = "figures";
    private static final int BUFFER_BYTES = 1 << 16;
    private static final int HEAD_BYTES = 4096;

    /** Stand in for the checksum of a file of release 1.0: one that is surely ours, and one that only may be. */
    private static final String SURE = "sure";

    private static final String UNSURE = "unsure";

    private final Path folder;
    private final Map<String, String> checksums;

    private WrittenFiles(Path folder, Map<String, String> checksums) {
        this.folder = folder;
        this.checksums = checksums;
        checksums.keySet().removeIf(name -> !isFileIn(folder, name));
    }

    /** Every file in a folder that we have just filled. */
    static WrittenFiles allIn(Path folder) throws IOException {
        Map<String, String> checksums = new TreeMap<>();
        for (String name : namesUnder(folder)) {
            checksums.put(name, checksum(folder.resolve(name)));
        }
        return new WrittenFiles(folder, checksums);
    }

    /** What an earlier output of this kind left in a folder. */
    static WrittenFiles earlierIn(Path folder, OutputFolder.Kind kind) throws IOException {
        Map<String, String> listed = listedIn(folder.resolve(LIST));
        return new WrittenFiles(folder, listed.isEmpty() ? ofFirstRelease(folder, kind) : listed);
    }

    static List<String> namesUnder(Path folder) throws IOException {
        try (Stream<Path> paths = Files.walk(folder)) {
            return paths.filter(path -> !Files.isDirectory(path, LinkOption.NOFOLLOW_LINKS))
                    .map(path -> folder.relativize(path)
                            .toString()
                            .replace(folder.getFileSystem().getSeparator(), "/"))
                    .sorted()
                    .toList();
        }
    }

    /** A list may have been edited, and must not lead out of its folder. */
    static boolean isFileIn(Path folder, String name) {
        return name.matches("[^/\\\\:\\p{Cntrl}]+(/[^/\\\\:\\p{Cntrl}]+)*")
                && !List.of(name.split("/")).contains("..")
                && Files.isRegularFile(folder.resolve(name), LinkOption.NOFOLLOW_LINKS);
    }

    List<String> names() {
        return new ArrayList<>(checksums.keySet());
    }

    boolean has(String name) {
        return checksums.containsKey(name);
    }

    /** Whether it holds nothing but what we wrote. */
    boolean isUnchanged(String name) throws IOException {
        String checksum = checksums.getOrDefault(name, UNSURE);
        return checksum.equals(SURE) || !checksum.equals(UNSURE) && checksum.equals(checksum(folder.resolve(name)));
    }

    /** Also those that are gone. */
    List<String> listedTables() {
        return listedIn(folder.resolve(LIST)).keySet().stream()
                .filter(name -> name.matches("\\w+\\.(csv|json)"))
                .toList();
    }

    /**
     * Gone, empty, or shorter than we wrote it in a way that no editor leaves it. A table that only has fewer rows was
     * edited.
     */
    boolean isLost(String name) throws IOException {
        Path file = folder.resolve(name);
        if (!Files.isRegularFile(file) || head(file).isBlank() || head(file).matches("\0+")) {
            return true;
        }
        String written = checksums.getOrDefault(name, UNSURE);
        if (!written.matches("\\d{1,18}:.*") || Files.size(file) >= Long.parseLong(written.split(":", -1)[0])) {
            return false;
        }
        return name.endsWith(".csv") ? head(file).lines().count() < 2 || !endsALine(file) : !name.endsWith(".json");
    }

    private static boolean endsALine(Path file) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            in.skipNBytes(Files.size(file) - 1);
            return in.read() == '\n';
        }
    }

    void forget(String name) {
        checksums.remove(name);
    }

    void writeList() throws IOException {
        JsonObject files = new JsonObject();
        checksums.forEach(files::addProperty);
        JsonObject list = Json.versioned();
        list.add(FILES_KEY, files);
        Json.write(list, folder.resolve(LIST));
    }

    /** Empty where the list is missing or damaged. */
    private static Map<String, String> listedIn(Path list) {
        Map<String, String> checksums = new TreeMap<>();
        try {
            if (Files.isRegularFile(list) && Json.read(list).get(FILES_KEY) instanceof JsonObject files) {
                files.keySet().forEach(name -> checksums.put(name, Json.textIn(files, name)));
            }
            return checksums;
        } catch (InputException e) {
            return checksums;
        }
    }

    private static Map<String, String> ofFirstRelease(Path folder, OutputFolder.Kind kind) throws IOException {
        Map<String, String> known = new TreeMap<>();
        // A workflow manager deletes the marker before it runs a job again.
        boolean hasTheRest = kind.tables().stream().skip(1).allMatch(name -> isFileIn(folder, name));
        if (kind.isIn(folder) ? !head(folder.resolve(kind.marker())).contains(kind.signature()) : !hasTheRest) {
            return known;
        }
        kind.tables().forEach(name -> known.put(name, SURE));
        if (kind == OutputFolder.Kind.RESULT) {
            known.put("survival.csv", SURE);
            List.of("annotated.avi", "rois.zip", "demo-movie.tif").forEach(name -> known.put(name, UNSURE));
        }
        String report = isFileIn(folder, OutputFolder.REPORT) ? text(folder.resolve(OutputFolder.REPORT)) : "";
        if (report.contains("<link rel=\"icon\" href=\"data:,\">") && report.contains("Myosin Tracker")) {
            known.put(OutputFolder.REPORT, SURE);
            // Each plot of ours stands word for word in the page.
            for (String name : Files.isDirectory(folder.resolve(FIGURES))
                    ? namesUnder(folder.resolve(FIGURES))
                    : List.<String>of()) {
                String path = FIGURES + "/" + name;
                String svg = name.endsWith(".svg") && isFileIn(folder, path) ? text(folder.resolve(path)) : "";
                if (svg.contains("<svg")
                        && report.contains(svg.substring(svg.indexOf("<svg")).strip())) {
                    known.put(path, SURE);
                }
            }
        }
        return known;
    }

    private static String text(Path file) throws IOException {
        return new String(Files.readAllBytes(file), StandardCharsets.UTF_8);
    }

    private static String head(Path file) throws IOException {
        if (!Files.isRegularFile(file)) {
            return "";
        }
        try (InputStream in = Files.newInputStream(file)) {
            return new String(in.readNBytes(HEAD_BYTES), StandardCharsets.UTF_8);
        }
    }

    private static String checksum(Path file) throws IOException {
        CRC32 checksum = new CRC32();
        byte[] buffer = new byte[BUFFER_BYTES];
        try (InputStream in = Files.newInputStream(file)) {
            for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
                checksum.update(buffer, 0, count);
            }
        }
        return Files.size(file) + ":" + Long.toHexString(checksum.getValue());
    }
}
