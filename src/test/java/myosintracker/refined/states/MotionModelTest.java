package myosintracker.refined.states;

import static myosintracker.refined.model.Steps.ALONG;
import static myosintracker.refined.model.Steps.TURN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import myosintracker.refined.model.Gait;
import myosintracker.refined.model.Mode;
import myosintracker.refined.model.MotionModel;
import myosintracker.refined.model.StepVariances;
import myosintracker.refined.model.Steps;
import myosintracker.refined.model.Switching;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The parts of the model, and its first guess. */
class MotionModelTest {
    private static double mean(List<Gait.Node> nodes, ToDoubleFunction<Gait.Node> value) {
        return nodes.stream()
                .mapToDouble(node -> node.share() * value.applyAsDouble(node))
                .sum();
    }

    private static MotionModel guess(Steps steps) {
        List<Steps> tracks = Collections.nCopies(50, steps);
        return MotionGuess.of(tracks, new Persistence(tracks), 0);
    }

    @Property(seed = "1", tries = 20)
    void theStridesHaveTheMomentsOfTheLogNormal(
            @ForAll @DoubleRange(min = -2, max = 2) double logStridePx,
            @ForAll @DoubleRange(min = 0.2, max = 0.8) double spread) {
        List<Gait.Node> nodes = new Gait(logStridePx, spread, 0, 0).stridesPx();

        assertThat(mean(nodes, node -> 1)).isCloseTo(1, within(1e-12));
        assertThat(mean(nodes, node -> Math.log(node.value()))).isCloseTo(logStridePx, within(1e-12));
        assertThat(mean(nodes, node -> Math.pow(Math.log(node.value()) - logStridePx, 2)))
                .isCloseTo(spread * spread, within(1e-12));
        assertThat(nodes.get(1).value() / nodes.get(0).value()).isBetween(1.1, 1.7);
    }

    /** A Gaussian's kurtosis is 3. Cutting off its tails lowers that a little. */
    @ParameterizedTest
    @ValueSource(doubles = {0.25, 0.5, 0.8})
    void theSkewsHaveTheMomentsOfTheGaussian(double skewRad) {
        List<Gait.Node> nodes = new Gait(0, 0.3, skewRad, 0).skewsRad();

        assertThat(mean(nodes, node -> 1)).isCloseTo(1, within(1e-12));
        assertThat(mean(nodes, Gait.Node::value)).isCloseTo(0, within(1e-12));
        assertThat(mean(nodes, node -> Math.pow(node.value() / skewRad, 2))).isCloseTo(1, within(1e-12));
        assertThat(mean(nodes, node -> Math.pow(node.value() / skewRad, 4))).isCloseTo(3, within(0.35));
    }

    @Test
    void aSmallSkewIsNone() {
        assertThat(new Gait(0, 0.3, 0.01, 0).skewsRad()).containsExactly(new Gait.Node(0, 1));
    }

    @ParameterizedTest
    @ValueSource(doubles = {3, 4, 5, 6, 8})
    void rareStridesReachTheFastestWalker(double fastestPx) {
        List<Gait.Node> nodes = new Gait(0, 0.2, 0, fastestPx).stridesPx();

        assertThat(nodes.get(nodes.size() - 1).value() / fastestPx).isBetween(0.7, 1.4);
        assertThat(mean(nodes, node -> 1)).isCloseTo(1, within(1e-12));
        assertThat(mean(nodes, node -> node.value() > 2 ? 1 : 0)).isLessThan(0.05);
    }

    @Test
    void aWildTrackAddsOnlyAFewStrides() {
        assertThat(new Gait(0, 99, 0, 1e100).stridesPx()).hasSizeLessThan(25);
    }

    @Test
    void theFirstSwitchingKeepsItsStartingShares() {
        Switching switching = MotionGuess.switching(true, 1);

        assertThat(Arrays.stream(switching.starts()).sum()).isCloseTo(1, within(1e-12));
        for (Mode mode : Mode.ALL) {
            assertThat(Arrays.stream(switching.next()[mode.ordinal()]).sum()).isCloseTo(1, within(1e-12));
            assertThat(switching.chance(mode, mode)).isStrictlyBetween(0.5, 1.0);
            assertThat(Arrays.stream(Mode.ALL)
                            .mapToDouble(from -> switching.starts()[from.ordinal()] * switching.chance(from, mode))
                            .sum())
                    .isCloseTo(switching.starts()[mode.ordinal()], within(1e-12));
        }
        for (double[] trackClasses : switching.trackClasses()) {
            assertThat(Arrays.stream(trackClasses).sum()).isCloseTo(1, within(1e-12));
        }
    }

    @Test
    void longerSojournsMakeEveryChangeRarer() {
        Switching usual = MotionGuess.switching(true, 1);
        Switching slow = MotionGuess.switching(true, 4);

        assertThat(new double[] {
                    usual.chance(Mode.STILL, Mode.WALKING) / slow.chance(Mode.STILL, Mode.WALKING),
                    usual.reversal() / slow.reversal(),
                    usual.flip() / slow.flip()
                })
                .containsExactly(new double[] {4, 4, 4}, within(1e-9));
    }

    @Test
    void longerTracksFallIntoLaterClasses() {
        assertThat(IntStream.of(1, 2, 4, 8, 16)
                        .map(Switching::lengthClass)
                        .boxed()
                        .toList())
                .isSorted()
                .doesNotHaveDuplicates();
        assertThat(Switching.lengthClass(0)).isZero();
        assertThat(Switching.lengthClass(10_000)).isEqualTo(Switching.LENGTH_CLASSES - 1);
    }

    /** The mean squares are 25, 4 and 0.25; that along the axis holds strides, and is bounded by that across. */
    @Test
    void theFirstSpreadsTakeHalfOfEachMeanSquareForMotion() {
        StepVariances spreads = MotionGuess.stepVariances(
                List.of(Models.steps(new double[] {1, 7}, new double[] {2, -2}, new double[] {0.5, Double.NaN})), 0.25);

        assertThat(spreads.variances()[Mode.STILL.ordinal()]).containsOnly(0);
        assertThat(spreads.variances()[Mode.DIFFUSING.ordinal()]).containsExactly(4, 2, 0.125);
        assertThat(spreads.variances()[Mode.WALKING.ordinal()][TURN]).isStrictlyBetween(0.0, 0.125);
        assertThat(spreads.freshErrors()).containsOnly(0.75);
        assertThat(spreads.outlierVariances()[ALONG] / 25).isBetween(4.0, 30.0);
    }

    @Test
    void withoutPersistenceNothingCanWalk() {
        MotionModel model = guess(Models.along(1, 1, -1));

        assertThat(model.gait()).isNull();
        assertThat(model.switching().sojournScale()).isEqualTo(1);
        assertThat(model.switching().starts()[Mode.WALKING.ordinal()]).isZero();
        assertThat(model.switching().chance(Mode.DIFFUSING, Mode.WALKING)).isZero();
    }

    @Test
    void aSojournMustLastUntilItsStridesOutrunTheScatter() {
        MotionModel model = guess(Models.steps(new double[] {3, 12, 3}, new double[] {0, 12, 0}, new double[3]));
        double stridePx = Math.exp(model.gait().logStridePx());

        assertThat(stridePx).isBetween(2.0, 3.0);
        assertThat(model.switching().sojournScale()).isCloseTo(27 / (stridePx * stridePx), within(1e-9));
        assertThat(model.switching().starts()[Mode.WALKING.ordinal()]).isPositive();
    }
}
