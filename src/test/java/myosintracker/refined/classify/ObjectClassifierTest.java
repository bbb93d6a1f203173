package myosintracker.refined.classify;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import myosintracker.refined.classify.ObjectClassifier.Kind;
import myosintracker.track.Measurements;
import myosintracker.track.Spot;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;

class ObjectClassifierTest {
    private static Spot rod(int frame, double xPx, double yPx, double lengthPx, double widthPx, double mass) {
        double aPx = Math.sqrt(widthPx * widthPx + lengthPx * lengthPx / 12);
        return new Spot(frame, xPx, yPx, aPx, widthPx, 0, mass / (aPx * widthPx), mass, false, Measurements.NONE);
    }

    /** Scattered over 20 frames of 500 widths, with lengths and brightnesses that differ by 15%. */
    private static List<Spot> rods(int count, double lengthPx, double widthPx, double mass) {
        SplittableRandom random = new SplittableRandom(count);
        return IntStream.range(0, count)
                .mapToObj(i -> {
                    double longer = Math.exp(0.15 * random.nextGaussian());
                    return rod(
                            i % 20,
                            random.nextDouble(500 * widthPx),
                            random.nextDouble(500 * widthPx),
                            longer * lengthPx,
                            widthPx,
                            longer * mass * Math.exp(0.15 * random.nextGaussian()));
                })
                .toList();
    }

    private static ObjectClassifier of(List<Spot> first, List<Spot> second) {
        List<Spot> all = new ArrayList<>(first);
        all.addAll(second);
        return ObjectClassifier.of(all);
    }

    @Test
    void aLongMovieIsSampledInWholeFramesFromAllOverIt() {
        List<Spot> spots = IntStream.range(0, 90_000)
                .mapToObj(i -> rod(1 + 3 * (i / 100), i % 100, 0, 15, 2, 1))
                .toList();

        List<Spot> sample = ObjectClassifier.sample(spots);

        assertThat(sample.stream()
                        .collect(Collectors.groupingBy(Spot::frame, Collectors.counting()))
                        .values())
                .containsOnly(100L);
        assertThat(sample.stream()
                        .collect(Collectors.groupingBy(spot -> spot.frame() / 900, Collectors.counting()))
                        .values())
                .hasSize(3)
                .allMatch(count -> Math.abs(count - 10_000) <= 200);
        assertThat(ObjectClassifier.sample(spots.subList(0, 30_000))).hasSize(30_000);
    }

    @Property(tries = 25, seed = "1")
    void specksAreToldAtAnyScaleNumberAndBrightness(
            @ForAll @DoubleRange(min = 0.8, max = 6) double widthPx,
            @ForAll @DoubleRange(min = 0.1, max = 10) double perFilament,
            @ForAll @DoubleRange(min = 0.05, max = 1.5) double massRatio) {
        List<Spot> filaments = rods(200, 7.5 * widthPx, widthPx, 1);
        List<Spot> specks = rods((int) (200 * perFilament), 0.5 * widthPx, widthPx, massRatio);

        ObjectClassifier classifier = of(filaments, specks);

        assertThat(classifier.filamentsAmong(specks)).isEmpty();
        assertThat(classifier.filamentsAmong(filaments)).hasSizeGreaterThan(194);
    }

    @Test
    void pairsOfBeadsDoNotMakeSpecksOfTheRest() {
        List<Spot> beads = rods(1000, 1, 2, 1);

        assertThat(of(beads, rods(120, 10, 2, 2)).filamentsAmong(beads)).hasSize(1000);
    }

    @Test
    void faintStreaksAreActinUnlessTheyTravel() {
        ObjectClassifier classifier = of(rods(300, 15, 2, 1), rods(400, 25, 2, 0.5));

        assertThat(classifier.kindOf(List.of(rod(0, 50, 50, 25, 2, 0.5), rod(9, 55, 50, 25, 2, 0.5))))
                .isEqualTo(Kind.ACTIN);
        assertThat(classifier.kindOf(List.of(rod(0, 50, 50, 25, 2, 0.5), rod(9, 95, 50, 25, 2, 0.5))))
                .isEqualTo(Kind.FILAMENT);
        assertThat(classifier.kindOf(rod(0, 50, 50, 25, 2, 1.7))).isEqualTo(Kind.FILAMENT);
    }

    @Test
    void aLittleActinIsToldAmongFilamentsThatDifferWidely() {
        SplittableRandom random = new SplittableRandom(1);
        List<Spot> filaments = rods(8000, 15, 2, 1).stream()
                .map(spot -> rod(
                        spot.frame(),
                        spot.xPx(),
                        spot.yPx(),
                        spot.ellipseLengthPx(),
                        2,
                        spot.integratedContrast() * Math.exp(0.4 * random.nextGaussian())))
                .toList();
        List<Spot> actin = rods(320, 21, 2, 0.33);

        ObjectClassifier classifier = of(filaments, actin);

        assertThat(classifier.filamentsAmong(actin)).hasSizeLessThan(32);
        assertThat(classifier.filamentsAmong(filaments)).hasSizeGreaterThan(7920);
    }

    @Test
    void faintObjectsOfTheUsualLengthAreFilaments() {
        List<Spot> faint = rods(100, 15, 2, 0.25);

        assertThat(of(rods(300, 15, 2, 1), faint).filamentsAmong(faint)).hasSize(100);
    }

    @Test
    void spotsWithoutAnEllipseAreAllFilaments() {
        List<Spot> spots =
                List.of(rod(0, 1, 1, Double.NaN, Double.NaN, Double.NaN), rod(1, 1, 1, Double.NaN, Double.NaN, 1));

        assertThat(ObjectClassifier.of(spots).filamentsAmong(spots)).hasSize(2);
        assertThat(ObjectClassifier.of(List.of()).kindOf(spots)).isEqualTo(Kind.FILAMENT);
    }
}
