package myosintracker.refined.checks;

import java.util.Set;
import myosintracker.checks.Check;
import myosintracker.checks.Finding;
import myosintracker.checks.tracks.Run;
import myosintracker.common.Message;
import myosintracker.statistics.Headline;

/** Whether the movie is long beside the dwell time that censoring infers from it. */
public final class ShortMovie implements Check<Run> {
    private static final double FEWEST_DWELL_TIMES = 5;

    @Override
    public Finding examine(Run run) {
        double dwellS = run.figure(Headline.MEAN_DWELL);
        double movieS = run.durationS();
        return Finding.of("short_movie", "The movie is long beside the dwell time")
                .atLeast("movie_s", movieS, FEWEST_DWELL_TIMES * dwellS)
                .failsIf(
                        dwellS > movieS / FEWEST_DWELL_TIMES,
                        Message.of(
                                "The movie lasts less than five mean dwell times, so that mean rests on the assumption of a steady state."),
                        Message.of("Film for longer."),
                        Set.of(Headline.MEAN_DWELL));
    }
}
