package myosintracker.checks.tracks;

import java.util.List;
import myosintracker.checks.Check;
import myosintracker.common.Message;
import myosintracker.settings.Setting;

/** The checks of the tracks that every method shares. A method adds its own. */
public final class TrackChecks {
    private TrackChecks() {}

    /**
     * @param sensitivity the setting that decides how faint a detection may be
     * @param bridging how to bridge longer gaps, to follow the word "or"
     */
    public static List<Check<Run>> shared(Setting sensitivity, Message bridging) {
        return List.of(
                new SmallDetections(),
                new FewDetections(sensitivity),
                new SingleFrame(),
                new ShortTracks(sensitivity),
                new MuchExcluded(),
                new FewTracks(),
                new StepsNearLimit(),
                new BrokenTracks(bridging),
                new Shake(),
                new StageJumps(),
                new FastTurning(),
                new LongStays());
    }
}
