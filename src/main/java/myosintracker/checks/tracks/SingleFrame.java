package myosintracker.checks.tracks;

import myosintracker.checks.Check;
import myosintracker.checks.Doubts;
import myosintracker.checks.Finding;
import myosintracker.common.Message;

/** Whether there can be tracks at all. */
final class SingleFrame implements Check<Run> {

    @Override
    public Finding examine(Run run) {
        int frames = run.movie().frames();
        return Finding.of("single_frame", "The movie has several frames")
                .atLeast("frames", frames, 2)
                .failsIf(
                        frames == 1,
                        Message.of("The movie has a single frame, so there are no tracks to measure."),
                        Message.NONE,
                        Doubts.ALL);
    }
}
