package myosintracker.workflow;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import myosintracker.common.FileErrors;
import myosintracker.common.RunOption;
import myosintracker.common.UserOption;
import myosintracker.common.Wording;
import myosintracker.movie.MovieInfo;
import myosintracker.results.OutputFolder;

/**
 * Where and what to write. By default: the tables and the report, and never over an existing result.
 *
 * <pre>{@code
 * Output.to(Path.of("result")).withoutReport().overwriting()
 * }</pre>
 */
public final class Output {
    /** The switches, under the names that the command line and the macros give them. */
    public enum Option implements UserOption {
        NO_REPORT("Leave out the report", "Leave out report.html and its figures."),
        OVERWRITE(
                RunOption.OVERWRITE.label(), "Replace an existing result. Inputs and other files in its folder stay."),
        ANNOTATED_MOVIE("Annotated movie", "Also write annotated.avi, the movie with the overlay burnt in."),
        ROIS("ROI set", "Also write rois.zip, every ellipse as an ImageJ ROI.");

        private final String label;
        private final String help;

        Option(String label, String help) {
            this.label = label;
            this.help = help;
        }

        @Override
        public String key() {
            return name().toLowerCase(Locale.ROOT);
        }

        @Override
        public String label() {
            return label;
        }

        public String help() {
            return help;
        }
    }

    private final Path folder;
    private final Set<Option> options;
    private final Wording wording;
    private final List<Path> inputs;

    private Output(Path folder, Set<Option> options, Wording wording, List<Path> inputs) {
        this.inputs = inputs;
        this.wording = wording;
        this.folder = folder;
        this.options = Set.copyOf(options);
    }

    public static Output to(Path folder) {
        return new Output(folder, Set.of(), Wording.FLAGS, List.of());
    }

    public Output withoutReport() {
        return with(Option.NO_REPORT);
    }

    public Output overwriting() {
        return with(Option.OVERWRITE);
    }

    public Output withAnnotatedMovie() {
        return with(Option.ANNOTATED_MOVIE);
    }

    public Output withRois() {
        return with(Option.ROIS);
    }

    public Output with(Option option) {
        Set<Option> more = new HashSet<>(options);
        more.add(option);
        return new Output(folder, more, wording, inputs);
    }

    Output without(Option option) {
        Set<Option> fewer = new HashSet<>(options);
        fewer.remove(option);
        return new Output(folder, fewer, wording, inputs);
    }

    /** How the report names the settings. */
    public Output wordedIn(Wording other) {
        return new Output(folder, options, other, inputs);
    }

    /** For a run that reads these files or folders of frames too. They are never replaced or removed. */
    public Output sparing(List<Path> more) {
        return new Output(
                folder,
                options,
                wording,
                Stream.concat(inputs.stream(), more.stream()).toList());
    }

    Wording wording() {
        return wording;
    }

    public Path folder() {
        return folder;
    }

    boolean has(Option option) {
        return options.contains(option);
    }

    Output into(String subfolder) {
        try {
            return new Output(folder.resolve(subfolder), options, wording, inputs);
        } catch (InvalidPathException e) {
            throw FileErrors.unspellable(subfolder);
        }
    }

    OutputFolder as(OutputFolder.Kind kind) {
        return new OutputFolder(folder, kind, has(Option.OVERWRITE), inputs);
    }

    /** An image in Fiji or from a script tells only its name, so a file of that name here may be it. */
    Output sparingMovie(MovieInfo movie) {
        // A table without a summary lends the movie its own name, and is spared by its path.
        if (movie.name().endsWith(".csv")) {
            return this;
        }
        try {
            return sparing(List.of(folder.resolve(movie.name())));
        } catch (InvalidPathException e) {
            return this;
        }
    }
}
