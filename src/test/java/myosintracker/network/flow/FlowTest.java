package myosintracker.network.flow;

import static myosintracker.MyosinTracker.column;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.awt.geom.Point2D;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import myosintracker.MyosinTracker;
import myosintracker.common.Once;
import myosintracker.common.RunControl;
import myosintracker.pipeline.Pipeline;
import myosintracker.pipeline.Result;
import myosintracker.pipeline.Settings;
import myosintracker.settings.Setting;
import myosintracker.simulation.Departure;
import myosintracker.simulation.Scene;
import myosintracker.simulation.Scene.Knob;
import myosintracker.simulation.Simulation;
import myosintracker.statistics.Estimate;
import myosintracker.statistics.Filament;
import myosintracker.statistics.Headline;
import myosintracker.testing.TrueTracks;
import myosintracker.track.Flow;
import myosintracker.track.Spot;
import myosintracker.track.Track;
import myosintracker.workflow.Output;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** The scene's one focus is in the middle of the image. */
class FlowTest {
    private static final Settings REFINED = Settings.defaults().with("method", "refined");
    private static final Scene CALM = Scene.typical().sized(320, 320, 200).with(Knob.PER_MEGAPIXEL, 400);
    private static final Scene FLOWING = CALM.with(Departure.FLOW).with(Knob.FOCUS_SPACING_PX, 320);
    private static final TrueTracks OVER_STUCK = tracksOf(FLOWING.with(Departure.STUCK, Departure.DRIFT));
    private static final Once<Result> RESULT = new Once<>(() -> OVER_STUCK.analysed(REFINED));

    private static TrueTracks tracksOf(Scene scene) {
        return TrueTracks.of(new Simulation(scene, 1), 0.2);
    }

    /** The root mean square of the error under the spots, over that of the true flow. */
    private static double relativeError(Result result, Flow truth) {
        double errors = 0;
        double squares = 0;
        for (Filament filament : result.statistics().included()) {
            for (Spot spot : filament.track().spots()) {
                Point2D expected = truth.velocityPx(spot.xPx(), spot.yPx(), spot.frame());
                errors += expected.distanceSq(
                        result.analysis().drift().flow().velocityPx(spot.xPx(), spot.yPx(), spot.frame()));
                squares += expected.distanceSq(0, 0);
            }
        }
        return Math.sqrt(errors / squares);
    }

    private static Flow truthOf(TrueTracks tracks) {
        return tracks.simulation().stage().jolts().flow();
    }

    @Test
    void theFiguresAreThoseOnTheNetwork() {
        Result result = RESULT.get();
        assertThat(result.estimate(Headline.DIFFUSIVITY).value())
                .isCloseTo(FLOWING.get(Knob.DIFFUSIVITY_UM2_S), withinPercentage(12));
        assertThat(result.estimate(Headline.PROCESSIVE_SPEED).value())
                .isCloseTo(OVER_STUCK.simulation().walkingSpeedUmS(), withinPercentage(5));
        assertThat(result.warnings()).isEmpty();
    }

    @Test
    void stuckFilamentsTellTheFlowFromTheDrift() {
        Result result = RESULT.get();
        assertThat(relativeError(result, truthOf(OVER_STUCK))).isLessThan(0.2);
        assertThat(result.analysis().drift().xPx(199)).isCloseTo(199 * 0.2, withinPercentage(10));
        assertThat(result.analysis().filaments())
                .filteredOn(one -> one.track().size() > 50)
                .anyMatch(one -> one.motion().isStuck())
                .allSatisfy(one -> {
                    boolean stuck = OVER_STUCK.truth(one.track(), 0).shape().stuck();
                    assertThat(one.track().isCarried()).isEqualTo(!stuck);
                });
    }

    @Test
    void theFocusAndTheRateAreFound() {
        List<FlowMap.Node> foci = RESULT.get().analysis().flowMaps().get(0).nodes().stream()
                .filter(FlowMap.Node::focus)
                .toList();
        double atFocusPerS = -2 * FLOWING.get(Knob.FLOW_UM_S) * 2 * Math.PI / (320 * Scene.PIXEL_UM);
        assertThat(foci).singleElement().satisfies(focus -> {
            assertThat(Math.hypot(focus.xPx() - 160, focus.yPx() - 160)).isLessThan(25);
            assertThat(focus.divergencePerS().value()).isCloseTo(atFocusPerS, withinPercentage(20));
        });
        double truePerS = RESULT.get().analysis().flowMaps().get(0).nodes().stream()
                .filter(FlowMap.Node::inner)
                .mapToDouble(
                        node -> Math.cos(Math.PI * (node.xPx() / 160 - 1)) + Math.cos(Math.PI * (node.yPx() / 160 - 1)))
                .map(cosines -> Math.max(0, -atFocusPerS * cosines / 2))
                .average()
                .orElseThrow();
        assertThat(RESULT.get().estimate("contraction_rate_per_s").value()).isCloseTo(truePerS, withinPercentage(10));
    }

    @Test
    void theTableGivesTheRateBack() {
        double[] windows = column(RESULT.get(), "flow", "window");
        double[] inner = column(RESULT.get(), "flow", "inner");
        double[] divergences = column(RESULT.get(), "flow", "divergence_per_s");
        assertThat(IntStream.range(0, windows.length)
                        .filter(row -> windows[row] == 0 && inner[row] == 1)
                        .mapToDouble(row -> Math.max(0, -divergences[row]))
                        .average())
                .hasValueCloseTo(
                        RESULT.get().estimate(Headline.CONTRACTION_RATE).value(), within(1e-12));
        assertThat(windows[windows.length - 1]).isEqualTo(6);
    }

    @Test
    void theSpotsKeepTheirMeasuredPositions() {
        TrueTracks tracks = tracksOf(FLOWING.with(Knob.FLOW_BUILD_UP, 1));
        Result result = tracks.analysed(REFINED);
        double[] measuredPx = tracks.tracks().stream()
                .flatMap(track -> track.spots().stream())
                .mapToDouble(Spot::xPx)
                .toArray();
        assertThat(column(result, "spots", "x_px")).isEqualTo(measuredPx);
        assertThat(column(result, "spots", "x_um"))
                .isEqualTo(IntStream.range(0, measuredPx.length)
                        .mapToDouble(row -> measuredPx[row] * Scene.PIXEL_UM)
                        .toArray());

        // The flow builds up from nothing, so the second window's is 3/9 of the fifth's.
        List<FlowMap> maps = result.analysis().flowMaps();
        assertThat(maps.get(2).contractionPerS(100).plainValue()
                        / maps.get(5).contractionPerS(100).plainValue())
                .isCloseTo(1 / 3.0, within(0.1));
        assertThat(relativeError(result, truthOf(tracks))).isLessThan(0.3);
    }

    @Test
    void aUniformFlowOverStuckFilamentsIsNoDrift() {
        TrueTracks calm = tracksOf(CALM.with(Departure.STUCK));
        List<Track> sliding = calm.tracks().stream()
                .map(track -> calm.truth(track, 0).shape().stuck()
                        ? track
                        : new Track(
                                track.id(),
                                track.spots().stream()
                                        .map(spot -> spot.movedBy(0.3 * (spot.frame() - track.frame(0)), 0))
                                        .toList()))
                .toList();
        Result result = Pipeline.analyse(sliding, calm.movie(), REFINED, RunControl.DEFAULT);
        assertThat(relativeError(result, (x, y, frame) -> new Point2D.Double(0.3, 0)))
                .isLessThan(0.1);
        assertThat(result.settings().isOn(Setting.SUBTRACT_DRIFT)).isFalse();
    }

    @ParameterizedTest
    @EnumSource(names = {"SKEWED", "STUCK", "DRIFT", "SHAKE", "JUMP"})
    void noFlowIsReportedWhereThereIsNone(Departure departure) {
        Result result = tracksOf(CALM.with(departure)).analysed(REFINED);
        assertThat(result.analysis().drift().flow()).isSameAs(Flow.NONE);
        assertThat(column(result, "spots", "flow_x_um_s")).containsOnly(Double.NaN);
        Estimate rate = result.estimate(Headline.CONTRACTION_RATE);
        assertThat(rate.value()).isZero();
        assertThat(rate.high()).isPositive();
    }

    @ParameterizedTest
    @CsvSource({"1,true", "0.3,false"})
    void aFlowAtTheUpperLimitWouldBeFound(double timesTheLimit, boolean found) {
        double limitPerS = tracksOf(CALM)
                .analysed(REFINED)
                .estimate(Headline.CONTRACTION_RATE)
                .high();
        // The mean of the positive part of cos x + cos y is 4 / π².
        double speedUmS = limitPerS * Math.PI * Math.PI / 4 * 160 * Scene.PIXEL_UM / (2 * Math.PI);
        Scene scene = CALM.with(Knob.FLOW_UM_S, timesTheLimit * speedUmS).with(Knob.FOCUS_SPACING_PX, 160);
        assertThat(tracksOf(scene).analysed(REFINED).analysis().drift().flow() != Flow.NONE)
                .isEqualTo(found);
    }

    @Test
    void anIgnoredFlowStaysInAndIsDoubted() {
        Result result = tracksOf(FLOWING).analysed(REFINED.with("ignore_flow", true));
        assertThat(result.estimate(Headline.DIFFUSIVITY).value())
                .isGreaterThan(1.5 * FLOWING.get(Knob.DIFFUSIVITY_UM2_S));
        assertThat(result.doubts("diffusivity_um2_s")).containsKey("flow");
        assertThat(tracksOf(CALM).analysed(REFINED.with("ignore_flow", true)).warnings())
                .isEmpty();
    }

    @Test
    void thePublishedMethodLeavesItIn() {
        assertThat(OVER_STUCK.analysed(Settings.defaults()).analysis().drift().flow())
                .isSameAs(Flow.NONE);
    }

    @Test
    void theStoredSettingsRepeatItOnAnyNumberOfThreads(@TempDir Path folder) throws IOException {
        Result again = Pipeline.analyse(
                OVER_STUCK.tracks(), OVER_STUCK.movie(), RESULT.get().settings(), RunControl.withThreads(1));
        new MyosinTracker(REFINED).write(RESULT.get(), Output.to(folder.resolve("first")));
        new MyosinTracker(REFINED).write(again, Output.to(folder.resolve("again")));
        for (String table : List.of("flow.csv", "spots.csv", "statistics.csv")) {
            assertThat(folder.resolve("again/" + table)).hasSameBinaryContentAs(folder.resolve("first/" + table));
        }
        assertThat(Files.readString(folder.resolve("first/report.html")))
                .contains("Flow of the network", "Stuck filaments tell it", "chosen by cross-validation");
    }
}
