package myosintracker.refined.states;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import myosintracker.common.RunControl;
import myosintracker.refined.model.Mode;
import myosintracker.refined.model.StepVariances;
import myosintracker.refined.model.Steps;
import myosintracker.track.Spot;
import myosintracker.track.Track;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ExposureTest {
    private static final int MOMENTS = 20;

    /** A random walk of 1 px² a frame on each axis, averaged over the first moments of each frame. */
    private static Steps blurred(int exposedMoments, SplittableRandom random) {
        List<Spot> spots = new ArrayList<>();
        double[] nowPx = {100, 100};
        for (int frame = 0; frame < 30; frame++) {
            double[] seenPx = {0.05 * random.nextGaussian(), 0.05 * random.nextGaussian()};
            for (int moment = 0; moment < 2 * MOMENTS; moment++) {
                nowPx[moment % 2] += random.nextGaussian() / Math.sqrt(MOMENTS);
                seenPx[moment % 2] += moment / 2 < exposedMoments ? nowPx[moment % 2] / exposedMoments : 0;
            }
            spots.add(Models.rod(frame, seenPx[0], seenPx[1], 0.01 * random.nextGaussian(), 0.05));
        }
        return Steps.of(new Track(0, spots), spot -> true);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 10, 20})
    void theExposureIsLearntAndTakesNothingFromTheMotion(int exposedMoments) {
        SplittableRandom random = new SplittableRandom(1);
        List<Steps> tracks = IntStream.range(0, 400)
                .mapToObj(track -> blurred(exposedMoments, random))
                .toList();

        StepVariances learnt = MotionFit.of(tracks, 0, RunControl.DEFAULT).stepVariances();

        assertThat(learnt.exposure()).isCloseTo((double) exposedMoments / MOMENTS, within(0.2));
        assertThat(learnt.variances()[Mode.DIFFUSING.ordinal()][Steps.ACROSS]).isCloseTo(1, withinPercentage(8));
    }
}
