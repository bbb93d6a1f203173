package myosintracker.trackmate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import fiji.plugin.trackmate.FeatureModel;
import fiji.plugin.trackmate.Model;
import fiji.plugin.trackmate.Spot;
import fiji.plugin.trackmate.TrackMate;
import fiji.plugin.trackmate.TrackModel;
import fiji.plugin.trackmate.detection.LogDetectorFactory;
import fiji.plugin.trackmate.features.spot.SpotAnalyzerFactory;
import fiji.plugin.trackmate.tracking.jaqaman.SparseLAPTrackerFactory;
import ij.ImagePlus;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import myosintracker.io.images.ImagePlusMovies;
import myosintracker.pipeline.Settings;
import myosintracker.testing.Fixtures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** TrackMate adds our analyzers to every run, so they must do no harm to other people's. */
class ForeignDataIT {
    private static TrackMate stock(ImagePlus image, boolean withOurAnalyzers) {
        fiji.plugin.trackmate.Settings settings = new fiji.plugin.trackmate.Settings(image);
        settings.detectorFactory = new LogDetectorFactory<net.imglib2.type.numeric.real.FloatType>();
        settings.detectorSettings = settings.detectorFactory.getDefaultSettings();
        settings.detectorSettings.putAll(Map.of("RADIUS", 0.2, "THRESHOLD", 3e-4));
        settings.trackerFactory = new SparseLAPTrackerFactory();
        settings.trackerSettings = settings.trackerFactory.getDefaultSettings();
        settings.trackerSettings.putAll(Map.of(
                "LINKING_MAX_DISTANCE",
                0.2,
                "GAP_CLOSING_MAX_DISTANCE",
                0.4,
                "ALLOW_TRACK_SPLITTING",
                true,
                "SPLITTING_MAX_DISTANCE",
                0.6,
                "ALLOW_TRACK_MERGING",
                true,
                "MERGING_MAX_DISTANCE",
                0.6));
        settings.addAllAnalyzers();
        if (!withOurAnalyzers) {
            settings.getSpotAnalyzerFactories().stream()
                    .filter(DeclaredFeatures.class::isInstance)
                    .forEach(ours -> settings.removeSpotAnalyzerFactory((SpotAnalyzerFactory<?>) ours));
            settings.getEdgeAnalyzers().stream()
                    .filter(DeclaredFeatures.class::isInstance)
                    .forEach(settings::removeEdgeAnalyzer);
            settings.getTrackAnalyzers().stream()
                    .filter(DeclaredFeatures.class::isInstance)
                    .forEach(settings::removeTrackAnalyzer);
        }
        return new TrackMate(settings);
    }

    private static List<Map<String, Double>> stockFeatures(Model model) {
        return TrackMateIT.spots(model).stream()
                .map(spot -> spot.getFeatures().entrySet().stream()
                        .filter(entry -> !entry.getKey().startsWith("MYOSIN_"))
                        .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue)))
                .toList();
    }

    @Test
    void aStockRunIsUnchangedAndWhatHasNoMeaningIsNaN() {
        Model without = TrackMateIT.processed(stock(TrackMateIT.image(), false)).getModel();
        Model model = TrackMateIT.processed(stock(TrackMateIT.image(), true)).getModel();
        FeatureModel features = model.getFeatureModel();

        assertThat(stockFeatures(model)).hasSizeGreaterThan(300).isEqualTo(stockFeatures(without));
        assertThat(model.getTrackModel().edgeSet())
                .hasSameSizeAs(without.getTrackModel().edgeSet());
        assertThat(TrackMateIT.spots(model))
                .allMatch(spot -> spot.getFeature("MYOSIN_ORIENTATION_RAD").isNaN()
                        && spot.getFeature("MYOSIN_A_PX").isNaN());
        Map<Boolean, List<Integer>> byBranching = model.getTrackModel().trackIDs(false).stream()
                .collect(Collectors.partitioningBy(id -> features.getTrackFeature(id, "NUMBER_SPLITS")
                                + features.getTrackFeature(id, "NUMBER_MERGES")
                                + features.getTrackFeature(id, "NUMBER_COMPLEX")
                        > 0));
        assertThat(byBranching.get(true))
                .isNotEmpty()
                .allMatch(id -> features.getTrackFeature(id, "MYOSIN_DWELL_S").isNaN());
        assertThat(byBranching.get(false))
                .anyMatch(id -> features.getTrackFeature(id, "NUMBER_GAPS") > 0)
                .allSatisfy(id -> assertThat(features.getTrackFeature(id, "MYOSIN_DWELL_S"))
                        .isCloseTo(features.getTrackFeature(id, "TRACK_DURATION") + 0.2, within(1e-9)));
    }

    @Test
    void aMovieIn3dGetsOnlyNaN() {
        ImagePlus image = ImagePlusMovies.toImagePlus(Fixtures.smallMovie(1).excerpt(0, 20));
        image.setDimensions(1, 4, 5);
        image.getCalibration().pixelDepth = 0.1;
        TrackMate trackmate = stock(image, true);
        trackmate.getSettings().detectorSettings.put("THRESHOLD", 1e-4);

        Model model = TrackMateIT.processed(trackmate).getModel();

        assertThat(model.getTrackModel().trackIDs(false))
                .isNotEmpty()
                .allMatch(id -> model.getFeatureModel()
                        .getTrackFeature(id, "MYOSIN_MEAN_SPEED_UM_S")
                        .isNaN());
        assertThat(model.getTrackModel().edgeSet())
                .allMatch(edge -> model.getFeatureModel()
                        .getEdgeFeature(edge, "MYOSIN_EDGE_DIRECTION_RAD")
                        .isNaN());
    }

    @ParameterizedTest
    @ValueSource(strings = {"paper", "refined"})
    void ourTrackerLinksAnotherDetectorsSpotsInPixels(String method) {
        TrackMate trackmate = stock(TrackMateIT.image(), true);
        trackmate.getSettings().trackerFactory = new MyosinTrackerFactory();
        trackmate.getSettings().trackerSettings = SettingsMaps.TRACKER.of(
                Settings.defaults().with("method", method).with("max_step", 3).with("max_gap", 0));

        TrackModel tracks = TrackMateIT.processed(trackmate).getModel().getTrackModel();

        assertThat(tracks.edgeSet()).hasSizeGreaterThan(200).allSatisfy(edge -> {
            Spot source = tracks.getEdgeSource(edge);
            assertThat(Math.sqrt(source.squareDistanceTo(tracks.getEdgeTarget(edge))))
                    .isLessThanOrEqualTo((method.equals("paper") ? 3 : 6) * 0.034 + 1e-9);
        });
    }
}
