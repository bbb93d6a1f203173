package myosintracker.refined.states;

import static myosintracker.refined.model.Steps.ACROSS;
import static myosintracker.refined.model.Steps.ALONG;
import static myosintracker.refined.model.Steps.TURN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import myosintracker.refined.model.Steps;
import myosintracker.track.Axis;
import myosintracker.track.Measurements;
import myosintracker.track.Spot;
import myosintracker.track.Track;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class StepsTest {
    private static Spot spot(int frame, double aPx, double axisRad, boolean blended, Measurements rod) {
        return new Spot(frame, 3 * frame, 4 * frame, aPx, 2, axisRad, 1, 100, blended, rod);
    }

    private static Steps steps(Spot... spots) {
        return Steps.of(new Track(0, List.of(spots)), spot -> !spot.blended());
    }

    /** The path lies at atan(4/3), and the axis passes π/2, where its stated angle jumps. */
    @Test
    void aMoveIsResolvedAlongTheAxisHalfwayThroughItsTurn() {
        Steps steps = steps(
                spot(2, 4, 1.2, false, Measurements.NONE),
                spot(3, 4, 1.4, false, Measurements.NONE),
                spot(6, 4, 1.8 - Math.PI, false, Measurements.NONE));
        double pathRad = Math.atan2(4, 3);

        assertThat(steps.values()[ALONG])
                .containsExactly(
                        new double[] {5 * Math.cos(pathRad - 1.3), 15 * Math.cos(pathRad - 1.6)}, within(1e-5));
        assertThat(steps.values()[ACROSS])
                .containsExactly(
                        new double[] {5 * Math.sin(pathRad - 1.3), 15 * Math.sin(pathRad - 1.6)}, within(1e-5));
        assertThat(steps.values()[TURN]).containsExactly(new double[] {0.2, 0.4}, within(1e-5));
        assertThat(steps.frames()).containsExactly(1, 3);
    }

    @Test
    void aRoundObjectMovesAlongXAndYAndHasNoTurn() {
        Steps steps = steps(spot(0, 2.1, 1.2, false, Measurements.NONE), spot(1, 2.1, 1.4, false, Measurements.NONE));

        assertThat(steps.hasAxis()).isFalse();
        assertThat(Arrays.stream(steps.values()).map(values -> values[0])).containsExactly(3.0, 4.0, Double.NaN);
    }

    @Test
    void whereASpotLacksItsAxisTheLastOneKnownStands() {
        double pathRad = Math.atan2(4, 3);
        double[] axesRad = {Double.NaN, pathRad, pathRad, Double.NaN};

        assertThat(Steps.of(
                                Models.track(4, frame -> spot(frame, 4, axesRad[frame], false, Measurements.NONE)),
                                spot -> true)
                        .values()[ALONG])
                .containsExactly(new double[] {5, 5, 5}, within(1e-5));
    }

    @Test
    void piecesHoldEveryMoveOnceWithTheErrorsAtBothEnds() {
        Steps steps = Models.along(1, 2, 3, 4, 5, 6, 7);
        steps.errors()[ALONG] = new double[] {0, 1, 2, 3, 4, 5, 6, 7};

        assertThat(steps.pieces(3).map(piece -> piece.values()[ALONG]))
                .containsExactly(new double[] {1, 2}, new double[] {3, 4}, new double[] {5, 6, 7});
        assertThat(steps.pieces(3).toList().get(1).errors()[ALONG]).containsExactly(2, 3, 4);
        assertThat(steps.pieces(7)).hasSize(1);
        assertThat(Models.along().pieces(3)).isEmpty();
    }

    @Test
    void errorsAreTheStatedVariancesAndLargerInAnOverlap() {
        Measurements rod = Measurements.ofFit(12, 0.5, 0.25, 0.125);
        Steps steps = steps(
                spot(0, 4, 0, false, rod),
                spot(1, 4, 0, false, Measurements.ofFit(12, 2, 3, 4)),
                spot(2, 4, 0, true, rod),
                spot(3, 4, 0, false, rod));

        assertThat(steps.stepError(ALONG, 0)).isEqualTo(4.25);
        assertThat(steps.stepError(ACROSS, 0)).isEqualTo(9.0625);
        assertThat(steps.stepError(TURN, 0)).isEqualTo(16.015625);
        assertThat(steps.errors()[ALONG][2]).isStrictlyBetween(0.25, 2.0);
        assertThat(steps.errors()[ALONG][3]).isEqualTo(0.25);
        assertThat(steps.clear()).containsExactly(true, false, false);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, Double.NaN, Double.POSITIVE_INFINITY})
    void aUselessErrorCountsAsNoneStated(double error) {
        Steps steps = steps(
                spot(0, 4, 0, false, Measurements.ofFit(12, error, error, error)),
                spot(1, 4, 0, false, Measurements.NONE));

        for (double[] errors : steps.errors()) {
            assertThat(errors[0]).isEqualTo(errors[1]).isStrictlyBetween(0.0, 1.0);
        }
    }

    @ParameterizedTest
    @CsvSource({"4,0.3,true", "2.1,0.3,false", "NaN,0.3,true", "4,NaN,false"})
    void anAxisNeedsAnAngleAndNoSignOfRoundness(double aPx, double axisRad, boolean shown) {
        assertThat(Axis.isShown(Models.track(2, frame -> spot(frame, aPx, axisRad, false, Measurements.NONE))))
                .isEqualTo(shown);
    }

    @Test
    void theElongationIsTheMedianOfTheKnownRatios() {
        double[] asPx = {3, Double.NaN, 20, 5};

        assertThat(Axis.elongation(Models.track(4, frame -> spot(frame, asPx[frame], 0, false, Measurements.NONE))))
                .isEqualTo(2.5);
    }
}
