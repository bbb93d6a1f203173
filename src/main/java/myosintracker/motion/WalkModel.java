package myosintracker.motion;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The hidden Markov model of a filament's motion.
 *
 * @param gait null where nothing walks
 */
record WalkModel(
        Spreads spreads, Switching switching, @Nullable Gait gait) {
    static WalkModel guess(List<Steps> tracks, Persistence persistence, double errorMemory) {
        Spreads spreads = Spreads.guess(tracks, errorMemory);
        Gait gait = persistence.showsWalking() ? Gait.guess(persistence) : null;
        return new WalkModel(spreads, Switching.guess(gait != null, spellScale(spreads, gait)), gait);
    }

    /** How many steps a walker needs to outrun its own scatter; at least 1. */
    private static double spellScale(Spreads spreads, @Nullable Gait gait) {
        double alongPx2 = spreads.variances()[Mode.WALKING.ordinal()][Steps.ALONG];
        return gait == null ? 1 : Math.max(1, alongPx2 / Math.exp(2 * gait.logStridePx()));
    }
}
