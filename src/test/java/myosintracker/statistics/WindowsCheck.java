package myosintracker.statistics;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import myosintracker.common.Samples;
import myosintracker.pipeline.Settings;
import myosintracker.simulation.Scene;
import myosintracker.simulation.Simulation;
import myosintracker.testing.TrueTracks;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Whether steady movies of 60 s come out level: each window's mean over the movies, against that of all windows. */
class WindowsCheck {
    private static final int MOVIES = 24;

    @ParameterizedTest
    @ValueSource(strings = {"paper", "refined"})
    void aSteadyMovieIsLevel(String method) {
        List<List<TimeWindow>> movies = new ArrayList<>();
        for (int seed = 0; seed < MOVIES; seed++) {
            movies.add(TrueTracks.of(new Simulation(Scene.typical(), seed), 0.1)
                    .analysed(Settings.defaults().with("method", method))
                    .statistics()
                    .windows());
        }
        Map<Headline, Estimate> figures = new TreeMap<>(movies.get(0).get(0).figures());
        figures.remove(Headline.STILL_FRACTION);
        for (Headline figure : figures.keySet()) {
            List<Estimate> all = movies.stream()
                    .flatMap(List::stream)
                    .map(window -> window.figures().get(figure))
                    .filter(Estimate::isDefined)
                    .toList();
            double level = Samples.mean(Samples.defined(all, Estimate::value));
            IntToDoubleFunction departure = window -> Samples.mean(Samples.defined(
                                    movies,
                                    movie -> movie.get(window)
                                            .figures()
                                            .get(figure)
                                            .value()))
                            / level
                    - 1;
            double[] departures = IntStream.range(0, movies.get(0).size())
                    .mapToDouble(departure)
                    .toArray();
            double error = Samples.standardDeviation(Samples.defined(all, Estimate::value)) / level / Math.sqrt(MOVIES);
            long covering = all.stream()
                    .filter(estimate -> estimate.low() <= level && level <= estimate.high())
                    .count();
            StringBuilder line = new StringBuilder();
            for (double each : departures) {
                line.append(String.format(Locale.ROOT, " %+5.1f", 100 * each));
            }
            System.out.printf(
                    Locale.ROOT,
                    "OUT %s %-27s %.4g:%s ± %.1f%%, covered in %d of %d%n",
                    method,
                    figure.key(),
                    level,
                    line,
                    100 * error,
                    covering,
                    all.size());
            assertThat(IntStream.range(0, departures.length).mapToDouble(window -> Math.abs(departures[window])))
                    .as(figure.key())
                    .allMatch(size -> size < 4 * error);
            assertThat(covering).as(figure.key()).isGreaterThan(all.size() * 85L / 100);
        }
    }
}
