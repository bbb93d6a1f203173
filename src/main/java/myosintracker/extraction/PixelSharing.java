package myosintracker.extraction;

import java.awt.geom.Point2D;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import myosintracker.common.PointGrid;
import org.scijava.util.IntArray;

/**
 * Deals the pixels between cores to them, in proportion to the Gaussian that each core suggests there. SEP draws lots;
 * here each pixel goes to the core that is owed most, which gives SEP's average outcome every time.
 */
final class PixelSharing {
    /** In a region of very many cores only the nearest compete, so that the time stays linear. */
    private static final int MOST_RIVALS = 24;

    private static final int BLOCK_PX = 16;
    private static final double NEGLIGIBLE_EXPONENT = 70;

    private final List<Source> cores;
    private final double[] amplitudes;
    private final double[] owed;
    private final double[] claims = new double[MOST_RIVALS];

    PixelSharing(List<Source> cores, float threshold) {
        this.cores = cores;
        amplitudes = new double[cores.size()];
        owed = new double[cores.size()];
        for (int k = 0; k < amplitudes.length; k++) {
            Source core = cores.get(k);
            double edgeExponent = core.pixels.size() / (2 * Math.PI * core.areaShare * core.a * core.b);
            amplitudes[k] = Math.min(Math.exp(edgeExponent), 4 * core.peak / threshold);
        }
    }

    /** Gives every pixel whose owner is negative a core. */
    void assign(Pixels region, int[] owners) {
        int[] all = new int[cores.size()];
        Arrays.setAll(all, core -> core);
        PointGrid grid = all.length > MOST_RIVALS ? new PointGrid(cores, core -> core.x, core -> core.y) : null;
        Map<Long, int[]> rivalsByBlock = new HashMap<>();
        for (int pixel = 0; pixel < owners.length; pixel++) {
            if (owners[pixel] < 0) {
                int x = region.xs[pixel];
                int y = region.ys[pixel];
                int[] rivals = grid == null
                        ? all
                        : rivalsByBlock.computeIfAbsent(
                                (long) (y / BLOCK_PX) * 100_003 + x / BLOCK_PX,
                                block -> nearest(
                                        grid, x - x % BLOCK_PX + BLOCK_PX / 2.0, y - y % BLOCK_PX + BLOCK_PX / 2.0));
                owners[pixel] = deal(x, y, rivals);
            }
        }
    }

    private int deal(int x, int y, int[] rivals) {
        double total = 0;
        double closestExponent = Double.POSITIVE_INFINITY;
        int winner = rivals[0];
        for (int k = 0; k < rivals.length; k++) {
            Source core = cores.get(rivals[k]);
            double exponent = core.scaledDistance2(x, y) / (2 * core.areaShare);
            claims[k] = exponent < NEGLIGIBLE_EXPONENT ? amplitudes[rivals[k]] * Math.exp(-exponent) : 0;
            total += claims[k];
            if (exponent < closestExponent) {
                closestExponent = exponent;
                winner = rivals[k];
            }
        }
        if (total > 0) {
            for (int k = 0; k < rivals.length; k++) {
                owed[rivals[k]] += claims[k] / total;
            }
            // A debt is not repaid with a pixel to which the core has hardly any claim: it would lie far off.
            double most = Double.NEGATIVE_INFINITY;
            for (int k = 0; k < rivals.length; k++) {
                if (claims[k] > 0.02 * total && owed[rivals[k]] > most) {
                    most = owed[rivals[k]];
                    winner = rivals[k];
                }
            }
            owed[winner]--;
        }
        return winner;
    }

    private int[] nearest(PointGrid grid, double x, double y) {
        IntArray found = new IntArray();
        for (double radius = BLOCK_PX; found.size() < MOST_RIVALS; radius *= 2) {
            grid.findWithin(x, y, radius, found);
        }
        return Arrays.stream(found.copyArray())
                .boxed()
                .sorted(Comparator.comparingDouble(
                        core -> Point2D.distanceSq(x, y, cores.get(core).x, cores.get(core).y)))
                .limit(MOST_RIVALS)
                .mapToInt(Integer::intValue)
                .toArray();
    }
}
