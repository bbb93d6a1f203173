package myosintracker.statistics.curves;

import static myosintracker.testing.Fixtures.spot;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import myosintracker.published.calibration.StuckErrors;
import myosintracker.statistics.Filament;
import myosintracker.statistics.Filaments;
import myosintracker.statistics.State;
import myosintracker.statistics.curves.LagCurves.Curve;
import myosintracker.testing.Fixtures;
import myosintracker.track.DriftEstimator;
import myosintracker.track.Spot;
import myosintracker.track.Track;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LagCurvesTest {
    private static final Offset<Double> EXACTLY = within(1e-9);
    /** Moves 1 µm a frame, and its axis is 0.01 k² in frame k. */
    private static final Filament TURNING = Filaments.of(6, k -> spot(k, 50 + 2 * k, 50, 0.01 * k * k, 800));

    private static LagCurves curves(State state, int fitLags, List<Filament> filaments) {
        return new LagCurves(state, Filaments.bootstrap(filaments), fitLags, Filaments.FRAME_S);
    }

    /** Each lag has tracks of its own, which are two spots that far apart in time and turn by 0.2 rad. */
    private static LagCurves withMsd(double... msdUm2) {
        List<Filament> filaments = new ArrayList<>();
        for (int lag = 1; lag <= msdUm2.length; lag++) {
            Spot end = spot(lag, 50 + 2 * Math.sqrt(msdUm2[lag - 1]), 50, 0.2, 800);
            filaments.addAll(Filaments.thrice(Filaments.of("", spot(0, 50, 50), end)));
        }
        return curves(State.ALL, msdUm2.length, filaments);
    }

    /** The line through k² at k = 1 to 4 is 5 k − 5. */
    @Test
    void theDiffusivityIsAQuarterOfTheSlopeOfTheMsd() {
        LagCurves curves = curves(State.ALL, 4, Filaments.thrice(TURNING));

        assertThat(IntStream.rangeClosed(1, curves.lags()).mapToObj(lag -> curves.pairs(Curve.MSD, lag)))
                .containsExactly(15L, 12L, 9L, 6L, 3L, 0L, 0L, 0L);
        assertThat(curves.mean(Curve.MSD, 3)).isEqualTo(9);
        assertThat(curves.lagS(3)).isEqualTo(0.75);
        assertThat(curves.diffusivity(Curve.MSD).estimate().value()).isCloseTo(5 / 0.25 / 4, EXACTLY);
        assertThat(curves.fitted(Curve.MSD, 0.75)).isCloseTo(10, EXACTLY);
    }

    /** At lag 1 the turns are 1, 3, 5, 7 and 9 hundredths; at 2 they are 4, 8, 12 and 16; then 9, 15, 21; then 16, 24. */
    @Test
    void theAngularDiffusivityIsHalfTheSlopeOfTheMsad() {
        LagCurves curves = curves(State.ALL, 4, Filaments.thrice(TURNING));
        double slopePerFrame = (-1.5 * 33 - 0.5 * 120 + 0.5 * 249 + 1.5 * 416) / 5 * 1e-4;

        assertThat(curves.mean(Curve.MSAD, 2)).isCloseTo(120e-4, EXACTLY);
        assertThat(curves.diffusivity(Curve.MSAD).estimate().value()).isCloseTo(slopePerFrame / 0.25 / 2, EXACTLY);
    }

    /** The mid-step orientation has turned by 2, 6, 12 and 20 hundredths since the first step. */
    @Test
    void theSpreadGivesAnAngularDiffusivityOfHalfItsSlope() {
        LagCurves curves = curves(State.ALL, 4, Filaments.thrice(TURNING));
        double slopePerFrame = (-1.5 * 4 - 0.5 * 36 + 0.5 * 144 + 1.5 * 400) / 5 * 1e-4;

        assertThat(curves.pairs(Curve.SPREAD, 2)).isEqualTo(3);
        assertThat(curves.diffusivity(Curve.SPREAD).estimate().value()).isCloseTo(slopePerFrame / 0.25 / 2, EXACTLY);
    }

    @Test
    void theTurnsAreBinnedOverFourDeviationsEachWay() {
        LagCurves curves = curves(State.ALL, 4, Filaments.thrice(TURNING));
        Histogram turns = curves.turnHistogram(2);

        assertThat(turns.edge(0)).isCloseTo(-0.24, EXACTLY);
        assertThat(turns.edge(41)).isCloseTo(0.24, EXACTLY);
        assertThat(turns.count(25)).isEqualTo(3);
        assertThat(curves(State.ALL, 4, List.of(Filaments.stay(0, 5)))
                        .turnHistogram(1)
                        .edge(0))
                .isEqualTo(-1);
    }

    @Test
    void aLongTrackFillsEveryLagAndLeavesNothingToTheNext() {
        LagCurves curves = curves(State.ALL, 2, List.of(Filaments.stay(7, 10), Filaments.stay(3, 2), TURNING));

        assertThat(curves.pairs(Curve.MSD, 4)).isEqualTo(6 + 2);
        assertThat(curves.pairs(Curve.SPREAD, 4)).isEqualTo(1 + 1);
        assertThat(curves.evidence(Curve.MSD, 1).estimate().value()).isCloseTo(5.0 / (9 + 1 + 5), EXACTLY);
        assertThat(curves.evidence(Curve.SPREAD, 1).estimate().tracks()).isEqualTo(2);
    }

    @Test
    void pairsStayWithinAStretchOfOneState() {
        List<Filament> filaments = List.of(Filaments.of("..PP...", Fixtures.along(50, 50, 50, 54, 58, 58, 58)));
        LagCurves walking = curves(State.PROCESSIVE, 2, filaments);
        LagCurves resting = curves(State.DIFFUSIVE, 2, filaments);

        assertThat(walking.state()).isEqualTo(State.PROCESSIVE);
        assertThat(walking.mean(Curve.MSD, 2)).isEqualTo(16);
        assertThat(walking.mean(Curve.MSD, 3)).isNaN();
        assertThat(resting.pairs(Curve.MSD, 1)).isEqualTo(4);
        assertThat(resting.mean(Curve.MSD, 2)).isZero();
    }

    @Test
    void aMissingFrameLengthensTheLagAndHasNoTurn() {
        LagCurves curves =
                curves(State.ALL, 2, List.of(Filaments.of("", spot(4, 50, 50), spot(5, 52, 50), spot(7, 58, 50))));

        assertThat(new double[] {curves.mean(Curve.MSD, 1), curves.mean(Curve.MSD, 2), curves.mean(Curve.MSD, 3)})
                .containsExactly(1, 9, 16);
        assertThat(curves.pairs(Curve.SPREAD, 1)).isZero();
        assertThat(curves.turnHistogram(1).total()).isZero();
    }

    /** The outline reaches 10.6 px from the centre. */
    @Test
    void spotsThatTheBorderCutsLeaveTheMsdOnlyOnceDriftIsSubtracted() {
        Track track = Fixtures.along(10, 11, 12, 13, 10.5);
        Track steadied = track.without(DriftEstimator.estimate(List.of(), 5));

        assertThat(curves(State.ALL, 2, List.of(Filaments.of("", track))).pairs(Curve.MSD, 1))
                .isEqualTo(4);
        assertThat(curves(State.ALL, 2, List.of(Filaments.of("", steadied))).pairs(Curve.MSD, 1))
                .isEqualTo(2);
    }

    @ParameterizedTest
    @CsvSource({
        "ALL,MSD,more than 4 frames",
        "DIFFUSIVE,MSAD,a diffusive stretch of more than 4 frames and an orientation",
        "ALL,SPREAD,more than 5 frames and an orientation"
    })
    void shortTracksSayWhatIsMissing(State state, Curve curve, String needs) {
        assertThat(curves(state, 4, Filaments.thrice(Filaments.stay(1, 4)))
                        .diffusivity(curve)
                        .estimate()
                        .reason())
                .isEqualTo("needs 3 tracks with " + needs + ", found 0");
    }

    @ParameterizedTest
    @CsvSource({"1.19,false", "1.21,true"})
    void anMsdBendsIfItsSecondHalfIsAFifthSteeper(double slope, boolean bends) {
        assertThat(withMsd(2, 3, 4, 5, 5 + slope, 5 + 2 * slope, 5 + 3 * slope).bendsUpwards())
                .isEqualTo(bends);
    }

    /** An error σ at both ends gives a mean squared step of 4σ² in the plane, and of 2σ² in the angle. */
    @Test
    void stuckFilamentsGiveTheErrorsOfMeasurement() {
        StuckErrors errors = StuckErrors.of(withMsd(0.36, 0.4, 0.46), false);

        assertThat(errors.areStuck()).isTrue();
        assertThat(errors.positionUm().value()).isCloseTo(0.3, EXACTLY);
        assertThat(errors.angleRad().value()).isCloseTo(0.2 / Math.sqrt(2), EXACTLY);
    }

    @Test
    void aGrowingMsdIsNotStuckUnlessDeclared() {
        LagCurves growing = withMsd(0.36, 0.4, 0.47);

        assertThat(StuckErrors.of(growing, false).positionUm().isDefined()).isFalse();
        assertThat(StuckErrors.of(growing, true).positionUm().value()).isCloseTo(0.3, EXACTLY);
    }
}
