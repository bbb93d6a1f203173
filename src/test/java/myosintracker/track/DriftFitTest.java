package myosintracker.track;

import static myosintracker.testing.Fixtures.spot;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Tracks without noise, for which the least squares have a closed form. */
class DriftFitTest {
    private static final Offset<Double> EXACTLY = within(1e-5);

    private static Track step(int frame, double dxPx, double dyPx, double fromRad, double toRad) {
        return new Track(
                0, List.of(spot(frame, 50, 50, fromRad, 800), spot(frame + 1, 50 + dxPx, 50 + dyPx, toRad, 800)));
    }

    private static Track roundStep(int frame, double dxPx, double dyPx) {
        return step(frame, dxPx, dyPx, Double.NaN, Double.NaN);
    }

    private static double[] after(int frame, Drift drift) {
        return new double[] {drift.xPx(frame), drift.yPx(frame)};
    }

    /**
     * Filaments at right angles, whose axes midway through the step are (4, 3) and (−3, 4), each walk 5 px, and some
     * stray as far to either side. Of the walking, the weight along the axis lets 0.002 / 1.002 through.
     */
    @Test
    void walkingAlongTheAxisHardlyCounts() {
        double axis = Math.atan2(3, 4);
        double other = axis + Math.PI / 2;
        List<Track> tracks = List.of(
                step(0, 0.3 + 4, -0.2 + 3, axis - 0.2, axis + 0.2),
                step(0, 0.3 - 3, -0.2 + 4, other, other),
                step(0, 0.3 + 4 - 3, -0.2 + 3 + 4, axis, axis),
                step(0, 0.3 + 4 + 3, -0.2 + 3 - 4, axis, axis),
                step(0, 0.3 - 3 + 4, -0.2 + 4 + 3, other, other),
                step(0, 0.3 - 3 - 4, -0.2 + 4 - 3, other, other));
        double leak = 0.002 / 1.002;

        assertThat(after(1, DriftEstimator.estimate(tracks, 2)))
                .containsExactly(new double[] {0.3 + leak, -0.2 + 7 * leak}, EXACTLY);
    }

    @Test
    void parallelFilamentsSettleBothDirections() {
        List<Track> tracks = List.of(step(0, 1.5, -0.5, 0.6, 0.6), step(0, 0.5, 2.5, 0.6, 0.6));

        assertThat(after(1, DriftEstimator.estimate(tracks, 2))).containsExactly(new double[] {1, 1}, EXACTLY);
    }

    @Test
    void anOutlierIsLeftOutOfTheMeanStep() {
        List<Track> tracks = new ArrayList<>(Collections.nCopies(20, roundStep(0, 1.1, 2.1)));
        tracks.addAll(Collections.nCopies(20, roundStep(0, 0.9, 1.9)));
        tracks.add(roundStep(0, 3, 0));

        assertThat(after(1, DriftEstimator.estimate(tracks, 2))).containsExactly(new double[] {1, 2}, EXACTLY);
    }

    /** The steps scatter by 10 px about 0, 0, 3, 0 and 0 px. Each has two components, and 600 make a window. */
    @ParameterizedTest
    @CsvSource({"150,0,0,3", "149,0,1,1", "50,1,1,1", "30,0.6,0.6,0.6"})
    void framesArePooledUntilTheyHoldEnoughSteps(int pairsPerFrame, double first, double second, double third) {
        List<Track> tracks = new ArrayList<>();
        for (int frame = 0; frame < 5; frame++) {
            double meanPx = frame == 2 ? 3 : 0;
            tracks.addAll(Collections.nCopies(pairsPerFrame, roundStep(frame, meanPx + 10, 10 - meanPx)));
            tracks.addAll(Collections.nCopies(pairsPerFrame, roundStep(frame, meanPx - 10, -10 - meanPx)));
        }
        double totalPx = first + second + third;

        Drift drift = DriftEstimator.estimate(tracks, 6);

        assertThat(drift.xPx(1)).isCloseTo(first, EXACTLY);
        assertThat(after(3, drift)).containsExactly(new double[] {totalPx, -totalPx}, EXACTLY);
    }

    @Test
    void aFrameWithEnoughTiltedFilamentsHasADriftOfItsOwn() {
        List<Track> tracks = new ArrayList<>();
        for (int frame = 0; frame < 3; frame++) {
            double axis = 0.4 * (frame + 1);
            tracks.addAll(Collections.nCopies(350, step(frame, frame + 1.5, 2 - frame, axis, axis)));
            tracks.addAll(Collections.nCopies(350, step(frame, frame + 0.5, -frame, axis, axis)));
        }

        assertThat(after(3, DriftEstimator.estimate(tracks, 4)))
                .containsExactly(new double[] {1 + 2 + 3, 1 + 0 - 1}, EXACTLY);
    }

    /** Filaments along x drift by (1, 3) px, and walk 5 px either way. One also jumps 2 px sideways. */
    @Test
    void walkingDoesNotWidenTheLimitForOutliers() {
        List<Track> tracks = new ArrayList<>(Collections.nCopies(20, step(0, 1 + 5, 3.1, 0, 0)));
        tracks.addAll(Collections.nCopies(20, step(0, 1 - 5, 2.9, 0, 0)));
        tracks.add(step(0, 1, 5, 0, 0));

        assertThat(after(1, DriftEstimator.estimate(tracks, 2))).containsExactly(new double[] {1, 3}, EXACTLY);
    }

    @Test
    void withoutStepsThereIsNoDrift() {
        Track gapped = new Track(0, List.of(spot(0, 50, 50), spot(2, 55, 50)));

        assertThat(after(2, DriftEstimator.estimate(List.of(gapped), 3))).containsExactly(0, 0);
    }

    @Test
    void aTrackWithoutDriftKeepsItsSpotsAndBeyondTheLastFrameTheDriftStands() {
        Track track = new Track(7, List.of(spot(1, 10, 20), spot(5, 13, 24)));

        Track steadied = track.without(new Drift(new double[] {0, 1, 2}, new double[] {0, -3, -5}));

        assertThat(new double[] {steadied.xPx(0), steadied.yPx(0), steadied.xPx(1), steadied.yPx(1)})
                .containsExactly(9, 23, 11, 29);
        assertThat(steadied.id()).isEqualTo(7);
        assertThat(steadied.spots()).isEqualTo(track.spots());
        assertThat(track.without(Drift.NONE).drift().movesStage()).isFalse();
    }
}
