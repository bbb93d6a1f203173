package myosintracker.workflow;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import myosintracker.checks.Warning;
import myosintracker.common.InputException;
import myosintracker.common.Message;
import myosintracker.common.RunControl;
import myosintracker.common.RunOption;
import myosintracker.common.Samples;
import myosintracker.compare.Covariate;
import myosintracker.pipeline.Comparison;
import myosintracker.pipeline.Comparison.Origin;
import myosintracker.pipeline.Comparison.Replicate;
import myosintracker.pipeline.Reading;
import myosintracker.pipeline.Result;
import myosintracker.pipeline.Settings;
import myosintracker.report.pages.ComparisonReport;
import myosintracker.results.Column;
import myosintracker.results.ComparisonTables;
import myosintracker.results.ConditionSheet;
import myosintracker.results.ConditionSheet.Row;
import myosintracker.results.CsvWriter;
import myosintracker.results.Labels;
import myosintracker.results.OutputFolder;
import myosintracker.results.Table;
import myosintracker.results.TidyTable;
import org.jspecify.annotations.Nullable;

/** Compares result folders. Each is analysed anew from its spots.csv and settings.json, so edits to those count. */
public final class Comparing {
    private record Entry(Path folder, Row row, Settings settings) {}

    private final Map<String, Entry> entries = new LinkedHashMap<>();
    private final RunControl control;
    private int analysed;

    private Comparing(ResultFolders results, Map<Path, Row> rows, RunControl control) {
        rows.forEach((folder, row) ->
                entries.put(results.name(folder), new Entry(folder, row, Jobs.settingsBeside(folder))));
        this.control = control;
    }

    /**
     * @param folders result folders, or folders of them
     * @param sheetFile assigns folders to conditions; without it each folder is a condition
     * @param reference the condition that the others are compared with; if blank, the first
     */
    public static Comparison run(
            List<Path> folders, @Nullable Path sheetFile, String reference, Output output, RunControl control) {
        OutputFolder target =
                output.sparing(Stream.ofNullable(sheetFile).toList()).as(OutputFolder.Kind.COMPARISON);
        ResultFolders results = new ResultFolders(folders);
        List<Warning> warnings = new ArrayList<>();
        List<ConditionSheet.Axis> axes = new ArrayList<>();
        List<Column<Row>> ofSheet = new ArrayList<>();
        Map<Path, Row> rows = results.alone();
        if (sheetFile != null) {
            ConditionSheet sheet = new ConditionSheet(sheetFile);
            warnings.addAll(sheet.warnings());
            axes.addAll(sheet.axes());
            ofSheet.addAll(sheet.columns());
            rows = results.assigned(sheet.rows(), sheetFile, warnings);
        }
        String referenceName = conditionNamed(reference, rows.values());
        List<Covariate> covariates = covariates(axes, rows.values());
        target.check();
        Comparing job = new Comparing(results, rows, control);
        List<Replicate> listed = job.listed();
        List<Column<Replicate>> carried = ofSheet.stream()
                .map(column -> column.<Replicate>through(result -> job.entry(result.name()).row))
                .toList();
        AtomicReference<Comparison> done = new AtomicReference<>();
        target.write(folder -> {
                    List<TidyTable> tidy = TidyTable.in(folder);
                    Comparison comparison;
                    try {
                        comparison =
                                new Comparison(listed, one -> job.read(one, tidy), referenceName, covariates, warnings);
                    } catch (UncheckedIOException e) {
                        throw Objects.requireNonNull(e.getCause());
                    }
                    for (TidyTable table : tidy) {
                        table.finish(carried, comparison::counts);
                    }
                    for (Table<?> table : ComparisonTables.all(comparison, carried)) {
                        CsvWriter.write(table, folder, 1);
                    }
                    Extra.REPORT.write(
                            output,
                            control,
                            folder,
                            into -> ComparisonReport.write(comparison, output.wording(), into, control.threads()));
                    done.set(comparison);
                })
                .forEach(control::warn);
        return Objects.requireNonNull(done.get());
    }

    /** Which results are of one movie must be known before any is pooled, so their spots are read once for that alone. */
    private List<Replicate> listed() {
        List<String> names = List.copyOf(entries.keySet());
        List<MovieIdentity> identities = new ArrayList<>();
        for (Entry entry : entries.values()) {
            control.progress().report("Reading", identities.size(), names.size());
            identities.add(new MovieIdentity(entry.folder, entry.settings));
        }
        int[] first = MovieIdentity.firstOfEach(identities);
        return IntStream.range(0, first.length)
                .mapToObj(i -> {
                    Entry entry = entry(names.get(i));
                    Origin origin = new Origin(names.get(first[i]), entry.row.day(), entry.row.numbers());
                    return Replicate.listed(names.get(i), entry.row.condition(), origin, entry.settings);
                })
                .toList();
    }

    private Reading read(Replicate listed, List<TidyTable> tidy) {
        control.progress().report("Comparing", analysed++, entries.size());
        Result result = Jobs.analyse(
                entry(listed.name()).folder, listed.settings(), 0, RunControl.withThreads(control.threads()));
        try {
            for (TidyTable table : tidy) {
                table.add(listed, result);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return Reading.of(listed, result, entries.size());
    }

    private Entry entry(String name) {
        return Objects.requireNonNull(entries.get(name));
    }

    /** Those that still vary among the results that are at hand. */
    private static List<Covariate> covariates(List<ConditionSheet.Axis> axes, Collection<Row> rows) {
        List<Covariate> covariates = new ArrayList<>();
        for (ConditionSheet.Axis axis : axes) {
            double[] values = Samples.defined(rows, row -> row.numbers().getOrDefault(axis.name(), Double.NaN));
            if (Arrays.stream(values).distinct().count() > 1) {
                covariates.add(new Covariate(axis.name(), axis.label(), values));
            }
        }
        return covariates;
    }

    private static String conditionNamed(String typed, Collection<Row> rows) {
        List<String> names = rows.stream().map(Row::condition).distinct().toList();
        if (typed.isBlank()) {
            return names.get(0);
        }
        List<String> matches = Labels.matching(typed, names);
        if (matches.size() != 1) {
            throw new InputException(Message.of(
                    RunOption.REFERENCE,
                    " is '" + typed + "', but must be one of the conditions: '" + String.join("', '", names) + "'."));
        }
        return matches.get(0);
    }
}
