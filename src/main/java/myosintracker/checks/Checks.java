package myosintracker.checks;

import java.util.List;
import java.util.stream.Stream;
import myosintracker.common.Workers;
import myosintracker.settings.Setting;

/** The checks that every method shares. A method adds its own. */
public final class Checks {
    public static final List<Check<FrameSample>> OF_SAMPLE =
            List.of(new Polarity(), new MixedPolarity(), new AveragedFrames());

    public static final List<Check<FrameCensus>> OF_CENSUS =
            Stream.concat(SpoiltFrames.ALL.stream(), Stream.of(new HotPixels())).toList();

    private Checks() {}

    /** @param sensitivity the setting that decides how faint a detection may be */
    public static List<Check<Run>> shared(Setting sensitivity) {
        return List.of(
                new SmallDetections(),
                new FewDetections(sensitivity),
                new SingleFrame(),
                new ShortTracks(sensitivity),
                new MuchExcluded(),
                new FewTracks(),
                new StepsNearLimit(),
                new BrokenTracks(),
                new Shake(),
                new StageJumps(),
                new FastTurning(),
                new LongStays());
    }

    /** The findings of the checks on the pixels. */
    public static <S> List<Finding> examineFrames(List<Check<S>> checks, S frames) {
        return examine(checks, frames, 1).stream().map(Finding::needingMovie).toList();
    }

    /** A finding for each check that applies. */
    public static <S> List<Finding> examine(List<Check<S>> checks, S subject, int threads) {
        return Workers.map(
                checks.stream().filter(check -> check.appliesTo(subject)).toList(),
                threads,
                check -> check.examine(subject));
    }
}
