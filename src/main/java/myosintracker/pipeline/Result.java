package myosintracker.pipeline;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import myosintracker.checks.Checks;
import myosintracker.checks.Finding;
import myosintracker.checks.Warning;
import myosintracker.checks.tracks.Run;
import myosintracker.common.InputException;
import myosintracker.common.RunControl;
import myosintracker.common.Wording;
import myosintracker.network.actin.Actin;
import myosintracker.network.actin.ActinChecks;
import myosintracker.statistics.Estimate;
import myosintracker.statistics.Headline;
import myosintracker.statistics.Statistics;
import org.jspecify.annotations.Nullable;

/**
 * The outcome of a run. Scripts read it through {@link #estimate}, {@link #doubts}, {@link #warnings} and {@link #settings}, and get its
 * tables from {@code MyosinTracker}. The methods that return the stages' own types serve the front ends.
 */
public final class Result {
    /** The key of the warning that the tracks are not as they were detected and linked. */
    public static final String TRACKS_EDITED = "tracks_edited";

    private final Analysis analysis;
    private final @Nullable Footage footage;
    private final @Nullable Actin actin;
    private final Statistics statistics;
    private final List<Finding> findings;
    private final List<Path> tables;
    private final Provenance provenance;

    /** @param ofMovie the findings that needed the pixels; one that can be repeated here is */
    Result(
            Analysis analysis,
            @Nullable Footage footage,
            @Nullable Actin actin,
            List<Finding> ofMovie,
            RunControl control) {
        this.analysis = analysis;
        this.footage = footage;
        this.actin = actin;
        Settings settings = analysis.settings();
        statistics = analysis.statisticsOf(analysis.filaments(), actin, control.threads());
        Run run = new Run(
                analysis.filaments(),
                analysis.movie(),
                settings,
                statistics,
                Optional.ofNullable(footage).map(Footage::removed),
                Optional.ofNullable(footage).map(Footage::observations),
                analysis.thresholdDiffusivityUm2S());
        List<Finding> ofRun = new ArrayList<>(Checks.examine(analysis.method().checks(), run, control.threads()));
        if (actin != null) {
            ofRun.addAll(ActinChecks.examine(actin, statistics.included()));
        }
        List<Finding> all = new ArrayList<>(ofMovie);
        all.removeIf(earlier -> ofRun.stream().anyMatch(fresh -> fresh.key().equals(earlier.key())));
        all.addAll(ofRun);
        findings = List.copyOf(all);
        tables = List.of();
        provenance = footage == null ? Provenance.UNKNOWN : footage.provenance();
    }

    private Result(Result same, List<Path> tables, Provenance provenance) {
        analysis = same.analysis;
        footage = same.footage;
        actin = same.actin;
        statistics = same.statistics;
        findings = same.findings;
        this.tables = tables;
        this.provenance = provenance;
    }

    /** The same result, knowing the table that its tracks came from, which writing it must spare, and where those came from. */
    public Result readFrom(Path table, Provenance stored) {
        return new Result(this, List.of(table), stored);
    }

    public Provenance provenance() {
        return provenance;
    }

    /** That table, or none. */
    public List<Path> tables() {
        return tables;
    }

    /** Every setting used, the calibration and what was learnt included. */
    public Settings settings() {
        return analysis.settings();
    }

    /** What may make the figures misleading, each with its remedy. Options go by the command line's names. */
    public List<String> warnings() {
        return Warning.texts(warningValues(), Wording.FLAGS);
    }

    /** Whether spots or links were changed or left out after detection and linking, by hand or by a filter. */
    public boolean tracksEdited() {
        return analysis.movie().warnings().stream()
                .anyMatch(caveat -> caveat.key().equals(TRACKS_EDITED));
    }

    /** The warnings, for a front end to word. */
    public List<Warning> warningValues() {
        return Warning.all(analysis.movie(), findings);
    }

    /** Of every check that applies, passed or failed. */
    public List<Finding> findings() {
        return findings;
    }

    /** A headline figure by its name in summary.json, such as {@code mean_dwell_s}. */
    public Estimate estimate(String name) {
        return estimate(named(name));
    }

    /** What may bias that figure: the key of each such warning, with its cause and remedy. Empty if nothing does. */
    public Map<String, String> doubts(String name) {
        Map<String, String> texts = new LinkedHashMap<>();
        doubts(named(name))
                .forEach(warning ->
                        texts.merge(warning.key(), warning.in(Wording.FLAGS), (first, second) -> first + " " + second));
        return Collections.unmodifiableMap(texts);
    }

    public List<Warning> doubts(Headline headline) {
        return Warning.about(headline, warningValues());
    }

    private static Headline named(String name) {
        for (Headline headline : Headline.values()) {
            if (headline.key().equals(name)) {
                return headline;
            }
        }
        throw new InputException("There is no figure '" + name + "'. The figures are: "
                + Arrays.stream(Headline.values()).map(Headline::key).collect(Collectors.joining(", ")) + ".");
    }

    public Estimate estimate(Headline headline) {
        return statistics.estimate(headline);
    }

    public Analysis analysis() {
        return analysis;
    }

    public Statistics statistics() {
        return statistics;
    }

    /** Empty without a picture of the actin. */
    public Optional<Actin> actin() {
        return Optional.ofNullable(actin);
    }

    /** Null where only a table was analysed. */
    public @Nullable Footage footage() {
        return footage;
    }
}
