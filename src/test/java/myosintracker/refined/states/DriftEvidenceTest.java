package myosintracker.refined.states;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import myosintracker.testing.Fixtures;
import myosintracker.track.Spot;
import myosintracker.track.Track;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DriftEvidenceTest {
    private static final int FRAMES = 200;
    private static final double ROD_PX2 = 800;
    private static final double ROUND_PX2 = 4 * 36 * Math.PI;

    /** Objects that diffuse by 0.3 px a frame. Two in three also walk along their axes, which lie within a spread of +x. */
    private record Sample(double areaPx2, double axisSpreadRad, double stridePx) {
        boolean drifts(IntToDoubleFunction stagePx, long seed) {
            SplittableRandom random = new SplittableRandom(seed);
            List<Track> tracks = new ArrayList<>();
            for (int id = 0; id < 300; id++) {
                double axisRad = axisSpreadRad * random.nextDouble(-1, 1);
                double ownStridePx = id % 3 == 0 ? 0 : stridePx;
                double xPx = 0;
                double yPx = 0;
                List<Spot> spots = new ArrayList<>();
                int first = random.nextInt(FRAMES - 20);
                for (int frame = first; frame < first + 20; frame++) {
                    xPx += ownStridePx * Math.cos(axisRad) + 0.3 * random.nextGaussian();
                    yPx += ownStridePx * Math.sin(axisRad) + 0.3 * random.nextGaussian();
                    double seenRad =
                            areaPx2 == ROUND_PX2 ? random.nextDouble(Math.PI) : axisRad + 0.05 * random.nextGaussian();
                    spots.add(Fixtures.spot(frame, xPx + stagePx.applyAsDouble(frame), yPx, seenRad, areaPx2));
                }
                tracks.add(new Track(id, spots));
            }
            return DriftEvidence.of(tracks, FRAMES).value() > 0;
        }
    }

    @Test
    void aSteadyDriftShowsAmongWalkersAndAmongBeads() {
        assertThat(new Sample(ROD_PX2, Math.PI, 2).drifts(frame -> 0.05 * frame, 1))
                .isTrue();
        assertThat(new Sample(ROUND_PX2, Math.PI, 0).drifts(frame -> 0.05 * frame, 1))
                .isTrue();
    }

    @Test
    void soDoesAStageThatWandersAndComesBack() {
        assertThat(new Sample(ROD_PX2, Math.PI, 2).drifts(frame -> 3 * Math.cos(2 * Math.PI * frame / FRAMES), 1))
                .isTrue();
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3})
    void walkingIsNoDriftEvenIfAllWalkOneWay(long seed) {
        for (Sample sample : List.of(
                new Sample(ROD_PX2, Math.PI, 2),
                new Sample(ROD_PX2, 1.2, 2),
                new Sample(ROD_PX2, 0, 2),
                new Sample(ROUND_PX2, 0, 2))) {
            assertThat(sample.drifts(frame -> 0, seed)).as("%s", sample).isFalse();
        }
    }

    @Test
    void oneTrackOrNoneShowsNoDrift() {
        assertThat(DriftEvidence.of(List.of(Fixtures.along(0, 1, 2, 3, 4)), 5).value())
                .isZero();
        assertThat(DriftEvidence.of(List.of(), 5).value()).isZero();
    }
}
