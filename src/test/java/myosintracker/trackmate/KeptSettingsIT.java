package myosintracker.trackmate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import fiji.plugin.trackmate.Spot;
import fiji.plugin.trackmate.TrackMate;
import fiji.plugin.trackmate.features.FeatureFilter;
import ij.ImagePlus;
import ij.gui.OvalRoi;
import java.awt.Rectangle;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import myosintracker.MyosinTracker;
import myosintracker.checks.Warning;
import myosintracker.io.images.ImagePlusMovies;
import myosintracker.pipeline.Result;
import myosintracker.pipeline.Settings;
import myosintracker.testing.Fixtures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Nothing that a user does in the real TrackMate loses a setting or a scale. */
class KeptSettingsIT {
    private static final Settings CHOSEN = Settings.defaults()
            .with("threshold", 1.7)
            .with("max_step", 5)
            .with("min_frames", 3)
            .with("diffusivity", 0.002);

    @TempDir
    Path folder;

    private static Settings scaled(Settings settings) {
        return settings.with("pixel_size", 0.034).with("frame_interval", 0.2);
    }

    private static List<String> warnings(Result result) {
        return Warning.keys(result.warningValues());
    }

    private static double[] steps(Result result) {
        return MyosinTracker.column(result, "tracks", "mean_speed_um_s");
    }

    private ImagePlus movie(Consumer<ImagePlus> change) {
        return WizardUser.opened(folder.resolve("movie.tif"), change);
    }

    private WizardUser tracked(Settings settings) {
        return new WizardUser(MyosinTrackMate.create(movie(image -> {}), settings)).track();
    }

    /** As from TrackMate's own menu entry or a plain script, where only the modules know the settings. */
    private static WizardUser withoutOurHelp(ImagePlus image, Settings settings) {
        fiji.plugin.trackmate.Settings own = new fiji.plugin.trackmate.Settings(image);
        own.detectorFactory = new MyosinDetectorFactory<net.imglib2.type.numeric.real.FloatType>();
        own.detectorSettings = SettingsMaps.DETECTOR.of(settings);
        own.trackerFactory = new MyosinTrackerFactory();
        own.trackerSettings = SettingsMaps.TRACKER.of(settings);
        own.addAllAnalyzers();
        return new WizardUser(new TrackMate(own));
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void deletingTheBrightestSpotsKeepsTheMethod(boolean byTrimming) {
        Settings refined = CHOSEN.with("method", "refined");
        WizardUser user = tracked(refined);
        double quality = user.aggregate().get(0).getFeature(Spot.QUALITY);

        if (byTrimming) {
            user.filterTracks(new FeatureFilter("TRACK_MEAN_QUALITY", 0.7 * quality, false));
            user.trim();
        } else {
            TrackMateIT.spots(user.model()).stream()
                    .filter(spot -> spot.getFeature(Spot.QUALITY) > 0.5 * quality)
                    .forEach(spot -> user.edit(model -> model.removeSpot(spot)));
        }

        WizardUser.assertRanWith(user.result(), scaled(refined));
        assertThat(user.result().tracksEdited()).isTrue();
    }

    @Test
    void theModulesLearnWhatTheMenuLearnsAndTheXmlKeepsIt() {
        Settings refined = Settings.defaults().with("method", "refined");
        ImagePlus dark = movie(image -> IntStream.rangeClosed(1, image.getStackSize())
                .forEach(slice -> image.getStack().getProcessor(slice).multiply(-1)));
        Result expected = new MyosinTracker(refined).track(dark);
        WizardUser user = withoutOurHelp(dark, refined).track();

        user.saveAndReload(folder.resolve("a.xml"));

        assertThat(user.result().settings().get("dark")).isEqualTo("true");
        assertThat(user.result().settings()).isEqualTo(expected.settings());
        assertThat(user.result().settings().learnt())
                .hasSameSizeAs(expected.settings().learnt());
        assertThat(user.result().estimate("mean_dwell_s").value())
                .isEqualTo(expected.estimate("mean_dwell_s").value());
    }

    @Test
    void deletingEverySpotAndDrawingNewOnesKeepsTheSettings() {
        WizardUser user = tracked(CHOSEN);

        user.edit(model -> TrackMateIT.spots(model).forEach(model::removeSpot));
        user.saveAndReload(folder.resolve("a.xml"));
        Spot first = user.add(0, 50, 50);
        Spot second = user.add(1, 53, 54);
        user.edit(model -> model.addEdge(first, second, -1));

        WizardUser.assertRanWith(user.result(), scaled(CHOSEN));
        assertThat(steps(user.result())).containsExactly(new double[] {5 * 0.034 / 0.2}, within(1e-9));
    }

    @Test
    void aRoiThatLeavesOutTheAggregateKeepsTheThresholdAndIsNoEdit() {
        ImagePlus image = movie(plain -> {});
        image.setRoi(new OvalRoi(45, 5, 90, 100));
        WizardUser user = withoutOurHelp(image, CHOSEN).track();

        user.saveAndReload(folder.resolve("a.xml"));

        assertThat(user.result().settings().get("threshold")).isEqualTo("1.7");
        assertThat(user.result().settings().get("max_step")).isEqualTo("5");
        assertThat(user.result().settings().roi()).isEqualTo(SearchedPart.outline(new OvalRoi(45, 5, 90, 100)));
        assertThat(warnings(user.result())).doesNotContain("roi", "tracks_edited");
    }

    @Test
    void anXmlSavedBeforeLinkingKeepsTheDetectorsSettings() {
        WizardUser user = withoutOurHelp(movie(image -> {}), CHOSEN);
        assertThat(user.trackmate.execDetection() && user.trackmate.execInitialSpotFiltering())
                .isTrue();

        user.saveAndReload(folder.resolve("a.xml"));
        user.trackmate.getSettings().detectorSettings.put("MYOSIN_THRESHOLD", 9.0);
        assertThat(user.trackmate.execTracking()).isTrue();

        assertThat(user.result().settings().get("threshold")).isEqualTo("1.7");
        assertThat(user.result().tracksEdited()).isFalse();
    }

    @Test
    void anXmlWhoseMovieHasMovedKeepsItsScalesThroughEdits() throws IOException {
        WizardUser user = tracked(CHOSEN);
        double[] before = steps(user.result());
        user.save(folder.resolve("a.xml"));
        Files.delete(folder.resolve("movie.tif"));

        WizardUser later = WizardUser.loading(folder.resolve("a.xml"));
        assertThat(later.image().getCalibration().pixelWidth).isNotCloseTo(0.034, within(0.01));
        assertThat(steps(later.result())).containsExactly(before);
        double placeholderPx = 100 * 0.034 / later.image().getCalibration().pixelWidth;
        later.add(WizardUser.FRAMES - 1, placeholderPx, placeholderPx);
        MyosinTrackMate.segment(later.trackmate, CHOSEN.with("frame_interval", 0.4));

        WizardUser.assertRanWith(later.result(), scaled(CHOSEN).with("frame_interval", 0.4));
        assertThat(MyosinTracker.column(later.result(), "spots", "x_px")).contains(new double[] {100}, within(1e-4));
        assertThat(later.result().analysis().movie().width()).isEqualTo(WizardUser.WIDTH);
        assertThat(warnings(later.result())).contains("movie_missing");
    }

    @Test
    void calibratingAfterTrackingMovesNoSpotAndRenewsEveryFeature() {
        WizardUser user = new WizardUser(MyosinTrackMate.create(movie(WizardUser::uncalibrate), CHOSEN)).track();
        assertThatThrownBy(user::result).hasMessageContaining("no pixel size and no frame interval");

        WizardUser.calibrate(user.image(), 0.034, 0.2);
        user.add(WizardUser.FRAMES - 1, 100, 109);

        assertThat(user.model().getTrackModel().trackIDs(true))
                .allMatch(id -> user.model().getFeatureModel().getTrackFeature(id, "MYOSIN_DWELL_S") > 0);
        Result expected = new MyosinTracker(CHOSEN).track(user.image());
        double[] xs = MyosinTracker.column(user.result(), "spots", "x_px");
        assertThat(Arrays.copyOf(xs, xs.length - 1)).containsExactly(MyosinTracker.column(expected, "spots", "x_px"));
        assertThat(xs).endsWith(100);
        assertThat(user.result().estimate("diffusivity_um2_s")).isEqualTo(expected.estimate("diffusivity_um2_s"));
    }

    @Test
    void aSpotInTheUnitsOfAnEarlierCalibrationIsRefused() {
        WizardUser user = new WizardUser(MyosinTrackMate.create(movie(WizardUser::uncalibrate), CHOSEN)).track();
        WizardUser.calibrate(user.image(), 0.034, 0.2);

        user.edit(model -> model.addSpotTo(new Spot(60, 60, 0, 5, -1), 3));

        assertThatThrownBy(user::result).hasMessageContaining("frame 3 lies outside the movie");
    }

    @Test
    void aCorrectedScaleOutlastsReloadingTheUncorrectedFileUntilTheUserSaysOtherwise() {
        ImagePlus image = movie(wrong -> WizardUser.calibrate(wrong, 0.05, 0.1));
        WizardUser.calibrate(image, 0.034, 0.2);
        WizardUser user = new WizardUser(MyosinTrackMate.create(image, CHOSEN)).track();

        user.saveAndReload(folder.resolve("a.xml"));

        WizardUser.assertRanWith(user.result(), scaled(CHOSEN));
        assertThat(warnings(user.result())).contains("pixel_size_overridden", "frame_interval_overridden");
        WizardUser.calibrate(user.image(), 0.04, 0.3);
        WizardUser.assertRanWith(user.result(), CHOSEN.with("pixel_size", 0.04).with("frame_interval", 0.3));
    }

    @Test
    void detectingAgainKeepsTheAnalysisAndACorrectedInterval() {
        Settings corrected = CHOSEN.with("frame_interval", 0.25).with("subtract_drift", true);
        ImagePlus image = movie(plain -> {});
        WizardUser user = new WizardUser(WizardLauncher.loaded(image, new MyosinTracker(corrected).track(image)));
        Settings segmented = corrected.with("average_area", 900).with("fit_lags", 4);
        MyosinTrackMate.segment(user.trackmate, segmented);

        user.trackmate.getSettings().detectorSettings.put("MYOSIN_THRESHOLD", 2.0);
        user.track();

        WizardUser.assertRanWith(user.result(), segmented.with("threshold", 2).with("pixel_size", 0.034));
        assertThat(user.result().tracksEdited()).isFalse();
        user.trackmate.getSettings().trackerSettings.put("MYOSIN_AVERAGE_AREA", 700.0);
        assertThat(user.track().result().settings().get("average_area")).isEqualTo("700");
    }

    @Test
    void createKeepsItsAnalysisSettings() {
        WizardUser user = tracked(CHOSEN);

        Result expected = new MyosinTracker(CHOSEN).track(user.image());

        assertThat(user.result().settings()).isEqualTo(expected.settings());
        assertThat(user.result().estimate("mean_dwell_s")).isEqualTo(expected.estimate("mean_dwell_s"));
        assertThat(user.model().getTrackModel().trackIDs(true).stream()
                        .mapToDouble(id -> user.model().getFeatureModel().getTrackFeature(id, "MYOSIN_INCLUDED"))
                        .sum())
                .isEqualTo(expected.statistics().included().size());
    }

    @Test
    void spotsDetectedAgainButNotLinkedGiveNoResult() {
        WizardUser user = tracked(CHOSEN);

        assertThat(user.trackmate.execDetection()).isTrue();

        assertThatThrownBy(user::result).hasMessageContaining("Run the tracker first");
    }

    @Test
    void aStackLabelledZIsAMovieAgainAsSoonAsItsXmlIsLoaded() {
        ImagePlus image = movie(stack -> stack.setDimensions(1, WizardUser.FRAMES, 1));
        WizardUser user = new WizardUser(MyosinTrackMate.create(image, CHOSEN)).track();
        double[] before = steps(user.result());

        user.saveAndReload(folder.resolve("a.xml"));

        assertThat(user.image()).isNotSameAs(image);
        assertThat(user.image().getDimensions()).endsWith(1, 1, WizardUser.FRAMES);
        assertThat(steps(user.result())).containsExactly(before);
        assertThat(warnings(user.result())).contains("time_labelled_z").doesNotContain("movie_missing");
    }

    @Test
    void aSpotAddedByHandReadmitsNoAggregate() {
        WizardUser user = tracked(CHOSEN.with("max_area_multiple", 1));
        List<Spot> aggregate = user.aggregate();
        user.edit(model -> aggregate.subList(20, aggregate.size()).forEach(model::removeSpot));

        Spot added = user.add(20, WizardUser.AGGREGATE_PX, WizardUser.AGGREGATE_PX);
        user.edit(model -> model.addEdge(aggregate.get(19), added, -1));

        Integer id = user.model().getTrackModel().trackIDOf(added);
        assertThat(user.model().getFeatureModel().getTrackFeature(id, "MYOSIN_LARGEST_AREA_PX2"))
                .isGreaterThan(803.8);
        assertThat(user.model().getFeatureModel().getTrackFeature(id, "MYOSIN_REASON"))
                .isEqualTo(2);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void theXmlOfRelease1KeepsItsSettingsThroughEditsAndAnotherSave(boolean movieIsThere) throws IOException {
        Path xml = Files.copy(Path.of("src/test/resources/release-1.0/trackmate.xml"), folder.resolve("old.xml"));
        if (movieIsThere) {
            ImagePlusMovies.save(
                    Fixtures.smallMovie(1).cropped(new Rectangle(100, 100)).excerpt(0, 12), folder.resolve("small"));
        }
        WizardUser user = WizardUser.loading(xml);
        assertThat(user.result().analysis().spots()).isEqualTo(15);
        assertThat(user.result().tracksEdited()).isFalse();

        user.edit(model -> user.tracks().get(0).forEach(model::removeSpot));
        user.saveAndReload(folder.resolve("new.xml"));

        WizardUser.assertRanWith(user.result(), scaled(Settings.defaults()).with("diffusivity", 0.002));
        assertThat(user.result().tracksEdited()).isTrue();
        assertThat(warnings(user.result()).contains("movie_missing")).isEqualTo(!movieIsThere);
    }

    @Test
    void aSpotDrawnInAnXmlOfRelease1IsAnEditAndSetsNoScale() throws IOException {
        String drawn = "<Spot ID='700' name='drawn' FRAME='0' POSITION_T='0' POSITION_X='1.7' POSITION_Y='1.7'"
                + " POSITION_Z='0' RADIUS='0.2' QUALITY='-1' VISIBILITY='1' MYOSIN_A_PX='NaN' MYOSIN_NOTES='1'"
                + " MYOSIN_NOTE_PIXEL_WIDTH='0.007' MYOSIN_NOTE_PIXEL_HEIGHT='0.007' MYOSIN_NOTE_WIDTH='512' />";
        String text = Files.readString(Path.of("src/test/resources/release-1.0/trackmate.xml"))
                .replace("<SpotsInFrame frame=\"0\">", "<SpotsInFrame frame=\"0\">" + drawn)
                .replaceFirst("(<Spot ID=\"0\"[^>]*) MYOSIN_NOTES=\"1.0\"", "$1");

        Result result = WizardUser.loading(Files.writeString(folder.resolve("old.xml"), text))
                .result();

        assertThat(result.settings().get("pixel_size")).isEqualTo("0.034");
        assertThat(MyosinTracker.column(result, "spots", "x_px")).contains(50);
        assertThat(result.tracksEdited()).isTrue();
    }

    @Test
    void anXmlOfRelease1ThatLostItsNotesTakesTrackMatesOwnSettings() throws IOException {
        String text = Files.readString(Path.of("src/test/resources/release-1.0/trackmate.xml"))
                .replaceAll(" MYOSIN_NOTE\\w+=\"[^\"]*\"", "")
                .replace("MYOSIN_METHOD=\"paper\"", "MYOSIN_METHOD=\"refined\"")
                .replace("MYOSIN_THRESHOLD=\"1.5\"", "MYOSIN_THRESHOLD=\"2.5\"");

        WizardUser user = WizardUser.loading(Files.writeString(folder.resolve("old.xml"), text));

        WizardUser.assertRanWith(
                user.result(),
                scaled(Settings.defaults())
                        .with("method", "refined")
                        .with("threshold", 2.5)
                        .with("dark", false)
                        .with("min_area", 149.3)
                        .with("max_step", 6)
                        .with("subtract_drift", false));
    }
}
