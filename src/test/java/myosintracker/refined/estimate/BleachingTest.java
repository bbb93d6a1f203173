package myosintracker.refined.estimate;

import static myosintracker.refined.estimate.DyedFilaments.NEVER;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Optional;
import myosintracker.checks.Warning;
import myosintracker.checks.tracks.Run;
import myosintracker.pipeline.Settings;
import myosintracker.refined.checks.BleachedEndings;
import myosintracker.statistics.Estimate;
import myosintracker.statistics.Filaments;
import myosintracker.statistics.Headline;
import myosintracker.statistics.Statistics;
import myosintracker.statistics.dwell.Bleaching;
import myosintracker.statistics.dwell.Survival;
import myosintracker.track.Observations;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Bleached filaments must give the figures that the same filaments give with a dye that lasts. */
class BleachingTest {
    private static final double AUTO = Double.NaN;
    private static final List<Headline> SHORTENED =
            List.of(Headline.MEAN_DWELL, Headline.RUN_LENGTH, Headline.PROCESSIVE_FRACTION);
    private static final Statistics LASTING = statistics(new DyedFilaments(NEVER, NEVER, 25, 0), AUTO);

    private static Statistics statistics(DyedFilaments dyed, double givenFrames) {
        return Filaments.statistics(dyed.tracked(1), new RefinedEstimators(givenFrames * Filaments.FRAME_S, false));
    }

    private static void assertRestores(Statistics bleached, double percent) {
        for (Headline figure : SHORTENED) {
            double truth = LASTING.estimate(figure).value();
            assertThat(bleached.estimate(figure).value()).as(figure.key()).isCloseTo(truth, withinPercentage(percent));
            assertThat(truth)
                    .as(figure.key())
                    .isBetween(
                            bleached.estimate(figure).low(),
                            bleached.estimate(figure).high());
        }
        Estimate longS = bleached.estimate(Headline.LONG_LIFETIME);
        assertThat(LASTING.estimate(Headline.LONG_LIFETIME).value()).isBetween(longS.low(), longS.high());
        assertThat(raw(bleached, Headline.MEAN_DWELL))
                .isLessThan(0.85 * LASTING.estimate(Headline.MEAN_DWELL).value());
    }

    private static double raw(Statistics statistics, Headline figure) {
        return statistics.corrections().stream()
                .filter(correction -> correction.figure() == figure)
                .findFirst()
                .orElseThrow()
                .raw()
                .value();
    }

    private static double survivingAt(Statistics statistics, int frames) {
        return statistics.survival().curve().stream()
                .filter(step -> step.timeS() >= frames * Filaments.FRAME_S)
                .findFirst()
                .orElseThrow()
                .surviving()
                .value();
    }

    private static Run run(Statistics statistics, double shotNoise) {
        return new Run(
                statistics.included(),
                DyedFilaments.MOVIE,
                Settings.defaults(),
                statistics,
                Optional.empty(),
                Optional.of(new Observations(0, 0, 0, 0, 12, 2, 25, shotNoise, 0, 0)),
                Double.NaN);
    }

    @Test
    void fadingIsMeasuredAndAllowedFor() {
        Statistics faded = statistics(new DyedFilaments(20, NEVER, 25, 0), AUTO);

        assertThat(faded.survival().bleaching().kind()).isEqualTo(Bleaching.Kind.GRADUAL);
        assertThat(faded.survival().bleaching().timeS()).isCloseTo(20 * Filaments.FRAME_S, withinPercentage(5));
        assertRestores(faded, 10);
        assertThat(faded.windows().get(1).figures().get(Headline.MEAN_DWELL).value())
                .isCloseTo(
                        LASTING.windows()
                                .get(1)
                                .figures()
                                .get(Headline.MEAN_DWELL)
                                .value(),
                        withinPercentage(10));
        assertThat(new BleachedEndings().examine(run(faded, 1)).passed()).isTrue();
    }

    @Test
    void theRateOfASingleDyeIsSubtracted() {
        Statistics dyed = statistics(new DyedFilaments(NEVER, 50, 25, 0), 50);

        assertThat(dyed.survival().bleaching().kind()).isEqualTo(Bleaching.Kind.ONE_STEP);
        assertRestores(dyed, 10);
        assertThat(survivingAt(dyed, 25)).isCloseTo(survivingAt(LASTING, 25), withinPercentage(10));
        assertThat(dyed.survival().fit().surviving(2, 25 * Filaments.FRAME_S))
                .isCloseTo(survivingAt(LASTING, 25), withinPercentage(10));
    }

    @Test
    void whereBleachingExplainsTheEndingsThereIsNoFigure() {
        Statistics dyed = statistics(new DyedFilaments(NEVER, 5, 25, 0), 3);

        for (Headline figure : SHORTENED) {
            assertThat(dyed.estimate(figure).reason()).as(figure.key()).contains("bleaching");
        }
        assertThat(dyed.evidence(Headline.MEAN_DWELL)
                        .plus(LASTING.evidence(Headline.MEAN_DWELL))
                        .estimate())
                .isEqualTo(LASTING.estimate(Headline.MEAN_DWELL));
    }

    @Test
    void aGivenTimeWins() {
        Bleaching bleaching =
                statistics(new DyedFilaments(20, NEVER, 25, 0), 40).survival().bleaching();

        assertThat(bleaching.kind()).isEqualTo(Bleaching.Kind.GRADUAL);
        assertThat(bleaching.timeS()).isEqualTo(40 * Filaments.FRAME_S);
    }

    @Test
    void stuckFilamentsThatFadeAreNoLongStays() {
        Statistics faded = statistics(new DyedFilaments(20, NEVER, 25, 8), AUTO);
        Statistics lasting = statistics(new DyedFilaments(NEVER, NEVER, 25, 8), AUTO);

        for (Headline figure : List.of(Headline.MEAN_DWELL, Headline.STILL_FRACTION)) {
            assertThat(faded.estimate(figure).value())
                    .isCloseTo(lasting.estimate(figure).value(), withinPercentage(10));
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {6, 25})
    void withoutFadingNothingIsCorrected(double signal) {
        Statistics steady = statistics(new DyedFilaments(NEVER, NEVER, signal, 0), AUTO);

        assertThat(steady.corrections()).isEmpty();
        assertThat(steady.estimate(Headline.MEAN_DWELL))
                .isEqualTo(Survival.meanDwellS(Filaments.bootstrap(steady.included()), Filaments.RULES)
                        .estimate());
    }

    @Test
    void fluorescenceWithoutFadingGetsANoteThatDoubtsNothing() {
        Warning note = new BleachedEndings().examine(run(LASTING, 1)).warning().orElseThrow();

        assertThat(new BleachedEndings().appliesTo(run(LASTING, 0))).isFalse();
        assertThat(new BleachedEndings().appliesTo(run(LASTING, 1))).isTrue();
        assertThat(note.doubts()).isEmpty();
    }

    @Test
    void whatIsMostlyExtrapolatedIsDoubtedUnlessItsIntervalSaysAsMuch() {
        Statistics faded = statistics(new DyedFilaments(10, NEVER, 15, 0), AUTO);
        Estimate dwellS = faded.estimate(Headline.MEAN_DWELL);

        assertThat(dwellS.high() / dwellS.low()).isGreaterThan(1.5);
        assertThat(new BleachedEndings()
                        .examine(run(faded, 1))
                        .warning()
                        .orElseThrow()
                        .doubts())
                .containsExactly(Headline.RUN_LENGTH);
    }
}
