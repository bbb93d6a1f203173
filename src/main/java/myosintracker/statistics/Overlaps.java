package myosintracker.statistics;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import myosintracker.statistics.curves.Distribution;
import myosintracker.statistics.curves.Histogram;
import myosintracker.statistics.curves.Observable;
import myosintracker.statistics.resampling.Bootstrap;
import myosintracker.statistics.resampling.Evidence;

/**
 * The paper's two tests of whether overlaps shape the dwell times: the share of tracks that end in one should not depend
 * on the dwell time, and leaving those tracks out should not change it.
 *
 * @param meanDwellWithoutS by the method's own estimator, of the included tracks that do not end in an overlap
 * @param dwellsWithoutS the distribution of those tracks
 */
public record Overlaps(List<DwellClass> classes, Estimate meanDwellWithoutS, Histogram dwellsWithoutS) {
    /** The included tracks from one dwell time to another, both counted, and the share of them that ends in an overlap. */
    public record DwellClass(double shortestS, double longestS, double meanDwellS, Estimate share) {}

    /** Each class spans twice the frames of the one before. */
    static Overlaps of(Descriptives tracks, Estimators estimators, StatisticsRules rules) {
        double frameS = tracks.frameS();
        Map<Integer, List<Filament>> byWidth = new TreeMap<>();
        for (Filament filament : tracks.included()) {
            if (filament.endsWatched()) {
                int beyond = filament.track().dwellFrames() - rules.minFrames();
                byWidth.computeIfAbsent(Integer.highestOneBit(beyond + 1), width -> new ArrayList<>())
                        .add(filament);
            }
        }
        List<DwellClass> classes = new ArrayList<>();
        byWidth.forEach((width, members) -> classes.add(new DwellClass(
                (rules.minFrames() + width - 1) * frameS,
                (rules.minFrames() + 2 * width - 2) * frameS,
                members.stream().mapToDouble(Filament::dwellS).sum() / members.size(),
                share(members))));
        List<Filament> clear = tracks.included().stream()
                .filter(filament -> !filament.selection().endsInOverlap())
                .toList();
        return new Overlaps(
                List.copyOf(classes),
                estimators
                        .meanDwellS(new Bootstrap(clear, rules.draws()), rules)
                        .estimate(),
                Distribution.histogram(Observable.DWELL, Observable.DWELL.sample(clear, State.ALL), frameS));
    }

    /** With Wilson's interval, which also holds where none or all do. */
    private static Estimate share(List<Filament> members) {
        int tracks = members.size();
        if (tracks < Evidence.FEWEST_TRACKS) {
            return Estimate.undefined(tracks, "needs " + Evidence.FEWEST_TRACKS + " tracks, found " + tracks);
        }
        double share = members.stream()
                        .filter(filament -> filament.selection().endsInOverlap())
                        .count()
                / (double) tracks;
        double variance = share * (1 - share) / tracks;
        double pull = Evidence.NORMAL_975 * Evidence.NORMAL_975 / tracks;
        double arm = Evidence.NORMAL_975 * Math.sqrt(variance + pull / (4 * tracks));
        return new Estimate(
                share,
                share == 0 ? Double.NaN : Math.sqrt(variance),
                Math.max(0, (share + pull / 2 - arm) / (1 + pull)),
                Math.min(1, (share + pull / 2 + arm) / (1 + pull)),
                tracks,
                "");
    }
}
