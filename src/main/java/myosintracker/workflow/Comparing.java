package myosintracker.workflow;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import myosintracker.checks.Warning;
import myosintracker.common.InputException;
import myosintracker.common.Message;
import myosintracker.common.RunControl;
import myosintracker.common.RunOption;
import myosintracker.common.Samples;
import myosintracker.compare.Covariate;
import myosintracker.io.planes.FileNames;
import myosintracker.pipeline.Comparison;
import myosintracker.pipeline.Comparison.Replicate;
import myosintracker.pipeline.Result;
import myosintracker.report.pages.ComparisonReport;
import myosintracker.results.ComparisonTables;
import myosintracker.results.ConditionSheet;
import myosintracker.results.ConditionSheet.Row;
import myosintracker.results.CsvWriter;
import myosintracker.results.Json;
import myosintracker.results.Labels;
import myosintracker.results.OutputFolder;
import myosintracker.results.Summary;
import myosintracker.results.Table;
import org.jspecify.annotations.Nullable;

/** Compares result folders. Each is analysed anew from its spots.csv and settings.json, so edits to those count. */
public final class Comparing {
    private Comparing() {}

    /**
     * @param folders result folders, or folders of them
     * @param sheetFile assigns folders to conditions; without it each folder is a condition
     * @param reference the condition that the others are compared with; if blank, the first
     */
    public static Comparison run(
            List<Path> folders, @Nullable Path sheetFile, String reference, Output output, RunControl control) {
        OutputFolder target =
                output.sparing(Stream.ofNullable(sheetFile).toList()).as(OutputFolder.Kind.COMPARISON);
        List<Path> results = folders.stream()
                .flatMap(folder -> resultsIn(folder).stream())
                .map(folder -> folder.toAbsolutePath().normalize())
                .distinct()
                .toList();
        if (results.isEmpty()) {
            throw new InputException("There is nothing to compare. Give the folders that track wrote.");
        }
        List<Warning> warnings = new ArrayList<>();
        List<ConditionSheet.Axis> axes = List.of();
        Map<Path, Row> rows = ownConditions(results);
        if (sheetFile != null) {
            ConditionSheet sheet = new ConditionSheet(sheetFile);
            warnings.addAll(sheet.warnings());
            axes = sheet.axes();
            rows = assigned(results, sheet, sheetFile, warnings);
        }
        String referenceName = conditionNamed(reference, rows.values());
        target.check();
        Comparison comparison = new Comparison(
                analysed(rows, results, control), referenceName, covariates(axes, rows.values()), warnings);
        target.write(folder -> {
            for (Table<?> table : ComparisonTables.all(comparison)) {
                CsvWriter.write(table, folder, 1);
            }
            Jobs.drawReport(
                    output,
                    into -> ComparisonReport.write(comparison, output.wording(), into, control.threads()),
                    folder);
        });
        return comparison;
    }

    private static List<Replicate> analysed(Map<Path, Row> rows, List<Path> results, RunControl control) {
        List<Path> folders = List.copyOf(rows.keySet());
        List<Replicate> replicates = new ArrayList<>();
        List<MovieIdentity> identities = new ArrayList<>();
        rows.forEach((folder, row) -> {
            control.progress().report("Comparing", replicates.size(), folders.size());
            Result result =
                    Jobs.analyse(folder, Jobs.settingsBeside(folder), 0, RunControl.withThreads(control.threads()));
            String name = shortName(folder, results);
            identities.add(new MovieIdentity(folder, result));
            replicates.add(
                    Replicate.of(name, row.condition(), new Comparison.Origin(name, row.day(), row.numbers()), result));
        });
        int[] first = MovieIdentity.firstOfEach(identities);
        return IntStream.range(0, first.length)
                .mapToObj(
                        i -> replicates.get(i).ofMovie(replicates.get(first[i]).name()))
                .toList();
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

    private static List<Path> resultsIn(Path folder) {
        if (OutputFolder.Kind.RESULT.isIn(folder)) {
            return List.of(folder);
        }
        List<Path> inside = !Files.isDirectory(folder)
                ? List.of()
                : Batch.entries(folder).stream()
                        .filter(entry -> !FileNames.fileName(entry).startsWith("."))
                        .filter(OutputFolder.Kind.RESULT::isIn)
                        .toList();
        if (inside.isEmpty()) {
            throw new InputException(
                    folder + " is no result folder and holds none. Give the folders that track wrote.");
        }
        return inside;
    }

    private static Map<Path, Row> ownConditions(List<Path> results) {
        Map<Path, Row> conditions = new LinkedHashMap<>();
        results.forEach(folder -> conditions.put(folder, new Row("", shortName(folder, results), "", Map.of())));
        return conditions;
    }

    private static Map<Path, Row> assigned(
            List<Path> results, ConditionSheet sheet, Path file, List<Warning> warnings) {
        Map<Path, Row> conditions = new LinkedHashMap<>();
        sheet.rows().forEach(row -> {
            String name = row.name();
            List<Path> matches =
                    results.stream().filter(folder -> isNamed(folder, name)).toList();
            if (matches.isEmpty()) {
                warnings.add(new Warning(
                        "listed_result_missing",
                        Message.of("The sheet lists " + name + ", which is not among the results."),
                        Message.NONE,
                        Set.of()));
            } else if (matches.size() > 1 || conditions.put(matches.get(0), row) != null) {
                throw new InputException(
                        "In " + file + ", " + name
                                + " does not name one result of its own. List each once, with the folder above it where names repeat.");
            }
        });
        for (Path folder : results) {
            if (!conditions.containsKey(folder)) {
                throw new InputException(file + " gives no condition for " + shortName(folder, results)
                        + ". Add a row for it, or leave that folder out.");
            }
        }
        return conditions;
    }

    /** By the end of its path, or by the file name of its movie. */
    private static boolean isNamed(Path folder, String name) {
        String path = Labels.composed(folder.toString().replace('\\', '/'));
        String movie = Labels.composed(Json.textIn(Json.read(folder.resolve(Summary.NAME)), "movie"));
        return path.equals(name) || path.endsWith("/" + name.replaceFirst("^\\./", "")) || movie.equals(name);
    }

    /** The shortest end of the path that no other result shares. */
    private static String shortName(Path folder, List<Path> all) {
        for (int from = folder.getNameCount() - 1; from >= 0; from--) {
            Path end = folder.subpath(from, folder.getNameCount());
            if (all.stream().filter(other -> other.endsWith(end)).count() == 1) {
                return end.toString();
            }
        }
        return folder.toString();
    }
}
