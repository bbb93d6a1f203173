package myosintracker.refined.estimate;

import java.util.List;
import myosintracker.refined.states.Persistence;
import myosintracker.statistics.Filament;

/**
 * How much walking a movie could hide. No movie rules out a walk that is slow enough, so the limit is for runs of at
 * least {@link #RUN_S} at {@link #SPEED_UM_S} or faster.
 *
 * @param sigmas by how many standard errors the travel along the axes persists
 * @param upperShare the upper 95% limit of the share of the time spent in such runs; 1 where nothing can be told
 * @param slowestSpeedUmS under this even filaments that always walk might go unseen; infinite where nothing can be told
 */
public record WalkingLimit(double sigmas, double upperShare, double slowestSpeedUmS) {
    /** A sixth of the fastest speeds that the paper reports. */
    public static final double SPEED_UM_S = 0.1;

    public static final double RUN_S = 1;

    public static WalkingLimit of(List<Filament> filaments) {
        if (filaments.isEmpty()) {
            return new WalkingLimit(0, 1, Double.POSITIVE_INFINITY);
        }
        Persistence persistence =
                Persistence.of(filaments.stream().map(Filament::track).toList());
        double umSPerStridePx = filaments.get(0).pixelUm() / filaments.get(0).frameS();
        double runFrames = RUN_S / filaments.get(0).frameS();
        return new WalkingLimit(
                persistence.sigmas(),
                persistence.upperShare(SPEED_UM_S / umSPerStridePx, runFrames),
                persistence.slowestStridePx(runFrames) * umSPerStridePx);
    }
}
