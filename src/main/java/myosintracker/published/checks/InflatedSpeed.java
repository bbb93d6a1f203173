package myosintracker.published.checks;

import myosintracker.checks.Check;
import myosintracker.checks.Doubts;
import myosintracker.checks.Effect;
import myosintracker.checks.Finding;
import myosintracker.checks.tracks.Run;
import myosintracker.common.Message;
import myosintracker.common.Numbers;
import myosintracker.settings.Setting;
import myosintracker.statistics.Filament;
import myosintracker.statistics.Headline;
import myosintracker.statistics.resampling.Jackknife;
import myosintracker.statistics.resampling.Tally;
import myosintracker.track.Track;

/** Whether the processive steps point one way. A speed from their lengths counts diffusion and noise as travel. */
public final class InflatedSpeed implements Check<Run> {
    /** Enough for noise to cancel, and too few for a path to curve. */
    private static final int STEPS = 4;

    /** The speed is then about 10% high, since a run's first and last steps are short. */
    private static final double TOLERATED_EXCESS = 0.17;

    private static final int MOST_SPOTS = 30_000;

    private enum Sum {
        PATH_PX,
        DISTANCE_PX
    }

    @Override
    public boolean appliesTo(Run run) {
        return run.figure(Headline.PROCESSIVE_SPEED) > 0;
    }

    @Override
    public Finding examine(Run run) {
        Effect excess = Effect.of(
                Jackknife.of(run.sample(MOST_SPOTS), Sum.class, 0, InflatedSpeed::addPathAndDistance),
                sums -> sums.ratio(Sum.PATH_PX, Sum.DISTANCE_PX) - 1);
        return Finding.of("inflated_speed", "The length of a processive step is mostly travel")
                .atMost("excess_of_path_over_travel", excess, TOLERATED_EXCESS)
                .orElse(
                        Message.of(
                                "The processive steps are " + Numbers.percent(excess.value())
                                        + " longer than the travel that they add up to. Noise and diffusion raise the speed, and slow runs are missed."),
                        Message.of(
                                "Use ", Setting.METHOD.at("refined"), ", which measures the velocity along the path."),
                        Doubts.WALKING);
    }

    private static void addPathAndDistance(Filament filament, Tally<Sum> into) {
        Track track = filament.track();
        int steps = 0;
        for (int point = 0; point < track.size(); point++) {
            steps = track.hasStep(point) && filament.motion().isProcessive(point) ? steps + 1 : 0;
            if (steps == STEPS) {
                into.add(Sum.PATH_PX, track.pathPx(point + 1 - STEPS, point + 1));
                into.add(Sum.DISTANCE_PX, track.distancePx(point + 1 - STEPS, point + 1));
                steps = 0;
            }
        }
    }
}
