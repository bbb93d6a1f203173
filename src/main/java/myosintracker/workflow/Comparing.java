package myosintracker.workflow;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import myosintracker.checks.Warning;
import myosintracker.common.InputException;
import myosintracker.common.Message;
import myosintracker.common.RunControl;
import myosintracker.movie.file.MovieFiles;
import myosintracker.pipeline.Comparison;
import myosintracker.pipeline.Result;
import myosintracker.report.ComparisonReport;
import myosintracker.results.ComparisonTables;
import myosintracker.results.ConditionSheet;
import myosintracker.results.CsvWriter;
import myosintracker.results.Json;
import myosintracker.results.OutputFolder;
import myosintracker.results.Summary;
import org.jspecify.annotations.Nullable;

/** Compares result folders. Each is analysed anew from its spots.csv and settings.json, so edits to those count. */
public final class Comparing {
    private Comparing() {}

    /**
     * @param folders result folders, or folders of them
     * @param sheet assigns folders to conditions; without it each folder is a condition
     */
    public static Comparison run(List<Path> folders, @Nullable Path sheet, Output output, RunControl control) {
        OutputFolder target = output.as(OutputFolder.Kind.COMPARISON);
        List<Path> results = folders.stream()
                .flatMap(folder -> resultsIn(folder).stream())
                .map(folder -> folder.toAbsolutePath().normalize())
                .distinct()
                .toList();
        List<Warning> warnings = new ArrayList<>();
        Map<Path, String> conditions = sheet == null ? ownConditions(results) : assigned(results, sheet, warnings);
        target.check();
        List<Comparison.Replicate> replicates = new ArrayList<>();
        conditions.forEach((folder, condition) -> {
            control.progress().report("Comparing", replicates.size(), conditions.size());
            Result result =
                    Jobs.analyse(folder, Jobs.settingsBeside(folder), 0, RunControl.withThreads(control.threads()));
            replicates.add(Comparison.Replicate.of(shortName(folder, results), condition, result));
        });
        Comparison comparison = new Comparison(replicates, warnings);
        target.write(folder -> {
            CsvWriter.write(ComparisonTables.conditions(comparison), folder, 1);
            CsvWriter.write(ComparisonTables.replicates(comparison), folder, 1);
            Jobs.drawReport(output, into -> ComparisonReport.write(comparison, output.wording(), into), folder);
        });
        return comparison;
    }

    private static List<Path> resultsIn(Path folder) {
        if (OutputFolder.Kind.RESULT.isIn(folder)) {
            return List.of(folder);
        }
        List<Path> inside = !Files.isDirectory(folder)
                ? List.of()
                : Batch.entries(folder).stream()
                        .filter(entry -> !MovieFiles.fileName(entry).startsWith("."))
                        .filter(OutputFolder.Kind.RESULT::isIn)
                        .toList();
        if (inside.isEmpty()) {
            throw new InputException(
                    folder + " is no result folder and holds none. Give the folders that track wrote.");
        }
        return inside;
    }

    private static Map<Path, String> ownConditions(List<Path> results) {
        Map<Path, String> conditions = new LinkedHashMap<>();
        results.forEach(folder -> conditions.put(folder, shortName(folder, results)));
        return conditions;
    }

    private static Map<Path, String> assigned(List<Path> results, Path sheet, List<Warning> warnings) {
        Map<Path, String> conditions = new LinkedHashMap<>();
        ConditionSheet.read(sheet).forEach((name, condition) -> {
            List<Path> matches =
                    results.stream().filter(folder -> isNamed(folder, name)).toList();
            if (matches.isEmpty()) {
                warnings.add(new Warning(
                        "listed_result_missing",
                        Message.of("The sheet lists " + name + ", which is not among the results."),
                        Message.NONE,
                        Set.of()));
            } else if (matches.size() > 1 || conditions.put(matches.get(0), condition) != null) {
                throw new InputException(
                        "In " + sheet + ", " + name
                                + " does not name one result of its own. List each once, with the folder above it where names repeat.");
            }
        });
        for (Path folder : results) {
            if (!conditions.containsKey(folder)) {
                throw new InputException(sheet + " gives no condition for " + shortName(folder, results)
                        + ". Add a row for it, or leave that folder out.");
            }
        }
        return conditions;
    }

    /** By the end of its path, or by the file name of its movie. */
    private static boolean isNamed(Path folder, String name) {
        String path = ConditionSheet.normalised(folder.toString().replace('\\', '/'));
        String movie = ConditionSheet.normalised(Json.textIn(Json.read(folder.resolve(Summary.NAME)), "movie"));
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
