package myosintracker.network.flow;

import java.util.List;
import myosintracker.statistics.Filament;
import myosintracker.statistics.Span;
import myosintracker.statistics.resampling.Bootstrap;
import myosintracker.statistics.resampling.Evidence;

/** How fast a movie's network contracts: as its {@link FlowMap} has it, or 0 with an upper limit where it has none. */
public final class ContractionRate {
    /**
     * Where the steps give the mean velocity in a field of the width L to within e, foci L / 2 apart are found in 19 of 20
     * movies from a rate of this many e / L.
     */
    private static final double SURELY_SHOWN = 60;

    private ContractionRate() {}

    /** @param across the witnesses that were asked */
    public static Evidence perS(List<Filament> included, List<Witness> across) {
        int tracks = across.size();
        if (tracks < CellSums.BUNDLES) {
            return Evidence.none(
                    tracks,
                    "needs " + CellSums.BUNDLES + " tracks with " + FlowMap.NEEDS + ", found " + tracks,
                    FlowMap.NEEDS);
        }
        Filament any = included.get(0);
        return FlowField.under(included)
                .map(field -> new FlowMap(field, Span.ALL, any.movie().calibration()).contractionPerS(tracks))
                .orElseGet(() -> Evidence.ofValues(tracks, 1, 0, new double[Bootstrap.RESAMPLES], FlowMap.NEEDS)
                        .ifNoneAtMost(hiddenPerFrame(across) / any.frameS()));
    }

    private static double hiddenPerFrame(List<Witness> across) {
        List<CellSums> bundles = CellSums.ofBundles(across, Grid.ofPeriods(1, 1));
        double squaresPx2 = bundles.stream()
                .mapToDouble(bundle -> CellSums.dot(bundle.stepsPx(), bundle.stepsPx()))
                .sum();
        double errorPx = Math.sqrt(squaresPx2 / 2) / CellSums.total(bundles).steps();
        return SURELY_SHOWN * errorPx / Grid.over(across, 1, 1, 1).cellPx();
    }
}
