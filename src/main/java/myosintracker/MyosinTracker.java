package myosintracker;

import ij.ImagePlus;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import myosintracker.common.InputException;
import myosintracker.common.RunControl;
import myosintracker.common.Wording;
import myosintracker.pipeline.Comparison;
import myosintracker.pipeline.Pipeline;
import myosintracker.pipeline.Result;
import myosintracker.pipeline.Settings;
import myosintracker.results.ResultTables;
import myosintracker.results.SettingsFile;
import myosintracker.validation.Validation;
import myosintracker.workflow.Batch;
import myosintracker.workflow.Comparing;
import myosintracker.workflow.ContrastMovie;
import myosintracker.workflow.Jobs;
import myosintracker.workflow.Output;
import myosintracker.workflow.Validating;
import net.imglib2.RandomAccessibleInterval;
import net.imglib2.type.numeric.RealType;
import org.jspecify.annotations.Nullable;

/**
 * The entry point for programs and scripts. Unusable input ends in an {@link InputException} whose message names the
 * cause and the remedy.
 *
 * <pre>{@code
 * Settings settings = Settings.defaults().with("pixel_size", 0.034).with("frame_interval", 0.2);
 * MyosinTracker tracker = new MyosinTracker(settings);
 * Result result = tracker.track(image);
 * double dwellS = result.estimate("mean_dwell_s").value();
 * tracker.write(result, Output.to(Path.of("result")));
 * }</pre>
 */
public final class MyosinTracker {
    private final Settings settings;
    private final RunControl control;

    public MyosinTracker(Settings settings) {
        this(settings, RunControl.DEFAULT);
    }

    public MyosinTracker(Settings settings, RunControl control) {
        this.settings = settings;
        this.control = control;
    }

    /** Reads a settings.json. */
    public static Settings readSettings(Path file) {
        return SettingsFile.read(file);
    }

    /** A column of one of the result's tables, such as {@code ("spots", "x_px")}. NaN stands for an empty cell. */
    public static double[] column(Result result, String table, String column) {
        return ResultTables.named(result, table).numbers(column);
    }

    /**
     * Tracks an image of x, y and time, for which the settings must give the calibration, or a Dataset or ImgPlus with its
     * own axes and calibration.
     */
    public <T extends RealType<T>> Result track(RandomAccessibleInterval<T> image) {
        return Pipeline.track(Jobs.open(image, "image", settings), settings, control);
    }

    public Result track(ImagePlus image) {
        return Pipeline.track(Jobs.open(image, settings), settings, control);
    }

    /** Tracks a movie file, or a folder of frames. */
    public Result track(Path movie) {
        return Pipeline.track(Jobs.open(movie, settings), settings, control);
    }

    /**
     * Tracks each movie into a subfolder of the output, and skips those that are finished.
     *
     * @return the reason for each movie that failed
     */
    public Map<Path, String> trackAll(List<Path> movies, Output output) {
        Map<Path, String> failures = new LinkedHashMap<>();
        Batch.run(movies, movie -> Jobs.open(movie, settings), settings, output, control, outcome -> {
            if (outcome.failure() != null) {
                failures.put(outcome.movie(), outcome.reason().in(Wording.FLAGS));
            }
        });
        return failures;
    }

    /** The analysis alone, of a spots.csv, with this tracker's settings. */
    public Result analyse(Path spots) {
        return Jobs.analyse(spots, settings, 0, control);
    }

    /** Saves a raw movie as these settings correct it, and returns the TIFF file in the output folder. */
    public Path saveContrast(Path movie, Output output) {
        return ContrastMovie.save(Jobs.open(movie, settings), settings, output.sparing(List.of(movie)), control)
                .file();
    }

    public Path saveContrast(ImagePlus image, Output output) {
        return ContrastMovie.save(Jobs.open(image, settings), settings, output, control)
                .file();
    }

    /** Derives the thresholds from a movie, writes the calibration folder, and returns the new settings. */
    public Settings calibrate(Path movie, Output output) {
        return Jobs.calibrate(Jobs.open(movie, settings), settings, false, output, control)
                .settings();
    }

    /** Measures this tracker's errors on filaments planted in a movie, which is not changed, and writes the folder. */
    public Validation validate(Path movie, Output output) {
        return Validating.run(Jobs.open(movie, settings), settings, output, control);
    }

    /** Writes a comparison of result folders. Without a sheet of conditions, each folder is a condition. */
    public void compare(List<Path> results, @Nullable Path conditions, Output output) {
        compare(results, conditions, "", output);
    }

    /** Also returns the differences from the reference condition, which is the first if blank, and the trends. */
    public Comparison compare(List<Path> results, @Nullable Path conditions, String reference, Output output) {
        return Comparing.run(results, conditions, reference, output, control);
    }

    /** Writes the result folder, whole or not at all. */
    public void write(Result result, Output output) {
        Jobs.write(result, output, control);
    }
}
