package myosintracker.checks.tracks;

import java.util.Arrays;
import java.util.Set;
import java.util.stream.IntStream;
import myosintracker.checks.Chart;
import myosintracker.checks.Check;
import myosintracker.checks.Doubts;
import myosintracker.checks.Finding;
import myosintracker.common.Message;
import myosintracker.statistics.Filament;
import myosintracker.statistics.Headline;
import myosintracker.track.Track;

/** Whether the stage jumps. A short jump moves all tracks at once, and one beyond the longest step ends them all. */
final class StageJumps implements Check<Run> {
    /** Of all endings. The tracks that are cut are the long ones, on which the tail of the dwell times rests. */
    private static final double TOLERATED_CUT_SHARE = 0.015;

    private static final double TOLERATED_SHARE_OF_D = 0.05;

    /** Of a mass ending by chance, in the whole movie. */
    private static final double LOG_CHANCE = Math.log(1e-4);

    private static final double MOST = 0.5;
    private static final int MOST_PLOTTED = 500;

    /** For each frame but the last, the tracks that came from an earlier one, and those of them that end in it. */
    private record Endings(int[] present, int[] ending) {
        static Endings of(Run run) {
            int frames = run.movie().frames() - 1;
            Endings endings = new Endings(new int[frames], new int[frames]);
            for (Filament filament : run.filaments()) {
                Track track = filament.track();
                for (int point = 1;
                        point < track.size() && !run.movie().gaps().isLastWatched(track.frame(point));
                        point++) {
                    endings.present[track.frame(point)]++;
                    endings.ending[track.frame(point)] += point + 1 == track.size() ? 1 : 0;
                }
            }
            return endings;
        }

        double share(int frame) {
            return (double) ending[frame] / Math.max(1, present[frame]);
        }

        double usualShare() {
            return (double) Arrays.stream(ending).sum() / Arrays.stream(present).sum();
        }

        /** By Chernoff's bound on the binomial's tail. */
        boolean isMassEnding(int frame, double usual) {
            double share = share(frame);
            double surprise = ending[frame] * Math.log(share / usual)
                    + (share < 1 ? (present[frame] - ending[frame]) * Math.log((1 - share) / (1 - usual)) : 0);
            return share > Math.max(MOST, usual) && Math.log(present.length) - surprise < LOG_CHANCE;
        }
    }

    @Override
    public boolean appliesTo(Run run) {
        return run.movie().frames() > 2;
    }

    @Override
    public Finding examine(Run run) {
        Endings endings = Endings.of(run);
        double usual = endings.usualShare();
        int[] cuts = IntStream.range(0, endings.present.length)
                .filter(frame -> endings.isMassEnding(frame, usual))
                .toArray();
        double cutShare = Arrays.stream(cuts)
                        .mapToDouble(frame -> endings.ending[frame] - usual * endings.present[frame])
                        .sum()
                / Math.max(1, Arrays.stream(endings.ending).sum());
        // A stuck filament that is cut no longer looks stuck, and brings all its time into the dwell.
        double toleratedCut = run.figure(Headline.STILL_FRACTION) > TOLERATED_CUT_SHARE ? 0 : TOLERATED_CUT_SHARE;
        StageMotion stage = run.stage();
        double shareOfD = stage.jumps()
                        .mapToDouble(frame -> Math.pow(stage.sharedStepPx(frame), 2))
                        .sum()
                / run.movie().frames()
                / run.diffusionPx2();
        int[] frames = IntStream.concat(Arrays.stream(cuts), stage.jumps())
                .distinct()
                .sorted()
                .toArray();
        return Finding.of("stage_jump", "The stage does not jump")
                .and("jumps", frames.length)
                .atMost("share_of_tracks_cut", cutShare, toleratedCut)
                .atMost("jumps_over_diffusion", shareOfD, TOLERATED_SHARE_OF_D)
                .shownBy(chart(endings, run.frameS()))
                .orElse(
                        Message.of(
                                "Most tracks " + (cuts.length > 0 ? "end" : "jump") + " at once after frame "
                                        + Arrays.stream(frames).min().orElse(0),
                                frames.length > 1 ? " and " + (frames.length - 1) + " more" : "",
                                ": the stage jumped, or frames are missing or spoilt."),
                        Message.of("Register the frames, or track the parts before and after as separate movies."),
                        Doubts.union(
                                Doubts.when(cutShare > toleratedCut, Doubts.DURATIONS),
                                Doubts.when(shareOfD > TOLERATED_SHARE_OF_D, Set.of(Headline.DIFFUSIVITY))));
    }

    private static Chart chart(Endings endings, double frameS) {
        int frames = endings.present.length;
        int stride = 1 + frames / MOST_PLOTTED;
        return new Chart(
                "Tracks that end",
                "A jump beyond the longest step ends nearly all tracks in one frame.",
                "Time (s)",
                "Share that ends in a frame",
                Chart.Series.of(
                        "",
                        Chart.Role.TRACE,
                        0,
                        (frames + stride - 1) / stride,
                        bin -> new Chart.Point(
                                bin * stride * frameS,
                                IntStream.range(bin * stride, Math.min(frames, (bin + 1) * stride))
                                        .mapToDouble(endings::share)
                                        .max()
                                        .orElse(0))),
                Chart.Series.level("most tracks", MOST, 0, frames * frameS));
    }
}
