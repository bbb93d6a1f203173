package myosintracker.trackmate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import fiji.plugin.trackmate.Spot;
import fiji.plugin.trackmate.TrackModel;
import fiji.plugin.trackmate.features.FeatureFilter;
import ij.ImagePlus;
import java.awt.geom.Point2D;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import myosintracker.MyosinTracker;
import myosintracker.pipeline.Result;
import myosintracker.pipeline.Settings;
import myosintracker.pipeline.Settling;
import myosintracker.settings.Outline;
import myosintracker.workflow.Output;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * After any sequence of a user's steps in the real TrackMate, the export is the analysis of its spots under the
 * settings that the user chose. The test keeps its own account of those settings, and of each spot's pixel.
 */
class RandomEditsIT {
    private static final int STEPS = 12;

    private final Map<Integer, Point2D> pixels = new HashMap<>();
    private final List<String> history = new ArrayList<>();

    @TempDir
    Path folder;

    private SplittableRandom random;
    private WizardUser user;
    private Settings chosen;
    private Outline region;
    private Set<List<Integer>> asTracked;

    static IntStream seeds() {
        return IntStream.rangeClosed(1, Integer.getInteger("sequences", 12));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void theExportIsTheAnalysisOfItsSpotsUnderTheChosenSettings(int seed) {
        random = new SplittableRandom(seed);
        start(seed % 4 == 0 ? "refined" : "paper");
        Map<String, Runnable> steps = new TreeMap<>(Map.of(
                "delete", this::deleteATrack,
                "cut", this::cutALink,
                "add", this::extendATrack,
                "move", this::moveASpot,
                "filter", this::filter,
                "trim", () -> user.trim(),
                "detect", this::detectAgain,
                "recalibrate", this::recalibrate,
                "segment", this::segment,
                "reload", () -> user.saveAndReload(folder.resolve("saved.xml"))));
        for (int step = 0; step < STEPS; step++) {
            String name = user.tracks().isEmpty() ? "detect" : any(List.copyOf(steps.keySet()));
            history.add(name);
            Objects.requireNonNull(steps.get(name)).run();
        }

        Result exported = user.result();
        boolean inRegion = StreamSupport.stream(
                        user.model().getSpots().iterable(false).spliterator(), false)
                .map(spot -> Objects.requireNonNull(pixels.get(spot.ID())))
                .allMatch(place -> region.contains(place.getX(), place.getY()));
        chosen = chosen.with("roi", inRegion ? region : Outline.ALL);
        MyosinTracker tracker = new MyosinTracker(chosen);
        tracker.write(exported, Output.to(folder.resolve("export")).withoutReport());
        tracker.write(
                tracker.analyse(folder.resolve("export/spots.csv")),
                Output.to(folder.resolve("analysed")).withoutReport());

        assertThat(exported.settings())
                .as("%s", history)
                .isEqualTo(Settling.asBefore(chosen, exported.settings().learnt()));
        assertThat(exported.tracksEdited()).as("%s", history).isEqualTo(!shown().equals(asTracked));
        assertPixels(exported);
        assertFeaturesJoin(exported);
        for (String file : List.of("spots.csv", "tracks.csv", "segments.csv", "statistics.csv", "settings.json")) {
            assertThat(folder.resolve("export").resolve(file))
                    .as("%s", history)
                    .hasSameTextualContentAs(folder.resolve("analysed").resolve(file));
        }
    }

    private void assertPixels(Result exported) {
        List<Point2D> expected = shown().stream()
                .flatMap(List::stream)
                .map(id -> Objects.requireNonNull(pixels.get(id)))
                .toList();
        assertThat(java.util.Arrays.stream(MyosinTracker.column(exported, "spots", "x_px"))
                        .sorted()
                        .toArray())
                .as("%s", history)
                .containsExactly(
                        expected.stream().mapToDouble(Point2D::getX).sorted().toArray(), within(1e-5));
    }

    private void assertFeaturesJoin(Result exported) {
        double[] ids = MyosinTracker.column(exported, "tracks", "trackmate_track_id");
        double[] dwells = MyosinTracker.column(exported, "tracks", "dwell_s");
        Map<Integer, Double> joined = new HashMap<>();
        IntStream.range(0, ids.length)
                .filter(row -> !Double.isNaN(ids[row]))
                .forEach(row -> joined.put((int) ids[row], dwells[row]));
        assertThat(joined)
                .as("%s", history)
                .isEqualTo(user.model().getTrackModel().trackIDs(true).stream()
                        .collect(Collectors.toMap(
                                id -> id, id -> user.model().getFeatureModel().getTrackFeature(id, "MYOSIN_DWELL_S"))));
    }

    /** The ids of the spots of each visible track, and of each lone spot. */
    private Set<List<Integer>> shown() {
        TrackModel graph = user.model().getTrackModel();
        return Stream.concat(
                        user.tracks().stream(),
                        TrackMateIT.spots(user.model()).stream()
                                .filter(spot -> graph.trackIDOf(spot) == null)
                                .map(List::of))
                .map(track -> track.stream().map(Spot::ID).toList())
                .collect(Collectors.toSet());
    }

    private <T> T any(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    private void start(String method) {
        boolean calibrated = random.nextBoolean();
        boolean labelledZ = random.nextBoolean();
        history.add(method + (calibrated ? "" : ", uncalibrated") + (labelledZ ? ", labelled Z" : ""));
        ImagePlus image = WizardUser.opened(folder.resolve("movie.tif"), movie -> {
            if (!calibrated) {
                WizardUser.uncalibrate(movie);
            }
            if (labelledZ) {
                movie.setDimensions(1, WizardUser.FRAMES, 1);
            }
        });
        Settings settings = Settings.defaults().with("method", method).with("min_frames", 3);
        chosen = settings.with("pixel_size", 0.034).with("frame_interval", 0.2);
        user = new WizardUser(MyosinTrackMate.create(image, calibrated ? settings : chosen));
        detectAgain();
    }

    private void detectAgain() {
        chosen = chosen.with("threshold", any(List.of(1.3, 1.5, 1.8))).with("max_step", any(List.of(5, 6)));
        fiji.plugin.trackmate.Settings own = user.trackmate.getSettings();
        own.detectorSettings.put("MYOSIN_THRESHOLD", Double.valueOf(chosen.get("threshold")));
        own.trackerSettings.put("MYOSIN_MAX_STEP", Double.valueOf(chosen.get("max_step")));
        own.setTrackFilters(List.of());
        user.image().setRoi(random.nextInt(3) == 0 ? new ij.gui.Roi(40, 0, 90, 105) : null);
        region = SearchedPart.outline(user.image().getRoi());
        user.track();
        double pixel = user.image().getCalibration().pixelWidth;
        TrackMateIT.spots(user.model())
                .forEach(spot -> pixels.put(
                        spot.ID(),
                        new Point2D.Double(spot.getDoublePosition(0) / pixel, spot.getDoublePosition(1) / pixel)));
        asTracked = shown();
    }

    private void deleteATrack() {
        List<Spot> track = random.nextBoolean() ? user.aggregate() : any(user.tracks());
        user.edit(model -> track.forEach(model::removeSpot));
    }

    private void cutALink() {
        List<Spot> track = any(user.tracks());
        int point = random.nextInt(track.size() - 1);
        user.edit(model -> model.removeEdge(track.get(point), track.get(point + 1)));
    }

    private void extendATrack() {
        List<Spot> track = any(user.tracks());
        Spot last = track.get(track.size() - 1);
        int frame = last.getFeature(Spot.FRAME).intValue() + 1;
        if (frame < WizardUser.FRAMES) {
            Point2D place = near(last);
            Spot added = user.add(frame, place.getX(), place.getY());
            pixels.put(added.ID(), place);
            user.edit(model -> model.addEdge(last, added, -1));
        }
    }

    private void moveASpot() {
        Spot spot = any(any(user.tracks()));
        Point2D place = near(spot);
        user.move(spot, place.getX(), place.getY());
        pixels.put(spot.ID(), place);
        asTracked = Set.of();
    }

    private Point2D near(Spot spot) {
        Point2D place = Objects.requireNonNull(pixels.get(spot.ID()));
        return new Point2D.Double(place.getX() + random.nextDouble(-2, 2), place.getY() + random.nextDouble(-2, 2));
    }

    private void filter() {
        user.filterTracks(any(List.of(
                new FeatureFilter("NUMBER_SPOTS", 0, true),
                new FeatureFilter("NUMBER_SPOTS", 4, true),
                new FeatureFilter("TRACK_MEAN_QUALITY", 0.02, false))));
    }

    private void recalibrate() {
        double pixelUm = random.nextInt(200, 900) / 1e4;
        double intervalS = random.nextInt(50, 500) / 1e3;
        WizardUser.calibrate(user.image(), pixelUm, intervalS);
        chosen = chosen.with("pixel_size", pixelUm).with("frame_interval", intervalS);
    }

    private void segment() {
        chosen = chosen.with("diffusivity", any(List.of(0.0005, 0.001, 0.002)))
                .with("average_area", any(List.of(700, 803.8, 900)))
                .with("subtract_drift", random.nextBoolean())
                .with("frame_interval", random.nextBoolean() ? chosen.get("frame_interval") : "0.33");
        MyosinTrackMate.segment(user.trackmate, chosen);
    }
}
