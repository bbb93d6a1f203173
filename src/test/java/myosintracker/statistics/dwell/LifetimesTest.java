package myosintracker.statistics.dwell;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import myosintracker.movie.MovieInfo;
import myosintracker.published.PublishedEstimators;
import myosintracker.statistics.Estimate;
import myosintracker.statistics.Filament;
import myosintracker.statistics.Filaments;
import myosintracker.statistics.Headline;
import myosintracker.statistics.Statistics;
import myosintracker.statistics.resampling.Evidence;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LifetimesTest {
    private static Map<Headline, Evidence> lifetimes(List<Filament> filaments) {
        List<Filament> events = filaments.stream().filter(Filament::isEvent).toList();
        return new Survival(
                        events,
                        Filaments.bootstrap(events),
                        Filaments.RULES,
                        events.get(0).frameS())
                .fit()
                .lifetimes();
    }

    private static Map<Headline, Evidence> filmed(Landings landings, double frameS) {
        return filmed(landings, frameS, 0);
    }

    /** With further filaments, one a frame, that land and never leave. */
    private static Map<Headline, Evidence> filmed(Landings landings, double frameS, int forGood) {
        MovieInfo movie = Landings.movie(frameS, 40);
        List<Filament> filaments = new ArrayList<>(landings.filmed(movie, 1));
        for (int frame = 1; frame <= forGood; frame++) {
            filaments.add(Landings.resting(frame, movie.frames(), 50, 50, movie));
        }
        return lifetimes(filaments);
    }

    private static void assertFinds(Evidence evidence, double truth, double largestRelativeError) {
        Estimate estimate = evidence.estimate();
        assertThat(estimate.standardError()).isLessThan(largestRelativeError * truth);
        assertThat(estimate.value()).isCloseTo(truth, within(3 * estimate.standardError()));
    }

    /** Of τ = 1 and 10 frames, 0.232544 and 0.861067 are seen twice; so a tenth of landings is 0.291495 of events. */
    @Test
    void theShareOfEventsBecomesThatOfLandings() {
        Lifetimes lifetimes = new Lifetimes(1, 10, 0.0861067 / (0.0861067 + 0.9 * 0.232544), 2, 0);

        assertThat(lifetimes.longShareOfLandings()).isCloseTo(0.1, within(1e-6));
        assertThat(lifetimes.meanFrames()).isCloseTo(1.9, within(1e-5));
        assertThat(1 / lifetimes.landingsPerEvent()).isCloseTo(0.0861067 + 0.9 * 0.232544, within(1e-6));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.2, 0.05})
    void oneLifetimeReadsTheSameAtAnyFrameRate(double frameS) {
        Map<Headline, Evidence> found = filmed(Landings.steady(0.7, 0.5, 0.5, 0), frameS);

        assertFinds(found.get(Headline.MEAN_LIFETIME), 0.5, 0.035);
        assertThat(found.get(Headline.LONG_LIFETIME).estimate().reason()).contains("second exponential");
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.2, 0.05})
    void soDoesAMixture(double frameS) {
        Map<Headline, Evidence> found = filmed(Landings.steady(1.5, 0.3, 3, 0.1), frameS);

        assertFinds(found.get(Headline.MEAN_LIFETIME), 0.57, 0.05);
        assertFinds(found.get(Headline.SHORT_LIFETIME), 0.3, 0.05);
        assertFinds(found.get(Headline.LONG_LIFETIME), 3, 0.1);
        assertFinds(found.get(Headline.LONG_SHARE_OF_LANDINGS), 0.1, 0.1);
    }

    @Test
    void landingsThatAreHardlyEverSeenAreNotCounted() {
        Map<Headline, Evidence> found = filmed(Landings.steady(4, 0.08, 2, 0.02), 0.2);

        assertThat(found.get(Headline.MEAN_LIFETIME).estimate().reason()).contains("too brief");
        assertFinds(found.get(Headline.LONG_LIFETIME), 2, 0.1);
    }

    @Test
    void filamentsThatLandForGoodHaveNoLifetime() {
        Map<Headline, Evidence> found = filmed(Landings.steady(0.3, 0.5, 0.5, 0), 0.2, 30);

        assertThat(found.get(Headline.LONG_LIFETIME).estimate().reason()).contains("longer than the movie");
        assertThat(found.get(Headline.MEAN_LIFETIME).estimate().isDefined()).isFalse();
        assertFinds(found.get(Headline.SHORT_LIFETIME), 0.5, 0.06);
    }

    @Test
    void thePublishedMethodCensorsUnfinishedTracksAndIsNotMisledByStuckOnes() {
        MovieInfo movie = Landings.movie(0.2, 8);
        List<Filament> filaments = new ArrayList<>(Landings.steady(2, 3, 3, 0).filmed(movie, 1));
        filaments.addAll(Collections.nCopies(200, Landings.resting(0, movie.frames(), 50, 50, movie)));

        Statistics statistics = Filaments.statistics(filaments, new PublishedEstimators());

        assertFinds(statistics.evidence(Headline.MEAN_LIFETIME), 3, 0.05);
        assertThat(statistics.estimate(Headline.MEAN_DWELL).value()).isLessThan(2.5);
    }

    @Test
    void moviesPoolByTheirEndingsAndOneWithoutAFitAddsNothing() {
        Evidence slow = filmed(Landings.steady(0.1, 1, 1, 0), 0.2).get(Headline.MEAN_LIFETIME);
        Evidence fast = filmed(Landings.steady(0.2, 0.5, 0.5, 0), 0.1).get(Headline.MEAN_LIFETIME);
        Evidence none = lifetimes(Filaments.thrice(Filaments.stay(1, 4))).get(Headline.MEAN_LIFETIME);
        Estimate first = slow.estimate();
        Estimate second = fast.estimate();

        assertThat(none.plus(slow).plus(fast).estimate().value())
                .isCloseTo(
                        (first.value() * first.tracks() + second.value() * second.tracks())
                                / (first.tracks() + second.tracks()),
                        within(1e-12));
        assertThat(none.plus(none).estimate().reason()).startsWith("needs 30 tracks");
    }
}
