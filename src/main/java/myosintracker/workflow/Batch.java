package myosintracker.workflow;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import myosintracker.common.FileErrors;
import myosintracker.common.InputException;
import myosintracker.common.Message;
import myosintracker.common.RunControl;
import myosintracker.io.MovieFiles;
import myosintracker.io.planes.FileNames;
import myosintracker.movie.Movie;
import myosintracker.pipeline.ActinStage;
import myosintracker.pipeline.Result;
import myosintracker.pipeline.Settings;
import myosintracker.results.OutputFolder;
import org.jspecify.annotations.Nullable;

/** Many movies, each into a subfolder of its name. One failure does not stop the rest, and finished ones are skipped. */
public final class Batch {

    /** What became of one movie: a result, a failure, or neither where it was finished before. */
    public record Outcome(
            Path movie,
            Path folder,
            @Nullable Result result,
            @Nullable RuntimeException failure) {
        /** Of a failure. */
        public Message reason() {
            return failure instanceof InputException known ? known.message() : Message.of(String.valueOf(failure));
        }
    }

    private Batch() {}

    /** The movie files in a folder, and its subfolders of frames, by name. */
    public static List<Path> moviesIn(Path folder) {
        List<Path> movies = entries(folder).stream()
                .filter(entry -> Files.isDirectory(entry)
                        ? !FileNames.fileName(entry).startsWith(".")
                                && !OutputFolder.Kind.RESULT.isIn(entry)
                                && MovieFiles.holdsImages(entry)
                        : FileNames.hasImageName(entry)
                                || FileNames.hasArrayName(entry)
                                || FileNames.hasVendorName(entry))
                .toList();
        if (movies.isEmpty()) {
            throw new InputException(
                    folder
                            + " holds no movies. Choose a folder with movie files, or with a subfolder of frames for each movie.");
        }
        return MovieFiles.recordingsAmong(movies);
    }

    /**
     * Tells {@code listener} of each movie as it ends, in their order and on this thread. The files of one recording count as one movie.
     */
    public static void run(
            List<Path> movies,
            Function<Path, Movie> opener,
            Settings settings,
            Output output,
            RunControl control,
            Consumer<Outcome> listener) {
        List<Path> recordings = withoutActin(MovieFiles.recordingsAmong(movies), settings);
        Output sparing = output.sparing(recordings.stream()
                .flatMap(movie -> Stream.concat(
                        MovieFiles.filesOf(movie).stream(),
                        Jobs.actinFiles(settings, FileNames.fileName(movie)).stream()))
                .toList());
        Relay relay = new Relay(opener, settings, control, listener);
        folderNames(recordings).forEach((movie, name) -> relay.add(movie, sparing.into(name)));
        relay.finish();
    }

    /** The actin files may lie among the movies. */
    private static List<Path> withoutActin(List<Path> movies, Settings settings) {
        List<Path> actin = movies.stream()
                .flatMap(movie -> ActinStage.file(settings, FileNames.fileName(movie)).stream())
                .map(file -> file.toAbsolutePath().normalize())
                .toList();
        List<Path> others = movies.stream()
                .filter(movie -> !actin.contains(movie.toAbsolutePath().normalize()))
                .toList();
        return others.isEmpty() ? movies : others;
    }

    static List<Path> entries(Path folder) {
        try (Stream<Path> entries = Files.list(folder)) {
            return entries.sorted().toList();
        } catch (IOException e) {
            throw FileErrors.unreadable(folder, e);
        }
    }

    /** Movies of one name are told apart by their endings, or else by the folders above them. */
    private static Map<Path, String> folderNames(List<Path> movies) {
        Map<Path, Path> distinct = new LinkedHashMap<>();
        movies.forEach(movie -> distinct.putIfAbsent(movie.toAbsolutePath().normalize(), movie));
        Map<Path, String> names = new LinkedHashMap<>();
        distinct.forEach((absolute, given) -> {
            for (int detail = 0; !names.containsKey(given); detail++) {
                int level = detail;
                String name = name(absolute, level);
                if (distinct.keySet().stream()
                                .filter(other -> name(other, level).equalsIgnoreCase(name))
                                .count()
                        == 1) {
                    names.put(given, name);
                } else if (level > 2 * absolute.getNameCount()) {
                    names.put(given, name(absolute, 0) + "_" + (names.size() + 1));
                }
            }
        });
        return names;
    }

    private static String name(Path movie, int detail) {
        StringBuilder name = new StringBuilder(
                detail % 2 == 0
                        ? FileNames.stem(movie)
                        : FileNames.fileName(movie).replace('.', '_'));
        for (int up = 1; up <= detail / 2 && up < movie.getNameCount(); up++) {
            name.insert(0, movie.getName(movie.getNameCount() - 1 - up) + "_");
        }
        return name.toString();
    }
}
