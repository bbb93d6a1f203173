package myosintracker.extraction;

import java.util.Arrays;
import myosintracker.common.CountingSort;
import org.jspecify.annotations.Nullable;
import org.scijava.util.IntArray;

/**
 * Multi-threshold deblending in one sweep. The levels rise geometrically from the detection threshold to the peak.
 * Pixels enter a union-find from the top level down; where two significant branches meet, each that has no such fork
 * above it is the core of an object.
 */
final class PeakTree {
    private static final int SMALLEST_BRANCH_PIXELS = 3;

    /** For each pixel its core or -1, and for each core the level at which it stood alone. */
    record Cores(int[] owners, double[] thresholds) {}

    private final ExtractionRules rules;
    private final float[] heights;
    private final int[] levelStarts;
    private final IntArray roots = new IntArray();
    private final IntArray branches = new IntArray();
    private final IntArray coreSeeds = new IntArray();
    private final IntArray coreLevels = new IntArray();
    /** While the tree grows, a cell holds 1 more than an ancestor of its pixel, and 0 until that enters. */
    private final RegionGrid grid = new RegionGrid();

    private int[] levels = new int[0];
    private int[] byLevel = new int[0];
    private int[] parents = new int[0];
    private int[] sizes = new int[0];
    private int[] meetings = new int[0];
    private double[] fluxes = new double[0];
    private boolean[] forked = new boolean[0];

    PeakTree(ExtractionRules rules) {
        this.rules = rules;
        heights = new float[rules.deblendLevels()];
        levelStarts = new int[rules.deblendLevels() + 1];
    }

    /** Null where the region is one object. */
    @Nullable
    Cores findCores(Source region, float threshold) {
        float[] values = region.pixels.filtered;
        layOutLevels(threshold, region.peak);
        grid.layOut(region.pixels);
        double leastFlux = rules.deblendContrast() * region.flux;
        return SidePeaks.mostFlux(grid, values, region.peak, heights) < leastFlux ? null : grow(values, leastFlux);
    }

    private @Nullable Cores grow(float[] values, double leastFlux) {
        prepare(values.length);
        sortIntoLevels(values);
        for (int level = heights.length - 1; level >= 0; level--) {
            findBranches(level + 1, leastFlux);
            enterLevel(level, values);
            if (branches.size() > 1) {
                noteForks(level + 1);
            }
        }
        Cores cores = coreSeeds.size() == 0 ? null : floodCores(values.length);
        grid.clear();
        return cores;
    }

    private void prepare(int size) {
        if (levels.length < size) {
            int capacity = size + size / 4;
            levels = new int[capacity];
            byLevel = new int[capacity];
            parents = new int[capacity];
            sizes = new int[capacity];
            meetings = new int[capacity];
            fluxes = new double[capacity];
            forked = new boolean[capacity];
        }
        roots.clear();
        coreSeeds.clear();
        coreLevels.clear();
    }

    private void layOutLevels(float threshold, double peak) {
        double ratio = Math.pow(peak / threshold, 1.0 / heights.length);
        double height = threshold;
        for (int level = 0; level < heights.length; level++) {
            heights[level] = (float) height;
            height *= ratio;
        }
    }

    private void sortIntoLevels(float[] values) {
        Arrays.fill(levels, 0, values.length, 0);
        for (int span = heights.length; span > 1; span -= span >> 1) {
            raiseLevels(values, span >> 1);
        }
        CountingSort.sort(levels, values.length, levelStarts, byLevel);
    }

    /** One round of a bisection for each pixel's level, without branches, which noise would make the processor mispredict. */
    private void raiseLevels(float[] values, int step) {
        for (int pixel = 0; pixel < values.length; pixel++) {
            levels[pixel] += Float.floatToRawIntBits(heights[levels[pixel] + step] - values[pixel]) >> 31 & step;
        }
    }

    /** Lists the significant components of all that has entered, which is all above {@code level}. */
    private void findBranches(int level, double leastFlux) {
        branches.clear();
        int kept = 0;
        for (int k = 0; k < roots.size(); k++) {
            int root = roots.getValue(k);
            if (parents[root] == root) {
                roots.setValue(kept++, root);
                if (sizes[root] >= Math.min(SMALLEST_BRANCH_PIXELS, rules.minPixels())
                        && fluxes[root] - (double) heights[level] * sizes[root] > leastFlux) {
                    // The sign keeps what later unions would hide: whether the branch had forked by itself.
                    branches.addValue(forked[root] ? ~root : root);
                }
            }
        }
        roots.setSize(kept);
    }

    private void enterLevel(int level, float[] values) {
        for (int k = levelStarts[level]; k < levelStarts[level + 1]; k++) {
            enter(byLevel[k], values[byLevel[k]]);
        }
    }

    private void enter(int pixel, float value) {
        int place = grid.places[pixel];
        // Mostly all neighbours that have entered share one parent, which can be found without a branch.
        int[] at = grid.cells;
        int above = place - grid.stride;
        int below = place + grid.stride;
        int shared = (at[above - 1]
                        | at[above]
                        | at[above + 1]
                        | at[place - 1]
                        | at[place + 1]
                        | at[below - 1]
                        | at[below]
                        | at[below + 1])
                - 1;
        int others = other(at[above - 1], shared)
                | other(at[above], shared)
                | other(at[above + 1], shared)
                | other(at[place - 1], shared)
                | other(at[place + 1], shared)
                | other(at[below - 1], shared)
                | other(at[below], shared)
                | other(at[below + 1], shared);
        int root = others != 0 ? uniteAround(place) : shared < 0 ? -1 : root(shared);
        if (root < 0) {
            root = pixel;
            roots.addValue(pixel);
            sizes[pixel] = 0;
            fluxes[pixel] = 0;
            meetings[pixel] = 0;
            forked[pixel] = false;
        }
        at[place] = root + 1;
        parents[pixel] = root;
        sizes[root]++;
        fluxes[root] += value;
    }

    /** Zero if the place is empty or names the shared ancestor. */
    private static int other(int entry, int shared) {
        return -entry >> 31 & (entry - 1 ^ shared);
    }

    private int uniteAround(int place) {
        int root = -1;
        for (int step : grid.neighbourSteps) {
            if (grid.cells[place + step] > 0) {
                int neighbour = root(grid.cells[place + step] - 1);
                root = root < 0 ? neighbour : unite(root, neighbour);
                grid.cells[place + step] = root + 1;
            }
        }
        return root;
    }

    private int unite(int first, int second) {
        if (first == second) {
            return first;
        }
        int larger = sizes[first] >= sizes[second] ? first : second;
        int smaller = first + second - larger;
        parents[smaller] = larger;
        sizes[larger] += sizes[smaller];
        fluxes[larger] += fluxes[smaller];
        forked[larger] |= forked[smaller];
        return larger;
    }

    private int root(int pixel) {
        int node = pixel;
        while (parents[node] != node) {
            parents[node] = parents[parents[node]];
            node = parents[node];
        }
        return node;
    }

    private void noteForks(int branchLevel) {
        for (int k = 0; k < branches.size(); k++) {
            meetings[trunkOf(k)]++;
        }
        for (int k = 0; k < branches.size(); k++) {
            if (meetings[trunkOf(k)] > 1) {
                forked[trunkOf(k)] = true;
                if (branches.getValue(k) >= 0) {
                    coreSeeds.addValue(branches.getValue(k));
                    coreLevels.addValue(branchLevel);
                }
            }
        }
        for (int k = 0; k < branches.size(); k++) {
            meetings[trunkOf(k)] = 0;
        }
    }

    private int trunkOf(int branch) {
        return root(Math.max(branches.getValue(branch), ~branches.getValue(branch)));
    }

    /** The tree is done, so a cell can now hold its pixel's level plus 1, and once it is claimed the core's complement. */
    private Cores floodCores(int size) {
        for (int pixel = 0; pixel < size; pixel++) {
            grid.cells[grid.places[pixel]] = levels[pixel] + 1;
        }
        double[] thresholds = new double[coreSeeds.size()];
        for (int core = 0; core < thresholds.length; core++) {
            thresholds[core] = heights[coreLevels.getValue(core)];
            flood(core, coreLevels.getValue(core));
        }
        int[] owners = new int[size];
        for (int pixel = 0; pixel < size; pixel++) {
            owners[pixel] = Math.max(-1, ~grid.cells[grid.places[pixel]]);
        }
        return new Cores(owners, thresholds);
    }

    /** The order by levels is no longer needed, and its array holds the queue of places. */
    private void flood(int core, int level) {
        int[] cells = grid.cells;
        byLevel[0] = grid.places[coreSeeds.getValue(core)];
        cells[byLevel[0]] = ~core;
        for (int next = 0, end = 1; next < end; next++) {
            for (int step : grid.neighbourSteps) {
                int neighbour = byLevel[next] + step;
                if (cells[neighbour] > level) {
                    cells[neighbour] = ~core;
                    byLevel[end++] = neighbour;
                }
            }
        }
    }
}
