package myosintracker.compare;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.function.Predicate;
import java.util.stream.Stream;
import myosintracker.compare.Dependence.Span;
import org.junit.jupiter.api.Test;

/** How often Km is given, and how often its interval and Vmax's then hold the truth. It prints the manual's rates. */
class KineticsCoverCheck {
    private static final int EXPERIMENTS = 2000;
    private static final List<Integer> FIVE = List.of(10, 30, 100, 300, 1000);
    private static final List<Integer> THREE = List.of(10, 30, 100);

    private final SplittableRandom random = new SplittableRandom(2);

    @Test
    void theIntervalsHoldTheTruthWhereTheLevelsSpanKm() {
        for (Titration design : List.of(
                new Titration("5 levels of 3 movies, 10%", 50, FIVE, 3, speed -> 0.1, 0),
                new Titration("5 levels of 3 movies, 30%", 50, FIVE, 3, speed -> 0.3, 0),
                new Titration("5 levels of 1 movie, 10%", 50, FIVE, 1, speed -> 0.1, 0),
                new Titration("3 levels of 3 movies, 10%", 30, THREE, 3, speed -> 0.1, 0),
                new Titration("3 levels of 2 movies, 10%", 30, THREE, 2, speed -> 0.1, 0),
                new Titration("5 levels on 3 days that scatter by 30%", 50, FIVE, 3, speed -> 0.1, 0.3))) {
            double[] shares = measured(design);
            assertThat(shares[0]).as(design.name()).isGreaterThan(0.9);
            assertThat(shares[1]).as(design.name()).isBetween(0.93, 0.975);
            assertThat(shares[2]).as(design.name()).isBetween(0.92, 0.99);
        }
    }

    /** Slow movies have fewer runs, and may scatter by a greater share. */
    @Test
    void otherLawsOfScatterCostSomeCover() {
        assertThat(measured(new Titration("variance as the mean", 50, FIVE, 3, speed -> 0.07 / Math.sqrt(speed), 0))[1])
                .isGreaterThan(0.88);
        assertThat(measured(new Titration("the same scatter at all levels", 50, FIVE, 3, speed -> 0.04 / speed, 0))[1])
                .isGreaterThan(0.8);
    }

    @Test
    void kmIsSeldomGivenWhereTheLevelsMissIt() {
        for (double km : new double[] {0, 100, 300, 10_000}) {
            assertThat(measured(new Titration("10 to 100, Km " + km, km, THREE, 3, speed -> 0.1, 0))[0])
                    .isLessThan(0.04);
        }
    }

    /** The share with a Km, and among those the cover of Km and of Vmax. */
    private double[] measured(Titration design) {
        List<MichaelisMenten> fits = Stream.generate(() -> MichaelisMenten.of(design.draw(random)))
                .limit(EXPERIMENTS)
                .filter(MichaelisMenten::isDetermined)
                .toList();
        double[] shares = {
            (double) fits.size() / EXPERIMENTS,
            share(fits, fit -> holds(fit.km(), design.km())),
            share(fits, fit -> holds(fit.vmax(), 1)),
            share(fits, MichaelisMenten::departs)
        };
        System.out.printf(
                Locale.ROOT,
                "%-42s given %5.1f%%, Km held %5.1f%%, Vmax held %5.1f%%, said to depart %4.1f%%%n",
                design.name(),
                100 * shares[0],
                100 * shares[1],
                100 * shares[2],
                100 * shares[3]);
        return shares;
    }

    private static double share(List<MichaelisMenten> fits, Predicate<MichaelisMenten> test) {
        return (double) fits.stream().filter(test).count() / fits.size();
    }

    private static boolean holds(Span span, double truth) {
        return span.low() <= truth && truth <= span.high();
    }
}
