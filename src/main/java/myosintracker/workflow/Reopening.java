package myosintracker.workflow;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import myosintracker.common.InputException;
import myosintracker.common.RunControl;
import myosintracker.movie.Movie;
import myosintracker.movie.MovieInfo;
import myosintracker.movie.correct.Corrections;
import myosintracker.pipeline.Footage;
import myosintracker.pipeline.Part;
import myosintracker.pipeline.Pipeline;
import myosintracker.pipeline.Result;
import myosintracker.pipeline.Screening;
import myosintracker.pipeline.Settings;
import myosintracker.pipeline.Stages;
import myosintracker.results.OutputFolder;
import myosintracker.results.SettingsFile;
import myosintracker.results.SpotSheet;
import myosintracker.results.StoredLearnt;
import myosintracker.results.StoredSummary;
import myosintracker.results.Summary;
import myosintracker.settings.Setting;

/** A result folder, joined again with its movie. Nothing is tracked: the figures come anew from its spots.csv. */
public final class Reopening {
    private final Path folder;
    private final Settings settings;
    private final StoredSummary summary;

    /** Takes the folder, or a file in it. */
    public Reopening(Path given) {
        Path parent = given.toAbsolutePath().getParent();
        folder = Files.isRegularFile(given) && parent != null ? parent : given;
        if (!OutputFolder.Kind.RESULT.isIn(folder) || !Files.isRegularFile(folder.resolve(SettingsFile.NAME))) {
            throw new InputException(
                    folder
                            + " is no result folder. Choose the one that holds this movie's spots.csv, settings.json and summary.json.");
        }
        settings = Jobs.settingsBeside(folder).knowing(StoredLearnt.read(folder.resolve(Summary.NAME)));
        summary = StoredSummary.in(folder);
    }

    public Settings settings() {
        return settings;
    }

    /** Refuses a movie that is not the folder's. */
    public Result on(Movie whole, RunControl control) {
        control.progress().report("Reading", 0, 1);
        SpotSheet.Loaded loaded = SpotSheet.read(folder.resolve("spots.csv"), settings.number(Setting.PIXEL_SIZE), 0);
        MovieInfo stored = Jobs.withTimesChecked(loaded, settings);
        Movie raw = part(whole, stored);
        MovieInfo given = Corrections.info(raw.info(), settings);
        if (stored.frames() != given.frames()
                || stored.hasSize() && (stored.width() != given.width() || stored.height() != given.height())) {
            throw refusal(stored, given, "It has " + extent(given) + ", and that one had " + extent(stored) + ".");
        }
        StoredMovie match = StoredMovie.match(whole, summary, settings, loaded::tracks, control);
        if (match != StoredMovie.SAME) {
            throw refusal(
                    stored,
                    given,
                    match == StoredMovie.OTHER_FILAMENTS
                            ? "The spots do not lie on its filaments."
                            : "Its pixels differ: it is another movie, or was flipped, filtered or converted since."
                                    + " ImageJ opens a FITS file upside down.");
        }
        Footage footage = new Footage(
                Stages.prepared(raw, settings),
                Footage.fingerprint(whole),
                summary.framesChecksum().isEmpty() ? Screening.checksum(raw, control) : summary.framesChecksum(),
                summary.removed(),
                summary.psfSigmaPx(),
                summary.observations());
        return Pipeline.resume(loaded.tracks(), stored, footage, loaded.actin(), loaded.findings(), settings, control);
    }

    /** The figures that no longer are what the folder says, each with both values. */
    public List<String> changesIn(Result result) {
        return summary.changesIn(result);
    }

    private Movie part(Movie whole, MovieInfo stored) {
        try {
            return Part.of(whole, settings);
        } catch (InputException e) {
            throw refusal(stored, whole.info(), "It lacks the frames or the region that were tracked.");
        }
    }

    private InputException refusal(MovieInfo stored, MovieInfo given, String difference) {
        return new InputException(given.name() + " is not the movie of " + folder + ", which was " + stored.name()
                + ". " + difference + " Open that movie as it was tracked, or choose this one's folder.");
    }

    private static String extent(MovieInfo movie) {
        return movie.frames() + " frames"
                + (movie.hasSize() ? " of " + movie.width() + " x " + movie.height() + " px" : "");
    }
}
