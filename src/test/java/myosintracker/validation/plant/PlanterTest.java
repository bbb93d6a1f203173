package myosintracker.validation.plant;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.awt.geom.Point2D;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import myosintracker.simulation.TrueSpot;
import myosintracker.statistics.Headline;
import myosintracker.track.Drift;
import myosintracker.track.Spot;
import myosintracker.validation.SampleRods;
import myosintracker.validation.learn.AppearanceModel;
import myosintracker.validation.learn.AxialVariances;
import myosintracker.validation.learn.DwellHazards;
import myosintracker.validation.learn.FieldOfView;
import myosintracker.validation.learn.FrameBins;
import myosintracker.validation.learn.LabelledTrack;
import myosintracker.validation.learn.Population;
import myosintracker.validation.learn.Rate;
import myosintracker.validation.learn.StateTransitions;
import myosintracker.validation.learn.StepStatistics;
import myosintracker.validation.score.Outcome;
import myosintracker.validation.score.TrueFigures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PlanterTest {
    private static final FieldOfView FIELD = SampleRods.field(SampleRods.blank(500, 300));
    private static final double PER_FRAME = 40;

    /** Leaves with a chance of 0.3 in each of its first three frames, and then of 0.1. Changes its state with 0.1. */
    private static Population population(double acrossPx2) {
        double[][] covariances = {{0.04, 0.02, 0}, {0.02, 0.09, 0}, {0, 0, 0}};
        AppearanceModel appearance =
                new AppearanceModel(new double[] {Math.log(15), 0, Math.log(2)}, covariances, new double[3], 2, 1, 0);
        Rate[] leaving = {new Rate(3e5, 1e6), new Rate(1e5, 1e6)};
        Rate[] changes = Arrays.stream(new double[] {9, 1, 0, 1, 9, 0, 0, 0, 0})
                .mapToObj(events -> new Rate(events, 10))
                .toArray(Rate[]::new);
        Rate[] starts = {new Rate(1, 2), new Rate(1, 2), new Rate(0, 2)};
        return new Population(
                appearance,
                appearance,
                new DwellHazards(new FrameBins(new int[] {0, 4}), leaving, leaving[1], Rate.NONE, 300),
                new StateTransitions(new FrameBins(new int[] {0}), starts, changes, new Rate(1, 20)),
                new StepStatistics(0.2, acrossPx2, 0.06, 0.01, 1.5, 0.04, 0.1));
    }

    private static final List<List<TrueSpot>> PLANTED =
            new Planter(population(0.15), FIELD, Drift.NONE, new SplittableRandom(1)).plant(PER_FRAME, null);
    private static final List<LabelledTrack> TRUTHS = PLANTED.stream()
            .map(event -> LabelledTrack.ofPlanted(event, Drift.NONE))
            .toList();

    @Test
    void whatIsLearntFromThePlantedFilamentsIsThePopulationTheyCameFrom() {
        Population again = population(0.15).ofOthers(TRUTHS, headline -> Double.NaN, FIELD);

        assertThat(again.appearance().usual(AppearanceModel.Trait.LENGTH)).isCloseTo(15, withinPercentage(3));
        assertThat(again.appearance().covariances()[1]).containsExactly(new double[] {0.02, 0.09, 0}, within(0.012));
        assertThat(again.dwellTimes().leaving()[0].value()).isCloseTo(0.3, withinPercentage(10));
        assertThat(again.dwellTimes().leaving()[1].value()).isCloseTo(0.1, withinPercentage(10));
        assertThat(again.transitions().changes()[1].value()).isCloseTo(0.1, withinPercentage(15));
        assertThat(again.transitions().reversals().value()).isCloseTo(0.05, withinPercentage(25));
        assertThat(again.steps().diffusionPx2()).isCloseTo(0.2, withinPercentage(12));
        assertThat(again.steps().acrossPx2()).isCloseTo(0.15, withinPercentage(15));
        assertThat(again.steps().walkingTurnRad2()).isCloseTo(0.01, withinPercentage(15));
        assertThat(again.steps().skewShare()).isCloseTo(0.1, within(0.03));
    }

    @Test
    void aFlowCarriesThemWhereTheyArePlaced() {
        Drift flowing =
                Drift.NONE.with((xPx, yPx, frame) -> new Point2D.Double(Math.sin(yPx / 40), Math.cos(xPx / 40)));
        List<LabelledTrack> tracks = new Planter(population(0.15), FIELD, flowing, new SplittableRandom(1))
                .plant(PER_FRAME, null).stream()
                        .map(event -> LabelledTrack.ofPlanted(event, flowing))
                        .toList();

        assertThat(Population.of(tracks, headline -> Double.NaN, FIELD).steps().diffusionPx2())
                .isCloseTo(0.2, withinPercentage(12));
    }

    @ParameterizedTest
    @ValueSource(doubles = {1, 2.5, 9})
    void theAnisotropyIsLearntFromTheTracks(double anisotropy) {
        double acrossPx2 = 0.4 / (1 + anisotropy);
        List<LabelledTrack> tracks = new Planter(population(acrossPx2), FIELD, Drift.NONE, new SplittableRandom(2))
                .plant(3 * PER_FRAME, null).stream()
                        .map(event -> LabelledTrack.ofPlanted(event, Drift.NONE))
                        .toList();
        Population learnt = Population.of(tracks, headline -> Double.NaN, FIELD);
        AxialVariances errors = StepStatistics.errorsOf(tracks, 0, FIELD);

        assertThat(learnt.corrected(learnt, learnt, errors).steps().diffusion().anisotropy())
                .isCloseTo(anisotropy, withinPercentage(12));
        // Some 10,000 steps, each of whose products varies by twice the variance.
        assertThat(errors.acrossPx2() / acrossPx2).isBetween(0.01, 0.03);
    }

    @Test
    void theTruthCountedOverThemIsThePopulations() {
        List<Outcome> outcomes =
                PLANTED.stream().map(event -> new Outcome(event, Drift.NONE)).toList();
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
                LabelledTrack.spotsOf(TRUTHS, FIELD::holds).stream().collect(Collectors.groupingBy(Spot::frame));

        assertThat(byFrame.values().stream().mapToInt(List::size).average().orElseThrow())
                .isCloseTo(PER_FRAME, withinPercentage(8));
        assertThat((double) byFrame.get(0).size()).isCloseTo(PER_FRAME, withinPercentage(30));
        for (List<Spot> frame : byFrame.values()) {
            assertThat(frame.stream()
                            .flatMap(one -> frame.stream()
                                    .filter(other -> other != one)
                                    .map(other -> Math.hypot(one.xPx() - other.xPx(), one.yPx() - other.yPx())
                                            - (AppearanceModel.Trait.LENGTH.of(one)
                                                            + AppearanceModel.Trait.LENGTH.of(other))
                                                    / 2))
                            .min(Double::compare)
                            .orElseThrow())
                    .isGreaterThan(9.9);
        }
    }
}
