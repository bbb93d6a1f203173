package myosintracker.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import myosintracker.movie.Frame;
import myosintracker.movie.Movie;
import myosintracker.simulation.Scene.Knob;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each departure of the image against its known statistics. A movie is held as frames of pixels, in units of the noise. */
class SimulatedImageTest {
    private static final int SIDE_PX = 96;
    private static final Scene TYPICAL = Scene.typical().sized(SIDE_PX, SIDE_PX, 30);
    private static final Scene EMPTY = TYPICAL.with(Knob.PER_MEGAPIXEL, 0);

    private static double[] pixels(Frame frame) {
        return IntStream.range(0, frame.width() * frame.height())
                .mapToDouble(i -> frame.row(i / frame.width())[i % frame.width()] / Backdrop.NOISE)
                .toArray();
    }

    private static double[][] frames(Scene scene) {
        Movie movie = new Simulation(scene, 1).movie("");
        Movie.FrameReader reader = movie.reader();
        Frame frame = Frame.sizedFor(movie);
        double[][] frames = new double[scene.frames()][];
        for (int index = 0; index < frames.length; index++) {
            reader.read(index, frame);
            frames[index] = pixels(frame);
        }
        return frames;
    }

    /** What the first scene shows and the second does not. */
    private static double[][] difference(Scene with, Scene without) {
        double[][] frames = frames(with);
        double[][] others = frames(without);
        for (int index = 0; index < frames.length; index++) {
            for (int i = 0; i < frames[index].length; i++) {
                frames[index][i] -= others[index][i];
            }
        }
        return frames;
    }

    /** Half the mean squared change over a lag: the variance of what is forgotten in that time. */
    private static double forgotten(double[][] frames, int lag, IntStream pixels) {
        return pixels.mapToDouble(i -> IntStream.range(lag + 1, frames.length - 1)
                        .mapToDouble(index -> Math.pow(frames[index][i] - frames[index - lag][i], 2) / 2)
                        .average()
                        .orElseThrow())
                .average()
                .orElseThrow();
    }

    private static double forgotten(double[][] frames, int lag) {
        return forgotten(frames, lag, IntStream.range(0, frames[0].length));
    }

    private static double[] flat(double[][] frames) {
        return Arrays.stream(frames).flatMapToDouble(Arrays::stream).toArray();
    }

    private static IntStream square(int fromPx, int sidePx) {
        return IntStream.range(0, sidePx * sidePx).map(i -> (fromPx + i / sidePx) * SIDE_PX + fromPx + i % sidePx);
    }

    /** The hashes are of release 1.0's demo-movie.tif. */
    @ParameterizedTest
    @CsvSource({"0,276251649", "299,2102832738"})
    void theDemoMovieStaysAsReleased(int index, int hash) {
        Frame frame = Simulation.demoMovie().frame(index);

        assertThat(Arrays.deepHashCode(
                        IntStream.range(0, frame.height()).mapToObj(frame::row).toArray()))
                .isEqualTo(hash);
    }

    @Test
    void aFrameIsTheSameWhateverWasReadBefore() {
        Scene scene = TYPICAL.with(Departure.LAB, Departure.AVERAGED, Departure.DEBRIS, Departure.HOT_PIXELS);
        double[][] inOrder = frames(scene);
        Movie movie = new Simulation(scene, 1).movie("");
        Movie.FrameReader reader = movie.reader();
        Frame frame = Frame.sizedFor(movie);

        for (int index : new int[] {17, 0, 29, 16}) {
            reader.read(index, frame);
            assertThat(pixels(frame)).isEqualTo(inOrder[index]);
        }
    }

    @ParameterizedTest
    @CsvSource({"0,1", "0.6,1", "0.6,3", "0.6,12"})
    void speckleIsForgottenExponentially(double memoryS, int lag) {
        double[][] frames = frames(EMPTY.with(Knob.SPECKLE, 3).with(Knob.SPECKLE_MEMORY_S, memoryS));

        assertThat(forgotten(frames, lag, square(6, SIDE_PX - 12)))
                .isCloseTo(1 + 9 * (1 - Math.exp(-lag * 0.2 / memoryS)), withinPercentage(7));
    }

    @Test
    void anAveragedFrameIsTheMeanOfItsNeighbours() {
        double[][] plain = frames(TYPICAL);
        double[][] averaged = frames(TYPICAL.with(Departure.AVERAGED));

        for (int i = 0; i < plain[0].length; i += 7) {
            assertThat(averaged[5][i]).isCloseTo((plain[4][i] + plain[5][i] + plain[6][i]) / 3, within(1e-5));
            assertThat(averaged[0][i]).isCloseTo((2 * plain[0][i] + plain[1][i]) / 3, within(1e-5));
        }
        assertThatThrownBy(() -> frames(TYPICAL.with(Knob.AVERAGED_FRAMES, 2))).hasMessageContaining("must be odd");
    }

    @Test
    void noiseGrowsWhereTheLightFalls() {
        double[][] frames =
                frames(EMPTY.sized(SIDE_PX, SIDE_PX, 200).with(Knob.SPECKLE, 0).with(Departure.VIGNETTE));
        double cornerLight = Math.pow(0.15, Math.pow(1 - 6.0 / SIDE_PX, 2));

        assertThat(forgotten(frames, 1, square(SIDE_PX / 2 - 3, 6))).isCloseTo(1, withinPercentage(7));
        assertThat(forgotten(frames, 1, square(0, 6))).isCloseTo(1 / cornerLight, withinPercentage(7));
    }

    @Test
    void aFloorRaisesOnlyWhatLiesUnderIt() {
        double[] plain = flat(frames(TYPICAL));
        double[] clipped = flat(frames(TYPICAL.with(Knob.FLOOR, 0.5)));

        assertThat(IntStream.range(0, plain.length).filter(i -> Math.abs(clipped[i] - Math.max(plain[i], 0.5)) > 1e-6))
                .isEmpty();
    }

    @Test
    void hotPixelsStayInPlace() {
        List<List<Integer>> hot = Arrays.stream(frames(TYPICAL.with(Departure.HOT_PIXELS)))
                .map(frame -> IntStream.range(0, frame.length)
                        .filter(i -> frame[i] > 100)
                        .boxed()
                        .toList())
                .distinct()
                .toList();

        assertThat(hot).hasSize(1);
        assertThat(hot.get(0)).hasSize(100);
    }

    @Test
    void actinLeavesAResidueOfMeanZeroThatChangesSlowly() {
        Scene scene = EMPTY.sized(2 * SIDE_PX, 2 * SIDE_PX, 80);
        double[][] residue = difference(scene.with(Departure.ACTIN), scene);
        double variance = Arrays.stream(flat(residue))
                .map(value -> value * value)
                .average()
                .orElseThrow();
        // A ridge exp(−x² / 2σ²) has the squared area σ√π. Its mean, widened by the sway, keeps σ / √(σ² + sway²) of
        // it.
        double fibrePxPerPx2 = 0.5 * 5 * 0.034;
        double unexplained = 1 - 2 / Math.hypot(2, 0.07 / 0.034);

        assertThat(Arrays.stream(flat(residue)).average().orElseThrow()).isCloseTo(0, within(0.005));
        assertThat(variance)
                .isCloseTo(
                        Math.pow(0.15 * 7, 2) * fibrePxPerPx2 * 2 * Math.sqrt(Math.PI) * unexplained,
                        withinPercentage(20));
        assertThat(forgotten(residue, 1) / variance).isBetween(0.1, 0.2);
    }

    @Test
    void aSpeckHasItsShareOfAFilamentsPeak() {
        Scene scene = TYPICAL.with(Knob.DEBRIS_PER_FILAMENT, 0.5);
        double[][] specks = difference(scene, TYPICAL);

        double[] peaks = new Simulation(scene, 1)
                .debris().stream()
                        .flatMap(List::stream)
                        .filter(spot ->
                                Math.min(spot.xPx(), spot.yPx()) > 0 && Math.max(spot.xPx(), spot.yPx()) < SIDE_PX - 1)
                        .mapToDouble(spot ->
                                specks[spot.frame()][(int) (Math.round(spot.yPx()) * SIDE_PX + Math.round(spot.xPx()))]
                                        / spot.brightness())
                        .sorted()
                        .toArray();

        assertThat(peaks[peaks.length / 2]).isCloseTo(0.6 * 7, withinPercentage(4));
    }

    @Test
    void aBeadIsRoundAndAsBrightAsTheTruthSaysInEachFrame() {
        Scene scene = EMPTY.with(Departure.BEADS, Departure.FLICKER);
        Scene sparse = scene.with(Knob.PER_MEGAPIXEL, 100);
        double[][] beads = difference(sparse, scene);
        List<TrueSpot> all = new Simulation(sparse, 1)
                .events().stream().flatMap(List::stream).toList();
        List<TrueSpot> lone = all.stream()
                .filter(spot -> Math.min(spot.xPx(), spot.yPx()) > 4 && Math.max(spot.xPx(), spot.yPx()) < SIDE_PX - 5)
                .filter(spot -> all.stream()
                        .noneMatch(other -> other != spot
                                && other.frame() == spot.frame()
                                && Math.hypot(other.xPx() - spot.xPx(), other.yPx() - spot.yPx()) < 14))
                .toList();

        assertThat(lone).hasSizeGreaterThan(10).allSatisfy(spot -> {
            double peak = 50 * spot.brightness() * spot.shape().lengthPx() / (2 * Math.sqrt(2 * Math.PI));
            for (int y = (int) spot.yPx() - 3; y <= spot.yPx() + 3; y++) {
                for (int x = (int) spot.xPx() - 3; x <= spot.xPx() + 3; x++) {
                    double distancePx = Math.hypot(x - spot.xPx(), y - spot.yPx());
                    assertThat(beads[spot.frame()][y * SIDE_PX + x] / peak)
                            .isCloseTo(Math.exp(-distancePx * distancePx / 8), within(0.03));
                }
            }
        });
    }
}
