package myosintracker.statistics.dwell;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import myosintracker.common.Samples;
import myosintracker.published.PublishedEstimators;
import myosintracker.statistics.Estimate;
import myosintracker.statistics.Filament;
import myosintracker.statistics.Filaments;
import myosintracker.statistics.Statistics;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The bias of the lifetimes and the cover of their intervals, over many movies of 60 s with 3000 landings. */
class LifetimesCheck {
    private static final int MOVIES = 150;

    @ParameterizedTest
    @CsvSource({"0.2,0", "0.05,0", "0.2,0.1", "0.05,0.1"})
    void theLifetimesAreRightAtEitherFrameRate(double frameS, double longShare) {
        Map<String, List<Estimate>> found = new TreeMap<>();
        for (int seed = 0; seed < MOVIES; seed++) {
            List<Filament> filaments = Landings.steady(0.5, 0.5, 5, longShare).filmed(Landings.movie(frameS, 60), seed);
            for (Statistics.Row row :
                    Filaments.statistics(filaments, new PublishedEstimators()).rows()) {
                found.computeIfAbsent(row.quantity(), key -> new ArrayList<>()).add(row.estimate());
            }
        }
        Map<String, Double> truths = new TreeMap<>(Map.of("mean_lifetime_s", 0.5 + 4.5 * longShare));
        if (longShare > 0) {
            truths.putAll(Map.of("short_lifetime_s", 0.5, "long_lifetime_s", 5.0, "long_share_of_landings", longShare));
        }
        System.out.printf(
                Locale.ROOT,
                "OUT %s s a frame: mean dwell %.3f, long share of events %.3f%n",
                frameS,
                mean(found.get("mean_dwell_s")),
                mean(found.get("two_exponential_long_share")));
        truths.forEach((quantity, truth) -> {
            List<Estimate> estimates = found.get(quantity);
            long covering = estimates.stream()
                    .filter(estimate -> estimate.low() <= truth && truth <= estimate.high())
                    .count();
            System.out.printf(
                    Locale.ROOT, "OUT   %s %.3f for %s, covered in %d%n", quantity, mean(estimates), truth, covering);
            assertThat(mean(estimates) / truth).isBetween(0.96, 1.04);
            assertThat(covering).isGreaterThan(MOVIES * 85 / 100);
        });
    }

    private static double mean(List<Estimate> estimates) {
        return Samples.mean(Samples.defined(estimates, Estimate::value));
    }
}
