package myosintracker.statistics;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import myosintracker.statistics.resampling.Bootstrap;
import myosintracker.statistics.resampling.Evidence;
import myosintracker.track.Spot;

/**
 * The figures of the filaments of about one size. Tracks are sorted by their first spot alone: an average is more
 * precise for a long track, so the outer classes would fill with brief ones, and show a dependence where there is none.
 * The class's size is measured on the middle spots, whose errors had no part in the sorting.
 *
 * @param number from 0, the smallest
 * @param integratedContrast in the movie's units times px²
 */
public record SizeClass(
        Size sortedBy, int number, double lengthUm, double integratedContrast, Map<Headline, Estimate> figures) {
    public static final List<Headline> FIGURES =
            List.of(Headline.MEAN_DWELL, Headline.PROCESSIVE_SPEED, Headline.PROCESSIVE_FRACTION);

    private static final int MOST_CLASSES = 6;
    private static final int FEWEST_TRACKS_IN_A_CLASS = 30;

    private record Ranked(Filament filament, double size) {}

    /** Classes of about equally many tracks; none if the spots lack this size. */
    static List<SizeClass> of(Size size, Descriptives tracks, Estimators estimators, StatisticsRules rules) {
        List<Ranked> sorted = estimators.followed(tracks).stream()
                .filter(filament -> !filament.track().spot(0).blended() && !filament.isCutByBorder(0))
                .map(filament -> new Ranked(filament, size.of(filament.track().spot(0))))
                .filter(ranked -> !Double.isNaN(ranked.size))
                .sorted(Comparator.comparingDouble(Ranked::size))
                .toList();
        int count = Math.max(1, Math.min(MOST_CLASSES, sorted.size() / FEWEST_TRACKS_IN_A_CLASS));
        List<SizeClass> classes = new ArrayList<>();
        for (int part = 1, from = 0; part <= count; part++) {
            int to = Math.max(from, part * sorted.size() / count);
            // Equal sizes stay together, or the order of the tracks, which is that of time, would part them.
            while (to > 0 && to < sorted.size() && sorted.get(to).size == sorted.get(to - 1).size) {
                to++;
            }
            if (to > from) {
                List<Filament> members =
                        sorted.subList(from, to).stream().map(Ranked::filament).toList();
                classes.add(measured(size, classes.size(), members, estimators, rules));
            }
            from = to;
        }
        return classes;
    }

    private static SizeClass measured(
            Size size, int number, List<Filament> members, Estimators estimators, StatisticsRules rules) {
        Filament any = members.get(0);
        Map<Headline, Estimate> figures = new EnumMap<>(Headline.class);
        Map<Headline, Supplier<Evidence>> offered =
                estimators.ofPart(Bootstrap.ofPart(members, Span.ALL, rules.draws()), rules, any.frameS());
        offered.forEach((headline, evidence) -> {
            if (FIGURES.contains(headline)) {
                figures.put(headline, evidence.get().estimate().boundedAs(headline));
            }
        });
        return new SizeClass(
                size, number, typical(Size.LENGTH, members) * any.pixelUm(), typical(Size.MASS, members), figures);
    }

    private static double typical(Size size, List<Filament> members) {
        List<Spot> middles = new ArrayList<>();
        for (Filament filament : members) {
            middles.add(filament.track().spot(filament.track().size() / 2));
        }
        return size.medianOf(middles);
    }
}
