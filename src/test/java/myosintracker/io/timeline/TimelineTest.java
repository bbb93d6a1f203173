package myosintracker.io.timeline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import myosintracker.movie.Calibration;
import myosintracker.movie.Caveat;
import myosintracker.movie.ScaleSource;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TimelineTest {
    private static final double UNSTATED = Double.NaN;

    private static Timeline of(int planes, double statedS, IntToDoubleFunction stampS) {
        return Timeline.of(
                IntStream.range(0, planes)
                        .mapToObj(plane -> new Moment(plane, stampS.applyAsDouble(plane)))
                        .toList(),
                Calibration.of(0.034, statedS),
                ScaleSource.TIME_STAMPS);
    }

    private static void assertEven(Timeline timeline, double intervalS, String... warningKeys) {
        assertThat(timeline.calibration().frameIntervalS()).isCloseTo(intervalS, withinPercentage(1));
        assertThat(timeline.missingFrames()).isEmpty();
        assertThat(timeline.warnings()).extracting(Caveat::key).containsExactly(warningKeys);
    }

    @Property(tries = 50, seed = "1")
    void droppedFramesAreFoundUnderJitter(
            @ForAll @Size(max = 20) Set<@IntRange(min = 1, max = 98) Integer> dropped, @ForAll long seed) {
        Random random = new Random(seed);
        int[] kept = IntStream.range(0, 100)
                .filter(frame -> !dropped.contains(frame))
                .toArray();

        Timeline timeline = of(kept.length, UNSTATED, plane -> 0.2 * kept[plane] + random.nextDouble(0.015));

        assertThat(timeline.missingFrames()).containsExactlyInAnyOrderElementsOf(dropped);
        assertThat(timeline.calibration().frameIntervalS()).isCloseTo(0.2, withinPercentage(1));
        assertThat(timeline.planeAt(99)).isEqualTo(kept.length - 1);
    }

    @Test
    void aStallLeavesTheIntervalAloneAndCutsTheTracks() {
        Timeline timeline = of(40, 0.2, plane -> 0.2 * plane + (plane >= 38 ? 10 : 0));

        assertThat(timeline.calibration()).isEqualTo(Calibration.of(0.034, 0.2));
        assertThat(timeline.missingFrames()).hasSize(50).startsWith(38);
        assertThat(timeline.gapWarnings()).singleElement().asString().contains("frames 38 to 87", "TRACK_ENDS");
    }

    @Test
    void anEndlessStallIsShortenedAndSaysSo() {
        Timeline timeline = of(40, UNSTATED, plane -> 0.2 * plane + (plane >= 20 ? 1e12 : 0));

        assertThat(timeline.missingFrames()).hasSize(1000);
        assertThat(timeline.gapWarnings()).singleElement().asString().contains("too early");
    }

    @Test
    void lateStampsAreNoGap() {
        assertEven(of(40, UNSTATED, plane -> 0.2 * plane + (plane == 9 ? 0.19 : 0)), 0.2, "uneven_time_stamps");
        assertEven(of(40, UNSTATED, plane -> 0.2 * (plane == 9 ? 8 : plane)), 0.2, "uneven_time_stamps");
        assertEven(of(40, UNSTATED, plane -> plane > 9 && plane < 20 ? 4 : 0.2 * plane), 0.2, "uneven_time_stamps");
    }

    @Test
    void strongJitterIsNoGapButDoubtsTheTimes() {
        Random random = new Random(1);
        Timeline timeline = of(500, UNSTATED, plane -> 0.2 * plane + 0.04 * random.nextGaussian());

        assertEven(timeline, 0.2, "uneven_time_stamps");
        assertThat(timeline.warnings().get(0).affects()).isEqualTo(Caveat.Affects.TIMES);
    }

    @Test
    void delaysShortOfAFrameLeaveTheMedian() {
        assertEven(of(50, UNSTATED, plane -> 0.2 * plane + 0.09 * (int) (plane / 10.0)), 0.2, "uneven_time_stamps");
    }

    @ParameterizedTest
    @CsvSource({
        "0.0011,0.001",
        "0.0024,0.001",
        "0.0026,0.001",
        "0.02,0.015625",
        "0.035,0.015625",
        "0.7,1",
        "0.18,1",
        "1.1,1"
    })
    void aCoarseClockDropsNoFrames(double intervalS, double tickS) {
        Timeline timeline = of(400, UNSTATED, plane -> tickS * Math.floor(0.3 + plane * intervalS / tickS));

        assertThat(timeline.calibration().frameIntervalS()).isCloseTo(intervalS, withinPercentage(1));
        assertThat(timeline.missingFrames()).isEmpty();
    }

    @Test
    void framesStampedInBunchesKeepTheirMeanStep() {
        assertEven(
                of(401, UNSTATED, plane -> 0.8 * (int) (plane / 4.0) + 0.001 * (plane % 4)), 0.2, "uneven_time_stamps");
    }

    @Test
    void clocksThatTurnBackAreNamed() {
        assertEven(of(40, UNSTATED, plane -> (86_398 + 0.2 * plane) % 86_400), 0.2);
        assertEven(of(40, UNSTATED, plane -> 0.2 * plane - (plane > 9 ? 3600 : 0)), 0.2, "uneven_time_stamps");
        assertEven(of(40, UNSTATED, plane -> -0.2 * plane), 0.2, "reversed_time_stamps");
        assertEven(of(40, 0.1, plane -> plane % 2), 0.1, "disordered_time_stamps");
        assertEven(of(40, 0.1, plane -> 0), 0.1);
    }

    @Test
    void aFewStampsShowNoBeatToInsertFramesBy() {
        List<Double> stampsS = List.of(0.0, 0.029, 3.836, 3.865, 3.894);

        assertEven(of(5, UNSTATED, stampsS::get), 0.029, "uneven_time_stamps");
    }

    @Property(tries = 100, seed = "1")
    void aRestartedClockLeavesTheIntervalAlone(
            @ForAll @IntRange(min = 2, max = 38) int restart, @ForAll @IntRange(max = 3) int rate) {
        double intervalS = new double[] {0.001, 0.1, 0.2, 0.5}[rate];

        assertEven(
                of(40, UNSTATED, plane -> intervalS * (plane < restart ? plane : plane - restart)),
                intervalS,
                "uneven_time_stamps");
    }
}
