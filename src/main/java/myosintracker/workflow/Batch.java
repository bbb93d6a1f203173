package myosintracker.workflow;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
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
import myosintracker.pipeline.Scales;
import myosintracker.pipeline.Settings;
import myosintracker.pipeline.Settling;
import myosintracker.pipeline.Stages;
import myosintracker.results.OutputFolder;
import myosintracker.results.SettingsFile;
import myosintracker.results.SpotSheet;
import myosintracker.results.StoredLearnt;
import myosintracker.results.StoredSummary;
import myosintracker.results.Summary;
import myosintracker.settings.Setting;
import org.jspecify.annotations.Nullable;

/** Many movies, each into a subfolder of its name. One failure does not stop the rest, and finished ones are skipped. */
public final class Batch {
    private static final String SPOTS = "spots.csv";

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
     * Tells {@code listener} of each movie as it ends; only one result is in memory at a time. The files of one recording
     * count as one movie.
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
        for (Map.Entry<Path, String> entry : folderNames(recordings).entrySet()) {
            Output own = sparing.into(entry.getValue());
            Outcome outcome;
            try {
                Movie movie = opener.apply(entry.getKey());
                outcome = new Outcome(entry.getKey(), own.folder(), resume(movie, settings, own, control), null);
            } catch (CancellationException e) {
                throw e;
            } catch (RuntimeException e) {
                outcome = new Outcome(entry.getKey(), own.folder(), null, e);
            }
            listener.accept(outcome);
        }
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

    /** Null if the movie is finished: its result is whole, and has all that is asked for now. */
    private static @Nullable Result resume(Movie movie, Settings settings, Output output, RunControl control) {
        Path folder = output.folder();
        if (output.has(Output.Option.OVERWRITE) || !OutputFolder.Kind.RESULT.isIn(folder)) {
            return Jobs.track(movie, settings, output, control);
        }
        OutputFolder earlier = output.as(OutputFolder.Kind.RESULT);
        Output again = output.overwriting();
        List<String> asked = new ArrayList<>();
        for (Extra extra : Extra.values()) {
            if (extra.isAskedBy(output)) {
                asked.add(extra.fileName());
            } else if (earlier.wrote(extra.fileName())) {
                again = extra.askedBy(again);
            }
        }
        List<String> lacking = earlier.lacking(asked);
        boolean isKnown = !lacking.contains(Summary.NAME) && !lacking.contains(SettingsFile.NAME);
        if (isKnown) {
            requireSameRun(movie, settings, folder, lacking.contains(SPOTS), control);
        }
        if (lacking.isEmpty()) {
            return null;
        }
        String fault = folder + " lacks a whole " + String.join(", ", lacking);
        // Tracking again must not displace spots that it may not give again.
        if (earlier.mayBeEdited(SPOTS) || !isKnown && !lacking.contains(SPOTS)) {
            throw new InputException(Message.of(
                    fault + ", and its " + SPOTS + (isKnown ? " may hold your edits" : " may be of another run")
                            + ". Choose another folder, or give ",
                    Output.Option.OVERWRITE,
                    " to replace it."));
        }
        control.warn(Message.of(fault + ", so its movie is tracked again."));
        return Jobs.track(movie, settings, again, control);
    }

    /** A result counts only if it came from these pixels and these settings. */
    private static void requireSameRun(
            Movie movie, Settings settings, Path folder, boolean lacksSpots, RunControl control) {
        StoredSummary summary = StoredSummary.in(folder);
        Settings stored = SettingsFile.read(folder.resolve(SettingsFile.NAME));
        boolean sameMovie = !summary.fingerprint().isEmpty()
                && StoredMovie.match(
                                movie,
                                summary,
                                stored,
                                () -> lacksSpots
                                        ? List.of()
                                        : SpotSheet.read(folder.resolve(SPOTS), stored.number(Setting.PIXEL_SIZE), 0)
                                                .tracks(),
                                control)
                        == StoredMovie.SAME;
        Settings wanted = Scales.pinned(
                Settling.asBefore(settings, StoredLearnt.read(folder.resolve(Summary.NAME))),
                Stages.info(movie.info(), settings).calibration());
        if (!sameMovie || !stored.equals(wanted)) {
            throw new InputException(Message.of(
                    folder + " holds a result " + (sameMovie ? "with other settings" : "of another movie")
                            + ". Choose another folder, or give ",
                    Output.Option.OVERWRITE,
                    " to replace it."));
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
