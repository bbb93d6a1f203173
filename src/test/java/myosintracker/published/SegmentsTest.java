package myosintracker.published;

import static myosintracker.testing.Fixtures.spot;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import myosintracker.common.RunControl;
import myosintracker.method.Segmenter;
import myosintracker.testing.Fixtures;
import myosintracker.track.Motion;
import myosintracker.track.Segment;
import myosintracker.track.Track;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SegmentsTest {
    private static final Offset<Double> EXACTLY = within(1e-5);

    private static String flags(Segmenter segmenter, Track track) {
        Motion motion = segmenter.segment(List.of(track), RunControl.DEFAULT).get(0);
        return IntStream.range(0, track.size())
                .mapToObj(point -> motion.isProcessive(point) ? "P" : ".")
                .collect(Collectors.joining());
    }

    /** Steps of 2 px have C = 4 px², and cover 64 px² in a window of four; D·Δt is 0.5 px². */
    @ParameterizedTest
    @CsvSource({"31.9,7.9,6,PPPPPP", "32,7.9,6,......", "31.9,8,6,......", "31.9,7.9,7,......"})
    void theGateAndTheThresholdMustBeExceededAndTheRunLongEnough(
            double gate, double correlation, int minRunPoints, String expected) {
        assertThat(flags(
                        new CorrelationSegmenter(0.5, 4, gate, correlation, minRunPoints),
                        Fixtures.along(0, 2, 4, 6, 8, 10)))
                .isEqualTo(expected);
    }

    @Test
    void aMissingFrameEndsARun() {
        Track track = new Track(
                0,
                IntStream.of(3, 4, 5, 6, 8, 9, 10, 11, 12, 13)
                        .mapToObj(frame -> spot(frame, 2 * frame, 0))
                        .toList());

        assertThat(flags(new CorrelationSegmenter(0.5, 4, 16, 3, 5), track)).isEqualTo("....PPPPPP");
    }

    @Test
    void theCorrelationIsTheMeanOfTwoScalarProducts() {
        Track track = new Track(0, List.of(spot(0, 0, 0), spot(1, 1, 2), spot(2, 4, 6), spot(3, 9, 3)));

        assertThat(StepCorrelation.forwardPx2(track, 0)).isEqualTo((3 + 8 + 15 - 12) / 2.0);
        assertThat(StepCorrelation.forwardPx2(track, 1)).isNaN();
    }

    @Test
    void segmentsShareOutTheTracksTimeAndPath() {
        Track track = new Track(0, List.of(spot(2, 0, 0), spot(3, 3, 4), spot(4, 6, 0), spot(7, 6, 1), spot(8, 6, 3)));
        Motion motion = Motion.fromFlags(track, new boolean[] {true, true, false, true, true});

        assertThat(motion.segments())
                .extracting(
                        Segment::processive,
                        Segment::dwellFrames,
                        Segment::durationFrames,
                        Segment::pathPx,
                        Segment::distancePx)
                .containsExactly(
                        tuple(true, 2, 2, 10.0, 6.0), tuple(false, 3, 3, 1.0, 1.0), tuple(true, 2, 1, 2.0, 2.0));
        assertThat(motion.processiveSegments()).isEqualTo(2);
        assertThat(motion.processivePoints()).isEqualTo(4);
        assertThat(track.dwellFrames()).isEqualTo(7);
    }

    /** The axis is that of (4, 3), and the first step (−1, −2) is 2 px against it and 1 px across. */
    @Test
    void aStepIsResolvedAlongTheHeadThatTheWalkingGives() {
        double axis = Math.atan2(3, 4);
        Track track = new Track(
                0,
                List.of(spot(0, 10, 10, axis - 0.1, 800), spot(1, 9, 8, axis + 0.1, 800), spot(2, 13, 11, axis, 800)));

        Motion motion = Motion.fromFlags(track, new boolean[] {false, true, true});

        assertThat(new double[] {
                    motion.forwardStepPx(0),
                    motion.parallelStepPx(0),
                    motion.perpendicularStepPx(0),
                    motion.angleToTravelRad(0)
                })
                .containsExactly(new double[] {-2, 2, 1, Math.PI - Math.atan(0.5)}, EXACTLY);
    }

    @Test
    void withoutAProcessiveStepAllStepsChooseTheHead() {
        Motion motion = Motion.fromFlags(Fixtures.along(5, 4, 3), new boolean[] {false, false, true});

        assertThat(motion.forwardStepPx(0)).isEqualTo(1);
    }

    /** The orientation starts within one turn. */
    @ParameterizedTest
    @CsvSource({"-0.5,-1,2.641593", "0.5,1,0.5", "0.5,-1,-2.641593", "0.5,0,0.5"})
    void withoutWalkingTheDirectionOfTravelGivesTheHead(double axisRad, double stepPx, double orientationRad) {
        Track track = new Track(0, List.of(spot(0, 10, 10, axisRad, 800), spot(1, 10 + stepPx, 10, axisRad, 800)));

        assertThat(Motion.fromFlags(track, new boolean[2]).orientationRad(0)).isCloseTo(orientationRad, EXACTLY);
    }
}
