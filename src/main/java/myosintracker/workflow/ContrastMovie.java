package myosintracker.workflow;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import myosintracker.checks.Warning;
import myosintracker.common.InputException;
import myosintracker.common.Message;
import myosintracker.common.Numbers;
import myosintracker.common.RunControl;
import myosintracker.common.Wording;
import myosintracker.io.images.ImagePlusMovies;
import myosintracker.movie.Movie;
import myosintracker.movie.MovieInfo;
import myosintracker.movie.correct.Corrections;
import myosintracker.pipeline.Part;
import myosintracker.pipeline.Scales;
import myosintracker.pipeline.Settings;
import myosintracker.pipeline.Settling;
import myosintracker.pipeline.Stages;
import myosintracker.results.Json;
import myosintracker.results.OutputFolder;
import myosintracker.results.SettingsFile;
import myosintracker.results.Summary;
import myosintracker.settings.Setting;

/** A raw movie's corrected frames, saved as a TIFF beside the settings that track it as the raw one is tracked. */
public record ContrastMovie(Path file, MovieInfo info, List<Warning> warnings) {
    private static final String MOVIE_NAME = "contrast.tif";
    private static final String ORIGIN_NAME = "contrast.json";

    public static ContrastMovie save(Movie whole, Settings settings, Output output, RunControl control) {
        if (Stages.corrections(settings).isEmpty()) {
            throw new InputException(Message.of(
                    "No correction is switched on, so there is no contrast to save. Give ",
                    Setting.SLIDING_MEDIAN,
                    " and ",
                    Setting.NORMALISE_POWER,
                    ", or another correction."));
        }
        Movie raw = Part.of(whole, settings);
        MovieInfo info = Stages.info(raw.info(), settings);
        OutputFolder folder = output.sparingMovie(whole.info()).as(OutputFolder.Kind.CONTRAST);
        folder.check();
        control.progress().report("Checking", 0, 1);
        Movie contrast = Corrections.contrast(raw, settings);
        Settings settled = Settling.byFrames(settings, raw);
        List<Warning> warnings =
                Warning.all(info, Stages.checkCorrections(raw, Stages.bright(contrast, settled), settled));
        folder.write(partial -> {
                    ImagePlusMovies.save(reporting(contrast, info, control), partial.resolve(MOVIE_NAME));
                    SettingsFile.write(forTracking(settings, info), partial);
                    writeOrigin(settings, info, warnings, partial);
                })
                .forEach(control::warn);
        return new ContrastMovie(output.folder().resolve(MOVIE_NAME), info, warnings);
    }

    /** Without the warnings. */
    public String text() {
        return MOVIE_NAME + ": " + info.width() + " x " + info.height() + " px, " + info.frames() + " frames, "
                + Numbers.exact(info.calibration().pixelWidthUm()) + " µm per pixel, "
                + Numbers.exact(info.calibration().frameIntervalS()) + " s per frame\n  Track it with the "
                + SettingsFile.NAME + " beside it.\n";
    }

    private static Settings forTracking(Settings settings, MovieInfo info) {
        Settings plain = Settling.fixed(settings);
        for (Setting setting : Setting.values()) {
            plain = Corrections.dependsOn(setting) ? plain.with(setting, setting.defaultText()) : plain;
        }
        return Scales.pinned(plain, info.calibration());
    }

    private static Movie reporting(Movie movie, MovieInfo info, RunControl control) {
        return Movie.of(info, () -> {
            Movie.FrameReader reader = movie.reader();
            return (index, into) -> {
                control.progress().report("Saving the movie", index, info.frames());
                reader.read(index, into);
            };
        });
    }

    private static void writeOrigin(Settings settings, MovieInfo info, List<Warning> warnings, Path folder)
            throws IOException {
        JsonObject origin = Json.versioned();
        origin.addProperty("program_version", Summary.version());
        origin.addProperty("movie", info.name());
        JsonObject used = new JsonObject();
        Arrays.stream(Setting.values())
                .filter(Corrections::dependsOn)
                .forEach(setting -> used.addProperty(setting.key(), settings.text(setting)));
        origin.add("settings", used);
        origin.add("warnings", Json.texts(Warning.texts(warnings, Wording.FLAGS)));
        Json.write(origin, folder.resolve(ORIGIN_NAME));
    }
}
