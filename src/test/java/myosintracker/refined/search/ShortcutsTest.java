package myosintracker.refined.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.awt.Point;
import java.awt.Rectangle;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import myosintracker.common.NormalEquations;
import myosintracker.extraction.Background;
import myosintracker.movie.Frame;
import myosintracker.movie.audit.Spikes;
import myosintracker.refined.learn.FirstGuess;
import myosintracker.refined.model.GaussianRod;
import myosintracker.refined.model.ImageModel;
import myosintracker.refined.model.NoiseLevels;
import myosintracker.refined.model.Parameter;
import myosintracker.refined.model.Prior;
import myosintracker.refined.model.Rod;
import myosintracker.refined.model.ShapePrior;
import myosintracker.refined.model.ShotNoise;
import myosintracker.refined.model.Stamp;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

/** What the detector leaves out to save time, against the whole work. */
class ShortcutsTest {
    private static final int SIDE_PX = 101;
    private static final Rectangle BOUNDS = new Rectangle(SIDE_PX, SIDE_PX);

    private static Frame noise(long seed) {
        Random random = new Random(seed);
        Frame frame = new Frame(SIDE_PX, SIDE_PX);
        for (int y = 0; y < SIDE_PX; y++) {
            for (int x = 0; x < SIDE_PX; x++) {
                frame.row(y)[x] = (float) random.nextGaussian();
            }
        }
        return frame;
    }

    private static BitSet rows(int first, int end) {
        BitSet rows = new BitSet();
        rows.set(first, end);
        return rows;
    }

    @Property(tries = 40, seed = "1")
    void searchingTheChangedRowsFindsEveryNewPeak(
            @ForAll long seed, @ForAll @IntRange(max = SIDE_PX - 1) int yPx, @ForAll boolean binned) {
        Frame frame = noise(seed);
        PeakFinder finder = new PeakFinder(frame, binned ? 3 : 1.5);
        List<PeakFinder.Peak> before = finder.find(0, rows(0, SIDE_PX));
        Stamp stamp = new GaussianRod(0)
                .painter()
                .sketch(ShapePrior.roughly(15, 2, 500).at(50, yPx, 1), BOUNDS);
        stamp.paintOn(frame, 1);

        List<PeakFinder.Peak> near = finder.find(0, rows(stamp.top, stamp.top + stamp.rows()));

        List<PeakFinder.Peak> all = new PeakFinder(frame, binned ? 3 : 1.5).find(0, rows(0, SIDE_PX));
        assertThat(near)
                .isSubsetOf(all)
                .hasSizeLessThan(all.size())
                .containsAll(all.stream().filter(peak -> !before.contains(peak)).toList());
    }

    @Property(tries = 40, seed = "1")
    void aQuarterOfThePixelsGivesThePosesErrors(
            @ForAll @DoubleRange(max = 3.14) double angleRad,
            @ForAll @DoubleRange(min = 49, max = 51) double placePx,
            @ForAll @DoubleRange(min = 1.6, max = 3) double widthPx) {
        double[] rod = ShapePrior.roughly(15, widthPx, 500).at(placePx, placePx, angleRad);

        double[] sampled = variances(rod, widthPx);
        double[] whole = variances(rod, 1);

        assertThat(sampled).isNotEqualTo(whole);
        for (int k = 0; k < Parameter.POSE; k++) {
            assertThat(Math.sqrt(sampled[k])).isCloseTo(Math.sqrt(whole[k]), withinPercentage(5));
        }
    }

    /** The width of the model's usual rod decides whether all pixels count. */
    private static double[] variances(double[] rod, double usualWidthPx) {
        GroupFitter fitter = fitter(new Frame(SIDE_PX, SIDE_PX), Math.max(usualWidthPx, 1.5));
        NormalEquations equations = fitter.equationsOf(List.of(fitter.draw(new GroupFitter.Start(rod, null))))
                .equations();
        equations.solve(0);
        return equations.variances(0, Parameter.COUNT);
    }

    private static GroupFitter fitter(Frame residual, double usualWidthPx) {
        ImageModel model = new ImageModel(
                new GaussianRod(0),
                ShapePrior.roughly(15, usualWidthPx, 500),
                null,
                0,
                FirstGuess.WIDE_CHANGE,
                0,
                new ShotNoise(0),
                NoiseLevels.unknown());
        return new GroupFitter(residual, model, new Prior(model, 5));
    }

    @Property(tries = 60, seed = "1")
    void theOverlapTellsTheNewPose(
            @ForAll @DoubleRange(min = -7, max = 7) double angleRad,
            @ForAll @DoubleRange(min = -1.5, max = 1.5) double alongPx,
            @ForAll @DoubleRange(min = -1, max = 1) double acrossPx,
            @ForAll @DoubleRange(min = -0.4, max = 0.4) double turnRad) {
        Frame residual = new Frame(SIDE_PX, SIDE_PX);
        GroupFitter fitter = fitter(residual, 2);
        Rod rod =
                fitter.draw(new GroupFitter.Start(ShapePrior.roughly(15, 2, 500).at(50.3, 49.8, angleRad), null));
        double[] move = {alongPx, acrossPx, turnRad, 0, 0, 0, 0};
        new GaussianRod(0)
                .painter()
                .sketch(Rod.moved(rod.values, move, 0), BOUNDS)
                .paintOn(residual, 1);
        fitter.takeOut(List.of(rod));

        double[] step = new Overlap(rod, residual).step();

        assertThat(step[Parameter.X]).isCloseTo(alongPx, within(0.3));
        assertThat(step[Parameter.Y]).isCloseTo(acrossPx, within(0.3));
        assertThat(step[Parameter.ANGLE]).isCloseTo(turnRad, within(0.05));
    }

    @Property(tries = 20, seed = "1")
    void aFitsEquationsServeUntilTheResidualChanges(@ForAll long seed) {
        Frame residual = noise(seed);
        GroupFitter fitter = fitter(residual, 2);
        double[] truth = ShapePrior.roughly(15, 2, 1500).at(50, 50, 0);
        new GaussianRod(0).painter().sketch(truth, BOUNDS).paintOn(residual, 1);
        List<Rod> fitted = fitter.fit(List.of(new GroupFitter.Start(truth, null)), 1, Double.POSITIVE_INFINITY)
                .rods();
        fitter.takeOut(fitted);

        Rod.GroupEquations kept = fitter.equationsOf(fitted);
        Rod.GroupEquations fresh = fitter.equationsOf(List.of(fitter.draw(GroupFitter.Start.of(fitted.get(0)))));
        new GaussianRod(0)
                .painter()
                .sketch(ShapePrior.roughly(15, 2, 500).at(50, 58, 0), BOUNDS)
                .paintOn(residual, 1);

        assertThat(kept).isSameAs(fitted.get(0).lastEquations).isNotSameAs(fitter.equationsOf(fitted));
        assertThat(kept.equations().solve(0)).containsExactly(fresh.equations().solve(0), within(0.005));
    }

    @Property(tries = 30, seed = "1")
    void equationsWithZerosAreSolvedAsAnyOthers(@ForAll long seed, @ForAll @IntRange(min = 1, max = 15) int size) {
        Random random = new Random(seed);
        double[] wanted = random.doubles(size).toArray();
        NormalEquations equations = new NormalEquations(size);
        for (int row = 0; row < size; row++) {
            equations.addCurvature(row, row, size);
            equations.addDownhill(row, size * wanted[row]);
            for (int column = 0; column < row; column++) {
                double entry = random.nextBoolean() ? 0 : random.nextDouble();
                equations.addCurvature(row, column, entry);
                equations.addDownhill(row, entry * wanted[column]);
                equations.addDownhill(column, entry * wanted[row]);
            }
        }

        assertThat(equations.solve(0)).containsExactly(wanted, within(1e-12));
    }

    @Test
    void aRoundObjectIsFittedToTheEnd() {
        Frame residual = new Frame(SIDE_PX, SIDE_PX);
        ShapePrior bead = ShapePrior.speck(2, 500);
        new GaussianRod(0).painter().sketch(bead.at(50, 50, 0), BOUNDS).paintOn(residual, 1);

        GroupFitter.Fit fit = fitter(residual, 2)
                .fit(List.of(new GroupFitter.Start(bead.at(50.08, 50, 0), null)), 1, Double.POSITIVE_INFINITY);

        assertThat(fit.rods().get(0).x()).isCloseTo(50, within(0.02));
    }

    @Property(tries = 40, seed = "1")
    void aPictureHoldsNearlyAllOfItsRod(
            @ForAll @DoubleRange(max = 3.2) double angleRad, @ForAll @DoubleRange(min = 1, max = 40) double lengthPx) {
        double[] rod = ShapePrior.roughly(lengthPx, 2, 500).at(50, 50.4, angleRad);
        Stamp whole = new GaussianRod(0).painter().sketch(rod, BOUNDS, 8);

        assertThat(new GaussianRod(0).painter().sketch(rod, BOUNDS).sum()).isBetween(0.965 * 500, 500.0);
        assertThat(new GaussianRod(0).painter().sketch(rod, BOUNDS).energy())
                .isCloseTo(whole.energy(), withinPercentage(0.2));
    }

    @Property(tries = 40, seed = "1")
    void aPileIsCountedAmongMaskedPixels(@ForAll long seed, @ForAll @IntRange(max = 300) int masked) {
        Frame frame = noise(seed);
        Pictures.map(frame, value -> Math.max(-1, Math.min(2, value)));
        Random random = new Random(seed);
        float[] masks = {Float.NaN, Float.POSITIVE_INFINITY, Float.NEGATIVE_INFINITY};
        for (int i = 0; i < masked; i++) {
            frame.row(random.nextInt(SIDE_PX))[random.nextInt(SIDE_PX)] = masks[i % 3];
        }
        double[] sampled = IntStream.range(0, SIDE_PX * SIDE_PX)
                .filter(at -> at / SIDE_PX % 5 == 0)
                .mapToDouble(at -> frame.row(at / SIDE_PX)[at % SIDE_PX])
                .toArray();
        DoubleUnaryOperator share = level ->
                (double) Arrays.stream(sampled).filter(value -> value == level).count() / sampled.length;

        assertThat(Clipping.of(frame)).isEqualTo(new Clipping(-1, share.applyAsDouble(-1), 2, share.applyAsDouble(2)));
    }

    @Property(tries = 10, seed = "1")
    void skippingSmoothBandsLosesNoSpike(@ForAll @IntRange(max = SIDE_PX - 1) int x, @ForAll boolean paired) {
        for (int y = paired ? 2 : 0; y < (paired ? SIDE_PX - 2 : SIDE_PX); y++) {
            Frame frame = new Frame(SIDE_PX, SIDE_PX);
            List<Point> spikes = paired ? List.of(new Point(x, y - 1), new Point(x, y)) : List.of(new Point(x, y));
            spikes.forEach(spike -> frame.row(spike.y)[spike.x] = 80);

            assertThat(Spikes.find(frame, 1)).isEqualTo(spikes);
        }
    }

    @Property(tries = 20, seed = "1")
    void coarseBinsGiveTheSameBackgroundAndNoise(@ForAll long seed) {
        Frame coarsely = noise(seed);
        Frame finely = noise(seed);
        Background coarse = Background.coarse(SIDE_PX, SIDE_PX, 64);
        Background fine = new Background(SIDE_PX, SIDE_PX, 64, 1);

        coarse.estimate(coarsely);
        fine.estimate(finely);
        coarse.subtractFrom(coarsely);
        fine.subtractFrom(finely);

        assertThat(coarse.rms()).isCloseTo(fine.rms(), withinPercentage(1));
        assertThat(coarsely.row(50)[50]).isCloseTo(finely.row(50)[50], within(0.02f));
    }

    @Test
    void differencesAreLimitedAndLeaveOutMaskedPixels() {
        Frame frame = new Frame(8, 1);
        System.arraycopy(new float[] {1, 3, 0, 1, 50, 7, 0, 0}, 0, frame.row(0), 0, 8);
        NeighbourDifferences differences = new NeighbourDifferences(8);

        differences.measure(frame, 0, 1, 6);

        assertThat(differences.mean(0, 5)).isEqualTo((2 + 1 + 6) / 3.0);
        assertThat(differences.mean(5, 8)).isNaN();
    }
}
