package myosintracker.refined.states;

import static myosintracker.refined.model.Steps.ACROSS;
import static myosintracker.refined.model.Steps.TURN;
import static myosintracker.track.MotionState.DIFFUSIVE;
import static myosintracker.track.MotionState.PROCESSIVE;
import static myosintracker.track.MotionState.STILL;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import myosintracker.common.InputException;
import myosintracker.common.RunControl;
import myosintracker.movie.MovieInfo;
import myosintracker.refined.model.Mode;
import myosintracker.refined.model.MotionModel;
import myosintracker.refined.model.Steps;
import myosintracker.testing.Fixtures;
import myosintracker.track.Motion;
import myosintracker.track.MotionState;
import myosintracker.track.Spot;
import myosintracker.track.Track;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** The whole model on a few hundred steps: plain cases, symmetries and degenerate input. */
class SmallSamplesTest {
    private static final MovieInfo MOVIE = Fixtures.info(1000, 1000, 100);
    private static final String SPELLS = "DDDDDDDDWWWWWWWWWWSSSSSSSSSSWWWWWWWWWWDDDDDDDD";

    /** Strides of 2 px, diffusive steps of 0.5 px and 0.2 rad, and errors of 0.05 px and 0.01 rad. */
    private static Track path(String letters, long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        List<Spot> spots = new ArrayList<>();
        double xPx = 100 + 50 * seed;
        double yPx = 500;
        double axisRad = seed;
        for (char letter : letters.toCharArray()) {
            spots.add(Models.rod(
                    spots.size(),
                    xPx + 0.05 * random.nextGaussian(),
                    yPx + 0.05 * random.nextGaussian(),
                    axisRad + 0.01 * random.nextGaussian(),
                    0.05));
            double scatterPx = letter == 'D' ? 0.5 : letter == 'W' ? 0.1 : 0;
            xPx += scatterPx * random.nextGaussian() + (letter == 'W' ? 2 * Math.cos(axisRad) : 0);
            yPx += scatterPx * random.nextGaussian() + (letter == 'W' ? 2 * Math.sin(axisRad) : 0);
            axisRad += 0.4 * scatterPx * random.nextGaussian();
        }
        return new Track(0, spots);
    }

    private static List<Motion> segment(List<Track> tracks) {
        return new HiddenMarkovSegmenter(tracks, MOVIE).segment(tracks, RunControl.withThreads(1));
    }

    private static String letters(Motion motion) {
        return IntStream.range(0, motion.size())
                .mapToObj(point -> motion.isProcessive(point) ? "W" : motion.state(point) == STILL ? "S" : "D")
                .collect(Collectors.joining());
    }

    private static double[] probabilities(Motion motion, MotionState state) {
        return IntStream.range(0, motion.size())
                .mapToDouble(point -> motion.probability(state, point))
                .toArray();
    }

    @Test
    void plainSojournsAreFoundToTheFrame() {
        List<String> truth = List.of(SPELLS, SPELLS, "D".repeat(30), "S".repeat(60));
        List<Motion> motions = segment(IntStream.range(0, truth.size())
                .mapToObj(seed -> path(truth.get(seed), seed))
                .toList());

        assertThat(motions).map(SmallSamplesTest::letters).isEqualTo(truth);
        assertThat(motions).map(Motion::isStuck).containsExactly(false, false, false, true);
    }

    @Property(seed = "1", tries = 4)
    void turningOrMirroringTheImageChangesNoProbability(
            @ForAll @DoubleRange(min = -3, max = 3) double turnRad, @ForAll boolean mirrored) {
        Track track = path(SPELLS, 8);
        Track moved = Models.track(track.size(), point -> {
            double xPx = track.xPx(point) - 500;
            double yPx = (mirrored ? -1 : 1) * (track.yPx(point) - 500);
            return Models.rod(
                    point,
                    500 + xPx * Math.cos(turnRad) - yPx * Math.sin(turnRad),
                    500 + xPx * Math.sin(turnRad) + yPx * Math.cos(turnRad),
                    (mirrored ? -1 : 1) * track.spot(point).axisRad() + turnRad,
                    0.05);
        });
        Motion before = segment(List.of(track)).get(0);
        Motion after = segment(List.of(moved)).get(0);

        for (MotionState state : MotionState.values()) {
            assertThat(probabilities(after, state)).containsExactly(probabilities(before, state), within(1e-3));
        }
        assertThat(after.forwardStepPx(12))
                .isCloseTo(before.forwardStepPx(12), within(1e-4))
                .isGreaterThan(1);
    }

    @Test
    void theFitSettlesAndDoesNotDependOnTheOrderOfManyTracks() {
        List<Steps> tracks = new ArrayList<>(IntStream.range(0, 300)
                .mapToObj(seed -> Steps.of(path(seed < 200 ? "DDD" : "SSS", seed), spot -> true))
                .toList());
        List<Double> progress = new ArrayList<>();
        MotionModel model =
                MotionFit.of(tracks, 0, new RunControl(1, (stage, done, total) -> progress.add(done / (double) total)));
        Collections.reverse(tracks);
        double[] reversed = MotionFit.of(tracks, 0, RunControl.withThreads(1))
                .stepVariances()
                .variances()[Mode.DIFFUSING.ordinal()];

        assertThat(progress).hasSizeGreaterThan(2).isSorted().allMatch(done -> done < 0.9);
        assertThat(reversed).containsExactly(model.stepVariances().variances()[Mode.DIFFUSING.ordinal()], within(1e-9));
        assertThat(reversed[ACROSS]).isCloseTo(0.25, withinPercentage(20));
        assertThat(reversed[TURN]).isCloseTo(0.04, withinPercentage(20));
    }

    /** Beside a slow track, a fast one is learnt less well if it is in an overlap or on the border. */
    @ParameterizedTest
    @CsvSource({"true,4", "false,400"})
    void unclearStepsTeachLittle(boolean blended, double aPx) {
        Track clear = path("D".repeat(40), 1);
        Track unclear = Models.track(clear.size(), point -> {
            Spot spot = clear.spot(point);
            return new Spot(
                    point, spot.xPx(), spot.yPx(), aPx, 2, spot.axisRad(), 1, 100, blended, spot.measurements());
        });
        Track slow = Models.track(40, point -> {
            Spot spot = clear.spot(point);
            return Models.rod(point, 300 + spot.xPx() / 3, spot.yPx() / 3, spot.axisRad(), 0.05);
        });

        assertThat(misfits(List.of(slow, unclear), clear)).isGreaterThan(misfits(List.of(slow, clear), clear));
    }

    private static double misfits(List<Track> teachers, Track track) {
        Motion motion = new HiddenMarkovSegmenter(teachers, MOVIE)
                .segment(List.of(track), RunControl.withThreads(1))
                .get(0);
        return IntStream.range(0, track.size())
                .mapToDouble(motion.inference()::misfit)
                .sum();
    }

    static Stream<List<Track>> degenerate() {
        return Stream.of(
                List.of(),
                List.of(path("D", 1)),
                List.of(path("DD", 1)),
                List.of(Models.track(20, k -> Models.rod(3 * k, 50 + k, 50 + k % 2, 0, 0.1))),
                Collections.nCopies(9, Models.track(9, k -> Models.rod(k, 50, 50, 0, 0))),
                List.of(Models.track(20, k -> Models.rod(k, 50 + k, 50, 0, 0))),
                List.of(Models.track(20, k -> Models.rod(k, 50 + k, 50, k % 3 == 0 ? Double.NaN : 0, Double.NaN))),
                List.of(Models.track(20, k -> Models.rod(k, k % 7 == 0 ? 1e9 : k, 50, 0, k % 2 == 0 ? 1e-6 : 1e6))),
                List.of(Models.track(60, k -> Models.rod(k, 50, 50 + k / 2 % 2, 0, 0.1))));
    }

    @ParameterizedTest
    @MethodSource("degenerate")
    void theProbabilitiesOfDegenerateTracksSumToOne(List<Track> tracks) {
        assertThat(segment(tracks)).hasSameSizeAs(tracks).allSatisfy(motion -> {
            for (int point = 0; point < motion.size(); point++) {
                assertThat(motion.probability(STILL, point)
                                + motion.probability(DIFFUSIVE, point)
                                + motion.probability(PROCESSIVE, point))
                        .isCloseTo(1, within(1e-6));
                assertThat(motion.inference().walkedPx(point)).isFinite();
            }
        });
    }

    @Test
    void onlyStepsNeedAxes() {
        assertThat(segment(List.of(Models.track(1, k -> Models.rod(k, 50, 50, Double.NaN, 0.1)))))
                .hasSize(1);
        assertThatThrownBy(() -> segment(List.of(Models.track(2, k -> Models.rod(k, 50, 50, Double.NaN, 0.1)))))
                .isInstanceOf(InputException.class);
    }
}
