package myosintracker.checks.tracks;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import myosintracker.checks.Chart;
import myosintracker.checks.Check;
import myosintracker.checks.Effect;
import myosintracker.checks.Finding;
import myosintracker.common.Message;
import myosintracker.common.Numbers;
import myosintracker.common.PointGrid;
import myosintracker.settings.Setting;
import myosintracker.statistics.Filament;
import myosintracker.statistics.Headline;
import myosintracker.statistics.resampling.Jackknife;
import myosintracker.statistics.resampling.Tally;
import myosintracker.track.Spot;
import myosintracker.track.Track;
import org.scijava.util.IntArray;

/**
 * Whether tracks break. A filament that is lost and found again begins a new track where its last one ended. Chance
 * landings are measured at the same places at other times, so places that attract filaments do not count. Each break
 * adds an ending, so the dwell time is short by the share of the endings that are breaks.
 */
record BrokenTracks(Message bridging) implements Check<Run> {
    private static final double TOLERATED_SHARE = 0.08;

    /** How long a filament is waited for. */
    private static final double WAIT_S = 3;

    private static final int SHORTEST_WAIT_FRAMES = 8;

    /** The wait and its controls are spread evenly over the movie. */
    private static final int WINDOWS = 4;

    /** The delays at which the shares are plotted. */
    private static final int DELAYS = 8;

    private static final int MOST_ENDINGS = 2500;

    /** The endings; those that a landing follows by each delay; and the same in the control windows together. */
    private enum Sum {
        ENDINGS,
        FOLLOWED,
        FOLLOWED_BY_CHANCE
    }

    /** The first spots of the tracks, in blocks of frames. */
    private static final class Landings {
        private final int waitFrames;
        private final Map<Integer, List<Spot>> spots;
        private final Map<Integer, PointGrid> grids = new HashMap<>();
        private final IntArray near = new IntArray();
        private final double reachPx;

        Landings(Run run, int waitFrames) {
            this.waitFrames = waitFrames;
            reachPx = run.settings().number(Setting.MAX_STEP);
            spots = run.included().stream()
                    .map(filament -> filament.track().spot(0))
                    .collect(Collectors.groupingBy(spot -> spot.frame() / waitFrames));
            spots.forEach((block, own) -> grids.put(block, new PointGrid(own, Spot::xPx, Spot::yPx)));
        }

        /** The frames from a time to the first landing within the last outline of a track; beyond the wait without one. */
        int delayFrames(Track track, int from) {
            Spot end = track.last();
            boolean hasShape = end.aPx() * end.bPx() > 0 && !Double.isNaN(end.axisRad());
            double alongPx = hasShape ? Spot.OUTLINE_SCALE * end.aPx() : reachPx;
            double acrossPx = hasShape ? Spot.OUTLINE_SCALE * end.bPx() : reachPx;
            double cos = hasShape ? Math.cos(end.axisRad()) : 1;
            double sin = hasShape ? Math.sin(end.axisRad()) : 0;
            int delay = waitFrames + 1;
            for (int block = from / waitFrames; block <= from / waitFrames + 1; block++) {
                PointGrid grid = grids.get(block);
                if (grid != null) {
                    grid.findWithin(end.xPx(), end.yPx(), alongPx, near);
                    for (int index = 0; index < near.size(); index++) {
                        Spot landing = Objects.requireNonNull(spots.get(block)).get(near.getValue(index));
                        double dxPx = landing.xPx() - end.xPx();
                        double dyPx = landing.yPx() - end.yPx();
                        boolean isOwn = landing.frame() == track.frame(0)
                                && landing.xPx() == track.spot(0).xPx();
                        double along = (dxPx * cos + dyPx * sin) / alongPx;
                        double across = (dyPx * cos - dxPx * sin) / acrossPx;
                        delay = landing.frame() > from && !isOwn && along * along + across * across <= 1
                                ? Math.min(delay, landing.frame() - from)
                                : delay;
                    }
                }
            }
            return delay;
        }
    }

    @Override
    public boolean appliesTo(Run run) {
        return run.movie().frames() > (WINDOWS + 1) * SHORTEST_WAIT_FRAMES;
    }

    @Override
    public Finding examine(Run run) {
        int waitFrames = (int) Math.min(
                run.movie().frames() / (WINDOWS + 1.0),
                Math.max(SHORTEST_WAIT_FRAMES, Math.rint(WAIT_S / run.frameS())));
        Jackknife<Sum> sums = landingsAfterEndings(run, waitFrames);
        Effect broken =
                Effect.of(sums, own -> (soon(own, DELAYS) - byChance(own, DELAYS)) / (1 - byChance(own, DELAYS)));
        double binS = waitFrames * run.frameS() / DELAYS;
        return Finding.of("broken_tracks", "Filaments are followed until they leave")
                .atMost("share_of_endings_that_are_breaks", broken, TOLERATED_SHARE)
                .shownBy(new Chart(
                        "New tracks where one ended",
                        "The gap between the two is the share of the endings that are breaks.",
                        "Time since the ending (s)",
                        "Share with a new track",
                        Chart.Series.of(
                                "after an ending",
                                Chart.Role.POINTS,
                                1,
                                DELAYS + 1,
                                bin -> Effect.of(sums, own -> soon(own, bin)).at(bin * binS)),
                        Chart.Series.of(
                                "at other times",
                                Chart.Role.REFERENCE,
                                1,
                                DELAYS + 1,
                                bin -> new Chart.Point(bin * binS, byChance(sums.totals(), bin)))))
                .orElse(
                        Message.of(Numbers.percent(broken.value())
                                + " of the tracks end only to begin again in the same place."
                                + " The filaments fade, change sign or overlap, unless they truly rebind."),
                        Message.of("Raise the contrast or lower the density, or ", bridging, "."),
                        List.of(
                                run.shift(Headline.MEAN_DWELL, -broken.value()),
                                run.shift(Headline.RUN_LENGTH, -broken.value())));
    }

    private static Jackknife<Sum> landingsAfterEndings(Run run, int waitFrames) {
        int span = run.movie().frames() - waitFrames;
        List<Filament> ended = run.included().stream()
                .filter(filament -> !filament.selection().endsAtBorder()
                        && filament.track().last().frame() < span)
                .toList();
        int stride = 1 + ended.size() / MOST_ENDINGS;
        List<Filament> sample = IntStream.range(0, ended.size() / stride)
                .mapToObj(index -> ended.get(index * stride))
                .toList();
        Landings landings = new Landings(run, waitFrames);
        return Jackknife.of(sample, Sum.class, DELAYS, (filament, into) -> {
            Spot end = filament.track().last();
            into.add(Sum.ENDINGS, 1);
            for (int window = 0; window < WINDOWS; window++) {
                int delay = landings.delayFrames(filament.track(), (end.frame() + window * span / WINDOWS) % span);
                for (int bin = 1; bin <= DELAYS; bin++) {
                    into.add(
                            window == 0 ? Sum.FOLLOWED : Sum.FOLLOWED_BY_CHANCE,
                            bin,
                            delay * DELAYS <= bin * waitFrames ? 1 : 0);
                }
            }
        });
    }

    private static double soon(Tally<Sum> sums, int bin) {
        return sums.sum(Sum.FOLLOWED, bin) / sums.sum(Sum.ENDINGS);
    }

    private static double byChance(Tally<Sum> sums, int bin) {
        return sums.sum(Sum.FOLLOWED_BY_CHANCE, bin) / sums.sum(Sum.ENDINGS) / (WINDOWS - 1);
    }
}
