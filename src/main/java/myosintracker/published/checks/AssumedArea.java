package myosintracker.published.checks;

import myosintracker.checks.Check;
import myosintracker.checks.Doubts;
import myosintracker.checks.Finding;
import myosintracker.checks.tracks.Run;
import myosintracker.common.Message;
import myosintracker.common.Numbers;
import myosintracker.settings.Setting;
import myosintracker.statistics.State;
import myosintracker.statistics.curves.Observable;

/** Whether A_av suits the movie. */
public final class AssumedArea implements Check<Run> {
    private static final double TOLERATED_RATIO = 1.5;

    @Override
    public Finding examine(Run run) {
        double meanPx2 = run.statistics()
                .distribution(Observable.AREA, State.ALL)
                .mean()
                .estimate()
                .value();
        double ratio = meanPx2 / run.settings().number(Setting.AVERAGE_AREA);
        return Finding.of("assumed_area", "The average area suits the movie")
                .and("mean_area_px2", meanPx2)
                .within("mean_over_assumed_area", ratio, 1 / TOLERATED_RATIO, TOLERATED_RATIO)
                .orElse(
                        Message.of(
                                "The mean area, " + Numbers.rounded(meanPx2, 3) + " px², is far from ",
                                run.settings().stated(Setting.AVERAGE_AREA),
                                ", which steers linking and the cut at A_max."),
                        Message.of("Run calibrate."),
                        Doubts.DURATIONS);
    }
}
