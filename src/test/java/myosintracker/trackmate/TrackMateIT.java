package myosintracker.trackmate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import fiji.plugin.trackmate.Logger;
import fiji.plugin.trackmate.Model;
import fiji.plugin.trackmate.Spot;
import fiji.plugin.trackmate.TrackMate;
import fiji.plugin.trackmate.detection.LogDetectorFactory;
import fiji.plugin.trackmate.detection.SpotDetector;
import fiji.plugin.trackmate.features.ModelFeatureUpdater;
import fiji.plugin.trackmate.io.TmXmlReader;
import fiji.plugin.trackmate.io.TmXmlWriter;
import fiji.plugin.trackmate.providers.ActionProvider;
import fiji.plugin.trackmate.providers.DetectorProvider;
import fiji.plugin.trackmate.providers.EdgeAnalyzerProvider;
import fiji.plugin.trackmate.providers.SpotAnalyzerProvider;
import fiji.plugin.trackmate.providers.TrackAnalyzerProvider;
import fiji.plugin.trackmate.providers.TrackerProvider;
import ij.ImagePlus;
import ij.ImageStack;
import ij.process.FloatProcessor;
import java.awt.Rectangle;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import myosintracker.MyosinTracker;
import myosintracker.common.RunControl;
import myosintracker.io.images.ImagePlusMovies;
import myosintracker.movie.Movie;
import myosintracker.pipeline.Pipeline;
import myosintracker.pipeline.Result;
import myosintracker.pipeline.Settings;
import myosintracker.pipeline.Stages;
import myosintracker.results.SpotRow;
import myosintracker.statistics.Headline;
import myosintracker.testing.Fixtures;
import myosintracker.testing.GroovyScripts;
import myosintracker.testing.Processes;
import net.imagej.ImgPlus;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Our modules, from the packaged jar, in the real TrackMate. */
class TrackMateIT {
    @TempDir
    Path folder;

    static TrackMate processed(TrackMate trackmate) {
        trackmate.getModel().setLogger(Logger.VOID_LOGGER);
        assertThat(trackmate.checkInput() && trackmate.process())
                .as(trackmate::getErrorMessage)
                .isTrue();
        return trackmate;
    }

    static ImagePlus image() {
        return ImagePlusMovies.toImagePlus(Fixtures.smallMovie(1));
    }

    static List<Spot> spots(Model model) {
        List<Spot> spots = new ArrayList<>();
        model.getSpots().iterable(true).forEach(spots::add);
        spots.sort(Spot.frameComparator
                .thenComparingDouble(spot -> spot.getDoublePosition(0))
                .thenComparingDouble(spot -> spot.getDoublePosition(1))
                .thenComparingDouble(spot -> spot.getFeature(Spot.QUALITY)));
        return spots;
    }

    private static TrackMate load(Path xml, ImagePlus image) {
        TmXmlReader reader = new TmXmlReader(xml.toFile());
        TrackMate loaded = new TrackMate(reader.getModel(), reader.readSettings(image));
        assertThat(reader.isReadingOk()).as(reader.getErrorMessage()).isTrue();
        return loaded;
    }

    private static double[] orientations(Result result) {
        return MyosinTracker.column(result, "spots", "orientation_rad");
    }

    @Test
    void theProvidersDiscoverEveryModuleInThePackagedJar() {
        assertThat(new DetectorProvider()
                        .getFactory("MYOSIN_DETECTOR")
                        .getClass()
                        .getProtectionDomain()
                        .getCodeSource()
                        .getLocation()
                        .getPath())
                .endsWith(".jar");
        assertThat(new TrackerProvider().getVisibleKeys()).contains("MYOSIN_TRACKER");
        assertThat(new SpotAnalyzerProvider(1).getKeys()).contains("Myosin spot features");
        assertThat(new EdgeAnalyzerProvider().getKeys()).contains("Myosin edge features");
        assertThat(new TrackAnalyzerProvider().getKeys()).contains("Myosin track features");
        assertThat(new ActionProvider().getVisibleKeys()).contains("MYOSIN_SEGMENT", "MYOSIN_OVERLAY", "MYOSIN_EXPORT");
    }

    @ParameterizedTest
    @ValueSource(strings = {"paper", "refined"})
    void theShippedScriptsRunEqualsTheCommandLine(String method) throws Exception {
        Path movie = Fixtures.smallMovieFile(folder.resolve("a.tif"), 1);

        String printed = GroovyScripts.run(
                "Track_With_TrackMate.groovy",
                Map.of(
                        "movie",
                        movie.toFile(),
                        "output",
                        folder.resolve("script").toFile(),
                        "method",
                        method));
        Processes.commandLine(folder, "track", movie, "--out", "command line", "--method", method, "--no-report")
                .succeeded();

        assertThat(printed).containsPattern("[1-9][0-9]* of [0-9]+ tracks walk");
        for (String file : List.of("spots.csv", "tracks.csv")) {
            List<String> lines = Files.readAllLines(folder.resolve("script").resolve(file));
            assertThat(lines.get(0)).endsWith(",trackmate_track_id");
            assertThat(lines.stream().map(line -> line.substring(0, line.lastIndexOf(','))))
                    .isEqualTo(Files.readAllLines(folder.resolve("command line").resolve(file)));
        }
        for (String file : List.of("statistics.csv", "settings.json")) {
            assertThat(folder.resolve("script").resolve(file))
                    .hasSameBinaryContentAs(folder.resolve("command line").resolve(file));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"paper", "refined"})
    void theFeaturesAreTheTablesValues(String method) {
        Settings settings = Settings.defaults().with("method", method);
        Result expected = new MyosinTracker(settings).track(image());
        for (TrackMate trackmate : List.of(
                processed(MyosinTrackMate.create(image(), settings)), WizardLauncher.loaded(image(), expected))) {
            Model model = trackmate.getModel();
            List<SpotRow> linked = SpotRow.table(expected.analysis().filaments()).rows().stream()
                    .filter(row -> row.filament().track().size() > 1)
                    .toList();

            assertThat(spots(model).stream()
                            .map(spot -> spot.getFeature("MYOSIN_ORIENTATION_RAD"))
                            .filter(value -> !value.isNaN())
                            .sorted())
                    .isEqualTo(linked.stream()
                            .map(row -> row.filament().motion().orientationRad(row.point()))
                            .sorted()
                            .toList());
            assertThat(model.getTrackModel().edgeSet().stream()
                            .mapToDouble(edge -> model.getFeatureModel().getEdgeFeature(edge, "MYOSIN_EDGE_PROCESSIVE"))
                            .sum())
                    .isEqualTo(linked.stream()
                            .filter(row ->
                                    row.point() + 1 < row.filament().track().size()
                                            && row.filament().motion().isProcessive(row.point()))
                            .count());
            assertThat(model.getTrackModel().trackIDs(true).stream()
                            .mapToDouble(id -> model.getFeatureModel().getTrackFeature(id, "MYOSIN_INCLUDED"))
                            .sum())
                    .isEqualTo(expected.statistics().included().size());
        }
    }

    @Test
    void xmlKeepsSettingsContoursFeaturesAndTheSegmentation() throws IOException {
        Settings settings =
                Settings.defaults().with("threshold", 1.7).with("max_step", 5).with("diffusivity", 0.002);
        TrackMate saved = processed(MyosinTrackMate.create(image(), settings));
        MyosinTrackMate.segment(saved, settings);
        TmXmlWriter writer = new TmXmlWriter(folder.resolve("a.xml").toFile());
        writer.appendModel(saved.getModel());
        writer.appendSettings(saved.getSettings());
        writer.writeToFile();

        TrackMate loaded = load(folder.resolve("a.xml"), image());
        loaded.computeTrackFeatures(false);

        assertThat(loaded.getSettings().detectorSettings)
                .isEqualTo(saved.getSettings().detectorSettings)
                .containsEntry("MYOSIN_THRESHOLD", 1.7);
        assertThat(loaded.getSettings().trackerSettings).isEqualTo(saved.getSettings().trackerSettings);
        assertThat(loaded.getModel().getFeatureModel().getSpotFeatures())
                .contains("MYOSIN_A_PX", "MYOSIN_AREA_PX2", "MYOSIN_C_PLUS_UM2");
        assertThat(spots(loaded.getModel())).zipSatisfy(spots(saved.getModel()), (after, before) -> {
            assertThat(after.getRoi().x).isEqualTo(before.getRoi().x);
            assertThat(after.getFeatures()).isEqualTo(before.getFeatures());
        });
        WizardUser.assertRanWith(
                MyosinTrackMate.result(loaded),
                settings.with("pixel_size", 0.034).with("frame_interval", 0.2));
    }

    @Test
    void theXmlOfRelease1Opens() {
        Movie movie = Fixtures.smallMovie(1).cropped(new Rectangle(100, 100)).excerpt(0, 12);

        TrackMate loaded =
                load(Path.of("src/test/resources/release-1.0/trackmate.xml"), ImagePlusMovies.toImagePlus(movie));
        Result stored = MyosinTrackMate.result(loaded);

        assertThat(stored.settings().get("diffusivity")).isEqualTo("0.002");
        assertThat(orientations(stored))
                .isNotEmpty()
                .containsExactly(
                        orientations(Pipeline.track(movie, stored.settings(), RunControl.DEFAULT)), within(1e-4));
    }

    @Test
    void channelRoiAtTheEdgeTimeRangeAndUnitsAreHonoured() {
        ImagePlus plain = image();
        ImageStack stack = new ImageStack(200, 150);
        for (int frame = 1; frame <= 70; frame++) {
            stack.addSlice(new FloatProcessor(200, 150));
            stack.addSlice(plain.getStack().getProcessor(frame));
        }
        ImagePlus image = new ImagePlus("two channels", stack);
        image.setDimensions(2, 1, 70);
        image.getCalibration().setUnit("nm");
        image.getCalibration().pixelWidth = 34;
        image.getCalibration().pixelHeight = 34;
        image.setRoi(100, 50, 100, 100);
        TrackMate trackmate = MyosinTrackMate.create(image, Settings.defaults().with("channel", 2));
        trackmate.getSettings().tstart = 10;
        trackmate.getSettings().tend = 19;

        List<Spot> found = spots(processed(trackmate).getModel());

        assertThat(found.stream()
                        .mapToDouble(spot -> spot.getDoublePosition(0) / 34)
                        .sorted()
                        .toArray())
                .isNotEmpty()
                .containsExactly(
                        Stages.detector(Settings.defaults())
                                .detect(Fixtures.smallMovie(1), RunControl.DEFAULT)
                                .spots()
                                .stream()
                                .filter(spot -> spot.frame() >= 10
                                        && spot.frame() <= 19
                                        && spot.xPx() >= 99.5
                                        && spot.yPx() >= 49.5)
                                .mapToDouble(spot -> spot.xPx())
                                .sorted()
                                .toArray(),
                        within(1e-6));
        assertThat(found).allMatch(spot -> spot.getFeature("MYOSIN_PROCESSIVE").isNaN());
        assertThatThrownBy(() -> MyosinTrackMate.result(trackmate)).hasMessageContaining("no frame interval");
    }

    @Test
    void featuresFollowAManualEdit() {
        TrackMate trackmate = processed(MyosinTrackMate.create(image(), Settings.defaults()));
        Model model = trackmate.getModel();
        new ModelFeatureUpdater(model, trackmate.getSettings());
        List<Spot> track = model.getTrackModel().trackIDs(true).stream()
                .map(model.getTrackModel()::trackSpots)
                .max(Comparator.comparingInt(Set::size))
                .orElseThrow()
                .stream()
                .sorted(Spot.frameComparator)
                .toList();

        model.beginUpdate();
        model.removeEdge(track.get(0), track.get(1));
        model.removeEdge(track.get(5), track.get(6));
        model.endUpdate();

        assertThat(model.getFeatureModel()
                        .getTrackFeature(model.getTrackModel().trackIDOf(track.get(1)), "MYOSIN_DWELL_S"))
                .isEqualTo(1.0);
        assertThat(track.get(0).getFeature("MYOSIN_ORIENTATION_RAD")).isNaN();
        assertThat(track.get(4).getFeature("MYOSIN_C_PLUS_UM2")).isNaN();
        assertThat(track.get(2).getFeature("MYOSIN_C_PLUS_UM2")).isNotNaN();
    }

    @Test
    void trackMatesOwnSpotExportIsAnalysedAlike() throws IOException {
        TrackMate trackmate = processed(MyosinTrackMate.create(image(), Settings.defaults()));
        fiji.plugin.trackmate.visualization.table.AllSpotsTableView.createSpotTable(
                        trackmate.getModel(), fiji.plugin.trackmate.gui.displaysettings.DisplaySettings.defaultStyle())
                .exportToCsv(folder.resolve("export.csv").toFile());

        Result analysed =
                new MyosinTracker(Settings.defaults().with("pixel_size", 0.034)).analyse(folder.resolve("export.csv"));

        for (Headline headline : Headline.values()) {
            // The export lacks the image's size, which only the fitted lifetimes need.
            assertThat(analysed.doubts(headline.key()).containsKey("unknown_size"))
                    .isEqualTo(headline.kin().restsOnDwellTimes() || headline.restsOnDwellTimes());
            if (headline.kin().restsOnDwellTimes() || headline.restsOnDwellTimes()) {
                continue;
            }
            assertThat(analysed.estimate(headline).value())
                    .as(headline.key())
                    .isCloseTo(
                            MyosinTrackMate.result(trackmate).estimate(headline).value(), withinPercentage(0.001));
        }
    }

    @Test
    void theFactoryAlsoDetectsFrameByFrame() {
        MyosinDetectorFactory<net.imglib2.type.numeric.real.FloatType> factory = new MyosinDetectorFactory<>();
        ImgPlus<net.imglib2.type.numeric.real.FloatType> image = net.imglib2.img.ImagePlusAdapter.wrapImgPlus(image());
        SpotDetector<?> detector =
                factory.getDetector(image, factory.getDefaultSettings(), new net.imglib2.FinalInterval(200, 150), 7);

        assertThat(detector.process()).isTrue();
        assertThat(detector.getResult())
                .hasSameSizeAs(Stages.detector(Settings.defaults())
                        .detect(Fixtures.smallMovie(1).excerpt(7, 1), RunControl.DEFAULT)
                        .spots());
    }

    @Test
    void thePanelsReturnWhatTheyWereGivenAndBadValuesAreNamed() {
        Map<String, Object> given = SettingsMaps.DETECTOR.of(
                Settings.defaults().with("method", "refined").with("dark", true).with("temporal_median", 50));
        ModulePanel panel = new ModulePanel("", SettingsMaps.DETECTOR);

        panel.setSettings(given);

        assertThat(panel.getSettings()).isEqualTo(given);
        given.put("MYOSIN_THRESHOLD", "high");
        assertThat(SettingsMaps.DETECTOR.check(given)).contains("\"Threshold\" is 'high'");
        assertThat(SettingsMaps.DETECTOR.check(
                        new LogDetectorFactory<net.imglib2.type.numeric.real.FloatType>().getDefaultSettings()))
                .isNotNull();
    }
}
