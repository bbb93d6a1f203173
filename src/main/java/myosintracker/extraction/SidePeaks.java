package myosintracker.extraction;

/**
 * A quick upper bound on the flux of any branch beside that of a region's summit, which spares most regions their tree.
 * A pixel's pass is the lowest point on the way to it from the summit. A branch stands apart only at levels above its
 * pixels' passes, and a way that is not the best one only raises the bound.
 *
 * <p>The values are positive, so that their bits compare as they do, and as integers without a branch.
 */
final class SidePeaks {
    private SidePeaks() {}

    /** @param heights of the levels, rising */
    static double mostFlux(RegionGrid grid, float[] values, double peak, float[] heights) {
        int summit = 0;
        while (values[summit] < peak) {
            summit++;
        }
        int[] passes = grid.cells;
        passes[grid.places[summit]] = Float.floatToRawIntBits(values[summit]);
        sweep(grid, values, summit, values.length, 1);
        sweep(grid, values, values.length - 1, -1, -1);
        double flux = 0;
        for (int pixel = 0; pixel < values.length; pixel++) {
            if (passes[grid.places[pixel]] < Float.floatToRawIntBits(values[pixel])) {
                flux += excess(values[pixel], bestPass(grid, grid.places[pixel], values[pixel]), heights);
            }
        }
        grid.clear();
        return flux;
    }

    /** Extends the ways in the order of the scan, or against it. */
    private static void sweep(RegionGrid grid, float[] values, int first, int end, int step) {
        int[] passes = grid.cells;
        int[] places = grid.places;
        int rowStep = step * grid.stride;
        for (int pixel = first; pixel != end; pixel += step) {
            int place = places[pixel];
            int behind = place - rowStep;
            int best =
                    Math.max(Math.max(passes[behind - 1], passes[behind]), Math.max(passes[behind + 1], passes[place]));
            passes[place] = Math.min(Float.floatToRawIntBits(values[pixel]), Math.max(best, passes[place - step]));
        }
    }

    private static float bestPass(RegionGrid grid, int place, float value) {
        int best = 0;
        for (int step : grid.neighbourSteps) {
            best = Math.max(best, grid.cells[place + step]);
        }
        grid.cells[place] = Math.min(best, Float.floatToRawIntBits(value));
        return Float.intBitsToFloat(grid.cells[place]);
    }

    /** Over the lowest level that the pass does not exceed. */
    private static double excess(float value, float pass, float[] heights) {
        for (int level = 0; pass < value && level < heights.length; level++) {
            if (heights[level] >= pass) {
                return Math.max(0, (double) value - heights[level]);
            }
        }
        return 0;
    }
}
