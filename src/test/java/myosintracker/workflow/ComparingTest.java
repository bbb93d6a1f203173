package myosintracker.workflow;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import myosintracker.common.InputException;
import myosintracker.common.RunControl;
import myosintracker.pipeline.Comparison;
import myosintracker.pipeline.Difference;
import myosintracker.pipeline.Settings;
import myosintracker.report.Page;
import myosintracker.results.ComparisonText;
import myosintracker.results.CsvWriter;
import myosintracker.results.Json;
import myosintracker.results.KeyFigures;
import myosintracker.results.Summary;
import myosintracker.simulation.AtpSeries;
import myosintracker.simulation.Scene;
import myosintracker.simulation.Simulation;
import myosintracker.testing.Fixtures;
import myosintracker.testing.TrueTracks;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ComparingTest {
    private static final RunControl CONTROL = RunControl.withThreads(1);

    @TempDir
    Path folder;

    private Output result(String name) {
        return Output.to(folder.resolve("results").resolve(name)).withoutReport();
    }

    private Comparison compare(String reference, Output output) {
        return Comparing.run(
                List.of(folder.resolve("results")), folder.resolve("conditions.csv"), reference, output, CONTROL);
    }

    /** How many movies these results count as, if all are of one condition. */
    private int movies(String... names) throws IOException {
        Path sheet = Files.writeString(
                folder.resolve("one.csv"), "folder,condition\n" + String.join(",a\n", names) + ",a\n");
        Output output = Output.to(folder.resolve("out")).withoutReport().overwriting();
        return Comparing.run(Stream.of(names).map(name -> result(name).folder()).toList(), sheet, "", output, CONTROL)
                .reference()
                .replicates()
                .size();
    }

    @Test
    void theWorkedExampleShowsItsTrendAndTheManualExplainsItsTables() throws IOException {
        List<AtpSeries.Take> takes = AtpSeries.takes();
        for (AtpSeries.Take take : takes) {
            Jobs.write(
                    TrueTracks.of(take.simulation(), 0.1).analysed(Settings.defaults()), result(take.name()), CONTROL);
        }
        CsvWriter.write(ExampleExperiment.conditions(takes), folder, 1);
        Path out = folder.resolve("out");

        assertThatThrownBy(() -> compare("100 mM ATP", Output.to(out)))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("--reference", "'10 µM ATP', '30 µM ATP'");
        Comparison comparison = compare("100uM atp", Output.to(out));

        assertThat(comparison.trend("mean_lifetime_s", "ATP (µM)").ratio()).isCloseTo(0.5, within(0.1));
        Difference speed = comparison.difference("processive_speed_um_s", "10 µM ATP");
        assertThat(speed.ratio()).isCloseTo(0.5, within(0.1));
        assertThat(speed.adjustedPValue()).isEqualTo(2 * speed.pValue()).isLessThan(0.05);
        assertThat(Files.readString(out.resolve("differences.csv")))
                .startsWith("quantity,condition,reference,ratio,ratio_low,ratio_high,p_value,")
                .containsPattern("\nprocessive_speed_um_s,10 µM ATP,100 µM ATP,0\\.[45].*within days");
        assertThat(out.resolve("figures/survival.svg")).content().contains("30 µM ATP");
        assertThat(out.resolve("figures/mean-dwell.svg")).content().contains("ATP (µM), log scale", "same day");
        assertThat(lines("out/kinetics.csv"))
                .satisfiesExactly(
                        header -> assertThat(header)
                                .startsWith("quantity,against,series,vmax,vmax_low,vmax_high,km,km_low,km_high,"),
                        row -> assertThat(row)
                                .matches("processive_speed_um_s,ATP \\(µM\\),(,[0-9.]+){6},9,.*within days.*"));
        String[] page = Files.readString(out.resolve("report.html")).split(">Results</h2>");
        assertThat(page[0])
                .contains(Page.escaped(
                        ComparisonText.sentence(comparison.kinetics().get(0))));
        assertThat(page[0].split("<div class=\"value\">×")).hasSize(1 + KeyFigures.ALL.size());
        assertThat(page[1]).contains("<details class=\"fold\"><summary><h3>Differences");
        assertThat(ComparisonText.of(comparison))
                .contains("Run length", "Km = ")
                .doesNotContain("Mean lifetime");
        for (String table : List.of("differences.csv", "trends.csv")) {
            assertThat(Files.readString(Path.of("docs/comparing.md")))
                    .contains(Stream.of(Files.readAllLines(out.resolve(table))
                                    .get(0)
                                    .split(","))
                            .map(column -> "`" + column + "`")
                            .toList());
        }
    }

    @Test
    void oneMovieCountsOnceHoweverItCameTwiceAndAnotherWithItsFingerprintCountsToo() throws IOException {
        Settings usual = Settings.defaults();
        Scene scene = Scene.typical().sized(100, 100, 20).with(Scene.Knob.PER_MEGAPIXEL, 600);
        Jobs.track(new Simulation(scene, 1).movie("a"), usual, result("first"), CONTROL);
        Jobs.track(new Simulation(scene, 1).movie("b"), usual.with("threshold", 2), result("stricter"), CONTROL);
        Jobs.track(new Simulation(scene, 1).movie("a"), usual.with("last_frame", 9), result("early"), CONTROL);
        Jobs.track(new Simulation(scene, 1).movie("a"), usual.with("first_frame", 10), result("late"), CONTROL);
        Jobs.track(new Simulation(scene, 2).movie("a"), usual, result("other"), CONTROL);
        Path first = result("first").folder();
        Jobs.write(
                Jobs.analyse(first, Fixtures.PAPER_SCALES.with("subtract_drift", true), 0, CONTROL),
                result("again"),
                CONTROL);
        Path other = result("other").folder().resolve(Summary.NAME);
        JsonObject asInRelease1 = Json.read(other);
        asInRelease1.remove("frames_checksum");
        asInRelease1.add(
                "movie_fingerprint", Json.read(first.resolve(Summary.NAME)).get("movie_fingerprint"));
        Json.write(asInRelease1, other);

        assertThat(movies("again", "stricter", "first")).isEqualTo(1);
        assertThat(movies("early", "late")).isEqualTo(1);
        assertThat(movies("first", "other")).isEqualTo(2);
    }

    private void writeResult(String name, long seed) {
        Simulation simulation = new Simulation(Scene.typical().sized(150, 150, 60), seed);
        Jobs.write(TrueTracks.of(simulation, 0.1).analysed(Settings.defaults()), result(name), CONTROL);
    }

    private List<String> lines(String file) throws IOException {
        return Files.readAllLines(folder.resolve(file));
    }

    @Test
    void theTidyTablesHoldEachMoviesRowsOnceUnderTheSheetsColumns() throws IOException {
        writeResult("a", 1);
        writeResult("b", 2);
        writeResult("copy", 1);
        Files.writeString(folder.resolve("conditions.csv"), """
                folder;condition;ATP;Movie;tracks;day;notes, etc.
                a;'-drug;2,5 µM;007;1;1;old, cold
                b;+drug;1 mM;008;-2;1;
                copy;-drug;2,5 µM;007;1;1;
                """);

        compare("", Output.to(folder.resolve("out")).withoutReport());

        String header = "movie,folder,condition,ATP (µM),sheet_Movie,tracks,day,\"notes, etc.\",";
        for (String source : List.of("tracks", "segments")) {
            List<String> expected = new ArrayList<>(
                    List.of(header + lines("results/a/" + source + ".csv").get(0)));
            for (String start : List.of("a,a,'-drug,2.5,007,1,1,\"old, cold\",", "b,b,'+drug,1000,008,-2,1,,")) {
                lines("results/" + start.charAt(0) + "/" + source + ".csv").stream()
                        .skip(1)
                        .filter(row -> source.equals("tracks") || row.split(",")[2].equals("1"))
                        .forEach(row -> expected.add(start + row));
            }
            assertThat(lines(source.equals("tracks") ? "out/all_tracks.csv" : "out/all_runs.csv"))
                    .hasSizeGreaterThan(3)
                    .isEqualTo(expected);
        }
        assertThat(lines("out/replicates.csv").get(0)).endsWith(",counted,ATP (µM),Movie,sheet_tracks,\"notes, etc.\"");
        assertThat(lines("out/replicates.csv").get(3)).startsWith("b,").endsWith(",1,1000,008,-2,");
        assertThat(folder.resolve("out")).isDirectoryNotContaining("glob:**.rows");
    }

    @Test
    void theResultsWithinAResultAreComparedToo() throws IOException {
        writeResult("a", 1);
        writeResult("a/b", 2);
        writeResult("a/b/c", 3);
        Output output = Output.to(folder.resolve("out")).withoutReport();

        assertThat(Comparing.run(List.of(result("a").folder(), result("a/b").folder()), null, "", output, CONTROL)
                        .conditions())
                .extracting(Comparison.Condition::name)
                .containsExactly("a", "b", "c");
    }
}
