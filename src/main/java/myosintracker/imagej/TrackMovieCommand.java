package myosintracker.imagej;

import ij.ImagePlus;
import ij.WindowManager;
import java.io.File;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import myosintracker.common.InputException;
import myosintracker.common.RunControl;
import myosintracker.common.Wording;
import myosintracker.movie.Movie;
import myosintracker.pipeline.Result;
import myosintracker.pipeline.Settings;
import myosintracker.settings.Setting;
import myosintracker.statistics.Headline;
import myosintracker.workflow.Jobs;
import net.imglib2.RandomAccessibleInterval;
import net.imglib2.type.numeric.RealType;
import org.jspecify.annotations.Nullable;
import org.scijava.ItemIO;
import org.scijava.command.Command;
import org.scijava.plugin.Parameter;
import org.scijava.plugin.Plugin;

/**
 * Tracking as a SciJava command, for scripts and headless runs. An input that is left out, or is 0, takes its value from the
 * settings file, or else its default. Without a movie it takes the current image. The search bar lists the menu's entry instead.
 */
@Plugin(type = Command.class, name = "myosin-tracker", label = "Track Filaments", headless = true, visible = false)
public final class TrackMovieCommand implements Command {
    @Parameter(
            description = "A movie file or a folder of frames, unless an image is given",
            required = false,
            persist = false)
    private @Nullable File movie;

    @Parameter(required = false, persist = false, autoFill = false)
    private @Nullable ImagePlus image;

    @Parameter(description = "A Dataset or an ImgPlus", required = false, persist = false, autoFill = false)
    private @Nullable RandomAccessibleInterval<? extends RealType<?>> dataset;

    @Parameter(description = "A settings.json", required = false, persist = false)
    private @Nullable File settingsFile;

    @Parameter(description = "paper or refined", required = false, persist = false)
    private @Nullable String method;

    @Parameter(required = false, persist = false)
    private double pixelSizeUm;

    @Parameter(required = false, persist = false)
    private double frameIntervalS;

    @Parameter(required = false, persist = false)
    private double thresholdSigmas;

    @Parameter(
            description = "False counts as left out; dark=false in the options rules it out",
            required = false,
            persist = false)
    private boolean dark;

    @Parameter(description = "Further macro keys, as in 'min_pixels=10 overwrite'", required = false, persist = false)
    private String options = "";

    @Parameter(
            description = "The result folder; without it nothing is written",
            style = "directory",
            required = false,
            persist = false)
    private @Nullable File output;

    @Parameter(type = ItemIO.OUTPUT)
    private double meanDwellS;

    @Parameter(type = ItemIO.OUTPUT)
    private double diffusivityUm2S;

    @Parameter(type = ItemIO.OUTPUT)
    private double angularDiffusivityRad2S;

    @Parameter(type = ItemIO.OUTPUT)
    private double processiveSpeedUmS;

    @Parameter(
            type = ItemIO.OUTPUT,
            description = "A line for each doubt about these four figures, with cause and remedy")
    private String doubts = "";

    @Parameter(type = ItemIO.OUTPUT)
    private @Nullable Result result;

    public TrackMovieCommand() {}

    @Override
    public void run() {
        try {
            track();
        } catch (InputException e) {
            throw new InputException(e.message().in(Wording.MACRO_KEYS), e);
        }
    }

    private void track() {
        if (movie == null && dataset == null && image == null) {
            image = WindowManager.getCurrentImage();
        }
        Map<String, @Nullable Object> inputs = new LinkedHashMap<>();
        inputs.put(Request.SETTINGS, settingsFile);
        inputs.put(Request.OUTPUT, output);
        inputs.put(Setting.METHOD.key(), method);
        inputs.put(Setting.PIXEL_SIZE.key(), pixelSizeUm == 0 ? null : pixelSizeUm);
        inputs.put(Setting.FRAME_INTERVAL.key(), frameIntervalS == 0 ? null : frameIntervalS);
        inputs.put(Setting.THRESHOLD.key(), thresholdSigmas == 0 ? null : thresholdSigmas);
        inputs.put(Setting.DARK.key(), dark ? "true" : null);
        Request request = Request.parse(options, Request.keysWithSettings()).with(inputs);
        Settings settings = request.on(image).settings(Settings::defaults);
        Result tracked = TrackFilaments.track(
                source(settings), settings, request, RunControl.withThreads(request.count(Request.THREADS, 0)));
        meanDwellS = tracked.estimate(Headline.MEAN_DWELL).value();
        diffusivityUm2S = tracked.estimate(Headline.DIFFUSIVITY).value();
        angularDiffusivityRad2S = tracked.estimate(Headline.ANGULAR_DIFFUSIVITY).value();
        processiveSpeedUmS = tracked.estimate(Headline.PROCESSIVE_SPEED).value();
        doubts = Stream.of(
                        Headline.MEAN_DWELL,
                        Headline.DIFFUSIVITY,
                        Headline.ANGULAR_DIFFUSIVITY,
                        Headline.PROCESSIVE_SPEED)
                .flatMap(headline -> tracked.doubts(headline).stream()
                        .map(warning -> headline.key() + ": " + warning.labelled(Wording.MACRO_KEYS)))
                .collect(Collectors.joining("\n"));
        result = tracked;
    }

    private Movie source(Settings settings) {
        if (Stream.of(movie, image, dataset).filter(Objects::nonNull).count() == 1) {
            if (image != null) {
                return Jobs.open(image, settings);
            }
            if (dataset != null) {
                return Jobs.open(dataset, "dataset", settings);
            }
            if (movie != null) {
                return Jobs.open(movie.toPath(), settings);
            }
        }
        throw new InputException("Give either 'movie', 'image' or 'dataset'.");
    }
}
