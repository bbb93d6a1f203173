package myosintracker.track;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import myosintracker.common.RunControl;
import myosintracker.method.Segmenter;
import myosintracker.published.CorrelationSegmenter;
import myosintracker.published.StepCorrelation;
import myosintracker.testing.Fixtures;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class MotionTest {
    /** D·Δt = 0.083 px², as in the paper. */
    private static final Segmenter SEGMENTER = new CorrelationSegmenter(0.083, 10, 16, Math.sqrt(8), 5);

    private static Motion segment(Track track) {
        return SEGMENTER.segment(List.of(track), RunControl.DEFAULT).get(0);
    }

    private static String flags(Track track) {
        Motion motion = segment(track);
        return IntStream.range(0, track.size())
                .mapToObj(point -> motion.isProcessive(point) ? "P" : ".")
                .collect(Collectors.joining());
    }

    @Test
    void aRunReachesOnePointBeyondItsSteps() {
        assertThat(flags(Fixtures.along(0, 0, 0, 0, 0, 1, 2, 3, 4, 5, 6, 6, 6, 6, 6)))
                .isEqualTo("...PPPPPPPPP...");
    }

    @Test
    void aTrackOfTenPointsNeverPassesTheGate() {
        assertThat(flags(Fixtures.along(0, 1, 2, 3, 4, 5, 6, 7, 8, 9))).isEqualTo("..........");
        assertThat(flags(Fixtures.along(0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10))).isEqualTo("PPPPPPPPPPP");
    }

    @Test
    void runsShorterThanFivePointsAreDiffusive() {
        assertThat(flags(Fixtures.along(0, 0, 0, 0, 0, 3, 6, 6, 6, 6, 6, 6))).isEqualTo("............");
    }

    @Test
    void backwardCorrelationUsesTheStepsThatEndAtThePoint() {
        Track track = Fixtures.along(0, 1, 3, 6, 10);

        assertThat(StepCorrelation.forwardPx2(track, 0)).isEqualTo(4);
        assertThat(StepCorrelation.backwardPx2(track, 4)).isEqualTo(9);
        assertThat(new double[] {StepCorrelation.forwardPx2(track, 2), StepCorrelation.backwardPx2(track, 2)})
                .containsOnly(Double.NaN);
    }

    @Property(seed = "1")
    void reversingTimeMirrorsTheFlags(@ForAll long seed, @ForAll @IntRange(min = 1, max = 60) int points) {
        SplittableRandom random = new SplittableRandom(seed);
        double[] xs = new double[points];
        for (int i = 1; i < points; i++) {
            xs[i] = xs[i - 1] + 0.5 * random.nextGaussian() + i / 8 % 2;
        }

        String backwards = flags(Fixtures.along(
                IntStream.range(0, points).mapToDouble(i -> xs[points - 1 - i]).toArray()));

        assertThat(backwards)
                .isEqualTo(
                        new StringBuilder(flags(Fixtures.along(xs))).reverse().toString());
    }

    @Property(seed = "1")
    void theOrientationIsUnwrappedAndPointsWhereTheFilamentWalks(
            @ForAll @DoubleRange(min = -3.1, max = 3.1) double start,
            @ForAll @DoubleRange(min = -0.6, max = 0.6) double turn) {
        List<Spot> spots = new ArrayList<>(List.of(Fixtures.spot(0, 0, 0, start, 800)));
        for (int frame = 1; frame < 20; frame++) {
            double heading = start + (frame - 0.5) * turn;
            spots.add(Fixtures.spot(
                    frame,
                    spots.get(frame - 1).xPx() + 2 * Math.cos(heading),
                    spots.get(frame - 1).yPx() + 2 * Math.sin(heading),
                    start + frame * turn,
                    800));
        }

        Motion motion = segment(new Track(0, spots));

        assertThat(new double[] {
                    motion.orientationRad(19),
                    motion.angleToTravelRad(7),
                    motion.parallelStepPx(7),
                    motion.perpendicularStepPx(7),
                    motion.directionRad(18) - motion.directionRad(0)
                })
                .containsExactly(new double[] {start + 19 * turn, 0, 2, 0, 18 * turn}, within(1e-4));
    }

    @Test
    void processiveStepsAloneChooseTheHead() {
        Track track = Fixtures.along(0, -1, -2, -3, -2, -1);

        assertThat(Motion.fromFlags(track, new boolean[6]).orientationRad(0)).isEqualTo(-Math.PI);
        assertThat(Motion.fromFlags(track, new boolean[] {false, false, false, true, true, true})
                        .orientationRad(0))
                .isZero();
    }

    @Test
    void aStepOfLengthZeroOrOverAGapHasNoDirection() {
        Motion motion =
                segment(new Track(0, List.of(Fixtures.spot(0, 1, 1), Fixtures.spot(1, 1, 1), Fixtures.spot(3, 2, 1))));

        assertThat(new double[] {motion.directionRad(0), motion.directionRad(1), motion.parallelStepPx(1)})
                .containsOnly(Double.NaN);
        assertThat(motion.parallelStepPx(0)).isZero();
    }
}
