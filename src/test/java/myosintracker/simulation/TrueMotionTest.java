package myosintracker.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import myosintracker.common.Samples;
import myosintracker.simulation.Scene.Knob;
import myosintracker.testing.Truth;
import myosintracker.track.MotionState;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each departure of the filaments and the stage against its known statistics, on some 80,000 true spots. */
class TrueMotionTest {
    private static final int FRAMES = 200;
    private static final double BOUND = 400;
    /** With the surround of 30 px, one megapixel. */
    private static final Scene TYPICAL = Scene.typical().sized(940, 940, FRAMES).with(Knob.PER_MEGAPIXEL, BOUND);
    /** Of the 0.2 × 25.5 + 0.8 × 4.02 frames that a landing stays on average. */
    private static final double STRONG_SHARE_OF_SPOTS = 0.613;

    private record Step(TrueSpot from, TrueSpot to) {
        double dxPx() {
            return to.xPx() - from.xPx();
        }

        double dyPx() {
            return to.yPx() - from.yPx();
        }

        double turnRad() {
            return to.orientationRad() - from.orientationRad();
        }

        /** At an angle to the axis. */
        double travelPx(double offAxisRad) {
            double heading = from.orientationRad() + turnRad() / 2 + offAxisRad;
            return dxPx() * Math.cos(heading) + dyPx() * Math.sin(heading);
        }
    }

    private static List<Step> steps(Simulation simulation, Predicate<TrueSpot> leaving) {
        return simulation.events().stream()
                .flatMap(event ->
                        IntStream.range(1, event.size()).mapToObj(age -> new Step(event.get(age - 1), event.get(age))))
                .filter(step -> leaving.test(step.from))
                .toList();
    }

    private static <T> double mean(List<T> items, ToDoubleFunction<T> value) {
        return items.stream().mapToDouble(value).average().orElseThrow();
    }

    private static double logSpread(Simulation simulation, ToDoubleFunction<TrueSpot.Shape> value) {
        return Samples.standardDeviation(Samples.defined(
                simulation.events(),
                event -> Math.log(value.applyAsDouble(event.get(0).shape()))));
    }

    @ParameterizedTest
    @CsvSource({"0.034,0.2", "0.1,0.2", "0.034,0.05"})
    void stepsHaveTheScenesRatesAtAnyScale(double pixelUm, double frameS) {
        Simulation simulation =
                new Simulation(TYPICAL.with(Knob.PIXEL_UM, pixelUm).with(Knob.FRAME_S, frameS), 1);
        List<Step> free = steps(simulation, spot -> spot.state() == MotionState.DIFFUSIVE);
        double squarePx2 = mean(free, step -> step.dxPx() * step.dxPx() + step.dyPx() * step.dyPx());
        double stridePx = mean(steps(simulation, TrueSpot::processive), step -> step.travelPx(0));
        long endings = simulation.events().stream()
                .filter(event -> event.get(event.size() - 1).frame() < FRAMES - 1)
                .count();
        double watchedS = frameS * steps(simulation, spot -> true).size();

        assertThat(squarePx2 * pixelUm * pixelUm / (4 * frameS)).isCloseTo(0.00048, withinPercentage(2));
        assertThat(mean(free, step -> step.turnRad() * step.turnRad()) / (2 * frameS))
                .isCloseTo(0.15, withinPercentage(2));
        assertThat(stridePx * pixelUm / frameS).isCloseTo(0.2, withinPercentage(3));
        assertThat(Truth.of(simulation).speedUmS()).isCloseTo(0.2, withinPercentage(3));
        assertThat(watchedS / endings + frameS / 2).isCloseTo(0.2 * 5 + 0.8 * 0.7, withinPercentage(6));
        assertThat(simulation.movie("").info().calibration().pixelWidthUm()).isEqualTo(pixelUm);
        assertThat(simulation.movie("").info().calibration().frameIntervalS()).isEqualTo(frameS);
    }

    @Test
    void stuckFilamentsAreAddedAndNeverMoveOrLeave() {
        Simulation simulation = new Simulation(TYPICAL.with(Departure.STUCK), 2);
        List<List<TrueSpot>> others = new Simulation(TYPICAL, 2).events();
        List<List<TrueSpot>> stuck =
                simulation.events().subList(others.size(), simulation.events().size());

        assertThat(simulation.events().subList(0, others.size())).isEqualTo(others);
        assertThat(stuck).hasSize(40).allMatch(event -> event.size() == FRAMES);
        assertThat(steps(simulation, spot -> spot.shape().stuck()))
                .hasSize(40 * (FRAMES - 1))
                .allMatch(step -> step.from.still() && step.dxPx() == 0 && step.dyPx() == 0 && step.turnRad() == 0);
        assertThat(Truth.of(simulation).stillFraction()).isCloseTo(0.1 / 1.1, within(0.01));
        assertThat(Truth.of(simulation).stuckFilaments()).isBetween(30, 40);
    }

    @Test
    void pausesTakeTheirShareOfTheSpellsBetweenRuns() {
        Simulation simulation = new Simulation(TYPICAL.with(Knob.PAUSE_SHARE, 0.6), 3);
        Truth truth = Truth.of(simulation);

        assertThat(truth.processiveFraction()).isCloseTo(STRONG_SHARE_OF_SPOTS / 2, within(0.02));
        assertThat(truth.stillFraction()).isCloseTo(0.6 * STRONG_SHARE_OF_SPOTS / 2, within(0.02));
        assertThat(truth.stuckFilaments()).isZero();
        assertThat(steps(simulation, TrueSpot::still)).allMatch(step -> step.dxPx() == 0 && step.turnRad() == 0);
    }

    @ParameterizedTest
    @CsvSource({"1", "4", "20"})
    void aTetherLevelsTheDisplacementOff(int lag) {
        Scene scene = TYPICAL.with(Departure.TETHERED).with(Knob.SPEED_UM_S, 0).with(Knob.STRONG_SHARE, 1);
        List<Step> sinceLanding = new Simulation(scene, 4)
                .events().stream()
                        .filter(event -> event.size() > lag)
                        .map(event -> new Step(event.get(0), event.get(lag)))
                        .toList();
        double tetherUm2 = 0.02 * 0.02;

        assertThat(mean(sinceLanding, step -> step.dxPx() * step.dxPx() + step.dyPx() * step.dyPx()) * 0.034 * 0.034)
                .isCloseTo(2 * tetherUm2 * (1 - Math.exp(-2 * 0.00048 * lag * 0.2 / tetherUm2)), withinPercentage(8));
    }

    @Test
    void reversalsComeAtTheirRateAndTurnThePathButNotTheAxis() {
        Simulation simulation = new Simulation(TYPICAL.with(Departure.REVERSALS), 5);
        List<Step> backward = steps(simulation, spot -> spot.direction() < 0);

        assertThat(Truth.of(simulation).reversalsPerS()).isCloseTo(0.5, withinPercentage(6));
        assertThat(mean(backward, step -> step.travelPx(0) / step.from.stridePx()))
                .isCloseTo(-1, within(0.02));
        assertThat(steps(simulation, TrueSpot::processive)).allMatch(step -> Math.abs(step.turnRad()) < 0.5);
    }

    @Test
    void aSkewedPathKeepsItsStrideAndLosesTravelAlongTheAxis() {
        List<Step> walked = steps(new Simulation(TYPICAL.with(Departure.SKEWED), 6), TrueSpot::processive);

        assertThat(mean(walked, step -> step.travelPx(step.from.skewRad()) / step.from.stridePx()))
                .isCloseTo(1, within(0.01));
        assertThat(mean(walked, step -> step.travelPx(0) / step.from.stridePx()))
                .isCloseTo(Math.exp(-0.6 * 0.6 / 2), within(0.02));
        assertThat(walked).allMatch(step -> !step.to.processive() || step.to.skewRad() == step.from.skewRad());
    }

    @Test
    void stridesDifferBetweenFilamentsAndSlowOverTheMovie() {
        Simulation simulation = new Simulation(TYPICAL.with(Departure.SLOWING), 7);
        List<Step> late = steps(simulation, spot -> spot.processive() && spot.frame() >= FRAMES / 2);

        assertThat(logSpread(simulation, TrueSpot.Shape::stridePx)).isCloseTo(0.5, within(0.02));
        assertThat(mean(late, step -> step.travelPx(0) / step.from.shape().stridePx()))
                .isCloseTo(1 - 0.75 * 0.75, within(0.02));
        assertThat(Truth.of(simulation).speedUmS()).isCloseTo(0.2 * 1.25 / 2, withinPercentage(7));
    }

    @Test
    void brightnessVariesBetweenFilamentsAndFlickersWithinEach() {
        Simulation simulation = new Simulation(TYPICAL.with(Departure.VARIED, Departure.FLICKER), 8);
        List<Step> steps = steps(simulation, spot -> true);
        ToDoubleFunction<TrueSpot> gain =
                spot -> spot.brightness() / spot.shape().brightness();

        assertThat(logSpread(simulation, TrueSpot.Shape::lengthPx)).isCloseTo(0.4, within(0.02));
        assertThat(logSpread(simulation, TrueSpot.Shape::brightness)).isCloseTo(0.4, within(0.02));
        assertThat(mean(steps, step -> gain.applyAsDouble(step.from))).isCloseTo(1, within(0.02));
        assertThat(mean(steps, step -> Math.pow(Math.log(step.to.brightness() / step.from.brightness()), 2)))
                .isCloseTo(2 * 0.4 * 0.4 * (1 - Math.exp(-0.2)), withinPercentage(3));
    }

    @Test
    void theStageCarriesEveryFilamentAlike() {
        Scene scene = TYPICAL.with(Departure.STUCK, Departure.DRIFT, Departure.SHAKE, Departure.JUMP);
        Simulation simulation = new Simulation(scene, 9);
        Stage stage = simulation.stage();
        List<Step> moved = steps(simulation, spot -> true);
        List<Step> own = steps(new Simulation(TYPICAL.with(Departure.STUCK), 9), spot -> true);
        double[] joltsPx = IntStream.range(0, FRAMES)
                .mapToDouble(frame -> stage.xPx(frame) - 0.2 * frame - (frame >= FRAMES / 2 ? 8 : 0))
                .toArray();

        assertThat(IntStream.range(0, own.size())
                        .mapToDouble(i -> {
                            int frame = own.get(i).to.frame();
                            return Math.hypot(
                                    moved.get(i).dxPx() - own.get(i).dxPx() - stage.xPx(frame) + stage.xPx(frame - 1),
                                    moved.get(i).dyPx() - own.get(i).dyPx() - stage.yPx(frame) + stage.yPx(frame - 1));
                        })
                        .max()
                        .orElseThrow())
                .isLessThan(1e-9);
        assertThat(Samples.standardDeviation(joltsPx)).isCloseTo(0.4, withinPercentage(15));
        assertThat(stage.yPx(FRAMES - 1)).isCloseTo(0.15 * (FRAMES - 1), within(1.5));
    }

    @Test
    void debrisComesInProportionNeverWalksAndIsNoFilament() {
        Simulation simulation = new Simulation(TYPICAL.with(Departure.DEBRIS), 10);
        List<TrueSpot> specks =
                simulation.debris().stream().flatMap(List::stream).toList();

        assertThat((double) specks.size() / FRAMES).isCloseTo(2 * BOUND, withinPercentage(5));
        assertThat(specks).noneMatch(TrueSpot::processive);
        assertThat(simulation.events()).isEqualTo(new Simulation(TYPICAL, 10).events());
    }
}
