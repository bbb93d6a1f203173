package myosintracker.statistics.resampling;

import java.util.Map;
import java.util.SplittableRandom;
import java.util.concurrent.ConcurrentHashMap;
import myosintracker.common.Vectors;

/** The random draws of one seed. A movie's bootstraps mostly have all their bundles, and so can share them. */
public final class Draws {
    private final long seed;
    private final Map<Integer, double[][]> shared = new ConcurrentHashMap<>();

    public Draws(long seed) {
        this.seed = seed;
    }

    public long seed() {
        return seed;
    }

    /** For each bundle of the tracks, how often each resample draws it. */
    double[][] counts(int tracks, int mostBundles) {
        return tracks < mostBundles ? draw(tracks) : shared.computeIfAbsent(mostBundles, this::draw);
    }

    private double[][] draw(int bundles) {
        double[][] counts = Vectors.zeros(bundles, Bootstrap.RESAMPLES);
        SplittableRandom random = new SplittableRandom(seed);
        for (int sample = 0; sample < Bootstrap.RESAMPLES; sample++) {
            for (int i = 0; i < bundles; i++) {
                counts[random.nextInt(bundles)][sample]++;
            }
        }
        return counts;
    }
}
