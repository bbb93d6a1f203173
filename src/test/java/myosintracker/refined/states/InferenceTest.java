package myosintracker.refined.states;

import static myosintracker.track.MotionState.DIFFUSIVE;
import static myosintracker.track.MotionState.PROCESSIVE;
import static myosintracker.track.MotionState.STILL;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import myosintracker.refined.model.Gait;
import myosintracker.testing.Fixtures;
import myosintracker.track.Inference;
import myosintracker.track.Motion;
import myosintracker.track.Track;
import org.junit.jupiter.api.Test;

/** What is read off states that are given. */
class InferenceTest {
    private static final Track TRACK = Fixtures.along(0, 1, 3, 2, 1, 1, 1, 2);

    private static double[] byPoint(IntToDoubleFunction value) {
        return IntStream.range(0, TRACK.size()).mapToDouble(value).toArray();
    }

    @Test
    void eachPointHasItsProbabilitiesAndTheLikeliestLabel() {
        Motion motion = Models.motion("DfFBBSls", TRACK);

        assertThat(byPoint(point -> motion.probability(PROCESSIVE, point))).containsExactly(0, 0.75, 1, 1, 1, 0, 0, 0);
        assertThat(byPoint(point -> motion.probability(DIFFUSIVE, point)))
                .containsExactly(1, 0.25, 0, 0, 0, 0, 1, 0.25);
        assertThat(IntStream.range(0, 8).mapToObj(motion::state))
                .containsExactly(DIFFUSIVE, PROCESSIVE, PROCESSIVE, PROCESSIVE, PROCESSIVE, STILL, DIFFUSIVE, STILL);
        assertThat(motion.points(STILL)).isEqualTo(2);
        assertThat(byPoint(motion.inference()::misfit)).containsOnly(0);
        assertThat(motion.isStuck()).isFalse();
    }

    @Test
    void walkingNeedsMoreThanEvenOdds() {
        ForwardBackward chain = Models.chain(Models.along(0), "D");
        chain.posteriors[0][Models.state(chain.space, 'F', 0)] = 0.5;
        chain.posteriors[0][Models.state(chain.space, 'S', 0)] = 0.25;
        chain.posteriors[0][Models.state(chain.space, 'D', 0)] = 0.25;

        assertThat(new Posterior(chain).state(0, 0)).isEqualTo(DIFFUSIVE);
    }

    @Test
    void aReversalEndsNoRunButTheEndOfTheTrackDoes() {
        Inference inference = Models.motion("FFBBDLfF", TRACK).inference();

        assertThat(byPoint(inference::runEnds)).containsExactly(0, 0, 0, 1, 0, 0, 0.75, 0);
        assertThat(byPoint(inference::walkedPx))
                .containsExactly(new double[] {1, 2, 1, 1, 0, 0, 0.75, 0}, within(1e-6));
        assertThat(inference.reversals()).isEqualTo(1);
        assertThat(inference.changes(PROCESSIVE, DIFFUSIVE)).isEqualTo(1);
        assertThat(inference.changes(DIFFUSIVE, PROCESSIVE)).isEqualTo(1);
        assertThat(inference.changes(DIFFUSIVE, DIFFUSIVE)).isZero();
        assertThat(inference.changes(PROCESSIVE, STILL)).isZero();
    }

    @Test
    void theDistanceIsAlongASkewedPath() {
        Gait gait = new Gait(0, 0.2, 0.25, 0);
        double skewRad = gait.skewsRad().get(0).value();
        ForwardBackward chain = Models.chain(
                Models.space(Models.spreads(1, 0, 0, 1), gait),
                Models.steps(new double[] {2}, new double[] {-0.5}, new double[1]),
                "f",
                0);

        assertThat(new Posterior(chain).walkedPx(0))
                .isCloseTo(0.75 * (2 * Math.cos(skewRad) - 0.5 * Math.sin(skewRad)), within(1e-6));
    }

    /** Four points walk against the axis and one along it. */
    @Test
    void theHeadIsTheEndThatLeadsInMostOfTheWalking() {
        Motion motion = Models.motion("DFBBBBDD", TRACK);

        assertThat(Math.cos(motion.orientationRad(0))).isEqualTo(-1);
        assertThat(motion.headProbability()).isCloseTo(0.8, within(0.01));
        assertThat(byPoint(motion::walkingDirection)).containsExactly(0, -1, 1, 1, 1, 1, 0, 0);
        assertThat(motion.reversals()).isEqualTo(1);

        Motion mirrored = Models.motion("DBfFFFDD", TRACK);
        assertThat(mirrored.orientationRad(0)).isZero();
        assertThat(byPoint(mirrored::walkingDirection)).containsExactly(0, -1, 1, 1, 1, 1, 0, 0);
    }

    @Test
    void withoutALeadingEndTheHeadIsWhereTheTrackGoes() {
        Motion motion = Models.motion("O", Fixtures.along(3, 2, 1));

        assertThat(motion.headProbability()).isEqualTo(0.5);
        assertThat(Math.cos(motion.orientationRad(0))).isEqualTo(-1);
        assertThat(Models.motion("D", Fixtures.along(3, 2, 1)).headProbability())
                .isCloseTo(1, within(1e-9));
    }

    @Test
    void thePublishedMethodHasNoProbabilities() {
        Motion motion = Motion.fromFlags(TRACK, new boolean[TRACK.size()]);

        assertThat(new double[] {
                    motion.probability(STILL, 0),
                    motion.headProbability(),
                    motion.reversals(),
                    motion.walkingDirection(0)
                })
                .containsOnly(Double.NaN);
    }
}
