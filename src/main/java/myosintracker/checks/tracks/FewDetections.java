package myosintracker.checks.tracks;

import myosintracker.checks.Check;
import myosintracker.checks.Doubts;
import myosintracker.checks.Finding;
import myosintracker.common.Message;
import myosintracker.settings.Setting;
import myosintracker.settings.SettingValues;

/** Whether anything was found, unless the cut at A_min explains why not. */
record FewDetections(Setting sensitivity) implements Check<Run> {
    private static final double FEWEST_PER_FRAME = 0.1;

    @Override
    public boolean appliesTo(Run run) {
        return run.removed().isPresent() && new SmallDetections().examine(run).passed();
    }

    @Override
    public Finding examine(Run run) {
        double perFrame = (double) run.spots() / run.movie().frames();
        long tooSmall = run.removed().orElseThrow().tooFewPixels();
        SettingValues settings = run.settings();
        Message regions = tooSmall == 0
                ? Message.NONE
                : Message.of(
                        " " + tooSmall + " regions had fewer pixels than ", settings.stated(Setting.MIN_PIXELS), ".");
        return Finding.of("few_detections", "Something was found")
                .needingMovie()
                .atLeast("spots_per_frame", perFrame, FEWEST_PER_FRAME)
                .orElse(
                        Message.of(perFrame == 0 ? "Nothing" : "Almost nothing", " was found.", regions),
                        Message.of(
                                tooSmall == 0 ? "Lower " : "Lower that or ",
                                settings.stated(sensitivity),
                                ", or check ",
                                Setting.DARK,
                                "."),
                        Doubts.ALL);
    }
}
