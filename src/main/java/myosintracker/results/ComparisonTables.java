package myosintracker.results;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import myosintracker.checks.Warning;
import myosintracker.compare.Dependence;
import myosintracker.pipeline.Comparison;
import myosintracker.pipeline.Comparison.Condition;
import myosintracker.pipeline.Comparison.Replicate;
import myosintracker.pipeline.Difference;
import myosintracker.pipeline.Kinetics;
import myosintracker.pipeline.Trend;
import myosintracker.settings.Setting;
import myosintracker.statistics.Headline;

/** A comparison as tables: of its conditions, its result folders, its differences and its trends. */
public final class ComparisonTables {
    private static final String DOUBTS = "Failed checks that may bias it";

    private ComparisonTables() {}

    /** That of the trends only if the sheet has numbers, and that of the kinetics only if those are concentrations. */
    public static List<Table<?>> all(Comparison comparison, List<Column<Replicate>> ofSheet) {
        List<Table<?>> tables = new ArrayList<>(
                List.of(conditions(comparison), replicates(comparison, ofSheet), differences(comparison)));
        if (!comparison.covariates().isEmpty()) {
            tables.add(trends(comparison));
        }
        if (!comparison.kinetics().isEmpty()) {
            tables.add(kinetics(comparison));
        }
        return tables;
    }

    private static Table<Condition> conditions(Comparison comparison) {
        List<Column<Condition>> columns = new ArrayList<>();
        columns.add(Column.words("condition", "Condition", Condition::name));
        columns.add(Column.whole(
                "movies", "Movies", condition -> condition.replicates().size()));
        columns.add(Column.whole("tracks", "Included tracks", Condition::tracks));
        for (List<Headline> headlines : List.of(figures(comparison, false), figures(comparison, true))) {
            for (Headline headline : headlines) {
                columns.addAll(Column.estimate(
                        headline.stem(), headline.unitSuffix(), condition -> condition.pooled(headline)));
                columns.add(Column.real(
                        headline.stem() + "_replicate_sd" + headline.unitSuffix(),
                        "Spread of the replicates",
                        condition -> condition.replicateSpread(headline)));
            }
            columns.addAll(doubts(headlines, comparison::doubts));
            for (Headline headline : headlines) {
                columns.addAll(span(
                        headline.stem() + "_movie_mean", headline.unitSuffix(), condition -> condition.mean(headline)));
            }
        }
        return new Table<>("comparison", columns, comparison.conditions());
    }

    private static Table<Replicate> replicates(Comparison comparison, List<Column<Replicate>> ofSheet) {
        List<Column<Replicate>> columns = new ArrayList<>();
        columns.add(Column.words("folder", "Result folder", Replicate::name));
        columns.add(Column.words("condition", "Condition", Replicate::condition));
        columns.add(Column.whole("tracks", "Included tracks", Replicate::tracks));
        columns.addAll(estimates(figures(comparison, false)));
        columns.add(Column.words("day", "Day", replicate -> replicate.origin().day()));
        columns.add(Column.words(
                "same_movie_as",
                "The first folder of the same movie",
                replicate -> replicate.origin().movie().equals(replicate.name())
                        ? ""
                        : replicate.origin().movie()));
        columns.add(Column.whole("counted", "Counted", replicate -> Column.flag(comparison.counts(replicate))));
        columns.addAll(estimates(figures(comparison, true)));
        // A column of that name is where our own came from.
        columns.addAll(ConditionSheet.apartFrom(
                columns.stream().map(Column::name).toList(),
                ofSheet.stream()
                        .filter(column -> !column.name().equalsIgnoreCase("day"))
                        .toList()));
        return new Table<>("replicates", columns, comparison.results());
    }

    /** Those of the network follow all columns of the others, which scripts may read by their places. */
    private static List<Headline> figures(Comparison comparison, boolean ofNetwork) {
        return comparison.headlines().stream()
                .filter(headline -> headline.isOfNetwork() == ofNetwork)
                .toList();
    }

    private static List<Column<Replicate>> estimates(List<Headline> headlines) {
        List<Column<Replicate>> columns = new ArrayList<>();
        for (Headline headline : headlines) {
            columns.addAll(
                    Column.estimate(headline.stem(), headline.unitSuffix(), replicate -> replicate.estimate(headline)));
        }
        columns.addAll(doubts(headlines, Replicate::doubts));
        return columns;
    }

    /** Of a figure's plot and its column of doubts. The two landing rates share a stem, so the later one keeps its unit. */
    public static String shortName(Headline headline) {
        return headline == Headline.ACTIN_LANDING_RATE ? headline.key() : headline.stem();
    }

    private static Table<Difference> differences(Comparison comparison) {
        List<Column<Difference>> columns = new ArrayList<>();
        columns.add(Column.words("quantity", "Figure", row -> row.headline().key()));
        columns.add(
                Column.words("condition", "Condition", row -> row.condition().name()));
        columns.add(
                Column.words("reference", "Reference", row -> row.reference().name()));
        columns.addAll(span("ratio", "", row -> row.dependence().ratio()));
        columns.add(Column.real("p_value", "p", Difference::pValue));
        columns.add(Column.real("p_adjusted", "p, adjusted for the number of conditions", Difference::adjustedPValue));
        columns.add(Column.whole(
                "movies", "Movies with the figure", row -> row.condition().figures(row.headline()).length));
        columns.add(Column.whole(
                "reference_movies",
                "The reference's movies with it",
                row -> row.reference().figures(row.headline()).length));
        columns.addAll(test(Difference::dependence, Difference::note, Difference::warnings));
        columns.add(Column.words(
                "differing_settings",
                "Settings in which the movies differ",
                row -> row.differingSettings().stream().map(Setting::key).collect(Collectors.joining(" "))));
        columns.addAll(span("increase", "", row -> row.dependence().increase()));
        return new Table<>("differences", columns, comparison.differences());
    }

    private static Table<Trend> trends(Comparison comparison) {
        List<Column<Trend>> columns = new ArrayList<>();
        columns.add(Column.words("quantity", "Figure", row -> row.headline().key()));
        columns.add(Column.words(
                "against", "The sheet's column", row -> row.covariate().label()));
        columns.add(Column.words("per", "The step in that column", Trend::step));
        columns.addAll(span("ratio", "", row -> row.dependence().factor()));
        columns.add(Column.real("p_value", "p", Trend::pValue));
        columns.addAll(span("increase", "", row -> row.dependence().increase()));
        columns.addAll(test(Trend::dependence, Trend::note, Trend::warnings));
        return new Table<>("trends", columns, comparison.trends());
    }

    private static Table<Kinetics> kinetics(Comparison comparison) {
        List<Column<Kinetics>> columns = new ArrayList<>();
        columns.add(Column.words("quantity", "Figure", row -> Kinetics.FIGURE.key()));
        columns.add(Column.words(
                "against", "The sheet's column", row -> row.covariate().label()));
        columns.add(Column.words("series", "Series", Kinetics::series));
        columns.addAll(span("vmax", "", row -> row.fit().vmax()));
        columns.addAll(span("km", "", row -> row.fit().km()));
        columns.add(
                Column.whole("movies", "Movies in the fit", row -> row.movies().size()));
        columns.addAll(test(row -> row.fit().dependence(), ComparisonText::note, Kinetics::warnings));
        return new Table<>("kinetics", columns, comparison.kinetics());
    }

    private static <R> List<Column<R>> span(String stem, String unit, Function<R, Dependence.Span> span) {
        return List.of(
                Column.real(stem + unit, "Estimate", row -> span.apply(row).value()),
                Column.real(
                        stem + "_low" + unit,
                        "Lower end of the 95% interval",
                        row -> span.apply(row).low()),
                Column.real(
                        stem + "_high" + unit,
                        "Upper end of the 95% interval",
                        row -> span.apply(row).high()));
    }

    private static <R> List<Column<R>> test(
            Function<R, Dependence> dependence, Function<R, String> note, Function<R, List<Warning>> doubts) {
        return List.of(
                Column.words("test", "Test", row -> dependence.apply(row).name()),
                Column.real(
                        "degrees_of_freedom",
                        "Degrees of freedom",
                        row -> dependence.apply(row).freedom()),
                Column.words("note", "Note", note),
                Column.words("doubts", DOUBTS, row -> DoubtMarks.cell(doubts.apply(row))));
    }

    private static <R> List<Column<R>> doubts(List<Headline> headlines, BiFunction<R, Headline, List<Warning>> doubts) {
        return headlines.stream()
                .map(headline -> Column.<R>words(
                        shortName(headline) + "_doubts", DOUBTS, row -> DoubtMarks.cell(doubts.apply(row, headline))))
                .toList();
    }
}
