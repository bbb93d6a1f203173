package myosintracker.statistics.curves;

import java.util.List;
import myosintracker.statistics.Filament;
import myosintracker.statistics.State;

/** How many filaments are bound in each frame, on all tracks, whether or not the statistics include them. */
public final class Occupancy {
    /** By state, then by frame. */
    private final int[][] bound;

    private final int[] included;

    public Occupancy(List<Filament> filaments, int frames) {
        bound = new int[State.values().length][frames];
        included = new int[frames];
        for (Filament filament : filaments) {
            for (int point = 0; point < filament.motion().size(); point++) {
                int frame = filament.track().frame(point);
                bound[State.ALL.ordinal()][frame]++;
                bound[State.of(filament.motion().state(point)).ordinal()][frame]++;
                included[frame] += filament.selection().included() ? 1 : 0;
            }
        }
    }

    public int bound(State state, int frame) {
        return bound[state.ordinal()][frame];
    }

    public int included(int frame) {
        return included[frame];
    }
}
