package myosintracker.refined.states;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import myosintracker.track.Drift;
import myosintracker.track.Track;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The stage moves by (0.3, −0.2) px in each frame. */
class CommonMotionTest {
    private static Track drifting(int firstFrame, int steps, double axisRad, double stridePx) {
        return Models.track(
                steps + 1,
                k -> Models.rod(
                        firstFrame + k,
                        k * (0.3 + stridePx * Math.cos(axisRad)),
                        k * (-0.2 + stridePx * Math.sin(axisRad)),
                        axisRad,
                        0.1));
    }

    /** Walkers whose axes fan out over half a turn, so that their mean step is not the drift. */
    private static List<Track> fan(int tracks, int atOnce, int steps) {
        return IntStream.range(0, tracks)
                .mapToObj(k -> drifting(k / atOnce * steps, steps, Math.PI * k / tracks, 1))
                .toList();
    }

    /** Twelve alike, with errors of 0.1 px. */
    private static List<Track> parallel(double axisRad, double stridePx) {
        SplittableRandom random = new SplittableRandom(1);
        Track exact = drifting(0, 8, axisRad, stridePx);
        return Stream.generate(() -> Models.track(
                        exact.size(),
                        k -> Models.rod(
                                k,
                                exact.xPx(k) + 0.1 * random.nextGaussian(),
                                exact.yPx(k) + 0.1 * random.nextGaussian(),
                                axisRad,
                                0.1)))
                .limit(12)
                .toList();
    }

    private static double[] removedStepPx(List<Track> witnesses) {
        Track steady = CommonMotion.remover(witnesses).apply(drifting(0, 4, 0, 0));
        return new double[] {0.3 - steady.stepXPx(3), -0.2 - steady.stepYPx(3)};
    }

    @Test
    void stepsAcrossAxesThatDifferShowTheDrift() {
        assertThat(removedStepPx(fan(24, 24, 4))).containsExactly(new double[] {0.3, -0.2}, within(0.01));
        assertThat(Persistence.of(fan(24, 24, 5)).fastestPx()).isCloseTo(1, within(0.01));
    }

    @ParameterizedTest
    @CsvSource({"3,3,10,false", "12,1,10,true", "12,2,200,false", "12,6,200,true"})
    void theDriftIsLeftWhereFewTracksMakeUpEachOfItsValues(int tracks, int atOnce, int steps, boolean removed) {
        List<Track> witnesses = new ArrayList<>(fan(tracks, atOnce, steps));
        witnesses.addAll(Collections.nCopies(20, drifting(0, 0, 0, 0)));

        assertThat(CommonMotion.remover(witnesses)
                        .apply(witnesses.get(0))
                        .drift()
                        .movesStage())
                .isEqualTo(removed);
    }

    /** Its estimate would be their own diffusion, and would move a filament that pauses. */
    @Test
    void nothingIsTakenOutWithoutADrift() {
        SplittableRandom random = new SplittableRandom(1);
        List<Track> diffusing = new ArrayList<>();
        for (int track = 0; track < 60; track++) {
            double[] placePx = {0, 0};
            double axisRad = track;
            diffusing.add(Models.track(20, k -> {
                Arrays.setAll(placePx, axis -> placePx[axis] + random.nextGaussian());
                return Models.rod(k + 20 * (diffusing.size() % 6), placePx[0], placePx[1], axisRad, 0.1);
            }));
        }

        assertThat(removedStepPx(diffusing)).containsExactly(new double[] {0, 0}, within(1e-5));
    }

    @Test
    void driftIsNotTakenOutTwice() {
        List<Track> tracks = fan(24, 24, 4);
        List<Track> steady = tracks.stream().map(CommonMotion.remover(tracks)).toList();

        assertThat(CommonMotion.remover(steady).apply(steady.get(0))).isSameAs(steady.get(0));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 0.8})
    void amongParallelAxesWholeStepsShowItUnlessSomeWalk(double axisRad) {
        List<Track> tracks = new ArrayList<>(parallel(axisRad, 0));
        assertThat(removedStepPx(tracks)).containsExactly(new double[] {0.3, -0.2}, within(0.02));

        tracks.addAll(parallel(axisRad, 1));
        assertThat(removedStepPx(tracks)).containsExactly(new double[] {0, 0}, within(1e-5));
        Drift asked = CommonMotion.drift(tracks, 9);
        assertThat(asked.yPx(1) * Math.cos(axisRad) - asked.xPx(1) * Math.sin(axisRad))
                .isCloseTo(-0.2 * Math.cos(axisRad) - 0.3 * Math.sin(axisRad), within(0.02));
    }
}
