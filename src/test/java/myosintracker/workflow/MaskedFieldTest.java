package myosintracker.workflow;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import myosintracker.common.RunControl;
import myosintracker.movie.Frame;
import myosintracker.movie.Mask;
import myosintracker.movie.Movie;
import myosintracker.pipeline.Pipeline;
import myosintracker.pipeline.Result;
import myosintracker.pipeline.Settings;
import myosintracker.statistics.Span;
import myosintracker.statistics.StatisticsRules;
import myosintracker.statistics.dwell.LandingRate;
import myosintracker.statistics.resampling.Draws;
import myosintracker.testing.Fixtures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Rates are per area that was seen. */
class MaskedFieldTest {
    private static final RunControl ONE = RunControl.withThreads(1);
    private static final int FRAMES = 30;
    private static final int LANDINGS = 12;

    /** One filament lands in every second frame, left of x = 60, and stays for three. */
    private static Movie landings(double noise) {
        return Fixtures.movie(IntStream.range(0, FRAMES)
                .mapToObj(index -> {
                    Frame frame = Fixtures.noise(160, 100, index);
                    frame.scale((float) noise);
                    for (int event = 0; event < LANDINGS; event++) {
                        if (index > 2 * event && index <= 2 * event + 3) {
                            frame = Fixtures.withBlob(frame, 25 + 25 * (event % 2), 20 + 30 * (event % 3), 0.3, 12);
                        }
                    }
                    return frame;
                })
                .toArray(Frame[]::new));
    }

    private static Movie masked(Movie movie, BiPredicate<Integer, Integer> where, float value) {
        return Fixtures.movie(IntStream.range(0, movie.info().frames())
                .mapToObj(movie::frame)
                .map(frame -> Fixtures.frame(
                        frame.width(), frame.height(), (x, y) -> where.test(x, y) ? value : frame.row(y)[x]))
                .toArray(Frame[]::new));
    }

    private static LandingRate rate(Result result) {
        return new LandingRate(
                result.analysis().filaments(),
                0,
                result.analysis().movie(),
                new StatisticsRules(10, new Draws(1), 2, 6, 6));
    }

    private static double areaPx2(Result result) {
        LandingRate rate = rate(result);
        return rate.seenPerS(Span.ALL).value() / rate.seenPerUm2S(Span.ALL).value() / (0.034 * 0.034);
    }

    @ParameterizedTest
    @CsvSource({"paper,NaN", "paper,0", "paper,-0.25", "refined,NaN", "refined,0"})
    void aMaskedHalfGivesTheRateOfTheCroppedMovieAndSoDoesItsStoredResult(
            String method, float value, @TempDir Path folder) {
        Settings settings = Fixtures.PAPER_SCALES.with("method", method);
        Movie movie = landings(1);

        Result half = Jobs.track(
                masked(movie, (x, y) -> x >= 80, value),
                settings,
                Output.to(folder).withoutReport(),
                ONE);
        Result cropped = Pipeline.track(movie.cropped(0, 0, 80, 100), settings, ONE);
        Result again = Jobs.analyse(folder, Jobs.settingsBeside(folder), 0, ONE);

        assertThat(half.analysis().movie().mask().boxes()).containsExactly(new Mask.Box(80, 0, 80, 100));
        assertThat(areaPx2(half)).isCloseTo((80 - 13) * (100 - 13), withinPercentage(0.5));
        // The first frame and the last are not watched.
        double truth = LANDINGS / ((FRAMES - 2) * 0.2) / ((80 - 13) * (100 - 13) * 0.034 * 0.034);
        assertThat(List.of(half, cropped, again))
                .allSatisfy(result ->
                        assertThat(rate(result).seenPerUm2S(Span.ALL).value()).isCloseTo(truth, withinPercentage(0.5)));
    }

    @Test
    void aRoundApertureIsMeasuredLessItsBorder() {
        Result result = Pipeline.track(
                masked(landings(1), (x, y) -> Math.hypot(x - 50, y - 50) > 48, Float.NaN), Fixtures.PAPER_SCALES, ONE);

        assertThat(areaPx2(result)).isCloseTo(Math.PI * 41.5 * 41.5, withinPercentage(5));
    }

    @Test
    void neitherDeadLinesNorABackgroundWithoutNoiseAreAMask() {
        Movie plain = landings(0);
        Movie thresholded = Fixtures.movie(IntStream.range(0, FRAMES)
                .mapToObj(plain::frame)
                .map(frame -> Fixtures.frame(160, 100, (x, y) -> Math.rint(frame.row(y)[x])))
                .toArray(Frame[]::new));

        for (Movie movie : List.of(thresholded, masked(landings(1), (x, y) -> x == 100 || y == 35, Float.NaN))) {
            Result result = Pipeline.track(movie, Fixtures.PAPER_SCALES, ONE);

            assertThat(result.analysis().spots()).isPositive();
            assertThat(result.analysis().movie().mask()).isEqualTo(Mask.NONE);
        }
    }
}
