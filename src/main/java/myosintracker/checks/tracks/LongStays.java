package myosintracker.checks.tracks;

import myosintracker.checks.Check;
import myosintracker.checks.Doubts;
import myosintracker.checks.Finding;
import myosintracker.common.Message;
import myosintracker.common.Numbers;
import myosintracker.movie.correct.RawCorrection;
import myosintracker.settings.Setting;
import myosintracker.track.Spot;
import myosintracker.track.Track;

/**
 * Whether the tracks stay in one place for much of the sliding median's window. A filament that does dims itself, and
 * where many come near half of the window, others exceed it and vanish.
 */
public final class LongStays implements Check<Run> {
    public static final Message REMEDY =
            Message.of("Lengthen ", Setting.SLIDING_MEDIAN, ", and the movie if the window already spans it.");

    /** A pixel that is covered for a third of the window has its median raised by two thirds of the noise. */
    private static final double LONG_SHARE_OF_WINDOW = 1.0 / 3;

    /** In simulations D is then about a tenth too high. */
    private static final double TOLERATED_SHARE = 0.02;

    @Override
    public boolean appliesTo(Run run) {
        return run.settings().isOn(Setting.SLIDING_MEDIAN) && !run.filaments().isEmpty();
    }

    @Override
    public Finding examine(Run run) {
        int window = RawCorrection.window(
                run.settings().integer(Setting.SLIDING_MEDIAN), run.movie().frames());
        double longFrames = LONG_SHARE_OF_WINDOW * window;
        double share = run.filaments().stream()
                        .mapToDouble(filament -> spotsInLongStays(filament.track(), longFrames))
                        .sum()
                / run.filaments().stream()
                        .mapToDouble(filament -> filament.track().size())
                        .sum();
        return Finding.of("long_stays", "Filaments move on well within the sliding median's window")
                .atMost("share_in_long_stays", share, TOLERATED_SHARE)
                .and("window_frames", window)
                .orElse(
                        Message.of("The filaments spend " + Numbers.percent(share)
                                + " of their time in stays at one place that last over a third of the sliding median's "
                                + window + " frames. Such stays fade, and those over half of it vanish."),
                        REMEDY,
                        Doubts.ALL);
    }

    /** A stay lasts while the filament covers the point at which it began. */
    private static int spotsInLongStays(Track track, double longFrames) {
        int count = 0;
        int first = 0;
        for (int point = 1; point <= track.size(); point++) {
            if (point == track.size() || !covers(track.spot(point), track.spot(first))) {
                count += track.frame(point - 1) - track.frame(first) + 1 > longFrames ? point - first : 0;
                first = point;
            }
        }
        return count;
    }

    private static boolean covers(Spot spot, Spot place) {
        return Math.hypot(spot.xPx() - place.xPx(), spot.yPx() - place.yPx()) < spot.aPx();
    }
}
