package myosintracker.refined.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import myosintracker.common.RunControl;
import myosintracker.common.Samples;
import myosintracker.movie.Movie;
import myosintracker.pipeline.Pipeline;
import myosintracker.pipeline.Result;
import myosintracker.pipeline.Settings;
import myosintracker.pipeline.Stages;
import myosintracker.refined.classify.RefinedCriteria;
import myosintracker.refined.learn.PixelSurvey;
import myosintracker.simulation.Departure;
import myosintracker.simulation.Scene;
import myosintracker.simulation.Scene.Knob;
import myosintracker.simulation.Simulation;
import myosintracker.testing.Fixtures;
import myosintracker.testing.Score;
import myosintracker.track.Exclusion;
import myosintracker.track.Measurement;
import myosintracker.track.Observations;
import myosintracker.track.Spot;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The detector on what real movies hold besides filaments. */
class RealSamplesTest {
    private static final Settings REFINED = Fixtures.PAPER_SCALES.with("method", "refined");
    private static final Scene SMALL = Scene.typical().sized(256, 256, 12);

    private static Result track(Movie movie) {
        return Pipeline.track(movie, REFINED, RunControl.DEFAULT);
    }

    private static List<Spot> spots(Result result, Exclusion reason) {
        return result.analysis().filaments().stream()
                .filter(filament -> filament.selection().exclusion() == reason)
                .flatMap(filament -> filament.track().spots().stream())
                .toList();
    }

    private static Observations seen(Result result) {
        return result.footage().observations();
    }

    private static double median(List<Spot> spots, ToDoubleFunction<Spot> value) {
        return Samples.median(Samples.defined(spots, value));
    }

    @ParameterizedTest
    @CsvSource({"4,0.6,0.93", "2,3,0.93", "6,2,0.85"})
    void debrisIsCountedAndTheFilamentIsLearntFromFilaments(double perFilament, double contrast, double leastF1) {
        Simulation simulation = new Simulation(
                SMALL.with(Knob.DEBRIS_PER_FILAMENT, perFilament).with(Knob.DEBRIS_CONTRAST, contrast), 1);

        Result result = track(simulation.movie(""));

        assertThat(seen(result).lengthPx()).isCloseTo(15, withinPercentage(10));
        assertThat(Score.of(result, simulation).detectionF1()).isGreaterThan(leastF1);
        assertThat(spots(result, Exclusion.SPECK)).hasSizeGreaterThan((int)
                (0.6 * perFilament * spots(result, Exclusion.NONE).size()));
        assertThat(((RefinedCriteria) result.analysis().selectionRules().criteria()).usualMass())
                .isCloseTo(median(spots(result, Exclusion.NONE), Spot::integratedContrast), withinPercentage(10));
    }

    @ParameterizedTest
    @ValueSource(ints = {300, 2000})
    void beadsAreNoSpecksHoweverOftenTheyPair(int perMegapixel) {
        Simulation beads = new Simulation(SMALL.with(Departure.BEADS).with(Knob.PER_MEGAPIXEL, perMegapixel), 2);

        Result result = track(beads.movie(""));

        assertThat(spots(result, Exclusion.SPECK)).isEmpty();
        assertThat(Score.of(result, beads).detectionF1()).isGreaterThan(0.95);
        assertThat(seen(result).bareZonePx()).isZero();
    }

    @Test
    void oneWireAmongDustIsTheFilament() {
        Result result = track(Pictures.movie(192, 10, (frame, index) -> {
            IntStream.range(0, 24)
                    .forEach(i -> Pictures.rod(frame, 16 + 32 * (i % 6), 14 + 26 * (i / 6), i, 3, 1.4, 15));
            Pictures.rod(frame, 90 + index, 150, 0.3 + 0.05 * index, 50, 2.4, 15);
        }));

        assertThat(spots(result, Exclusion.NONE)).hasSize(10).allSatisfy(wire -> {
            assertThat(wire.xPx()).isCloseTo(90 + wire.frame(), within(0.5));
            assertThat(wire.get(Measurement.LENGTH_PX)).isCloseTo(50, within(2.0));
        });
        assertThat(result.analysis().tracksWith(Exclusion.SPECK)).isEqualTo(24);
    }

    @Test
    void brightActinIsExcluded() {
        Simulation simulation = new Simulation(SMALL.with(Knob.ACTIN_CONTRAST, 0.4), 3);

        Result result = track(simulation.movie(""));

        long truths = simulation.events().stream()
                .flatMap(List::stream)
                .filter(spot -> result.analysis().movie().borderDistancePx(spot.xPx(), spot.yPx()) >= 0)
                .count();
        assertThat(spots(result, Exclusion.ACTIN)).hasSizeGreaterThan(50);
        assertThat((double) spots(result, Exclusion.NONE).size()).isCloseTo(truths, withinPercentage(12));
    }

    @Test
    void hotPixelsAreCountedAndCosmicRaysAreNot() {
        Result result = track(Pictures.movie(192, 12, (frame, index) -> {
            Pictures.filaments(frame, 7);
            IntStream.range(0, 400)
                    .forEach(i -> frame.row(3 + 9 * (i / 20))[4 + 9 * (i % 20)] = i % 4 == 0 ? -60 : 150 + i);
            frame.row(98 + index)[90] = 500;
        }));

        assertThat(seen(result).hotPixels()).isEqualTo(400);
        assertThat(result.analysis().spots()).isEqualTo(60);
        assertThat(spots(result, Exclusion.NONE)).hasSize(60).allMatch(spot -> Math.abs(spot.yPx() - 22) < 1);
    }

    @Test
    void theSharpestPointThatOpticsGiveIsNoHotPixel() {
        Movie movie = Pictures.movie(96, 8, (frame, index) -> Pictures.rod(frame, 40, 40, 0, 0.3, 0.55, 1000));

        assertThat(PixelSurvey.of(movie, 64, 2).hotPixels()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.5, 2, 6})
    void aClippedBackgroundHidesNoFilament(double floor) {
        Simulation simulation = new Simulation(SMALL.with(Departure.CLIPPED).with(Knob.FLOOR, floor), 4);

        Result result = track(simulation.movie(""));

        assertThat(Score.of(result, simulation).detectionF1()).isGreaterThan(0.96);
        assertThat(Score.of(result, simulation).positionRmsePx()).isLessThan(0.5);
        assertThat(seen(result).clippedShare()).isGreaterThan(0.05);
    }

    @Test
    void framesThatAreClippedAloneAreSearchedToo() {
        Result result = track(Pictures.movie(192, 40, (frame, index) -> {
            Pictures.filaments(frame, 15);
            Pictures.map(frame, value -> index < 2 ? Math.max(0, value - 5) : value);
        }));

        assertThat(result.analysis().spots()).isEqualTo(200);
    }

    @Test
    void saturatedFilamentsKeepTheirShape() {
        Result result = track(Pictures.movie(192, 10, (frame, index) -> {
            Pictures.filaments(frame, 40);
            Pictures.map(frame, value -> Math.min(15, value));
        }));

        assertThat(result.analysis().spots()).isEqualTo(50);
        assertThat(seen(result).widthPx()).isCloseTo(2, withinPercentage(5));
        assertThat(median(spots(result, Exclusion.NONE), Spot::contrast)).isCloseTo(40, withinPercentage(10));
        assertThat(seen(result).saturatedShare()).isBetween(0.005, 0.02);
    }

    @ParameterizedTest
    @ValueSource(strings = {"fibre", "arc", "blob"})
    void aLargeObjectIsOneExcludedTrack(String object) {
        Result result = track(Pictures.movie(192, 6, (frame, index) -> {
            Pictures.filaments(frame, 7);
            switch (object) {
                case "fibre" -> Pictures.rod(frame, 96, 120, 0.3, 170, 2, 7);
                case "blob" -> Pictures.rod(frame, 96, 120, 0, 10, 12, 40);
                default ->
                    IntStream.range(0, 80)
                            .forEach(i -> Pictures.rod(
                                    frame,
                                    96 + 45 * Math.cos(i / 22.5),
                                    100 + 45 * Math.sin(i / 22.5),
                                    i / 22.5 + Math.PI / 2,
                                    2,
                                    2,
                                    7));
            }
        }));

        assertThat(spots(result, Exclusion.NONE)).hasSize(30).allMatch(spot -> spot.yPx() < 30);
        assertThat(spots(result, Exclusion.ABOVE_MAX_AREA)).hasSize(6);
        assertThat(result.analysis().spots()).isEqualTo(36);
    }

    @Test
    void aFadedFilamentIsFollowedIntoTheNextStretchOnAnyNumberOfThreads() {
        Movie movie = Pictures.movie(96, 62, (frame, index) -> {
            Pictures.rod(frame, 24, 22, 0, 15, 2, 2.4);
            Pictures.rod(frame, 60, 64, 1, 15, 2, Math.max(1, 2.4 - 0.04 * index));
        });
        Settings strict = REFINED.with("significance", 10);

        List<Spot> spots =
                Stages.detector(strict).detect(movie, RunControl.withThreads(1)).spots();

        assertThat(spots.stream().filter(spot -> spot.yPx() > 45).map(Spot::frame))
                .containsExactlyElementsOf(IntStream.range(0, 62).boxed().toList());
        assertThat(Stages.detector(strict)
                        .detect(movie, RunControl.withThreads(2))
                        .spots())
                .isEqualTo(spots);
    }

    @Test
    void aMeshAsLargeAsTheFrameLosesNothing() {
        Simulation simulation = new Simulation(SMALL, 5);

        Result result = Pipeline.track(simulation.movie(""), REFINED.with("mesh_size", 256), RunControl.DEFAULT);

        assertThat(Score.of(result, simulation).detectionF1()).isGreaterThan(0.98);
    }

    @Test
    void errorsFollowTheNoiseOverTheField() {
        SplittableRandom random = new SplittableRandom(6);
        List<Spot> spots = spots(
                track(Pictures.movie(192, 40, (frame, index) -> {
                    for (int y = 0; y < 192; y++) {
                        for (int x = 0; x < 192; x++) {
                            frame.row(y)[x] = (float) (random.nextGaussian() * Math.pow(3, x / 192.0));
                        }
                    }
                    IntStream.range(0, 10)
                            .forEach(i -> Pictures.rod(frame, i < 5 ? 20 : 170, 24 + 36 * (i % 5), 0, 15, 2, 12));
                })),
                Exclusion.NONE);

        for (double xPx : new double[] {20, 170}) {
            double[] scores = spots.stream()
                    .filter(spot -> Math.abs(spot.xPx() - xPx) < 5)
                    .mapToDouble(spot -> (spot.xPx() - xPx) / spot.get(Measurement.ALONG_ERROR_PX))
                    .toArray();
            assertThat(scores).hasSize(200);
            assertThat(Samples.standardDeviation(scores)).isCloseTo(1, within(0.18));
        }
    }

    @Test
    void errorsAllowForTheShotNoiseOfAFilamentsOwnLight() {
        SplittableRandom random = new SplittableRandom(7);
        Movie movie = Pictures.movie(192, 30, (frame, index) -> {
            frame.fill(10);
            Pictures.filaments(frame, 300);
            Pictures.map(frame, photons -> photons + Math.sqrt(photons) * random.nextGaussian());
        });

        double[] scores = spots(track(movie), Exclusion.NONE).stream()
                .mapToDouble(spot -> Math.sin(spot.axisRad() - Math.rint((spot.xPx() - 24) / 36))
                        / spot.get(Measurement.AXIS_ERROR_RAD))
                .toArray();

        assertThat(scores).hasSize(150);
        assertThat(Samples.standardDeviation(scores)).isCloseTo(1, within(0.25));
    }

    @Test
    void lightThatNoRodExplainsIsMeasured() {
        Result plain = track(Pictures.movie(192, 4, (frame, index) -> Pictures.filaments(frame, 10)));
        Result withDark = track(Pictures.movie(192, 4, (frame, index) -> {
            IntStream.range(0, 5).forEach(i -> Pictures.rod(frame, 24 + 36 * i, 130, i, 15, 2, 10));
            frame.scale(-1);
            Pictures.filaments(frame, 10);
        }));

        assertThat(seen(plain).unexplainedShare()).isLessThan(0.01);
        assertThat(seen(withDark).unexplainedShare()).isCloseTo(0.5, within(0.07));
        // The root of a rod's energy: 10² · √π · 2 px · (15 px less 2.3 px for the blurred ends).
        assertThat(seen(plain).signalToNoise()).isCloseTo(67, withinPercentage(12));
    }
}
