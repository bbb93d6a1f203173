package myosintracker.trackmate;

import fiji.plugin.trackmate.Model;
import fiji.plugin.trackmate.TrackMate;
import ij.ImagePlus;
import java.util.Arrays;
import java.util.List;
import myosintracker.common.InputException;
import myosintracker.common.Message;
import myosintracker.common.RunControl;
import myosintracker.io.images.ImagePlusMovies;
import myosintracker.movie.Axes;
import myosintracker.movie.correct.Corrections;
import myosintracker.pipeline.ActinStage;
import myosintracker.pipeline.Analysis;
import myosintracker.pipeline.Part;
import myosintracker.pipeline.Result;
import myosintracker.pipeline.Scales;
import myosintracker.pipeline.Settings;
import myosintracker.settings.Setting;

/**
 * Our modules for scripts that drive TrackMate.
 *
 * <pre>{@code
 * TrackMate trackmate = MyosinTrackMate.create(image, settings);
 * trackmate.process();
 * Result result = MyosinTrackMate.result(trackmate);
 * }</pre>
 */
public final class MyosinTrackMate {
    /** What {@link #segment} takes from its settings. */
    static final List<Setting> ANALYSIS =
            Arrays.stream(Setting.values()).filter(Setting::affectsAnalysis).toList();

    private MyosinTrackMate() {}

    /** TrackMate on an image, with all these settings, our modules and every analyzer. It has not run yet. */
    public static TrackMate create(ImagePlus image, Settings settings) {
        if (settings.isOn(Setting.MASK_BAD_FRAMES)) {
            throw new InputException(Message.of(
                    "TrackMate cannot take over ",
                    Setting.MASK_BAD_FRAMES,
                    ". Switch it off, or use Track Filaments."));
        }
        if (Corrections.framesPerAverage(settings) > 1) {
            throw new InputException(Message.of(
                    "TrackMate counts the image's own frames, and cannot take over ",
                    Setting.AVERAGE_FRAMES,
                    ". Use Save Contrast Movie, and track the movie that it saves."));
        }
        if (ActinStage.hasFile(settings)) {
            throw new InputException(Message.of(
                    "TrackMate knows only its own image, and cannot take over ",
                    Setting.ACTIN,
                    ". Merge the actin into the movie as a channel, and give ",
                    Setting.ACTIN_CHANNEL,
                    "."));
        }
        Axes axes = ImagePlusMovies.axes(image);
        axes.channelIndex(settings.integer(Setting.CHANNEL), image.getTitle());
        // Refuses a part that the movie lacks.
        Part.of(ImagePlusMovies.wrap(image, settings.integer(Setting.CHANNEL)), settings);
        // TrackMate would take a time axis labelled Z for depth.
        image.setDimensions(axes.channels(), 1, axes.duration(image.getTitle()));
        fiji.plugin.trackmate.Settings own = new fiji.plugin.trackmate.Settings(image);
        own.detectorFactory = new MyosinDetectorFactory<net.imglib2.type.numeric.real.FloatType>();
        own.detectorSettings = SettingsMaps.DETECTOR.of(settings);
        own.trackerFactory = new MyosinTrackerFactory();
        own.trackerSettings = SettingsMaps.TRACKER.of(settings);
        // So that choosing another method in the detector's panel carries over.
        own.trackerSettings.put(SettingsMaps.key(Setting.METHOD), SettingsMaps.AS_DETECTED);
        own.addAllAnalyzers();
        SearchedPart.choose(settings, own);
        TrackMate trackmate = new TrackMate(own);
        RunRecord.begin(trackmate, settings).set(RunRecord.TIME_WAS_Z, axes.timeIsLabelledZ());
        return trackmate;
    }

    /** Recomputes our features with these analysis settings, which are then saved with the model. */
    public static void segment(TrackMate trackmate, Settings settings) {
        Model model = trackmate.getModel();
        RunRecord record = RunRecord.of(trackmate);
        Settings before = record.settings();
        Settings chosen = Part.copied(
                before,
                new Notes()
                        .with(before, List.of(Setting.values()))
                        .with(settings, ANALYSIS)
                        .settings());
        ModelTracks tracks = new ModelTracks(model, model.getTrackModel().trackIDs(false), true, chosen);
        // The analyzers would only fall silent on what this reports.
        Analysis.of(
                tracks.tracks(),
                Scales.calibrated(record.movie("The image"), chosen),
                chosen,
                RunControl.withThreads(trackmate.getNumThreads()));
        record.choose(settings, ANALYSIS);
        fiji.plugin.trackmate.Settings own = trackmate.getSettings();
        if (own.getTrackAnalyzers().stream().noneMatch(MyosinTrackAnalyzer.class::isInstance)) {
            own.addSpotAnalyzerFactory(new MyosinSpotAnalyzer<net.imglib2.type.numeric.real.FloatType>());
            own.addEdgeAnalyzer(new MyosinEdgeAnalyzer());
            own.addTrackAnalyzer(new MyosinTrackAnalyzer());
            trackmate.computeSpotFeatures(false);
            trackmate.computeEdgeFeatures(false);
        }
        trackmate.computeTrackFeatures(false);
    }

    /** The result of the visible tracks and spots, edits included, for {@code MyosinTracker.write}. */
    public static Result result(TrackMate trackmate) {
        RunRecord record = RunRecord.of(trackmate);
        Result result = ModelResult.of(trackmate, record);
        if (record.featuresAreStale()) {
            MotionFeatures.update(trackmate.getModel(), List.of(), RunControl.withThreads(trackmate.getNumThreads()));
        }
        return result;
    }
}
