package myosintracker.trackmate;

import fiji.plugin.trackmate.Model;
import fiji.plugin.trackmate.Spot;
import fiji.plugin.trackmate.TrackMate;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import myosintracker.checks.Finding;
import myosintracker.common.InputException;
import myosintracker.common.RunControl;
import myosintracker.io.images.ImagePlusMovies;
import myosintracker.movie.Axes;
import myosintracker.movie.Caveat;
import myosintracker.movie.Movie;
import myosintracker.movie.MovieInfo;
import myosintracker.pipeline.ActinStage;
import myosintracker.pipeline.Footage;
import myosintracker.pipeline.Methods;
import myosintracker.pipeline.Part;
import myosintracker.pipeline.Pipeline;
import myosintracker.pipeline.Result;
import myosintracker.pipeline.Settings;
import myosintracker.settings.Setting;
import myosintracker.track.Track;

/** The result of a model's visible tracks and spots, under its {@link RunRecord}. The image gives only the pixels. */
final class ModelResult {
    /** A rod that the edge cuts may have its centre a little beyond it. */
    private static final double FAR_OUTSIDE_PX = 20;

    private static final String ROI = "roi";
    private static final String OTHER_SETTINGS = "trackmate_settings";

    private final fiji.plugin.trackmate.Settings own;
    private final RunRecord record;
    private final ModelTracks tracks;
    private final Settings settings;

    private ModelResult(TrackMate trackmate, RunRecord record) {
        Model model = trackmate.getModel();
        own = trackmate.getSettings();
        this.record = record;
        settings = record.settings();
        tracks = new ModelTracks(model, model.getTrackModel().trackIDs(true), true, settings);
        Set<Spot> present = new HashSet<>();
        model.getSpots().iterable(false).forEach(present::add);
        if (!tracks.lines().stream().allMatch(line -> present.containsAll(line.spots()))) {
            throw new InputException("The spots were detected again, but not linked. Run the tracker first.");
        }
    }

    static Result of(TrackMate trackmate, RunRecord record) {
        return new ModelResult(trackmate, record).result(RunControl.withThreads(trackmate.getNumThreads()));
    }

    /** For tracks that come from an earlier result, so that a second visit to TrackMate forgets nothing of the first. */
    static void keepCaveats(Result earlier, RunRecord record) {
        List<String> keys =
                earlier.analysis().movie().warnings().stream().map(Caveat::key).toList();
        record.keepOrigin(earlier.settings());
        record.set(RunRecord.CAME_EDITED, earlier.tracksEdited());
        record.set(RunRecord.CAME_FROM_OTHER_SETTINGS, keys.contains(OTHER_SETTINGS));
        record.set(
                SearchedPart.IN_ROI,
                keys.contains(ROI) || !earlier.settings().roi().isAll());
    }

    private Result result(RunControl control) {
        boolean hasPixels = own.imp != null && record.isOf(own.imp);
        String name = hasPixels
                ? own.imp.getTitle()
                : own.imageFileName == null || own.imageFileName.isEmpty() ? "The image" : own.imageFileName;
        MovieInfo info = record.movie(name);
        List<Track> linked = tracks.tracks();
        refuseSpotsOutside(linked, info);
        info = info.withWarnings(caveats(info, hasPixels));
        if (!hasPixels) {
            return Pipeline.analyse(linked, info, settings, control);
        }
        Settings readable = settings.integer(Setting.CHANNEL) == Axes.NO_CHANNEL && own.imp.getNChannels() > 1
                ? settings.with(Setting.CHANNEL, StockSettings.channel(own))
                : settings;
        MovieInfo tracked = info;
        int first = Part.firstFrame(settings);
        Movie pixels = Movie.among(
                channel -> {
                    Movie whole = ImagePlusMovies.wrap(own.imp, channel);
                    return Movie.of(tracked, whole.excerpt(first, whole.info().frames() - first)::reader);
                },
                readable.integer(Setting.CHANNEL));
        return Part.hasRange(settings)
                ? ofRange(linked, pixels, readable, control)
                : Pipeline.analyse(linked, pixels, readable, control);
    }

    /** The analysis takes its frames for a whole movie, but a folder knows its movie again by all of them. */
    private Result ofRange(List<Track> linked, Movie part, Settings ranged, RunControl control) {
        // The actin channel is cut already.
        Settings uncut = ActinStage.isNamed(ranged) ? Part.whole(ranged).with(Setting.ROI, ranged.roi()) : ranged;
        Result result = Pipeline.analyse(linked, part, uncut, control);
        Footage seen = Objects.requireNonNull(result.footage());
        String whole = Footage.fingerprint(ImagePlusMovies.wrap(own.imp, ranged.integer(Setting.CHANNEL)));
        return Pipeline.resume(
                result.analysis().filaments().stream()
                        .map(filament -> filament.track().asLinked())
                        .toList(),
                result.analysis().movie(),
                new Footage(seen.movie(), whole, seen.framesChecksum(), null, Double.NaN, null),
                result.actin().orElse(null),
                result.findings().stream().filter(Finding::neededMovie).toList(),
                Part.copied(ranged, result.settings()),
                control);
    }

    private static void refuseSpotsOutside(List<Track> linked, MovieInfo movie) {
        for (Track track : linked) {
            for (myosintracker.track.Spot spot : track.spots()) {
                if (movie.borderDistancePx(spot.xPx(), spot.yPx()) < -FAR_OUTSIDE_PX) {
                    throw new InputException(
                            "A spot in frame " + spot.frame() + " lies outside the movie, at x = "
                                    + Math.round(spot.xPx()) + " and y = " + Math.round(spot.yPx())
                                    + " px. It was probably placed in the units of an earlier calibration. Delete it, or detect again.");
                }
            }
        }
    }

    private List<Caveat> caveats(MovieInfo movie, boolean hasPixels) {
        List<Caveat> caveats = new ArrayList<>();
        if (record.isOn(RunRecord.TIME_WAS_Z)) {
            caveats.addAll(new Axes(1, Math.max(2, movie.frames()), 1).warnings());
        }
        if (!hasPixels) {
            caveats.add(new Caveat(
                    "movie_missing",
                    Caveat.Affects.NOTHING,
                    "TrackMate's image is not the movie that was tracked, so no frame was checked or drawn. The size and the scales are those saved with the tracks.",
                    "Put the movie beside the XML file, and load that again."));
        }
        if (record.isEdited()) {
            caveats.add(new Caveat(
                    Result.TRACKS_EDITED,
                    Caveat.Affects.NOTHING,
                    "The tracks were edited, filtered or trimmed in TrackMate, so tracking the movie with these settings gives others.",
                    "Say so where you publish them, and keep TrackMate's XML file."));
        }
        if (!tracks.branched().isEmpty()) {
            caveats.add(new Caveat(
                    "branched_tracks",
                    Caveat.Affects.TRACK_ENDS,
                    tracks.branched().size() + " tracks split or merge, and were left out."));
        }
        if (record.isOn(SearchedPart.IN_ROI) && settings.roi().isAll()) {
            caveats.add(new Caveat(
                    ROI,
                    Caveat.Affects.EVERYTHING,
                    "TrackMate searched a ROI that has holes, was not saved, or no longer holds every spot. The whole image counts as the field, which lowers the landing rate and shortens the dwell time.",
                    "Delete the spots outside it, or detect again within one outline."));
        }
        if (dependsOnTrackMatesSettings()) {
            caveats.add(new Caveat(
                    OTHER_SETTINGS,
                    Caveat.Affects.NOTHING,
                    "These tracks also depend on TrackMate's modules or filters, which settings.json does not hold.",
                    "Keep TrackMate's XML file with them."));
        }
        return caveats;
    }

    private boolean dependsOnTrackMatesSettings() {
        String detectedBy = Methods.thatFound(
                tracks.lines().stream().map(line -> line.converted().get(0)).toList());
        return !(own.detectorFactory instanceof MyosinDetectorFactory<?>
                        && own.trackerFactory instanceof MyosinTrackerFactory)
                || !settings.text(Setting.METHOD).equals(detectedBy)
                || record.isOn(RunRecord.CAME_FROM_OTHER_SETTINGS)
                || !own.getSpotFilters().isEmpty()
                || !own.getTrackFilters().isEmpty();
    }
}
