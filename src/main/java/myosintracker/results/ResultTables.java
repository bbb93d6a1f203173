package myosintracker.results;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import myosintracker.checks.Warning;
import myosintracker.common.InputException;
import myosintracker.network.actin.OnActin;
import myosintracker.network.flow.FlowField;
import myosintracker.pipeline.Analysis;
import myosintracker.pipeline.Result;
import myosintracker.settings.Setting;
import myosintracker.statistics.Estimate;
import myosintracker.statistics.Filament;
import myosintracker.statistics.State;
import myosintracker.statistics.Statistics;
import myosintracker.statistics.curves.Distribution;
import myosintracker.statistics.curves.Histogram;
import myosintracker.statistics.curves.LagCurves;
import myosintracker.statistics.curves.Occupancy;
import myosintracker.statistics.dwell.Survival;

/** Every table of a result folder. */
public final class ResultTables {
    private record LagRow(LagCurves curves, int lag) {}

    private record BinRow(String quantity, State state, double lag, Histogram histogram, int bin) {}

    private ResultTables() {}

    /** One for each table. They may run side by side. */
    public static List<Supplier<Table<?>>> makers(Result result) {
        List<Filament> filaments = result.analysis().filaments();
        Statistics statistics = result.statistics();
        boolean hasActin = result.actin().isPresent()
                || filaments.stream().anyMatch(filament -> OnActin.isKnown(filament.track()));
        List<Supplier<Table<?>>> makers = new ArrayList<>(List.of(
                () -> SpotRow.table(filaments).with(hasActin ? SpotRow.ACTIN_COLUMNS : List.of()),
                () -> TrackTables.tracks(filaments, result.settings().number(Setting.CONTRAST_PER_KDA))
                        .with(hasActin ? TrackTables.ACTIN_COLUMNS : List.of()),
                () -> TrackTables.segments(filaments, statistics),
                () -> lags(statistics),
                () -> estimates(result),
                () -> distributions(statistics),
                () -> frames(result.analysis(), statistics.states().contains(State.STILL)),
                () -> survival(statistics.survival()),
                () -> BreakdownTables.windows(result),
                () -> BreakdownTables.sizes(result),
                () -> BreakdownTables.overlaps(statistics.overlaps())));
        double pixelUm = result.analysis().movie().calibration().pixelWidthUm();
        result.actin().ifPresent(actin -> makers.add(() -> ActinFiles.table(actin, pixelUm)));
        Analysis analysis = result.analysis();
        if (FlowField.under(filaments).isPresent()) {
            makers.add(() -> FlowTable.of(analysis.flowMaps(), analysis.movie().calibration()));
        }
        return makers;
    }

    public static Table<?> named(Result result, String name) {
        List<String> names = new ArrayList<>();
        // The later tables take long to make.
        for (Supplier<Table<?>> maker : makers(result)) {
            Table<?> table = maker.get();
            if (table.name().equals(name)) {
                return table;
            }
            names.add(table.name());
        }
        throw new InputException("There is no table '" + name + "'. The tables are: " + String.join(", ", names) + ".");
    }

    private static Table<?> lags(Statistics statistics) {
        List<LagRow> rows = new ArrayList<>();
        for (State state : statistics.states()) {
            for (int lag = 1; lag <= statistics.curves(state).lags(); lag++) {
                rows.add(new LagRow(statistics.curves(state), lag));
            }
        }
        List<Column<LagRow>> columns = new ArrayList<>();
        columns.add(Column.words("state", "State", row -> row.curves.state().key()));
        columns.add(Column.whole("lag_frames", "Lag (frames)", LagRow::lag));
        columns.add(Column.real("lag_s", "Lag (s)", row -> row.curves.lagS(row.lag)));
        for (LagCurves.Curve curve : LagCurves.Curve.values()) {
            String stem = curve.name().toLowerCase(Locale.ROOT);
            String unit = curve == LagCurves.Curve.MSD ? "_um2" : "_rad2";
            columns.add(Column.real(stem + unit, "Mean square", row -> row.curves.mean(curve, row.lag)));
            columns.add(Column.real(
                    stem + "_error" + unit,
                    "Standard error",
                    row -> row.curves.evidence(curve, row.lag).plainEstimate().standardError()));
            columns.add(Column.whole(stem + "_pairs", "Pairs of points", row -> row.curves.pairs(curve, row.lag)));
        }
        return new Table<>("msd", columns, rows);
    }

    private static Table<?> estimates(Result result) {
        List<Column<Statistics.Row>> columns = new ArrayList<>();
        columns.add(Column.words("quantity", "Quantity", Statistics.Row::quantity));
        columns.add(Column.words("state", "State", row -> row.state().key()));
        columns.addAll(estimateColumns(Statistics.Row::estimate, row -> DoubtMarks.of(row, result)));
        return new Table<>("statistics", columns, result.statistics().rows());
    }

    /** For a table with a row for each quantity. */
    static <R> List<Column<R>> estimateColumns(Function<R, Estimate> estimate, Function<R, List<Warning>> doubts) {
        List<Column<R>> columns = new ArrayList<>(Column.estimate("estimate", "", estimate));
        columns.add(Column.whole("tracks", "Tracks", row -> estimate.apply(row).tracks()));
        columns.add(Column.words(
                "reason", "Why undefined", row -> estimate.apply(row).reason()));
        columns.add(
                Column.words("doubts", "Failed checks that may bias it", row -> DoubtMarks.cell(doubts.apply(row))));
        return columns;
    }

    private static Table<?> distributions(Statistics statistics) {
        List<BinRow> rows = new ArrayList<>();
        for (Distribution distribution : statistics.distributions()) {
            addBins(distribution.observable().key(), distribution.state(), Double.NaN, distribution.histogram(), rows);
        }
        for (State state : statistics.states()) {
            for (int lag = 1; lag <= statistics.curves(state).fitLags(); lag++) {
                addBins(
                        "orientation_change_rad",
                        state,
                        lag,
                        statistics.curves(state).turnHistogram(lag),
                        rows);
            }
        }
        List<Column<BinRow>> columns = List.of(
                Column.words("quantity", "Quantity", BinRow::quantity),
                Column.words("state", "State", row -> row.state.key()),
                Column.whole("lag_frames", "Lag (frames)", BinRow::lag),
                Column.real("bin_low", "Lower edge", row -> row.histogram.edge(row.bin)),
                Column.real("bin_high", "Upper edge", row -> row.histogram.edge(row.bin + 1)),
                Column.whole("count", "Count", row -> row.histogram.count(row.bin)),
                Column.real("density", "Probability density", row -> row.histogram.density(row.bin)));
        return new Table<>("distributions", columns, rows);
    }

    private static void addBins(String quantity, State state, double lag, Histogram histogram, List<BinRow> into) {
        for (int bin = 0; histogram.total() > 0 && bin < histogram.bins(); bin++) {
            into.add(new BinRow(quantity, state, lag, histogram, bin));
        }
    }

    private static Table<?> frames(Analysis analysis, boolean knowsStill) {
        Occupancy occupancy =
                new Occupancy(analysis.filaments(), analysis.movie().frames());
        boolean hasDrift = analysis.settings().isOn(Setting.SUBTRACT_DRIFT);
        List<Column<Integer>> columns = List.of(
                Column.whole("frame", "Frame", frame -> frame),
                Column.real(
                        "time_s",
                        "Time (s)",
                        frame -> frame * analysis.movie().calibration().frameIntervalS()),
                Column.whole("bound", "Filaments", frame -> occupancy.bound(State.ALL, frame)),
                Column.whole("processive", "Processive", frame -> occupancy.bound(State.PROCESSIVE, frame)),
                Column.whole("diffusive", "Diffusive", frame -> occupancy.bound(State.DIFFUSIVE, frame)),
                Column.whole("included", "On included tracks", occupancy::included),
                Column.fixed(
                        "drift_x_px",
                        "Drift in x (px)",
                        frame -> hasDrift ? analysis.drift().xPx(frame) : Double.NaN),
                Column.fixed(
                        "drift_y_px",
                        "Drift in y (px)",
                        frame -> hasDrift ? analysis.drift().yPx(frame) : Double.NaN),
                Column.whole("still", "Still", frame -> knowsStill ? occupancy.bound(State.STILL, frame) : Double.NaN));
        return new Table<>(
                "frames",
                columns,
                IntStream.range(0, analysis.movie().frames()).boxed().toList());
    }

    private static Table<?> survival(Survival survival) {
        List<Column<Survival.Step>> columns = new ArrayList<>();
        columns.add(Column.real("time_s", "Time (s)", Survival.Step::timeS));
        columns.add(Column.whole("at_risk", "At risk", Survival.Step::atRisk));
        columns.add(Column.whole("ended", "Ended", Survival.Step::ended));
        columns.addAll(Column.estimate("surviving", "", Survival.Step::surviving));
        columns.add(Column.real(
                "one_exponential", "One exponential", step -> survival.fit().surviving(1, step.timeS())));
        columns.add(Column.real(
                "two_exponentials", "Two exponentials", step -> survival.fit().surviving(2, step.timeS())));
        return new Table<>("survival", columns, survival.curve());
    }
}
