package myosintracker.results;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import myosintracker.pipeline.Result;
import myosintracker.settings.Setting;
import myosintracker.statistics.Estimate;
import myosintracker.statistics.Headline;
import myosintracker.statistics.Overlaps;
import myosintracker.statistics.SizeClass;
import myosintracker.statistics.Statistics;
import myosintracker.statistics.TimeWindow;

/** The tables that part one movie's figures by time, by size and by dwell time. */
final class BreakdownTables {
    /** One figure of a part. It has the doubts of {@code kin} in the whole movie. */
    private record Row<P>(P part, String quantity, Estimate estimate, Headline kin) {}

    private BreakdownTables() {}

    static Table<?> windows(Result result) {
        List<Row<TimeWindow>> rows = new ArrayList<>();
        for (TimeWindow window : result.statistics().windows()) {
            addFigures(window, window.figures(), rows);
            rows.add(new Row<>(
                    window, Statistics.SEEN_LANDING_RATE, window.seenLandingsPerUm2S(), Headline.LANDING_RATE));
            rows.add(new Row<>(window, "seen_landing_rate_per_s", window.seenLandingsPerS(), Headline.MEAN_DWELL));
        }
        return table(
                "windows",
                List.of(
                        Column.real("start_s", "Start (s)", row -> row.part.startS()),
                        Column.real("end_s", "End (s)", row -> row.part.endS())),
                rows,
                result);
    }

    static Table<?> sizes(Result result) {
        List<Row<SizeClass>> rows = new ArrayList<>();
        result.statistics().sizeClasses().forEach(part -> addFigures(part, part.figures(), rows));
        double contrastPerKda = result.settings().number(Setting.CONTRAST_PER_KDA);
        return table(
                "sizes",
                List.of(
                        Column.words(
                                "sorted_by",
                                "Sorted by",
                                row -> row.part.sortedBy().key()),
                        Column.whole("size_class", "Class", row -> row.part.number()),
                        Column.real("length_um", "Length (µm)", row -> row.part.lengthUm()),
                        Column.real(
                                "integrated_contrast_px2",
                                "Integrated contrast (px²)",
                                row -> row.part.integratedContrast()),
                        Column.real("mass_kda", "Mass (kDa)", row -> row.part.integratedContrast() / contrastPerKda)),
                rows,
                result);
    }

    static Table<?> overlaps(Overlaps overlaps) {
        List<Column<Overlaps.DwellClass>> columns = new ArrayList<>(List.of(
                Column.real("shortest_dwell_s", "Shortest dwell time (s)", Overlaps.DwellClass::shortestS),
                Column.real("longest_dwell_s", "Longest dwell time (s)", Overlaps.DwellClass::longestS),
                Column.real("mean_dwell_s", "Mean dwell time (s)", Overlaps.DwellClass::meanDwellS),
                Column.whole("tracks", "Tracks", part -> part.share().tracks())));
        columns.addAll(Column.estimate("overlap_share", "", Overlaps.DwellClass::share));
        return new Table<>("overlaps", columns, overlaps.classes());
    }

    private static <P> void addFigures(P part, Map<Headline, Estimate> figures, List<Row<P>> into) {
        figures.forEach((headline, estimate) -> into.add(new Row<>(part, headline.key(), estimate, headline)));
    }

    private static <P> Table<Row<P>> table(String name, List<Column<Row<P>>> ofPart, List<Row<P>> rows, Result result) {
        List<Column<Row<P>>> columns = new ArrayList<>(ofPart);
        columns.add(Column.words("quantity", "Quantity", Row::quantity));
        columns.addAll(ResultTables.estimateColumns(Row::estimate, row -> result.doubts(row.kin)));
        return new Table<>(name, columns, rows);
    }
}
