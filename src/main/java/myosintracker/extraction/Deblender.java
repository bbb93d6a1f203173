package myosintracker.extraction;

import java.util.ArrayList;
import java.util.List;

/** Splits a region where it has several significant peaks. */
final class Deblender {
    private final PeakTree tree;

    Deblender(ExtractionRules rules) {
        tree = new PeakTree(rules);
    }

    void addSources(Pixels region, float threshold, List<Source> into) {
        Source whole = new Source(region, threshold, null);
        PeakTree.Cores found = tree.findCores(whole, threshold);
        if (found == null) {
            into.add(whole);
            return;
        }
        int count = found.thresholds().length;
        int[] coreOwners = found.owners().clone();
        Pixels[] corePixels = region.split(coreOwners, coreOwners, count);
        List<Source> cores = new ArrayList<>();
        for (int core = 0; core < count; core++) {
            cores.add(new Source(corePixels[core], found.thresholds()[core], null));
        }
        new PixelSharing(cores, threshold).assign(region, found.owners());
        Pixels[] parts = region.split(found.owners(), coreOwners, count);
        for (int core = 0; core < count; core++) {
            into.add(new Source(parts[core], threshold, cores.get(core)));
        }
    }
}
