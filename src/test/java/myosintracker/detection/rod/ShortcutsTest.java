package myosintracker.detection.rod;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.awt.Rectangle;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import myosintracker.detection.sep.Background;
import myosintracker.movie.Frame;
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
        Stamp stamp = new RodPainter().sketch(Shape.roughly(15, 2, 500).at(50, yPx, 1), BOUNDS);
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
        double[] rod = Shape.roughly(15, widthPx, 500).at(placePx, placePx, angleRad);

        double[] sampled = variances(rod, widthPx);
        double[] whole = variances(rod, 1);

        assertThat(sampled).isNotEqualTo(whole);
        for (int k = 0; k < Parameter.POSE; k++) {
            assertThat(Math.sqrt(sampled[k])).isCloseTo(Math.sqrt(whole[k]), withinPercentage(5));
        }
    }

    /** The width of the model's usual rod decides whether all pixels count. */
    private static double[] variances(double[] rod, double usualWidthPx) {
        RodModel model = new RodModel(
                Shape.roughly(15, Math.max(usualWidthPx, 1.5), 500),
                null,
                0,
                FirstGuess.WIDE_CHANGE,
                new double[Parameter.COUNT],
                0,
                0,
                0,
                0);
        GroupFitter fitter = new GroupFitter(new Frame(SIDE_PX, SIDE_PX), model, new Prior(model, 5));
        NormalEquations equations = fitter.equations(fitter.drawAll(List.of(new GroupFitter.Start(rod, null))), 1);
        equations.solve(0);
        return equations.variances(0, Parameter.COUNT);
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
