package myosintracker.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.google.gson.JsonObject;
import ij.IJ;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import myosintracker.common.Wording;
import myosintracker.results.Json;
import myosintracker.results.SettingsFile;
import myosintracker.settings.Setting;
import myosintracker.testing.Fixtures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import picocli.CommandLine;

class MainTest {
    @TempDir
    Path folder;

    private String out = "";
    private String err = "";

    private int run(boolean onTerminal, Object... words) {
        StringWriter printed = new StringWriter();
        StringWriter complained = new StringWriter();
        int status = Main.run(
                Arrays.stream(words).map(String::valueOf).toArray(String[]::new),
                new Terminal(new PrintWriter(printed, true), new PrintWriter(complained, true), onTerminal));
        out = printed.toString();
        err = complained.toString();
        return status;
    }

    private void succeeds(Object... words) {
        assertThat(run(false, words)).as(() -> err).isZero();
    }

    private Path movie(String name, long seed) throws IOException {
        return Fixtures.smallMovieFile(folder.resolve(name), seed);
    }

    @Test
    void helpGivesUnitsAndDefaults() {
        succeeds("track", "--help-all");

        assertThat(out.replaceAll("\\s+", " "))
                .contains("Unit: px². Default: auto.", "--dark[=false|true|auto]", "--diffusivity=X|auto")
                .contains(
                        Arrays.stream(Setting.values()).map(Wording.FLAGS::name).toList());
    }

    @ParameterizedTest
    @EnumSource(Command.class)
    void helpFitsOneScreenWithAnExampleThatParsesAndHelpAllHasEveryOption(Command command) {
        succeeds(command.word(), "--help");
        String brief = out;
        succeeds(command.word(), "--help-all");

        assertThat(brief.lines()).hasSizeLessThanOrEqualTo(40).allMatch(line -> line.length() <= 80);
        String example = brief.replaceFirst("(?s).*Example:\n  myosin-tracker \\w+ ([^\n]*).*", "$1");
        assertThat(new CommandLine(command.spec(true))
                        .parseArgs(example.split(" "))
                        .hasMatchedOption("--out"))
                .isTrue();
        assertThat(out.lines()).allMatch(line -> line.length() <= 80);
        assertThat(command.spec(true).options())
                .filteredOn(option -> !option.hidden())
                .allSatisfy(
                        option -> assertThat(out).containsPattern("(?m)^ {6}" + option.longestName() + "[=\\[\\s]"));
    }

    @Test
    void theUsualHelpLeavesOutWhatFewRunsNeedAndSaysWhereItIs() {
        succeeds("track", "-h");

        assertThat(out)
                .contains("--method", "--pixel-size", "--frame-interval", "--out", "--help-all")
                .doesNotContain("--mesh-size", "--threads");
    }

    @ParameterizedTest
    @CsvSource({"--seed=1,refined,paper", "--method=paper,paper,refined"})
    void theDemoLeadsWithTheRefinedMethodUnlessToldOtherwise(String option, String leading, String other) {
        succeeds("demo", "--out", folder.resolve("demo"), "--last-frame", 15, "--no-report", option);

        assertThat(Json.textIn(Json.read(folder.resolve("demo/summary.json")), "method"))
                .isEqualTo(leading);
        assertThat(out).containsPattern("Truth +" + leading + " +" + other);
    }

    @Test
    void aDoubtTakesOneSentenceIfAPageHasItsRemedy() throws IOException {
        Path movie = movie("a.tif", 1);
        String sentence = "% of the tracks end near another.";
        String rest =
                "Overlaps cut tracks and runs, and make the centres leap. Use --method refined, which separates them.";

        succeeds("track", movie, "--out", folder.resolve("page"), "--max-step", 2);
        assertThat(err.lines())
                .anyMatch(line -> line.endsWith(sentence + " [overlap_endings]"))
                .noneMatch(line -> line.matches(".*\\. [A-Z].*"));
        assertThat(out).contains("for the remedies, open " + folder.resolve("page/report.html"));
        assertThat(folder.resolve("page/report.html"))
                .content(StandardCharsets.UTF_8)
                .contains("<p>" + rest + "</p>");

        succeeds("track", movie, "--out", folder.resolve("bare"), "--max-step", 2, "--no-report");
        assertThat(err).contains(sentence + " " + rest);
    }

    @Test
    void aRunThatMeasuresNothingGivesItsRemediesAtOnce() throws IOException {
        succeeds("track", movie("a.tif", 1), "--out", folder.resolve("out"), "--min-area", 100_000);

        assertThat(err).contains("Lower it, or run calibrate.");
    }

    @Test
    void theSummaryCountsWhatEachRuleRemoved() throws IOException {
        succeeds("track", movie("a (1) [x].tif", 1), "--out", folder.resolve("out"), "--no-report", "--min-area", 600);

        JsonObject counts = Json.read(folder.resolve("out/summary.json")).getAsJsonObject("counts");
        assertThat(counts.get("detections_below_min_area").getAsInt()).isPositive();
        assertThat(out)
                .contains(
                        counts.get("detections_below_min_area") + " under --min-area",
                        counts.get("tracks_too_short") + " too short",
                        "Mean dwell time");
        assertThat(err).doesNotContain("\r");
        assertThat(folder.resolve("out/report.html")).doesNotExist();
    }

    @ParameterizedTest
    @CsvSource({"--dark,true", "--dark=true,true", "--dark=false,false", "--dark false,false", "--dark auto,false"})
    void aFlagThatMayBeAutoNeedsNoValueAndSwallowsNoFile(String given, String used) throws IOException {
        List<Object> words = new ArrayList<>(List.of("track", "--out", folder.resolve("out"), "--no-report"));
        words.addAll(List.of(given.split(" ")));
        words.add(movie("a.tif", 1));
        succeeds(words.toArray());

        assertThat(Json.textIn(Json.read(folder.resolve("out/settings.json")), "dark"))
                .isEqualTo(used);
    }

    @Test
    void aTerminalGetsAProgressBar() throws IOException {
        run(true, "track", movie("a.tif", 1), "--out", folder.resolve("out"), "--no-report");

        assertThat(err).contains("Detecting", "70/70");
    }

    @ParameterizedTest
    @ValueSource(strings = {"paper", "refined"})
    void theSavedSettingsAndTheSavedSpotsEachRepeatTheRun(String method) throws IOException {
        Path first = folder.resolve("first");
        succeeds(
                "track",
                movie("a.tif", 1),
                "--out",
                first,
                "--no-report",
                "--method",
                method,
                "--threshold",
                1.8,
                "--subtract-drift");
        succeeds(
                "track",
                folder.resolve("a.tif"),
                "--out",
                folder.resolve("again"),
                "--no-report",
                "--settings",
                first.resolve("settings.json"));
        succeeds("analyse", first.resolve("spots.csv"), "--out", folder.resolve("analysed"), "--no-report");

        for (String file :
                List.of("spots.csv", "tracks.csv", "segments.csv", "msd.csv", "statistics.csv", "settings.json")) {
            assertThat(folder.resolve("again").resolve(file)).hasSameBinaryContentAs(first.resolve(file));
            assertThat(folder.resolve("analysed").resolve(file)).hasSameBinaryContentAs(first.resolve(file));
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "missing.tif|out|--dark|no such file",
                "notes.txt|out|--dark|not a TIFF",
                "a.tif|notes.txt/out|--dark|Cannot write",
                "a.tif|out|--threshold=-1|--threshold is '-1'",
                "a.tif|out|--pixel-size=0,034|decimal point",
                "a.tif|out|--threads=0|--threads",
                "a.tif|out|--method=best|paper or refined",
                "a.tif|out|--colour|Unknown option",
                "bare.tif|out|--dark|Give --pixel-size in µm and --frame-interval in s"
            })
    void badInputEndsInOneMessageAndNoResult(String movie, String target, String option, String cause)
            throws IOException {
        movie("a.tif", 1);
        Files.writeString(folder.resolve("notes.txt"), "no image");
        IJ.saveAsTiff(
                IJ.createImage("bare", "8-bit", 9, 9, 2),
                folder.resolve("bare.tif").toString());

        assertThat(run(false, "track", folder.resolve(movie), "--out", folder.resolve(target), option))
                .isEqualTo(2);

        assertThat(err).contains(cause).hasLineCount(1);
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("a.tif", "notes.txt", "bare.tif");
    }

    @Test
    void oneBadMovieDoesNotStopTheRestAndASecondCallSkipsTheFinished() throws IOException {
        Object[] call = {
            "track",
            Files.writeString(folder.resolve("bad.tif"), "?"),
            movie("x/a.tif", 1),
            movie("y/a.tif", 2),
            "--out",
            folder.resolve("out"),
            "--no-report"
        };

        assertThat(run(false, call)).isEqualTo(2);
        assertThat(folder.resolve("out").toFile().list()).containsExactlyInAnyOrder("x_a", "y_a");

        movie("bad.tif", 3);
        succeeds(call);
        assertThat(out.lines().filter(line -> line.startsWith("Skipped"))).hasSize(2);

        movie("y/a.tif", 4);
        assertThat(run(false, call)).isEqualTo(2);
        assertThat(err).contains("a result of another movie");
    }

    @Test
    void conditionsPoolTheirReplicatesInTheSheetsOrder() throws IOException {
        Path results = folder.resolve("results");
        succeeds("track", movie("a.tif", 1), movie("b.tif", 2), movie("c.tif", 3), "--out", results, "--no-report");
        Path sheet = Files.writeString(
                folder.resolve("sheet.csv"), "Folder;Condition\nc;<i>low</i>\na.tif;=high\nb;=high\n");

        succeeds("compare", results, "--conditions", sheet, "--out", folder.resolve("compared"));

        List<JsonObject> dwells = Stream.of("a", "b")
                .map(name -> Json.read(results.resolve(name + "/summary.json"))
                        .getAsJsonObject("estimates")
                        .getAsJsonObject("mean_dwell_s"))
                .toList();
        double tracks = dwells.stream()
                .mapToDouble(dwell -> Json.numberIn(dwell, "tracks"))
                .sum();
        String[] high = Files.readAllLines(folder.resolve("compared/comparison.csv"))
                .get(2)
                .split(",");
        assertThat(high).startsWith("'=high", "2", String.valueOf((int) tracks));
        assertThat(Double.parseDouble(high[3]))
                .isCloseTo(
                        dwells.stream()
                                        .mapToDouble(
                                                dwell -> Json.numberIn(dwell, "value") * Json.numberIn(dwell, "tracks"))
                                        .sum()
                                / tracks,
                        within(1e-5));
        assertThat(folder.resolve("compared/report.html"))
                .content(StandardCharsets.UTF_8)
                .contains("&lt;i&gt;low")
                .doesNotContain("<i>");
    }

    @Test
    void theTwoMethodsAreFlagged() throws IOException {
        succeeds("compare", "src/test/resources/release-1.0", "--reference", "refined", "--out", folder.resolve("out"));
        assertThat(err).contains("mean different things");
        assertThat(out).contains("refined: 1 movie, the reference", "no test is possible");
    }

    @Test
    void calibrateWritesSettingsThatTrackTakes() throws IOException {
        succeeds("calibrate", movie("a.tif", 1), "--out", folder.resolve("calibration"));
        succeeds(
                "track",
                folder.resolve("a.tif"),
                "--settings",
                folder.resolve("calibration/settings.json"),
                "--out",
                folder.resolve("out"),
                "--no-report");

        assertThat(SettingsFile.read(folder.resolve("out/settings.json")).number(Setting.AVERAGE_AREA))
                .isCloseTo(
                        Json.numberIn(Json.read(folder.resolve("calibration/calibration.json")), "average_area_px2"),
                        withinPercentage(0.1));
        assertThat(folder.resolve("calibration/figures/sweep-dwell.svg")).exists();
    }
}
