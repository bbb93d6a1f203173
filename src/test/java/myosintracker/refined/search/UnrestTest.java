package myosintracker.refined.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import myosintracker.common.RunControl;
import myosintracker.common.Samples;
import myosintracker.movie.Frame;
import myosintracker.movie.GaussianFilter;
import myosintracker.pipeline.Settings;
import myosintracker.pipeline.Stages;
import myosintracker.testing.Fixtures;
import myosintracker.track.Measurement;
import myosintracker.track.Spot;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class UnrestTest {
    @Property(tries = 30, seed = "1")
    void framesThatDifferByChanceKeepTheirErrors(@ForAll long seed) {
        Random random = new Random(seed);
        List<Unrest> frames = IntStream.range(0, 400)
                .mapToObj(frame -> new Unrest(0.1 * random.nextGaussian(), 0.7 + 0.1 * random.nextGaussian()))
                .toList();

        assertThat(Arrays.stream(Unrest.errorFactors(frames))).allMatch(factor -> Math.abs(factor - 1) < 0.04);
    }

    @Test
    void fourTimesTheVarianceDoublesTheErrorsAndAnUnknownOneLeavesThem() {
        Unrest calm = new Unrest(1, 1);
        Unrest restless = new Unrest(1 + Math.log(4), 1 + Math.log(4));

        assertThat(Unrest.errorFactors(List.of(calm, restless, calm, new Unrest(Double.NaN, 1))))
                .containsExactly(new double[] {1, 2, 1, 1}, within(1e-12));
        assertThat(Unrest.errorFactors(List.of(restless))).containsExactly(1);
    }

    @Test
    void errorsFollowAPatternThatComesInSomeFrames() {
        List<Spot> spots = Stages.detector(Settings.defaults().with("method", "refined"))
                .detect(
                        Pictures.movie(192, 200, (frame, index) -> {
                            Frame pattern = new Frame(192, 192);
                            new GaussianFilter(2, 192).apply(Fixtures.noise(192, 192, 1000 + index), pattern);
                            frame.add(pattern, index % 4 == 0 ? 3 : 0);
                            Pictures.filaments(frame, 12);
                        }),
                        RunControl.DEFAULT)
                .spots()
                .stream()
                .filter(spot -> spot.contrast() > 6)
                .toList();

        assertThat(scatterOverErrors(spots, true) / scatterOverErrors(spots, false))
                .isCloseTo(1, within(0.3));
    }

    private static double scatterOverErrors(List<Spot> spots, boolean restless) {
        return Samples.standardDeviation(Samples.defined(
                spots,
                spot -> spot.frame() % 4 == 0 != restless
                        ? Double.NaN
                        : (Math.IEEEremainder(spot.xPx() - 24, 36) * Math.cos(spot.axisRad())
                                        + (spot.yPx() - 22) * Math.sin(spot.axisRad()))
                                / spot.get(Measurement.ALONG_ERROR_PX)));
    }
}
