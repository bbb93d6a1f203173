package myosintracker.trackmate;

import fiji.plugin.trackmate.Dimension;
import fiji.plugin.trackmate.Model;
import fiji.plugin.trackmate.Spot;
import fiji.plugin.trackmate.TrackMate;
import fiji.plugin.trackmate.TrackModel;
import ij.ImagePlus;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import myosintracker.common.InputException;
import myosintracker.io.images.ImagePlusMovies;
import myosintracker.movie.Calibration;
import myosintracker.movie.MovieInfo;
import myosintracker.pipeline.Part;
import myosintracker.pipeline.Settings;
import myosintracker.settings.Setting;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jspecify.annotations.Nullable;

/**
 * The one home of a model's settings and scales. It is stored in the declaration of a feature that has no values: the
 * only part of a model that analyzers can read, that the XML keeps, and that belongs to no spot or track. Where two
 * sources set one value, the later change counts.
 */
final class RunRecord {

    /** {@link Checksums} of what the detector and the tracker gave. */
    static final String DETECTED_SPOTS = "DETECTED_SPOTS";

    static final String MADE_LINKS = "MADE_LINKS";
    /** The tracks were edited before they came into this model. */
    static final String CAME_EDITED = "CAME_EDITED";

    static final String CAME_FROM_OTHER_SETTINGS = "CAME_FROM_OTHER_SETTINGS";
    static final String TIME_WAS_Z = "TIME_WAS_Z";

    private static final String FEATURE = "MYOSIN_EDGE_SETTINGS";
    private static final String NAME = "Myosin: saved settings (no values)";
    /** With the value that a module last ran with, of a setting that the analysis has too. */
    private static final String OF_MODULE = "MODULE_";
    /** A checksum of the settings and scales that the features were computed with. */
    private static final String FEATURES_BASIS = "FEATURES_BASIS";

    private final Model model;
    private final Notes notes;

    private RunRecord(Model model, boolean newLinks) {
        this.model = model;
        notes = Notes.parse(model.getFeatureModel().getEdgeFeatureShortNames().getOrDefault(FEATURE, ""));
        Notes stored = Release1Notes.collect(model);
        if (!notes.has(Images.WIDTH)) {
            notes.fillFrom(stored);
        }
        if (!notes.has(Setting.SUBTRACT_DRIFT.name())) {
            // A file that was saved without it is from a release in which it was off unless chosen.
            notes.with(Setting.SUBTRACT_DRIFT.name(), notes.has(Images.WIDTH) ? 0 : Double.NaN);
        }
        collectFromModules(newLinks && notes.has(FEATURES_BASIS));
        Sender.Letter seen = Sender.SPOT_ANALYZER.collect(model.getSpots());
        if (seen != null) {
            lookAt(seen.notes());
        }
        lookAt(Openings.inContext().image(notes.get(Images.OPENING)));
    }

    /** For an analyzer, which is about to give every link our features. */
    static RunRecord of(Model model) {
        String written = Features.edgeKey("processive");
        Set<DefaultWeightedEdge> edges = model.getTrackModel().edgeSet();
        // Only so does another's tracker show that it has run. One link alone may have been drawn by hand.
        boolean newLinks = edges.size() > 1
                && edges.stream().allMatch(edge -> model.getFeatureModel().getEdgeFeature(edge, written) == null);
        return new RunRecord(model, newLinks).saved();
    }

    /** Also looks at the image, and fills in from TrackMate's own settings what the model does not tell. */
    static RunRecord of(TrackMate trackmate) {
        RunRecord record = new RunRecord(trackmate.getModel(), false);
        fiji.plugin.trackmate.Settings own = trackmate.getSettings();
        if (record.hasSpots()) {
            record.notes.fillFrom(StockSettings.notes(own, record.model, record.notes));
        }
        if (own.imp != null) {
            record.relabelTime(own.imp);
            record.lookAt(own.imp);
        }
        return record.saved();
    }

    /** The record of a run that is yet to start, whose modules are set up with these settings. */
    static RunRecord begin(TrackMate trackmate, Settings settings) {
        RunRecord record = of(trackmate);
        record.notes.with(settings, List.of(Setting.values()));
        record.notes.fillFrom(ofModules(settings));
        return record.saved();
    }

    /** What a run of our modules with these settings leaves, so that another with the same ones changes nothing. */
    static Notes ofModules(Settings settings) {
        Notes noted = new Notes();
        SettingsMaps.TRACKER.settings().stream()
                .filter(Setting::affectsAnalysis)
                .forEach(setting -> noted.with(OF_MODULE + setting.name(), settings.number(setting)));
        return noted;
    }

    Settings settings() {
        return SearchedPart.applyTo(notes.settings(), notes, model.getSpots().iterable(false));
    }

    void choose(Settings settings, Collection<Setting> which) {
        notes.with(settings, which);
        saved();
    }

    /** For tracks that were made elsewhere with these settings. */
    void keepOrigin(Settings earlier) {
        notes.withLearnt(earlier);
        SearchedPart.notes(earlier.roi()).forEach(notes::with);
        saved();
    }

    boolean isOn(String flag) {
        return notes.isOn(flag);
    }

    void set(String flag, boolean value) {
        notes.with(flag, value);
        saved();
    }

    /** The frames of the movie that were tracked. */
    MovieInfo movie(String name) {
        if (notes.get(Images.SLICES) > 1 || !notes.has(Images.WIDTH)) {
            throw new InputException(
                    "Myosin Tracker needs spots from a 2D movie, with their features computed. In a script, call settings.addAllAnalyzers() first.");
        }
        Settings part = settings();
        int end = Double.isNaN(part.number(Setting.LAST_FRAME))
                ? (int) notes.get(Images.FRAMES)
                : part.integer(Setting.LAST_FRAME) + 1;
        return new MovieInfo(
                name,
                (int) notes.get(Images.WIDTH),
                (int) notes.get(Images.HEIGHT),
                end - Part.firstFrame(part),
                calibration(),
                List.of());
    }

    /** Whether the image can be the movie that was tracked. */
    boolean isOf(ImagePlus image) {
        return Images.isMovie(image) && Images.haveOneSize(notes, Images.notes(image));
    }

    /** Whether the visible spots and links are other than those that the detector and the tracker gave. */
    boolean isEdited() {
        TrackModel graph = model.getTrackModel();
        Set<Spot> spots = new HashSet<>();
        List<DefaultWeightedEdge> links = new ArrayList<>();
        for (Integer id : graph.unsortedTrackIDs(true)) {
            spots.addAll(graph.trackSpots(id));
            links.addAll(graph.trackEdges(id));
        }
        for (Spot spot : model.getSpots().iterable(true)) {
            if (graph.trackIDOf(spot) == null) {
                spots.add(spot);
            }
        }
        return isOn(CAME_EDITED)
                || differs(DETECTED_SPOTS, Checksums.ofSpots(spots))
                || differs(MADE_LINKS, Checksums.ofLinks(graph, links));
    }

    /** Whether features that an edit has not touched are out of date too. */
    boolean featuresAreStale() {
        return differs(FEATURES_BASIS, basis());
    }

    void featuresComputed() {
        notes.with(FEATURES_BASIS, basis());
        saved();
    }

    private double basis() {
        return (settings() + " " + calibration() + " " + notes.get(SearchedPart.END)).hashCode();
    }

    private boolean differs(String name, double value) {
        return notes.has(name) && notes.get(name) != value;
    }

    private Calibration calibration() {
        return new Calibration(
                notes.get(Images.PIXEL_WIDTH_UM), notes.get(Images.PIXEL_HEIGHT_UM), notes.get(Images.INTERVAL_S));
    }

    private boolean hasSpots() {
        return model.getSpots().iterator(false).hasNext();
    }

    private void collectFromModules(boolean newLinks) {
        Sender.Letter detected = Sender.DETECTOR.collect(model.getSpots());
        Sender.Letter linked = Sender.TRACKER.collect(model.getSpots());
        Sender.Letter region = Sender.REGION.collect(model.getSpots());
        Notes used = new Notes();
        if (detected != null && (detected.onMostSpots() || !notes.has(DETECTED_SPOTS))) {
            used.with(detected.notes().settings(), SettingsMaps.DETECTOR.settings());
            detectedAnew(detected.notes());
            if (region != null) {
                region.notes().forEach(notes::with);
            }
        } else if ((linked != null || newLinks) && spotsAreAnotherDetectors()) {
            used.with(Settings.defaults(), Setting.of(Setting.Stage.DETECTION))
                    .with(Settings.defaults(), List.of(Setting.CHANNEL, Setting.ACTIN_CHANNEL));
            detectedAnew(new Notes());
        }
        if (linked != null) {
            used.with(linked.notes().settings(), SettingsMaps.TRACKER.settings());
        }
        if (linked != null || newLinks) {
            notes.copy(linked == null ? new Notes() : linked.notes(), MADE_LINKS, Notes.learnt(Setting.MAX_STEP));
        }
        used.forEach((name, value) -> {
            // A module that runs again as it was must not undo what was chosen for the analysis since.
            if (notes.get(OF_MODULE + name) != value) {
                notes.with(name, value);
            }
            if (Setting.valueOf(name).affectsAnalysis()) {
                notes.with(OF_MODULE + name, value);
            }
        });
    }

    private void detectedAnew(Notes detection) {
        notes.copy(detection, DETECTED_SPOTS, SearchedPart.FIRST, SearchedPart.END, SearchedPart.IN_ROI);
        notes.forget(SearchedPart.OUTLINE);
        notes.copy(detection, CAME_EDITED, CAME_FROM_OTHER_SETTINGS);
        notes.copy(detection, Notes.learnt(Setting.DARK), Notes.learnt(Setting.MIN_AREA));
        // The image may have been cropped or replaced since the last detection, so the next look sets the size.
        notes.copy(new Notes(), Images.WIDTH);
    }

    private boolean spotsAreAnotherDetectors() {
        boolean anyDetected = false;
        for (Spot spot : model.getSpots().iterable(false)) {
            if (Spots.hasShape(spot)) {
                return false;
            }
            anyDetected |= !Spots.isDrawnByHand(spot);
        }
        return anyDetected;
    }

    /** A file whose time is labelled Z is so again each time that it is opened. */
    private void relabelTime(ImagePlus image) {
        if (ImagePlusMovies.axes(image).timeIsLabelledZ()
                && notes.get(Images.SLICES) == 1
                && notes.get(Images.FRAMES) == image.getNSlices()) {
            image.setDimensions(image.getNChannels(), 1, image.getNSlices());
            image.setOpenAsHyperStack(true);
            notes.with(TIME_WAS_Z, true);
        }
    }

    private void lookAt(@Nullable ImagePlus image) {
        if (image != null && Images.isMovie(image)) {
            lookAt(Images.notes(image));
        }
    }

    private void lookAt(Notes image) {
        if (!notes.has(Images.WIDTH) || !hasSpots()) {
            notes.copy(image, Images.WIDTH, Images.HEIGHT, Images.SLICES, Images.FRAMES);
            notes.copy(image, Images.PIXEL_WIDTH, Images.PIXEL_HEIGHT);
        }
        if (Images.haveOneSize(notes, image)) {
            takeScale(image, Setting.PIXEL_SIZE, Images.PIXEL_WIDTH_UM, Images.PIXEL_HEIGHT_UM);
            takeScale(image, Setting.FRAME_INTERVAL, Images.INTERVAL_S);
            notes.copy(image, Images.OPENING);
        }
    }

    /**
     * A scale that has changed in the open image is the user's latest word. One that differs in a file opened anew is
     * more likely the wrong one that the user had corrected, so the scale in use stays, and the result warns of it.
     */
    private void takeScale(Notes image, Setting setting, String... names) {
        double before = notes.get(names[0]);
        double now = image.get(names[0]);
        if (Double.isNaN(now)) {
            return;
        }
        if (now != before && image.get(Images.OPENING) == notes.get(Images.OPENING)) {
            notes.with(setting.name(), Double.NaN);
        } else if (now != before && Double.isNaN(notes.get(setting.name()))) {
            notes.with(setting.name(), before);
        }
        notes.copy(image, names);
    }

    private RunRecord saved() {
        TrackModel graph = model.getTrackModel();
        Spots.placeTheRest(model.getSpots().iterable(false), notes);
        if (!notes.has(DETECTED_SPOTS) && hasSpots()) {
            List<Spot> detected = new ArrayList<>();
            model.getSpots().iterable(false).forEach(detected::add);
            detected.removeIf(Spots::isDrawnByHand);
            notes.with(DETECTED_SPOTS, Checksums.ofSpots(detected));
        }
        if (!notes.has(MADE_LINKS) && !graph.edgeSet().isEmpty()) {
            notes.with(MADE_LINKS, Checksums.ofLinks(graph, graph.edgeSet()));
        }
        // TrackMate's tables show a short name as HTML, and so leave the comment out.
        model.getFeatureModel()
                .declareEdgeFeatures(
                        List.of(FEATURE),
                        Map.of(FEATURE, NAME),
                        Map.of(FEATURE, "Myosin settings<!-- " + notes + " -->"),
                        Map.of(FEATURE, Dimension.NONE),
                        Map.of(FEATURE, false));
        return this;
    }
}
