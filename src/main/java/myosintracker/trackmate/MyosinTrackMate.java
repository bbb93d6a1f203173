package myosintracker.trackmate;

import fiji.plugin.trackmate.Model;
import fiji.plugin.trackmate.TrackMate;
import fiji.plugin.trackmate.detection.DetectorKeys;
import fiji.plugin.trackmate.util.TMUtils;
import ij.ImagePlus;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import myosintracker.common.InputException;
import myosintracker.common.RunControl;
import myosintracker.method.Methods;
import myosintracker.movie.Axes;
import myosintracker.movie.Caveat;
import myosintracker.movie.ImagePlusMovies;
import myosintracker.movie.Movie;
import myosintracker.pipeline.Analysis;
import myosintracker.pipeline.Pipeline;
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
 * MyosinTrackMate.segment(trackmate, settings);
 * Result result = MyosinTrackMate.result(trackmate);
 * }</pre>
 */
public final class MyosinTrackMate {
    /** What {@link #segment} takes from its settings. */
    static final List<Setting> ANALYSIS =
            Arrays.stream(Setting.values()).filter(Setting::affectsAnalysis).toList();

    private MyosinTrackMate() {}

    /** TrackMate on an image, with our detector and tracker set up and every analyzer added. It has not run yet. */
    public static TrackMate create(ImagePlus image, Settings settings) {
        Axes axes = ImagePlusMovies.axes(image);
        axes.channelIndex(settings.integer(Setting.CHANNEL), image.getTitle());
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
        return new TrackMate(own);
    }

    /** Recomputes our features with these analysis settings, which are then saved with the model. */
    public static void segment(TrackMate trackmate, Settings settings) {
        Model model = trackmate.getModel();
        Notes notes = notes(trackmate).with(settings, ANALYSIS);
        ModelTracks tracks = new ModelTracks(model, notes, model.getTrackModel().trackIDs(false), true);
        // The analyzers would only fall silent on what this reports.
        Analysis.of(
                tracks.tracks(),
                Scales.calibrated(tracks.movie(), settings),
                notes.settings(),
                RunControl.withThreads(trackmate.getNumThreads()));
        notes.writeTo(model.getSpots());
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
        Model model = trackmate.getModel();
        fiji.plugin.trackmate.Settings own = trackmate.getSettings();
        Notes notes = notes(trackmate);
        Settings settings = notes.settings();
        ModelTracks tracks = new ModelTracks(model, notes, model.getTrackModel().trackIDs(true), true);
        int frames = tracks.movie().frames();
        Settings readable = settings.integer(Setting.CHANNEL) == Axes.NO_CHANNEL && own.imp.getNChannels() > 1
                ? settings.with(Setting.CHANNEL, own.detectorSettings.getOrDefault(DetectorKeys.KEY_TARGET_CHANNEL, 1))
                : settings;
        Movie whole = ImagePlusMovies.wrap(own.imp, readable.integer(Setting.CHANNEL));
        Movie movie = Movie.of(
                whole.info().withFrames(frames).withWarnings(warnings(trackmate, tracks, settings)), whole::reader);
        return Pipeline.analyse(tracks.tracks(), movie, readable, RunControl.withThreads(trackmate.getNumThreads()));
    }

    /** The model's notes, with the scales that the image has now. */
    static Notes notes(TrackMate trackmate) {
        fiji.plugin.trackmate.Settings own = trackmate.getSettings();
        if (own.imp == null) {
            throw new InputException(
                    "This needs the image, which TrackMate could not load. Put it back where the XML file expects it.");
        }
        Notes notes = Notes.read(trackmate.getModel().getSpots());
        if (Double.isNaN(notes.get(Notes.PIXEL_WIDTH))) {
            notes.include(Notes.of(TMUtils.rawWraps(own.imp)));
        }
        return Double.isNaN(notes.get(Notes.SEARCHED_FRAMES)) ? notes.with(Notes.SEARCHED_FRAMES, own.tend + 1) : notes;
    }

    private static List<Caveat> warnings(TrackMate trackmate, ModelTracks tracks, Settings settings) {
        fiji.plugin.trackmate.Settings own = trackmate.getSettings();
        List<Caveat> warnings = new ArrayList<>();
        if (!tracks.branched().isEmpty()) {
            warnings.add(new Caveat(
                    "branched_tracks",
                    Caveat.Affects.TRACK_ENDS,
                    tracks.branched().size() + " tracks split or merge, and were left out."));
        }
        if (own.getRoi() != null) {
            warnings.add(new Caveat(
                    "roi",
                    Caveat.Affects.TRACK_ENDS,
                    "TrackMate kept only the spots in a ROI. A track that leaves it counts as ended, which shortens the dwell time.",
                    "Crop the movie instead."));
        }
        String detectedBy = Methods.thatFound(
                tracks.lines().stream().map(line -> line.converted().get(0)).toList());
        if (!(own.detectorFactory instanceof MyosinDetectorFactory<?>
                        && own.trackerFactory instanceof MyosinTrackerFactory)
                || !settings.text(Setting.METHOD).equals(detectedBy)
                || own.tstart > 0
                || !own.getSpotFilters().isEmpty()
                || !own.getTrackFilters().isEmpty()) {
            warnings.add(new Caveat(
                    "trackmate_settings",
                    Caveat.Affects.NOTHING,
                    "These tracks also depend on TrackMate's modules, filters or time range, which settings.json does not hold.",
                    "Keep TrackMate's XML file with them."));
        }
        return warnings;
    }
}
