package myosintracker.network.actin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import myosintracker.movie.Frame;
import myosintracker.network.actin.Fibre.Point;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TracingTest {
    private static final int SIDE = 128;

    private static Fibre curve(DoubleFunction<Point> byShare) {
        return new Fibre(IntStream.rangeClosed(0, 400)
                .mapToObj(i -> byShare.apply(i / 400.0))
                .toList());
    }

    private static Fibre line(double xPx, double yPx, double axisRad, double lengthPx) {
        return curve(share ->
                new Point(xPx + share * lengthPx * Math.cos(axisRad), yPx + share * lengthPx * Math.sin(axisRad)));
    }

    /** The fibres are 20 times as high as the noise. */
    private static Frame picture(double sigmaPx, Fibre... fibres) {
        Frame frame = new Frame(SIDE, SIDE);
        SplittableRandom random = new SplittableRandom(1);
        for (int y = 0; y < SIDE; y++) {
            for (int x = 0; x < SIDE; x++) {
                frame.row(y)[x] = (float) (30 + random.nextGaussian());
            }
        }
        for (Fibre fibre : fibres) {
            double[] heights = new double[fibre.points().size()];
            Arrays.fill(heights, 20);
            new Relief(frame).lay(fibre, heights, sigmaPx);
        }
        return frame;
    }

    private static List<Double> lengthsPx(Tracing tracing) {
        return tracing.fibres().stream().map(Fibre::lengthPx).sorted().toList();
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.9, 1.5, 3})
    void aLineIsFoundWithItsWidthPlaceAxisAndLength(double sigmaPx) {
        Tracing tracing = Tracing.of(picture(sigmaPx, line(20.3, 30.6, 0.5, 90)));

        assertThat(tracing.sigmaPx()).isCloseTo(sigmaPx, withinPercentage(12));
        assertThat(lengthsPx(tracing))
                .singleElement()
                .satisfies(px -> assertThat(px).isCloseTo(90, within(sigmaPx)));
        FibreMap.Foot foot = tracing.map()
                .foot(new Point(
                        20.3 + 40 * Math.cos(0.5) - 5 * Math.sin(0.5), 30.6 + 40 * Math.sin(0.5) + 5 * Math.cos(0.5)));
        assertThat(foot.rightPx()).isCloseTo(5, within(0.15));
        assertThat(foot.axisRad()).isCloseTo(0.5, within(0.04));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.5, 0.8, 1.57})
    void aCrossingIsPassedAndCountsForBothFibres(double angleRad) {
        Fibre other = line(64 - 35 * Math.cos(angleRad), 64 - 35 * Math.sin(angleRad), angleRad, 70);

        List<Double> lengthsPx = lengthsPx(Tracing.of(picture(1.5, line(14, 64, 0, 100), other)));

        assertThat(lengthsPx.stream().mapToDouble(px -> px).sum()).isCloseTo(170, within(2.0));
        assertThat(lengthsPx.get(lengthsPx.size() - 1)).isCloseTo(100, within(2.0));
    }

    @Test
    void aFibreIsFollowedThroughUnevenLightUpToTheBorder() {
        Frame frame = picture(1.5, line(-20, 50, 0, 180));
        for (int y = 0; y < SIDE; y++) {
            for (int x = 0; x < SIDE; x++) {
                frame.row(y)[x] *= (float) (0.3 + 0.7 * x / SIDE);
            }
        }

        assertThat(lengthsPx(Tracing.of(frame)).stream().mapToDouble(px -> px).sum())
                .isCloseTo(SIDE, within(3.0));
    }

    @Test
    void aRingIsFollowedOnce() {
        Fibre ring = curve(share ->
                new Point(64 + 30 * Math.cos(2 * Math.PI * share), 64 + 30 * Math.sin(2 * Math.PI * share)));

        assertThat(lengthsPx(Tracing.of(picture(1.5, ring))).stream()
                        .mapToDouble(px -> px)
                        .sum())
                .isCloseTo(60 * Math.PI, withinPercentage(6));
    }

    @Test
    void noiseSpecksAndTheRimOfTheLightAreNoFibres() {
        Frame frame = picture(1.5, line(30, 30, 0, 2), line(60, 90, 1, 2));
        frame.row(40)[70] += 500;
        for (int y = 0; y < SIDE; y++) {
            for (int x = 100; x < SIDE; x++) {
                frame.row(y)[x] += 20;
            }
        }

        assertThat(Tracing.of(frame).fibres()).isEmpty();
    }

    @Test
    void anEndThatIsHiddenOnAnotherFibreCountsAsOne() {
        FibreMap map = Tracing.of(picture(1.5, line(4, 64, 0, 120), line(80, 64.5, 0, 20)))
                .map();

        assertThat(map.toEndPx(new Point(80, 64), 4)).isLessThan(3);
        assertThat(map.toEndPx(new Point(24, 64), 4)).isCloseTo(20, within(2.0));
        assertThat(map.toEndPx(new Point(24, 80), 4)).isNaN();
    }
}
