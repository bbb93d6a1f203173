package myosintracker.published.checks;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import myosintracker.checks.Check;
import myosintracker.checks.Doubts;
import myosintracker.checks.Finding;
import myosintracker.checks.tracks.Run;
import myosintracker.common.Message;
import myosintracker.common.Numbers;
import myosintracker.common.RunControl;
import myosintracker.method.Segmenter;
import myosintracker.settings.Setting;
import myosintracker.statistics.Filament;
import myosintracker.statistics.Headline;
import myosintracker.track.Motion;
import myosintracker.track.Track;

/**
 * Whether more is processive than diffusion alone would give. The same segmenter runs on tracks as long as the
 * movie's, in which nothing walks.
 *
 * @param segmenter the one that gave the run its states
 */
public record ChanceWalking(Function<Run, Segmenter> segmenter) implements Check<Run> {
    private static final double TOLERATED_SHARE = 0.25;

    /** A long movie is sampled, and a short one repeated, to give about so many. */
    private static final int SPOTS = 15_000;

    private static final int MOST_REPEATS = 20;

    /** Fewer runs are within chance, however rare they are on average. */
    private static final int FEWEST_RUNS = 5;

    @Override
    public boolean appliesTo(Run run) {
        return run.figure(Headline.PROCESSIVE_FRACTION) > 0;
    }

    @Override
    public Finding examine(Run run) {
        double found = run.figure(Headline.PROCESSIVE_FRACTION);
        int runs = run.included().stream()
                .mapToInt(filament -> filament.motion().processiveSegments())
                .sum();
        List<Filament> sample = run.sample(SPOTS);
        ScrambledTracks scrambler = new ScrambledTracks(run, sample);
        List<Track> scrambled = new ArrayList<>();
        for (long repeat = Math.min(MOST_REPEATS, SPOTS / run.spots()); repeat >= 0; repeat--) {
            sample.forEach(filament -> scrambled.add(scrambler.like(filament.track())));
        }
        double byChance = segmenter.apply(run).segment(scrambled, RunControl.withThreads(1)).stream()
                        .mapToDouble(Motion::processivePoints)
                        .sum()
                / scrambled.stream().mapToInt(Track::size).sum();
        return Finding.of("chance_walking", "More is processive than diffusion alone would give")
                .and("processive_fraction", found)
                .atMost("fraction_by_chance", byChance, TOLERATED_SHARE * found)
                .atLeast("runs", runs, FEWEST_RUNS)
                .orElse(
                        Message.of(Numbers.percent(found) + " of the spots are processive, in " + runs
                                + (runs == 1 ? " run" : " runs") + ", but diffusion and noise alone give "
                                + Numbers.percent(byChance)
                                + ". Many runs may be chance, and their speed that of diffusion."),
                        Message.of("Use ", Setting.METHOD.at("refined"), ", which tests whether anything walks."),
                        Doubts.WALKING);
    }
}
