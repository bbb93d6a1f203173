package myosintracker.results;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import myosintracker.checks.Warning;
import myosintracker.pipeline.Comparison;
import myosintracker.statistics.Headline;

/** A comparison as tables: a row for each condition, and one for each movie. */
public final class ComparisonTables {
    private ComparisonTables() {}

    public static Table<Comparison.Condition> conditions(Comparison comparison) {
        List<Column<Comparison.Condition>> columns = new ArrayList<>();
        columns.add(Column.words("condition", "Condition", Comparison.Condition::name));
        columns.add(Column.whole(
                "movies", "Movies", condition -> condition.replicates().size()));
        columns.add(Column.whole(
                "tracks",
                "Included tracks",
                condition -> condition.pooled(Headline.PROCESSIVE_FRACTION).tracks()));
        for (Headline headline : comparison.headlines()) {
            columns.addAll(
                    Column.estimate(headline.stem(), headline.unitSuffix(), condition -> condition.pooled(headline)));
            columns.add(Column.real(
                    headline.stem() + "_replicate_sd" + headline.unitSuffix(),
                    "Spread of the replicates",
                    condition -> condition.replicateSpread(headline)));
        }
        columns.addAll(doubts(comparison, comparison::doubts));
        return new Table<>("comparison", columns, comparison.conditions());
    }

    public static Table<Comparison.Replicate> replicates(Comparison comparison) {
        List<Column<Comparison.Replicate>> columns = new ArrayList<>();
        columns.add(Column.words("folder", "Result folder", Comparison.Replicate::name));
        columns.add(Column.words("condition", "Condition", Comparison.Replicate::condition));
        columns.add(Column.whole(
                "tracks",
                "Included tracks",
                replicate ->
                        replicate.of(Headline.PROCESSIVE_FRACTION).estimate().tracks()));
        for (Headline headline : comparison.headlines()) {
            columns.addAll(Column.estimate(
                    headline.stem(),
                    headline.unitSuffix(),
                    replicate -> replicate.of(headline).estimate()));
        }
        columns.addAll(doubts(comparison, Comparison.Replicate::doubts));
        return new Table<>(
                "replicates",
                columns,
                comparison.conditions().stream()
                        .flatMap(condition -> condition.replicates().stream())
                        .toList());
    }

    public static String text(Comparison comparison) {
        StringBuilder text = new StringBuilder();
        for (Comparison.Condition condition : comparison.conditions()) {
            int movies = condition.replicates().size();
            text.append(condition.name()).append(": ").append(movies).append(movies == 1 ? " movie\n" : " movies\n");
            text.append(Summary.headlineLines(
                    comparison.headlines(),
                    condition::pooled,
                    headline -> comparison.doubts(condition, headline),
                    comparison.firstSettings()));
        }
        return text.toString();
    }

    private static <R> List<Column<R>> doubts(Comparison comparison, BiFunction<R, Headline, List<Warning>> doubts) {
        return comparison.headlines().stream()
                .map(headline -> Column.<R>words(
                        headline.stem() + "_doubts",
                        "Failed checks that may bias it",
                        row -> DoubtMarks.cell(doubts.apply(row, headline))))
                .toList();
    }
}
