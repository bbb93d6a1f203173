package myosintracker.refined.states;

import static myosintracker.refined.model.Steps.ALONG;
import static myosintracker.refined.model.Steps.TURN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import myosintracker.refined.model.Gait;
import myosintracker.refined.model.Mode;
import myosintracker.refined.model.StateSpace;
import myosintracker.refined.model.StepVariances;
import myosintracker.refined.model.Steps;
import myosintracker.refined.model.Switching;
import myosintracker.refined.model.TrackClass;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** One round of the fit on tracks whose states are given, repeated until the made-up counts weigh nothing. */
class TalliesTest {
    private static final int REPEATS = 1000;

    /** With the stated variance 0.1 at each point, the fresh errors add 0.1 to a step. */
    private final StepVariances spreads = Models.spreads(0.5, 0, 0, Models.NO_OUTLIERS);

    private final StateSpace space = Models.space(spreads, Models.GAIT);
    private final double noise = spreads.noise(Models.along(0), ALONG, 0);

    private ForwardBackward chain(Steps steps, String letters) {
        return Models.chain(space, steps, letters, 0);
    }

    private ForwardBackward chain(String letters) {
        return chain(Models.along(new double[letters.length()]), letters);
    }

    private MotionTally tally(int repeats, ForwardBackward... chains) {
        MotionTally tally = new MotionTally(space.model);
        for (int repeat = 0; repeat < repeats; repeat++) {
            Arrays.stream(chains).forEach(tally::add);
        }
        return tally;
    }

    private StepVariances nextSpreads(ForwardBackward... chains) {
        return tally(REPEATS, chains).nextModel().stepVariances();
    }

    private double[] nextVariances(Mode mode, ForwardBackward... chains) {
        return nextSpreads(chains).variances()[mode.ordinal()];
    }

    private static Switching nextSwitching(Switching before, int repeats, ForwardBackward... chains) {
        SwitchingTally tally = new SwitchingTally();
        for (int repeat = 0; repeat < repeats; repeat++) {
            Arrays.stream(chains).forEach(chain -> tally.add(chain, chain.followed()));
        }
        return tally.next(before);
    }

    @Test
    void aModesVarianceIsTheMeanSquareOfItsStepsLessTheNoise() {
        Steps steps = Models.steps(
                new double[] {0.5, 1.5, 3, 0.3}, new double[] {1, -0.5, 3, 0.3}, new double[] {0.6, Double.NaN, 1, 0.3
                });
        steps.frames()[2] = 2;
        StepVariances next = nextSpreads(chain(steps, "DDDS"));

        assertThat(next.variances()[Mode.DIFFUSING.ordinal()])
                .containsExactly(new double[] {1.25 - noise, 0.625 - noise, 0.36 - noise}, within(0.003));
        assertThat(next.variances()[Mode.STILL.ordinal()]).containsOnly(0);
        assertThat(next.variances()[Mode.WALKING.ordinal()]).isEqualTo(Models.VARIANCES[Mode.WALKING.ordinal()]);
    }

    @Test
    void walkingScattersAboutItsStrideWhichIsUnevenByItself() {
        double stridePx = Models.GAIT.stridesPx().get(0).value();
        double uneven = Math.pow(Gait.UNEVENNESS * stridePx, 2);
        Steps steps = Models.steps(
                new double[] {stridePx + 0.8, 0.8 - stridePx}, new double[] {0.6, 0.6}, new double[] {0.5, 0.5});

        assertThat(nextVariances(Mode.WALKING, chain(steps, "fb")))
                .containsExactly(
                        new double[] {0.64 - uneven - noise, 0.36 - uneven - noise, 0.25 - noise}, within(0.002));
    }

    @Test
    void aStepWeighsByItsProbabilityAndTheInverseSquareOfItsVariance() {
        Steps noisy = Models.along(2);
        noisy.errors()[ALONG] = new double[] {1, 1};
        double sharpWeight = 1 / Math.pow(0.4 + noise, 2);
        double noisyWeight = Models.LIKELY / Math.pow(0.4 + 10 * noise, 2);

        assertThat(nextVariances(Mode.SLIDING, chain(Models.along(1), "L"), chain(noisy, "l"))[ALONG])
                .isCloseTo(
                        (sharpWeight * (1 - noise) + noisyWeight * (4 - 10 * noise)) / (sharpWeight + noisyWeight),
                        withinPercentage(0.5));
    }

    @Test
    void stepsInOverlapsMatterLittleAndOneStepMovesAModeOnlyPartOfTheWay() {
        Steps unclear = Models.along(2);
        unclear.clear()[0] = false;

        assertThat(nextVariances(Mode.DIFFUSING, chain(Models.along(1), "D"), chain(unclear, "D"))[ALONG])
                .isStrictlyBetween(1 - noise, 1.5 - noise);
        assertThat(tally(1, chain(Models.along(1), "D"))
                        .nextModel()
                        .stepVariances()
                        .variances()[Mode.DIFFUSING.ordinal()][ALONG])
                .isStrictlyBetween(0.5, 0.75);
    }

    @Test
    void noModeThatMovesBecomesTheStillOne() {
        assertThat(nextVariances(Mode.DIFFUSING, chain("DD"))[ALONG]).isBetween(0.02 * noise, 0.5 * noise);

        double[] sliding = nextVariances(Mode.SLIDING, chain("LL"));
        assertThat(sliding[ALONG] / Models.VARIANCES[Mode.WALKING.ordinal()][ALONG])
                .isBetween(0.3, 1.0);
        assertThat(sliding[TURN]).isLessThan(0.1 * noise);
    }

    /** The products are −0.09 at a point that states 0.1, and −0.24 at one that states 0.3. */
    @Test
    void theFreshErrorIsMinusTheProductOfConsecutiveStepsThatDoNotWalk() {
        Steps noisy = Models.along(0.4, -0.6);
        noisy.errors()[ALONG][1] = 0.3;
        Steps turnUnknown = Models.along(0.3, -0.3);
        turnUnknown.values()[TURN][0] = Double.NaN;
        VarianceTally tally = new VarianceTally(spreads);
        List<ForwardBackward> chains =
                List.of(chain(turnUnknown, "S"), chain(noisy, "S"), chain(Models.along(1, 1, 1), "FFD"));
        for (int repeat = 0; repeat < 2 * REPEATS; repeat++) {
            chains.forEach(tally::add);
        }

        assertThat(tally.next().freshErrors()[ALONG]).isCloseTo(0.75, within(0.005));
        assertThat(tally.next().jitters()[ALONG]).isCloseTo(0.015, within(0.001));
        assertThat(tally.next().freshErrors()[TURN]).isFinite();
    }

    /** Where all points state the same, the share stays the expected one and the jitter takes the rest. */
    @Test
    void aProductWeighsByTheInverseVariancesOfItsTwoSteps() {
        StepVariances lasting = Models.spreads(0.5, 0, 0.25, Models.NO_OUTLIERS);
        Steps uneven = Models.along(1, -0.5);
        uneven.errors()[ALONG] = new double[] {0.4, 0.1, 0.2};
        VarianceTally tally = new VarianceTally(lasting);
        tally.add(chain(Models.along(0.4, -0.5), "S"));
        tally.add(chain(uneven, "D"));
        double still = 1 / Math.pow(lasting.noise(Models.along(0), ALONG, 0), 2);
        double diffusing = 1 / ((0.5 + lasting.noise(uneven, ALONG, 0)) * (0.5 + lasting.noise(uneven, ALONG, 1)));

        assertThat(tally.next().freshErrors()[ALONG]).isCloseTo(0.75, within(1e-9));
        assertThat(tally.next().jitters()[ALONG])
                .isCloseTo((0.2 * still + 0.5 * diffusing) / (still + diffusing) - 0.075, within(1e-9));
    }

    @Test
    void theGaitHasTheMomentsOfTheStridesThatWereWalked() {
        List<Gait.Node> strides = Models.GAIT.stridesPx();
        double slow = Math.log(strides.get(1).value());
        double fast = Math.log(strides.get(4).value());
        Steps steps = Models.along(1, 1, 1);

        Gait gait = tally(1, Models.chain(space, steps, "FFD", 1), Models.chain(space, steps, "SBB", 4))
                .nextModel()
                .gait();

        assertThat(gait.logStridePx()).isCloseTo((slow + fast) / 2, within(1e-12));
        assertThat(gait.logStrideSpread()).isCloseTo((fast - slow) / 2, within(1e-12));
        assertThat(tally(1, chain("DD")).nextModel().gait()).isEqualTo(Models.GAIT);
    }

    @ParameterizedTest
    @CsvSource({"SSDD,SSDD,true", "SSDD,SDDD,false", "DDFF,DFFF,false", "DDFF,DFFD,false", "DDDD,LLDD,true"})
    void theFitHasSettledWhenTheStillAndWalkingStepsAndTheRunsStay(String before, String now, boolean settled) {
        assertThat(tally(1, chain(now)).agreesWith(tally(1, chain(before)))).isEqualTo(settled);
    }

    @Test
    void aChangeFarWithinTheCountingErrorIsNone() {
        ForwardBackward still = chain("N".repeat(100));
        MotionTally more = tally(100, still);
        more.add(chain("N"));

        assertThat(more.agreesWith(tally(100, still))).isTrue();
        assertThat(tally(101, still).agreesWith(tally(100, still))).isFalse();
    }

    /** Of the steps that another follows, 10 walk, 5 diffuse and 4 are still. Nine walk on, and one of them reverses. */
    @Test
    void theChancesAreTheChangesOverTheStepsThatAnotherFollows() {
        Switching next = tally(REPEATS, chain("DDDDDFFFFFBBBBBSSSSD"), chain("O"), chain("O"), chain("N"), chain("L"))
                .nextModel()
                .switching();

        assertThat(next.next()[Mode.WALKING.ordinal()]).containsExactly(new double[] {0.1, 0, 0, 0.9}, within(1e-3));
        assertThat(next.next()[Mode.DIFFUSING.ordinal()]).containsExactly(new double[] {0, 0.8, 0, 0.2}, within(1e-3));
        assertThat(next.next()[Mode.STILL.ordinal()]).containsExactly(new double[] {0.75, 0.25, 0, 0}, within(1e-3));
        assertThat(next.reversal()).isCloseTo(1 / 9.0, within(1e-3));
        assertThat(next.flip()).isStrictlyBetween(0.0, 1e-3);
        assertThat(next.starts()).containsExactly(new double[] {0, 0.5, 0.5, 0}, within(1e-3));
        assertThat(next.trackClasses()[0]).containsExactly(new double[] {0.5, 0.25, 0.25}, within(1e-3));
        assertThat(next.trackClasses()[Switching.lengthClass(20)])
                .containsExactly(new double[] {0, 0, 1}, within(1e-3));
    }

    @Test
    void whatWasPossibleStaysSoAndWhatWasNotStaysNot() {
        Switching next = nextSwitching(MotionGuess.switching(false, 1), 1, chain("DD"));

        assertThat(next.chance(Mode.DIFFUSING, Mode.STILL)).isStrictlyBetween(0.0, 0.1);
        assertThat(next.chance(Mode.DIFFUSING, Mode.WALKING)).isZero();
        assertThat(next.starts()[Mode.STILL.ordinal()]).isStrictlyBetween(0.0, 0.2);
        assertThat(next.starts()[Mode.WALKING.ordinal()]).isZero();
        assertThat(next.trackClasses()[1][TrackClass.NEVER_MOVES.ordinal()]).isStrictlyBetween(0.0, 0.2);
        assertThat(next.reversal()).isStrictlyBetween(0.0, 0.1);
    }

    @Test
    void spellsCannotBecomeTooBriefToBeSeen() {
        Switching next = nextSwitching(Models.switching(3), 100, chain("FSFLFSFLFD"), chain("FBFBFB"));
        double leaving = 1 - next.chance(Mode.WALKING, Mode.WALKING);

        assertThat(leaving).isBetween(0.2, 0.45);
        assertThat(next.reversal()).isBetween(0.1, 0.45);
        assertThat(next.chance(Mode.WALKING, Mode.STILL)).isCloseTo(0.4 * leaving, within(1e-3));
        assertThat(1 - next.chance(Mode.STILL, Mode.STILL)).isCloseTo(leaving / 3, within(1e-12));
        assertThat(1 - next.chance(Mode.SLIDING, Mode.SLIDING)).isCloseTo(leaving / 3, within(1e-12));
        assertThat(next.chance(Mode.DIFFUSING, Mode.STILL))
                .isCloseTo(nextSwitching(Models.switching(1), 0).chance(Mode.DIFFUSING, Mode.STILL) / 3, within(1e-12));
    }
}
