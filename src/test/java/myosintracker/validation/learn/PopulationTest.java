package myosintracker.validation.learn;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import myosintracker.common.Samples;
import org.junit.jupiter.api.Test;

class PopulationTest {

    @Test
    void whatTheTrackerAddsToPlantedFilamentsIsTakenOffTheRealOnes() {
        StepStatistics real = new StepStatistics(0.3, 0.3, 0.08, 0.02, 1.2, 0.05, 0.1);
        StepStatistics seen = new StepStatistics(0.4, 0.4, Double.NaN, 0.03, 1.1, 0.05, 0.1);

        StepStatistics corrected = real.corrected(seen, new StepStatistics(0.3, 0.3, 0.08, 0.02, 1.21, 0.05, 0.1));

        assertThat(corrected.diffusionPx2()).isCloseTo(0.2, within(1e-12));
        assertThat(corrected.stridePx()).isCloseTo(1.32, within(1e-12));
        assertThat(corrected.turnRad2()).isEqualTo(0.08);
        assertThat(new Rate(200, 1000)
                        .corrected(new Rate(195, 1000), new Rate(95, 1000))
                        .value())
                .isCloseTo(0.1, within(1e-12));
    }

    @Test
    void thoseAlreadyBoundHaveTheStaysOfASteadyState() {
        SplittableRandom random = new SplittableRandom(1);
        Rate[] leaving = {new Rate(3e5, 1e6), new Rate(1e5, 1e6)};
        DwellHazards dwellTimes =
                new DwellHazards(new FrameBins(new int[] {0, 4}), leaving, leaving[1], Rate.NONE, 300);

        double[] frames = DoubleStream.generate(() -> dwellTimes.drawFrames(true, random))
                .limit(100_000)
                .toArray();

        // Ages 1, 2, 3 and older are as common as 1, 0.7, 0.49 and 3.43, and have 5.62, 6.6, 8 and 10 frames to go.
        assertThat(dwellTimes.meanFrames()).isCloseTo(5.62, within(1e-3));
        assertThat(Samples.mean(frames)).isCloseTo((5.62 + 0.7 * 6.6 + 0.49 * 8 + 34.3) / 5.62, withinPercentage(1));
    }
}
