package myosintracker.statistics;

import static myosintracker.MyosinTracker.column;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.stream.IntStream;
import myosintracker.common.Once;
import myosintracker.pipeline.Result;
import myosintracker.pipeline.Settings;
import myosintracker.simulation.Departure;
import myosintracker.simulation.Scene;
import myosintracker.simulation.Simulation;
import myosintracker.statistics.resampling.Bootstrap;
import myosintracker.testing.TrueTracks;
import myosintracker.track.MotionState;
import myosintracker.track.Segment;
import org.junit.jupiter.api.Test;

/** The runs of segments.csv against the figures of walking. */
class RunsTest {
    private static final TrueTracks TRACKS =
            TrueTracks.of(new Simulation(Scene.typical().with(Departure.PAUSES, Departure.REVERSALS), 1), 0.3);
    private static final Once<Result> REFINED =
            new Once<>(() -> TRACKS.analysed(Settings.defaults().with("method", "refined")));

    /** The speed and the run length, as the manual has a reader work them out. */
    private static double[] rebuilt(Result result) {
        double[] included = column(result, "segments", "included");
        double[] processive = column(result, "segments", "processive");
        double[] durationsS = column(result, "segments", "duration_s");
        double[] velocities = column(result, "segments", "velocity_um_s");
        double[] walkedUm = column(result, "segments", "walked_um");
        double[] censored = column(result, "segments", "censored");
        int[] runs = IntStream.range(0, included.length)
                .filter(row -> included[row] == 1 && processive[row] == 1 && durationsS[row] > 0)
                .toArray();
        return new double[] {
            IntStream.of(runs)
                            .mapToDouble(row -> velocities[row] * durationsS[row])
                            .sum()
                    / IntStream.of(runs).mapToDouble(row -> durationsS[row]).sum(),
            IntStream.of(runs).mapToDouble(row -> walkedUm[row]).sum()
                    / IntStream.of(runs).filter(row -> censored[row] == 0).count()
        };
    }

    private static void assertRebuilt(Result result, double percent) {
        double[] rebuilt = rebuilt(result);
        List<Headline> figures = List.of(Headline.PROCESSIVE_SPEED, Headline.RUN_LENGTH);
        for (int index = 0; index < figures.size(); index++) {
            assertThat(rebuilt[index])
                    .isCloseTo(result.estimate(figures.get(index)).value(), withinPercentage(percent))
                    .isCloseTo(result.statistics().plain().of(figures.get(index)), within(1e-9));
        }
    }

    @Test
    void thePublishedFiguresComeBackExactly() {
        assertRebuilt(TRACKS.analysed(Settings.defaults()), 1e-7);
    }

    @Test
    void theRefinedFiguresComeBackClosely() {
        assertRebuilt(REFINED.get(), 5);
    }

    @Test
    void theLabelsHaveTheExpectedRunsAndHardlyLeaveEvenOdds() {
        double expected = 0;
        int labelled = 0;
        int against = 0;
        int points = 0;
        for (Filament filament : REFINED.get().statistics().included()) {
            labelled += filament.stretches(State.PROCESSIVE).stream()
                    .filter(run -> run.durationFrames() > 0)
                    .count();
            for (int point = 0; point + 1 < filament.motion().size(); point++) {
                double walking = filament.motion().probability(MotionState.PROCESSIVE, point);
                expected += filament.inference().runEnds(point);
                against += filament.motion().isProcessive(point) == walking > 0.5 ? 0 : 1;
                points++;
            }
        }
        assertThat((double) labelled).isCloseTo(expected, within(2.0));
        assertThat(against).isBetween(1, points / 100);
    }

    @Test
    void runsThatTheMovieCutsAreCensored() {
        List<Filament> cut = REFINED.get().statistics().included().stream()
                .filter(filament -> filament.track().last().frame() == 299)
                .toList();
        assertThat(cut).hasSizeGreaterThan(20).allSatisfy(filament -> {
            List<Segment> segments = filament.motion().segments();
            assertThat(REFINED.get()
                            .statistics()
                            .walk(filament, segments.get(segments.size() - 1))
                            .censored())
                    .isTrue();
        });
    }

    /** Of four runs in each track one ends at 1.5 µm, one is lost at 2.5 µm, and the others end at 3.5 and 40 µm. */
    @Test
    void aCensoredRunLeavesThoseAtRiskWithoutEnding() {
        List<Walk> runs = List.of(
                new Walk(1.5, 1, false), new Walk(2.5, 1, true), new Walk(3.5, 1, false), new Walk(40, 1, false));
        List<RunSurvival.Step> curve =
                RunSurvival.of(new Bootstrap(REFINED.get().statistics().included(), 1), filament -> runs);
        assertThat(curve.subList(0, 6).stream()
                        .mapToDouble(step -> step.surviving().value())
                        .toArray())
                .containsExactly(new double[] {1, 1, 0.75, 0.75, 0.375, 0.375}, within(1e-12));
        assertThat(curve.get(4).distanceUm()).isCloseTo(4, within(1e-12));
    }
}
