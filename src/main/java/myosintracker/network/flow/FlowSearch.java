package myosintracker.network.flow;

import java.util.List;
import myosintracker.track.Drift;
import myosintracker.track.DriftEstimator;
import myosintracker.track.Flow;
import myosintracker.track.Track;

/** Tests a movie's tracks for a flow, and fits it. */
public final class FlowSearch {
    private static final double MOST_CHANCE = 0.001;
    /** Along the longer side of the finest grid on which the steps' agreement is tested. */
    private static final int TESTED_CELLS = 16;

    private static final int FEWEST_CELLS = 12;
    private static final int MOST_CELLS = 40;
    private static final double STEPS_PER_CELL = 30;
    private static final int PERIODS = 8;

    private final int frames;
    private final Glass glass;
    /** What is no flow. Where nothing is stuck, that is all the motion that the whole field shares. */
    private final Drift stage;

    public FlowSearch(List<Track> tracks, int frames) {
        this.frames = frames;
        glass = Glass.of(tracks, frames);
        stage = glass.stage().movesStage() ? glass.stage() : DriftEstimator.estimate(tracks, frames);
    }

    /** Whether neighbours share a motion that is not the stage's. */
    public boolean isShownBy(List<Witness> witnesses) {
        List<Witness> free = free(witnesses, Flow.NONE, stage);
        if (free.isEmpty()) {
            return false;
        }
        Grid grid = Grid.over(free, TESTED_CELLS, 1, frames);
        List<CellSums> bundles = CellSums.ofBundles(free, grid);
        if (!glass.stage().movesStage()) {
            // The stage's estimate has an error, which all these steps now share.
            double[][] errorPx = CellSums.total(bundles).uniformPx();
            bundles = bundles.stream()
                    .map(bundle -> new CellSums(bundle.weights(), bundle.residualsPx(errorPx)))
                    .toList();
        }
        return Agreement.among(bundles, grid, 2).chance() <= MOST_CHANCE;
    }

    /**
     * For witnesses that show a flow.
     *
     * @param guess tells more of the stuck filaments from the rest; {@link Flow#NONE} at first
     * @param seed of the errors' random draws
     */
    public FlowField fitted(List<Witness> witnesses, Flow guess, long seed) {
        List<Witness> free = free(witnesses, guess, glass.stage());
        double steps =
                free.stream().mapToInt(witness -> witness.track().size() - 1).sum();
        int side = (int) Math.max(FEWEST_CELLS, Math.min(MOST_CELLS, Math.sqrt(steps / STEPS_PER_CELL)));
        return new FlowField(new FlowFit(free, Grid.over(witnesses, side, PERIODS, frames)), glass, seed);
    }

    private List<Witness> free(List<Witness> witnesses, Flow flow, Drift common) {
        return witnesses.stream()
                .filter(witness -> !glass.holds(witness.track().spots(), flow))
                .map(witness -> witness.without(common))
                .toList();
    }
}
