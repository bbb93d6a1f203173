package myosintracker.validation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import myosintracker.detection.Spot;
import myosintracker.linking.Drift;
import myosintracker.statistics.Headline;
import org.junit.jupiter.api.Test;

class SowingTest {
    private static final Field FIELD = Plots.field(Plots.blank(500, 300));
    private static final double PER_FRAME = 40;

    /** Leaves with a chance of 0.3 in each of its first three frames, and then of 0.1. Changes its state with 0.1. */
    private static Census census() {
        double[][] covariances = {{0.04, 0.02, 0}, {0.02, 0.09, 0}, {0, 0, 0}};
        Looks looks = new Looks(new double[] {Math.log(15), 0, Math.log(2)}, covariances, new double[3], 2, 1, 0);
        Rate[] leaving = {new Rate(3e5, 1e6), new Rate(1e5, 1e6)};
        Rate[] changes = Arrays.stream(new double[] {9, 1, 0, 1, 9, 0, 0, 0, 0})
                .mapToObj(events -> new Rate(events, 10))
                .toArray(Rate[]::new);
        Rate[] starts = {new Rate(1, 2), new Rate(1, 2), new Rate(0, 2)};
        return new Census(
                looks,
                looks,
                new Stays(new Classes(new int[] {0, 4}), leaving, leaving[1], Rate.NONE, 300),
                new Spells(new Classes(new int[] {0}), starts, changes, new Rate(1, 20)),
                new Moves(0.2, 0.15, 0.06, 0.01, 1.5, 0.04, 0.1));
    }

    private static final List<Planted> SOWN =
            new Sowing(census(), FIELD, Drift.NONE, new SplittableRandom(1)).sow(PER_FRAME, null);
    private static final List<Trace> TRACES = SOWN.stream().map(Planted::trace).toList();

    @Test
    void theCensusOfWhatIsSownIsTheOneItWasSownFrom() {
        Census again = census().ofOthers(TRACES, headline -> Double.NaN, FIELD);

        assertThat(again.looks().usual(Looks.Trait.LENGTH)).isCloseTo(15, withinPercentage(3));
        assertThat(again.looks().covariances()[1]).containsExactly(new double[] {0.02, 0.09, 0}, within(0.012));
        assertThat(again.stays().leaving()[0].value()).isCloseTo(0.3, withinPercentage(10));
        assertThat(again.stays().leaving()[1].value()).isCloseTo(0.1, withinPercentage(10));
        assertThat(again.spells().changes()[1].value()).isCloseTo(0.1, withinPercentage(15));
        assertThat(again.spells().reversals().value()).isCloseTo(0.05, withinPercentage(25));
        assertThat(again.moves().diffusionPx2()).isCloseTo(0.2, withinPercentage(12));
        assertThat(again.moves().acrossPx2()).isCloseTo(0.15, withinPercentage(15));
        assertThat(again.moves().walkingTurnRad2()).isCloseTo(0.01, withinPercentage(15));
        assertThat(again.moves().skewShare()).isCloseTo(0.1, within(0.03));
    }

    @Test
    void theTruthCountedOverThemIsThePopulations() {
        List<Outcome> outcomes = SOWN.stream().map(Outcome::new).toList();
        TrueFigures truth = new TrueFigures(FIELD, 2);

        // An event of two frames has a third with 0.7, a fourth with 0.49, and then ten in all from the fourth on.
        assertThat(truth.of(Headline.MEAN_DWELL, outcomes)).isCloseTo((2 + 0.7 + 0.49 * 10) * 0.5, withinPercentage(8));
        assertThat(truth.of(Headline.DIFFUSIVITY, outcomes)).isCloseTo(0.2 * 0.01 / (2 * 0.5), withinPercentage(5));
        assertThat(truth.of(Headline.ANGULAR_DIFFUSIVITY, outcomes)).isCloseTo(0.06 / (2 * 0.5), withinPercentage(6));
        assertThat(truth.of(Headline.PROCESSIVE_SPEED, outcomes)).isCloseTo(1.5 * 0.1 / 0.5, withinPercentage(4));
        assertThat(truth.of(Headline.PROCESSIVE_FRACTION, outcomes)).isCloseTo(0.5, within(0.04));
        assertThat(truth.of(Headline.DIFFUSIVE_TO_PROCESSIVE, outcomes)).isCloseTo(0.1 / 0.5, withinPercentage(15));
    }

    @Test
    void theFieldIsFullFromTheFirstFrameAndNoTwoTouch() {
        Map<Integer, List<Spot>> byFrame =
                Trace.spotsOf(TRACES, FIELD::holds).stream().collect(Collectors.groupingBy(Spot::frame));

        assertThat(byFrame.values().stream().mapToInt(List::size).average().orElseThrow())
                .isCloseTo(PER_FRAME, withinPercentage(8));
        assertThat((double) byFrame.get(0).size()).isCloseTo(PER_FRAME, withinPercentage(30));
        for (List<Spot> frame : byFrame.values()) {
            assertThat(frame.stream()
                            .flatMap(one -> frame.stream()
                                    .filter(other -> other != one)
                                    .map(other -> Math.hypot(one.xPx() - other.xPx(), one.yPx() - other.yPx())
                                            - (Looks.Trait.LENGTH.of(one) + Looks.Trait.LENGTH.of(other)) / 2))
                            .min(Double::compare)
                            .orElseThrow())
                    .isGreaterThan(9.9);
        }
    }

    @Test
    void theStepsAcrossDecideOnlyWhatTheMoviesDLeavesOpen() {
        Moves low = new Moves(0.15, 0.2, 0.08, 0.02, 1.2, 0.05, 0.1);
        Moves sliding = new Moves(1, 0.2, 0.08, 0.02, 1.2, 0.05, 0.1);
        Moves round = new Moves(0.15, Double.NaN, 0.08, 0.02, 1.2, 0.05, 0.1);

        assertThat(low.steadied(0.3).diffusionPx2()).isCloseTo(0.25, within(1e-12));
        assertThat(low.steadied(0.01).diffusionPx2()).isCloseTo(0.16, within(1e-12));
        assertThat(sliding.steadied(0.1).diffusionPx2()).isCloseTo(0.9, within(1e-12));
        assertThat(low.steadied(Double.NaN)).isEqualTo(low);
        assertThat(round.steadied(0.3)).isEqualTo(round);
    }

    @Test
    void whatTheTrackerAddsToPlantedFilamentsIsTakenOffTheRealOnes() {
        Moves real = new Moves(0.3, 0.3, 0.08, 0.02, 1.2, 0.05, 0.1);
        Moves seen = new Moves(0.4, 0.4, Double.NaN, 0.03, 1.1, 0.05, 0.1);

        Moves corrected = real.corrected(seen, new Moves(0.3, 0.3, 0.08, 0.02, 1.21, 0.05, 0.1));

        assertThat(corrected.diffusionPx2()).isCloseTo(0.2, within(1e-12));
        assertThat(corrected.stridePx()).isCloseTo(1.32, within(1e-12));
        assertThat(corrected.turnRad2()).isEqualTo(0.08);
        assertThat(new Rate(200, 1000)
                        .corrected(new Rate(195, 1000), new Rate(95, 1000))
                        .value())
                .isCloseTo(0.1, within(1e-12));
    }
}
