package myosintracker.statistics;

import java.util.List;

/** How many filaments are bound in each frame, on all tracks, whether or not the statistics include them. */
public final class Occupancy {
    private final int[] all;
    private final int[] processive;
    private final int[] included;

    public Occupancy(List<Filament> filaments, int frames) {
        all = new int[frames];
        processive = new int[frames];
        included = new int[frames];
        for (Filament filament : filaments) {
            for (int point = 0; point < filament.motion().size(); point++) {
                int frame = filament.track().frame(point);
                all[frame]++;
                processive[frame] += filament.motion().isProcessive(point) ? 1 : 0;
                included[frame] += filament.selection().included() ? 1 : 0;
            }
        }
    }

    public int bound(State state, int frame) {
        return switch (state) {
            case ALL -> all[frame];
            case PROCESSIVE -> processive[frame];
            case DIFFUSIVE -> all[frame] - processive[frame];
        };
    }

    public int included(int frame) {
        return included[frame];
    }
}
