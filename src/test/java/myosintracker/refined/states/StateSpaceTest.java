package myosintracker.refined.states;

import static myosintracker.refined.model.Steps.ACROSS;
import static myosintracker.refined.model.Steps.ALONG;
import static myosintracker.refined.model.Steps.TURN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import myosintracker.refined.model.Gait;
import myosintracker.refined.model.Mode;
import myosintracker.refined.model.StateSpace;
import myosintracker.refined.model.TrackClass;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StateSpaceTest {
    /** Three skews. */
    private static final Gait GAIT = new Gait(Math.log(1.5), 0.2, 0.25, 0);

    private static StateSpace space(@Nullable Gait gait) {
        return Models.space(Models.spreads(1, 0, 0, 1), gait);
    }

    private static double share(StateSpace space, double[] chances, Predicate<StateSpace.State> which) {
        return IntStream.range(0, chances.length)
                .filter(state -> which.test(space.states[state]))
                .mapToDouble(state -> chances[state])
                .sum();
    }

    private static double[] after(StateSpace space, int state) {
        double[] now = new double[space.states.length];
        now[state] = 1;
        return space.advanced(now);
    }

    @ParameterizedTest
    @CsvSource({"1,0.6,0.1,0.3", "5,0.3,0.2,0.5"})
    void aTrackStartsByItsHabitModeStrideEndAndSkew(int steps, double diffuses, double stays, double switches) {
        StateSpace space = space(GAIT);
        double[] starts = space.starts(steps);

        assertThat(share(space, starts, state -> true)).isCloseTo(1, within(1e-12));
        assertThat(starts[Models.state(space, 'O', 0)]).isEqualTo(diffuses);
        assertThat(starts[Models.state(space, 'N', 0)]).isEqualTo(stays);
        assertThat(starts[Models.state(space, 'B', 1)])
                .isCloseTo(
                        switches
                                * 0.3
                                * GAIT.stridesPx().get(0).share()
                                / 2
                                * GAIT.skewsRad().get(1).share(),
                        within(1e-12));
    }

    @Test
    void aSwitchingFilamentChangesModeAtTheModelsRatesAndKeepsItsStride() {
        StateSpace space = space(GAIT);
        for (int index = 0; index < space.states.length; index++) {
            StateSpace.State from = space.states[index];
            double[] next = after(space, index);
            if (from.trackClass() != TrackClass.SWITCHES) {
                assertThat(next[index]).isCloseTo(1, within(1e-4));
                continue;
            }
            assertThat(Arrays.stream(Mode.ALL)
                            .mapToDouble(mode ->
                                    share(space, next, to -> to.mode() == mode && to.stridePx() == from.stridePx()))
                            .toArray())
                    .containsExactly(Models.NEXT[from.mode().ordinal()], within(1e-4));
            double turning = from.mode() == Mode.WALKING ? 0.75 * 0.1 : from.mode() == Mode.DIFFUSING ? 0.7 * 0.2 : 0;
            assertThat(share(space, next, to -> to.lead() == -from.lead() && to.mode() == from.mode()))
                    .isCloseTo(turning, within(1e-12));
        }
    }

    @Test
    void aChangeOfClassIsRareKeepsTheModeAndDrawsAStride() {
        StateSpace space = space(GAIT);
        double[] next = after(space, Models.state(space, 'N', 0));
        double changing = share(space, next, to -> to.trackClass() == TrackClass.SWITCHES);

        assertThat(changing).isStrictlyBetween(0.0, 1e-4);
        assertThat(share(space, next, to -> to.mode() == Mode.STILL)).isCloseTo(1, within(1e-12));
        assertThat(next[Models.state(space, 'S', 0)] / changing)
                .isCloseTo(GAIT.stridesPx().get(0).share() / 2, within(1e-9));
        assertThat(after(space, Models.state(space, 'D', 0))[Models.state(space, 'O', 0)])
                .isCloseTo(0.7 * changing, within(1e-12));
    }

    @Test
    void aRunDrawsItsSkewAnewAndKeepsItWhenItReverses() {
        StateSpace space = space(GAIT);

        assertThat(after(space, Models.state(space, 'D', 0))[Models.state(space, 'F', 2)])
                .isCloseTo(0.15 * GAIT.skewsRad().get(2).share(), within(1e-12));
        assertThat(after(space, Models.state(space, 'F', 2))[Models.state(space, 'B', 2)])
                .isCloseTo(0.75 * 0.1, within(1e-12));
    }

    @Test
    void aWalkingCourseIsItsStrideAtItsSkew() {
        StateSpace space = space(GAIT);
        StateSpace.Emission emission = space.emissions.get(space.emissionOf[Models.state(space, 'B', 2)]);
        double stridePx = GAIT.stridesPx().get(0).value();
        double skewRad = GAIT.skewsRad().get(2).value();

        assertThat(new double[] {emission.meanPx(ALONG), emission.meanPx(ACROSS), emission.meanPx(TURN)})
                .containsExactly(
                        new double[] {-stridePx * Math.cos(skewRad), -stridePx * Math.sin(skewRad), 0}, within(1e-12));
        assertThat(Math.sqrt(emission.unevennessPx2(ACROSS))).isCloseTo(Gait.UNEVENNESS * stridePx, within(1e-12));
        assertThat(emission.unevennessPx2(TURN)).isZero();
    }

    @Test
    void withoutAGaitNoStateWalksOrHasALeadingEnd() {
        StateSpace space = space(null);

        assertThat(space.states).allMatch(state -> state.mode() != Mode.WALKING && state.lead() == 0);
        assertThat(space.starts(5)[Models.state(space, 'L', 0)]).isCloseTo(0.5 * 0.2, within(1e-12));
        assertThat(after(space, Models.state(space, 'L', 0))[Models.state(space, 'D', 0)])
                .isCloseTo(0.08, within(1e-12));
    }
}
