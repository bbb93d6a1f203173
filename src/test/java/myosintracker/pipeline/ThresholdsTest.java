package myosintracker.pipeline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import myosintracker.checks.Warning;
import myosintracker.common.RunControl;
import myosintracker.common.Wording;
import myosintracker.movie.Frame;
import myosintracker.movie.Movie;
import myosintracker.published.calibration.AreaFit;
import myosintracker.published.calibration.AreaSweep;
import myosintracker.published.calibration.StuckErrors;
import myosintracker.settings.Setting;
import myosintracker.simulation.Scene;
import myosintracker.simulation.Scene.Knob;
import myosintracker.simulation.Simulation;
import myosintracker.statistics.Estimate;
import myosintracker.statistics.Filament;
import myosintracker.statistics.Headline;
import myosintracker.statistics.State;
import myosintracker.statistics.curves.LagCurves;
import myosintracker.statistics.resampling.Bootstrap;
import myosintracker.testing.Fixtures;
import myosintracker.track.Track;
import org.junit.jupiter.api.Test;

class ThresholdsTest {
    private static final Scene QUIET = Scene.typical()
            .sized(320, 320, 200)
            .with(Knob.SPEED_UM_S, 0)
            .with(Knob.SIGNAL_TO_NOISE, 12)
            .with(Knob.PER_MEGAPIXEL, 150);

    private static Thresholds derive(Scene scene) {
        return Thresholds.derive(
                new Simulation(scene, 1).movie("quiet"), Settings.defaults(), false, RunControl.DEFAULT);
    }

    private static Thresholds withClearest(Movie clearest) {
        Movie movie = new Simulation(QUIET.sized(200, 200, 60).with(Knob.PER_MEGAPIXEL, 300), 1).movie("quiet");
        return Thresholds.derive(movie, clearest, Settings.defaults(), false, RunControl.DEFAULT);
    }

    @Test
    void aSecondMovieGivesTheSmallestAreaAndCutsTheFirst() {
        Frame frame = Fixtures.withBlob(Fixtures.noise(64, 64, 1), 30, 30, 0, 6);
        Movie clearest = Fixtures.movie(frame);
        double areaPx2 = Stages.detector(Settings.defaults())
                .detect(clearest, RunControl.DEFAULT)
                .spots()
                .get(0)
                .areaPx2();

        Thresholds thresholds = withClearest(clearest);

        assertThat(thresholds.settings().number(Setting.MIN_AREA)).isBetween(areaPx2 - 0.1, areaPx2);
        assertThat(thresholds.areas().histogram().edge(0)).isGreaterThan(areaPx2 - 0.1);
        assertThat(thresholds.minAreaMovie()).isEqualTo(clearest.info().name());
    }

    @Test
    void aSecondMovieThatIsEmptyOrOfAnotherMagnificationIsRefused() {
        Movie coarse = new Simulation(QUIET.sized(64, 64, 2).with(Knob.PIXEL_UM, 0.05), 1).movie("coarse");

        assertThatThrownBy(() -> withClearest(coarse)).hasMessageContaining("coarse has pixels of 0.05 µm");
        assertThatThrownBy(() -> withClearest(Fixtures.movie(Fixtures.noise(64, 64, 1))))
                .hasMessageContaining("gives no A_min");
    }

    @Test
    void theFitFindsTheModeOfAKnownDistribution() {
        SplittableRandom random = new SplittableRandom(1);
        List<Track> tracks = IntStream.range(0, 8000)
                .mapToObj(id -> new Track(
                        id,
                        List.of(Fixtures.spot(
                                id, 9, 9, 0, 600 + 100 * random.nextGaussian() + 200 * random.nextExponential()))))
                .toList();

        AreaFit fit = new AreaFit(
                Analysis.of(tracks, Fixtures.info(20, 20, 8000), Settings.defaults(), RunControl.DEFAULT)
                        .filaments(),
                1);

        // The mode of this distribution lies 1.018 deviations above the Gaussian's mean.
        assertThat(fit.averageAreaPx2().value())
                .isCloseTo(1.25 * 701.8, within(3 * fit.averageAreaPx2().standardError()));
        assertThat(fit.averageAreaPx2().standardError()).isLessThan(8);
        assertThat(fit.tailPx2()).isCloseTo(200, withinPercentage(8));
    }

    @Test
    void theSweepTakesTheLongestDwellNotBelowTheLongestDistance() {
        double[][] dwellAndDistance = {{9, 1}, {2, 5}, {4, 3}, {4, 3}};
        List<AreaSweep.Point> points = IntStream.range(0, 4)
                .mapToObj(i -> new AreaSweep.Point(
                        i + 1,
                        new Estimate(dwellAndDistance[i][0], 0, 0, 0, 9, ""),
                        new Estimate(dwellAndDistance[i][1], 0, 0, 0, 9, "")))
                .toList();

        assertThat(new AreaSweep(points).choice()).hasValue(3);
    }

    @Test
    void aDiffusiveMovieGivesSettingsThatFitIt() {
        Thresholds thresholds = derive(QUIET);

        Result result =
                Pipeline.track(new Simulation(QUIET, 1).movie("quiet"), thresholds.settings(), RunControl.DEFAULT);

        assertThat(thresholds.settings().number(Setting.DIFFUSIVITY))
                .isCloseTo(0.00048, withinPercentage(30))
                .isCloseTo(result.estimate(Headline.DIFFUSIVITY).value(), withinPercentage(0.1));
        assertThat(result.footage().removed().belowMinArea()).isZero();
        assertThat(result.warnings()).noneMatch(warning -> warning.contains("is far from"));
        assertThat(thresholds.errors().angleRad().isDefined()).isFalse();
    }

    @Test
    void aMovieOfWalkersWarnsThatItsDIsTooHigh() {
        assertThat(Warning.texts(derive(QUIET.with(Knob.SPEED_UM_S, 0.2)).warnings(), Wording.FLAGS))
                .anyMatch(warning -> warning.contains("too high"));
    }

    @Test
    void stuckFilamentsGiveTheMeasurementErrors() {
        Scene stuck = QUIET.with(Knob.DIFFUSIVITY_UM2_S, 0)
                .with(Knob.ANGULAR_DIFFUSIVITY_RAD2_S, 0)
                .with(Knob.STRONG_SHARE, 1)
                .with(Knob.STRONG_DWELL_S, 1e6);
        Filament[] noisy = Fixtures.analysed(new Simulation(stuck, 1), 0.24, Settings.defaults())
                .analysis()
                .filaments()
                .toArray(Filament[]::new);

        StuckErrors errors = StuckErrors.of(new LagCurves(State.ALL, new Bootstrap(List.of(noisy), 1), 10, 0.2), false);

        assertThat(errors.positionUm().value()).isCloseTo(0.24 * 0.034, withinPercentage(4));
        assertThat(errors.angleRad().value()).isCloseTo(0.03, withinPercentage(5));
        assertThat(derive(stuck.sized(320, 320, 40)).errors().angleRad().value())
                .isBetween(0.003, 0.1);
    }

    @Test
    void automaticDiffusivityIsThatOverWholeTracks() {
        Result result = Fixtures.analysed(
                new Simulation(QUIET.with(Knob.DIFFUSIVITY_UM2_S, 0.004), 1),
                0.2,
                Settings.defaults().with("diffusivity", "auto"));

        assertThat(result.analysis().thresholdDiffusivityUm2S())
                .isEqualTo(result.estimate(Headline.DIFFUSIVITY).value())
                .isCloseTo(0.004, withinPercentage(20));
        assertThat(result.settings().get("diffusivity")).isEqualTo("auto");
    }
}
