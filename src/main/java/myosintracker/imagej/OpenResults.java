package myosintracker.imagej;

import ij.IJ;
import ij.ImagePlus;
import ij.WindowManager;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import myosintracker.common.InputException;
import myosintracker.common.RunControl;
import myosintracker.pipeline.Result;
import myosintracker.pipeline.Settings;
import myosintracker.results.Json;
import myosintracker.results.OutputFolder;
import myosintracker.results.Summary;
import myosintracker.simulation.Simulation;
import myosintracker.workflow.Jobs;
import myosintracker.workflow.Reopening;
import org.jspecify.annotations.Nullable;

/** Shows a saved result on its movie, which it opens if need be; or the table of a folder of results. */
public final class OpenResults extends MenuCommand {
    private static final String INPUT = "input";
    private static final String MOVIE = "movie";

    /** A movie is sought in its result folder, beside it, and beside the folder of a batch. */
    private static final int LEVELS_SEARCHED = 3;

    public OpenResults() {}

    @Override
    Set<String> keys() {
        return Set.of(INPUT, MOVIE, Request.THREADS);
    }

    @Override
    @Nullable
    Request ask() {
        return dialog(
                        "Open Results",
                        "Shows a saved result on its movie, without tracking again, or the table of a batch.\nThe movie is found if it is open or lies beside the folder.")
                .folder(INPUT, "Result folder")
                .required()
                .file(MOVIE, "Movie, if elsewhere")
                .show();
    }

    @Override
    boolean replacesTables() {
        return true;
    }

    @Override
    void execute(Request request, RunControl control) {
        Path given = request.requiredPath(INPUT).toAbsolutePath().normalize();
        Path folder = Files.isRegularFile(given) ? Objects.requireNonNull(given.getParent()) : given;
        if (isInMacro() || OutputFolder.Kind.RESULT.isIn(folder)) {
            open(folder, request.path(MOVIE), control);
        } else {
            BatchWindow.open(folder, BatchRow.allIn(folder));
        }
    }

    /** On the first image that proves to be its movie. */
    static void open(Path folder, @Nullable Path movie, RunControl control) {
        Reopening saved = new Reopening(folder);
        String name = Json.textIn(Json.read(folder.resolve(Summary.NAME)), "movie");
        InputException refusal = null;
        for (Supplier<ImagePlus> candidate : candidates(folder, name, movie, saved.settings())) {
            try {
                ImagePlus image = candidate.get();
                show(image, saved.on(Jobs.open(image, saved.settings()), control), saved, folder);
                return;
            } catch (InputException e) {
                refusal = e;
            }
        }
        throw refusal != null
                ? refusal
                : new InputException(name + " is not open, and does not lie beside " + folder + ". Open it first.");
    }

    private static void show(ImagePlus image, Result result, Reopening saved, Path folder) {
        if (image != WindowManager.getCurrentImage()) {
            image.show();
            IJ.selectWindow(image.getID());
        }
        ShownResult.show(image, result, folder);
        List<String> changes = saved.changesIn(result);
        if (!changes.isEmpty()) {
            log(
                    wrapped("Warning: These figures are not those in the folder, whose spots or settings were edited,"
                            + " or which another version wrote: " + String.join("; ", changes) + "."),
                    List.of());
        }
    }

    /** The images that are open, the current one first, and then the files. */
    private static List<Supplier<ImagePlus>> candidates(
            Path folder, String name, @Nullable Path movie, Settings settings) {
        List<Supplier<ImagePlus>> candidates = new ArrayList<>();
        Stream.concat(
                        Stream.ofNullable(WindowManager.getCurrentImage()),
                        IntStream.rangeClosed(1, WindowManager.getImageCount())
                                .mapToObj(WindowManager::getImage)
                                .filter(image ->
                                        image != null && image.getTitle().equals(name)))
                .distinct()
                .forEach(image -> candidates.add(() -> image));
        Stream<Path> files = movie != null
                ? Stream.of(movie.toAbsolutePath())
                : Stream.iterate(folder, Objects::nonNull, Path::getParent)
                        .limit(LEVELS_SEARCHED)
                        .map(place -> new File(place.toFile(), name))
                        .filter(File::exists)
                        .map(File::toPath)
                        .filter(file -> !file.equals(folder));
        files.forEach(file -> candidates.add(() -> OpenMovie.image(file, settings)));
        if (movie == null && name.equals(Simulation.demoMovie().info().name())) {
            candidates.add(OpenDemoMovie::demoImage);
        }
        return candidates;
    }
}
