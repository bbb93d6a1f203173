package myosintracker.extraction;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import myosintracker.common.Angles;
import myosintracker.common.RunControl;
import myosintracker.movie.Frame;
import myosintracker.published.SepDetector;
import myosintracker.simulation.Scene;
import myosintracker.simulation.Simulation;
import myosintracker.testing.Fixtures;
import myosintracker.track.Spot;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExtractorTest {
    private static final ExtractionRules RULES = new ExtractionRules(1.5, 40, 64, 3, 32, 0.005, 1);

    private static List<Spot> extract(Frame frame, ExtractionRules rules) {
        return new SepDetector(rules)
                .detect(Fixtures.movie(frame), RunControl.DEFAULT)
                .spots();
    }

    private static double[] ellipses(List<Spot> spots) {
        return spots.stream()
                .flatMapToDouble(
                        spot -> DoubleStream.of(spot.xPx(), spot.yPx(), spot.aPx(), spot.bPx(), spot.axisRad()))
                .toArray();
    }

    private static Frame scene(long seed) {
        return new Simulation(Scene.typical().sized(150, 131, 1).with(Scene.Knob.PER_MEGAPIXEL, 700), seed)
                .movie("")
                .frame(0);
    }

    @Test
    void aBrightGaussianGivesItsMomentsWidenedByTheFilter() {
        Spot spot = extract(Fixtures.withBlob(Fixtures.noise(200, 190, 1), 90.3, 70.6, 0.5, 5000), RULES)
                .get(0);

        assertThat(new double[] {spot.xPx(), spot.yPx(), spot.axisRad(), spot.aPx(), spot.bPx()})
                .containsExactly(new double[] {90.3, 70.6, 0.5, Math.sqrt(16.5), Math.sqrt(4.5)}, within(0.01));
    }

    @Test
    void theUndividedRegionsAreWhatNoDeblendingGives() {
        Extractor extractor = new Extractor(RULES, 150, 131);
        List<Spot> deblended = extractor.extract(scene(1), 0).spots();

        assertThat(extractor.undivided(0))
                .isNotEqualTo(deblended)
                .isEqualTo(extract(scene(1), new ExtractionRules(1.5, 40, 64, 3, 32, 1, 1)));
    }

    @Test
    void twoPeaksInOneRegionAreDeblended() {
        List<Spot> spots = extract(
                Fixtures.withBlob(Fixtures.withBlob(Fixtures.noise(128, 128, 1), 60, 60, 0, 60), 60, 68, 0, 50), RULES);

        assertThat(spots).allMatch(Spot::blended);
        assertThat(spots.stream().mapToDouble(Spot::yPx).sorted().toArray())
                .containsExactly(new double[] {60, 68}, within(0.3));
    }

    @Test
    void aFaintNeighbourInABrightObjectsWingsIsCleaned() {
        Frame frame =
                Fixtures.withBlob(Fixtures.withBlob(Fixtures.noise(192, 192, 1), 90, 90, 0, 3000), 114, 90, 0, 4.2);

        assertThat(extract(frame, new ExtractionRules(1.5, 40, 64, 3, 32, 0.005, 0)))
                .hasSize(2);
        assertThat(extract(frame, RULES))
                .singleElement()
                .satisfies(spot -> assertThat(spot.xPx()).isCloseTo(90, within(0.1)));
    }

    @Test
    void aLineOfSinglePixelsGetsAPixelsWidth() {
        Pixels line = new Pixels(5);
        line.addRun(0, 3, 5, new float[] {1, 1, 1, 1, 1}, 0, new float[5]);

        Source source = new Source(line, 0.5, null);

        assertThat(new double[] {source.a * source.a, source.b * source.b})
                .containsExactly(new double[] {2 + 1 / 12.0, 1 / 12.0}, within(1e-12));
    }

    @Property(seed = "1", tries = 25)
    void scalingIntensitiesChangesNoEllipse(@ForAll long seed, @ForAll @IntRange(min = -70, max = 70) int power) {
        Frame frame = scene(seed);
        List<Spot> plain = extract(frame, RULES);

        frame.scale((float) Math.scalb(1.0, power));

        assertThat(ellipses(extract(frame, RULES))).containsExactly(ellipses(plain), within(1e-5));
    }

    @ParameterizedTest
    @CsvSource({"1e-6,0", "3.7,0", "1e5,60000"})
    void anyUnitAndOffsetGiveTheSameEllipses(double factor, double offset) {
        Frame frame = scene(3);

        List<Spot> scaled = extract(Fixtures.frame(150, 131, (x, y) -> offset + factor * frame.row(y)[x]), RULES);

        assertThat(scaled).hasSizeGreaterThan(5);
        assertThat(ellipses(scaled)).containsExactly(ellipses(extract(frame, RULES)), within(0.001));
    }

    /** SEP's spline sits half a pixel lower in y than in x, so a pixel at the threshold may change sides. */
    @Property(seed = "1", tries = 40)
    void transposingTransposesALoneEllipse(
            @ForAll long seed, @ForAll @DoubleRange(min = -1.5, max = 1.5) double axisRad) {
        Frame frame = Fixtures.withBlob(Fixtures.noise(150, 131, seed), 70.4, 50.7, axisRad, 80);

        Spot spot = extract(frame, RULES).get(0);
        Spot transposed = extract(Fixtures.frame(131, 150, (x, y) -> frame.row(x)[y]), RULES)
                .get(0);

        assertThat(new double[] {
                    transposed.yPx(),
                    transposed.xPx(),
                    transposed.aPx(),
                    transposed.bPx(),
                    Angles.wrapAxis(Math.PI / 2 - transposed.axisRad() - spot.axisRad())
                })
                .containsExactly(new double[] {spot.xPx(), spot.yPx(), spot.aPx(), spot.bPx(), 0}, within(0.01));
    }

    @Test
    void nonFinitePixelsAreMasked() {
        Frame frame = Fixtures.withBlob(Fixtures.noise(192, 128, 1), 100, 60, 0, 50);
        for (int y = 0; y < 64; y++) {
            Arrays.fill(frame.row(y), 0, 64, Float.NaN);
        }
        frame.row(100)[100] = Float.POSITIVE_INFINITY;
        frame.row(70)[120] = Float.NEGATIVE_INFINITY;

        assertThat(extract(frame, RULES))
                .singleElement()
                .satisfies(spot -> assertThat(spot.xPx()).isCloseTo(100, within(0.1)));
    }

    @Test
    void thousandsOfPeaksInOneRegionDoNotAbort() {
        Frame noise = Fixtures.noise(700, 700, 1);
        Frame lattice = Fixtures.frame(
                700,
                700,
                (x, y) -> noise.row(y)[x]
                        + (x < 100 || y < 100 || x > 600 || y > 600
                                ? 0
                                : 500 + 400 * Math.cos(x * Math.PI / 4) * Math.cos(y * Math.PI / 4)));

        List<Source> sources = new ArrayList<>();
        ExtractionRules rules = new ExtractionRules(1.5, 5, 64, 3, 32, 0, 1);
        new RegionFinder(700)
                .find(lattice, 5, 5, row -> {})
                .forEach(region -> new Deblender(rules).addSources(region, 5, sources));

        assertThat(sources).hasSizeGreaterThan(7000);
        assertThat(sources.stream().mapToInt(source -> source.pixels.size()).sum())
                .isEqualTo(503 * 503);
    }

    @Test
    void aSaturatedBlobIsOneObject() {
        Frame frame = Fixtures.withBlob(Fixtures.noise(256, 256, 1), 120, 130, 0, 1e9);

        assertThat(extract(Fixtures.frame(256, 256, (x, y) -> Math.min(255, frame.row(y)[x])), RULES))
                .singleElement()
                .satisfies(spot -> assertThat(spot.xPx()).isCloseTo(120, within(0.1)));
    }

    @Property(seed = "1")
    void runningTotalsAreThePlainSums(@ForAll long seed, @ForAll @IntRange(max = 64) int bin) {
        int[] counts = new SplittableRandom(seed).ints(72, 0, 500).toArray();
        RunningTotals totals = new RunningTotals(counts);
        totals.update(64);

        assertThat(new long[] {totals.below(bin), totals.sum(), totals.squares()})
                .containsExactly(
                        IntStream.range(0, bin).mapToLong(i -> counts[i]).sum(),
                        IntStream.range(0, bin)
                                .mapToLong(i -> (long) counts[i] * i)
                                .sum(),
                        IntStream.range(0, bin)
                                .mapToLong(i -> (long) counts[i] * i * i)
                                .sum());
    }
}
