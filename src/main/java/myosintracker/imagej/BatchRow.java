package myosintracker.imagej;

import com.google.gson.JsonObject;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import myosintracker.common.InputException;
import myosintracker.common.Wording;
import myosintracker.io.planes.FileNames;
import myosintracker.pipeline.Result;
import myosintracker.results.Json;
import myosintracker.results.KeyFigures;
import myosintracker.results.OutputFolder;
import myosintracker.results.Summary;
import myosintracker.statistics.Estimate;
import myosintracker.statistics.Headline;
import myosintracker.workflow.Batch;
import org.jspecify.annotations.Nullable;

/**
 * A movie of a batch, as its folder tells of it.
 *
 * @param movie null where it is not known
 * @param figures the key figures with their errors, and a question mark if in doubt; none for a failure
 * @param brief the keys of the doubts, or the failure
 * @param details the same in full
 */
record BatchRow(String name, @Nullable Path movie, Path folder, List<String> figures, String brief, String details) {
    static BatchRow of(Batch.Outcome outcome) {
        String name = FileNames.fileName(outcome.movie());
        if (outcome.failure() != null) {
            String reason =
                    outcome.reason().in(Wording.LABELS).replace(outcome.movie().toString(), name);
            return new BatchRow(name, outcome.movie(), outcome.folder(), List.of(), "Failed: " + reason, reason);
        }
        BatchRow stored = stored(outcome.folder());
        Result result = outcome.result();
        String details = result == null
                ? stored.details
                : result.warningValues().stream()
                        .map(warning -> warning.labelled(Wording.LABELS))
                        .collect(Collectors.joining("\n"));
        return new BatchRow(name, outcome.movie(), outcome.folder(), stored.figures, stored.brief, details);
    }

    static List<BatchRow> allIn(Path results) {
        List<BatchRow> rows = Stream.ofNullable(results.toFile().listFiles())
                .flatMap(Arrays::stream)
                .map(File::toPath)
                .filter(folder -> OutputFolder.Kind.RESULT.isIn(folder)
                        && !FileNames.fileName(folder).startsWith("."))
                .sorted()
                .map(BatchRow::stored)
                .toList();
        if (rows.isEmpty()) {
            throw new InputException(
                    results + " holds no result folders. Choose the folder that a run or a batch wrote.");
        }
        return rows;
    }

    static BatchRow stored(Path folder) {
        JsonObject summary = Json.read(folder.resolve(Summary.NAME));
        JsonObject estimates = Json.objectIn(summary, "estimates");
        List<String> figures = new ArrayList<>();
        Set<String> doubts = new java.util.LinkedHashSet<>();
        for (Headline figure : KeyFigures.ALL) {
            JsonObject entry = Json.objectIn(estimates, figure.key());
            Estimate estimate = new Estimate(
                    Json.numberIn(entry, "value"),
                    Json.numberIn(entry, "standard_error"),
                    Double.NaN,
                    Double.NaN,
                    0,
                    "");
            List<String> own = estimate.isDefined() ? Json.textsIn(entry, "doubts") : List.of();
            doubts.addAll(own);
            figures.add(estimate.isDefined() ? estimate + (own.isEmpty() ? "" : " ?") : "undefined");
        }
        return new BatchRow(
                Json.textIn(summary, "movie"),
                null,
                folder,
                figures,
                String.join(", ", doubts),
                String.join("\n", Json.textsIn(summary, "warnings")));
    }

    boolean failed() {
        return figures.isEmpty();
    }
}
