package myosintracker.extraction;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import myosintracker.movie.Frame;
import myosintracker.testing.Fixtures;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class SidePeaksTest {
    private static final float[] HEIGHTS = {1, 1.2f, 1.4f, 1.7f, 2, 2.4f};

    private static List<Pixels> regions(Frame frame, float threshold) {
        return new RegionFinder(frame.width()).find(frame, threshold, 1, row -> {});
    }

    private static double peak(Pixels region) {
        return new Source(region, HEIGHTS[0], null).peak;
    }

    private static double bound(Pixels region) {
        RegionGrid grid = new RegionGrid();
        grid.layOut(region);
        double bound = SidePeaks.mostFlux(grid, region.filtered, peak(region), HEIGHTS);
        assertThat(grid.cells).containsOnly(0);
        return bound;
    }

    private static boolean startsIn(Pixels branch, Pixels region) {
        return IntStream.range(0, region.size())
                .anyMatch(pixel -> region.xs[pixel] == branch.xs[0] && region.ys[pixel] == branch.ys[0]);
    }

    @Property(seed = "1", tries = 200)
    void noBranchBesideTheSummitsHasMoreFlux(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Frame frame = Fixtures.frame(12, 9, (x, y) -> random.nextDouble(-2, 4));

        for (Pixels region : regions(frame, HEIGHTS[0])) {
            double bound = bound(region);
            for (float height : HEIGHTS) {
                assertThat(regions(frame, height).stream()
                                .filter(branch -> startsIn(branch, region))
                                .sorted(Comparator.comparingDouble(branch -> -peak(branch)))
                                .skip(1)
                                .mapToDouble(branch ->
                                        new Source(branch, height, null).flux - (double) height * branch.size()))
                        .allMatch(flux -> flux <= bound);
            }
        }
    }

    @Test
    void aSmoothHillHasNone() {
        Frame hill = Fixtures.frame(21, 15, (x, y) -> 3 - Math.hypot(x - 9.7, 2 * (y - 7.2)) / 4);

        assertThat(regions(hill, HEIGHTS[0])).map(SidePeaksTest::bound).containsExactly(0.0);
    }
}
