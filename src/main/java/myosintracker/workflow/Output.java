package myosintracker.workflow;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.Locale;
import java.util.Set;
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
    public enum Option {
        NO_REPORT("Leave out the report", "Leave out report.html and its figures."),
        OVERWRITE("Overwrite", "Replace an existing result. Other files in its folder stay."),
        ANNOTATED_MOVIE("Annotated movie", "Also write annotated.avi, the movie with the overlay burnt in."),
        ROIS("ROI set", "Also write rois.zip, every ellipse as an ImageJ ROI.");

        private final String label;
        private final String help;

        Option(String label, String help) {
            this.label = label;
            this.help = help;
        }

        public String key() {
            return name().toLowerCase(Locale.ROOT);
        }

        public String label() {
            return label;
        }

        public String help() {
            return help;
        }
    }

    private final Path folder;
    private final Set<Option> options;

    private Output(Path folder, Set<Option> options) {
        this.folder = folder;
        this.options = Set.copyOf(options);
    }

    public static Output to(Path folder) {
        return new Output(folder, Set.of());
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
        return new Output(folder, more);
    }

    public Path folder() {
        return folder;
    }

    boolean has(Option option) {
        return options.contains(option);
    }

    Output into(String subfolder) {
        return new Output(folder.resolve(subfolder), options);
    }

    OutputFolder as(OutputFolder.Kind kind) {
        return new OutputFolder(folder, kind, has(Option.OVERWRITE));
    }
}
