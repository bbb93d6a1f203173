package myosintracker.imagej;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonObject;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import java.util.Properties;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import myosintracker.results.Json;
import myosintracker.results.KeyFigures;
import myosintracker.statistics.Headline;
import myosintracker.testing.Processes;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** The menu in a {@link RealImageJ}. */
class MenuIT {
    @TempDir
    static Path folder;

    private static final Properties SEEN = new Properties();

    /** Returns the mean dwell time and the number of tracks of two runs, and a measurement made before them. */
    private static final String TABLES_MACRO = """
        setBatchMode(true);
        setResult("own", 0, 7);
        updateResults();
        seen = "";
        names = newArray("a", "b");
        methods = newArray("paper", "refined");
        for (i = 0; i < 2; i++) {
            open("~/movies/" + names[i] + ".tif");
            if (i == 1) makeRectangle(0, 0, 100, 80);
            if (i == 1) run("Crop");
            run("Track Filaments...", "method=" + methods[i] + " output=[~/tables/" + names[i] + "] no_report overwrite");
            if (i == 0) own = Table.get("own", 0);
            seen += d2s(Table.get("estimate", 0, "Myosin statistics"), 8) + " " + Table.size("Myosin tracks") + " ";
            close();
        }
        print("seen: " + seen + own);
        return seen;
        """;

    @BeforeAll
    static void useImageJ() throws Exception {

        Files.copy(Path.of("src/test/resources/lab-formats/linked.h5"), folder.resolve("linked.h5"));
        Files.writeString(folder.resolve("tables.ijm"), TABLES_MACRO.replace("~", folder.toString()));
        SEEN.putAll(RealImageJ.seenBy(MenuUser.class, folder));
    }

    private static void assertSameSpots(String result, Object... options) throws Exception {
        Processes.commandLine(
                        folder,
                        Stream.concat(
                                        Stream.of("track", "--out", "command line", "--overwrite", "--no-report"),
                                        Arrays.stream(options))
                                .toArray())
                .succeeded();
        assertThat(folder.resolve(result).resolve("spots.csv"))
                .hasSameBinaryContentAs(folder.resolve("command line/spots.csv"));
    }

    @Test
    void theMenuHasItsEntries() {
        assertThat(SEEN.getProperty("menu"))
                .isEqualTo(
                        "Track Filaments...|Batch over Folder...|Compare Conditions...|-|Open Movie...|Open Demo Movie|Open Results...|-|"
                                + "Show Results|Open in TrackMate|Utilities|-|Myosin Tracker Help|About Myosin Tracker");
    }

    @Test
    void theRecordedMacroReplaysAsTheCommandLine() throws Exception {
        assertThat(SEEN.getProperty("macro"))
                .contains("run(\"Track Filaments...\", \"method=paper threshold=1.8 output=["
                        + folder.resolve("by hand") + "]\");");
        assertSameSpots("replayed here", "movies/a.tif", "--threshold", 1.8);
        assertThat(folder.resolve("by hand/spots.csv"))
                .hasSameBinaryContentAs(folder.resolve("replayed here/spots.csv"));
    }

    @Test
    void anOmittedKeyTakesItsDefaultOnAVirtualStack() throws Exception {
        assertSameSpots("by default", "movies/a.tif");
    }

    @Test
    void whatOpenMovieSaidAndWasToldReachesTheResult() {
        assertThat(SEEN.getProperty("open refusal")).contains("may hold several movies", "dataset=movie");
        assertThat(SEEN.getProperty("opened")).isEqualTo("linked.h5 7 6 9 true");
        assertThat(folder.resolve("opened/summary.json")).content().contains("does not name the axes");
        assertThat(folder.resolve("opened/settings.json")).content().contains("\"dataset\": \"movie\"");
    }

    @Test
    void theShippedMacroRuns() {
        assertThat(folder.resolve("shipped macro/spots.csv"))
                .hasSameBinaryContentAs(folder.resolve("by default/spots.csv"));
    }

    @Test
    void previewOverlayTablesAndPlotsAppear() {
        assertThat(Integer.parseInt(SEEN.getProperty("previewed"))).isGreaterThan(5);
        assertThat(SEEN.getProperty("overlay")).isEqualTo("70");
        assertThat(SEEN.getProperty("windows")).contains("Myosin spots", "Myosin tracks", "Track 3: frames");
    }

    @Test
    void aMissingCalibrationIsAskedFor() {
        assertThat(SEEN.getProperty("uncalibrated")).isEqualTo("false true");
    }

    @Test
    void escapeCancelsAndWritesNothing() {
        assertThat(Integer.parseInt(SEEN.getProperty("cancelled")))
                .as("frames read")
                .isBetween(20, 99);
        assertThat(folder.resolve("cancelled")).doesNotExist();
    }

    @Test
    void aMacroValidatesAsTheCommandLineDoes() throws Exception {
        Processes.commandLine(
                        folder,
                        "validate",
                        "movies/a.tif",
                        "--threshold",
                        1.8,
                        "--last-frame",
                        14,
                        "--out",
                        "validated here",
                        "--no-report")
                .succeeded();

        assertThat(Json.read(folder.resolve("validated/validation.json")).get("bias"))
                .isNotNull()
                .isEqualTo(Json.read(folder.resolve("validated here/validation.json"))
                        .get("bias"));
    }

    @Test
    void theOtherEntriesWriteTheirFolders() {
        assertThat(Stream.of(
                                "calibration/settings.json",
                                "batch/b/spots.csv",
                                "analysed/msd.csv",
                                "compared/comparison.csv",
                                "saved/rois.zip")
                        .map(folder::resolve))
                .allMatch(Files::exists);
    }

    @ParameterizedTest
    @MethodSource("layoutsAndWays")
    void theFilamentsOfItsFrameAreInEveryPicture(String layout, String way) {
        assertThat(SEEN.getProperty(layout + " " + way)).isEqualTo("all of the frame's, and no others");
    }

    static Stream<Arguments> layoutsAndWays() {
        return Stream.of("time", "z", "channels", "composite", "z channels")
                .flatMap(layout -> Stream.of(
                                "screen", "flatten", "png", "avi", "tiff", "duplicate", "crop", "flatten stack")
                        .map(way -> Arguments.of(layout, way)));
    }

    @Test
    void theLegendIsOffUntilAskedFor() {
        assertThat(SEEN.getProperty("legend")).isEqualTo("off on off");
    }

    @Test
    void aReopenedOverlayIsReplacedByTheNextRun() {
        assertThat(SEEN.getProperty("rois after a second run")).isEqualTo(SEEN.getProperty("rois after the first"));
    }

    @Test
    void aMacroInBatchModeReadsEachRunsOwnTables() {
        assertAreTheFoldersFigures(SEEN.getProperty("batch mode"));
    }

    @Test
    void aHeadlessMacroReadsThemToo() throws Exception {
        String output = Processes.run(
                        folder,
                        Processes.JAVA,
                        "-XX:TieredStopAtLevel=1",
                        "-Djava.awt.headless=true",
                        "-Duser.home=" + folder,
                        "-Dplugins.dir=" + folder,
                        "-cp",
                        RealImageJ.libraries(),
                        HeadlessUser.class.getName(),
                        folder.resolve("tables.ijm"))
                .succeeded()
                .output();

        assertThat(output).containsPattern("(?m)^seen: .* 7$");
        assertAreTheFoldersFigures(output.substring(output.indexOf("seen: ") + "seen: ".length()));
    }

    private static void assertAreTheFoldersFigures(String seen) {
        String[] words = seen.split(" ");
        assertThat(words[0]).isNotEqualTo(words[2]);
        for (int run = 0; run < 2; run++) {
            JsonObject summary = Json.read(folder.resolve("tables/" + "ab".charAt(run) + "/summary.json"));
            assertThat(Double.parseDouble(words[2 * run]))
                    .isCloseTo(Json.numberIn(summary, "mean_dwell_s"), within(1e-7));
            assertThat(words[2 * run + 1])
                    .isEqualTo(summary.getAsJsonObject("counts").get("tracks").getAsString());
        }
    }

    @Test
    void noTableOutlivesAFailedRunOrABatch() {
        assertThat(SEEN.getProperty("tables before a failure")).contains("Myosin statistics");
        assertThat(SEEN.getProperty("tables after a failure")).doesNotContain("Myosin");
        assertThat(SEEN.getProperty("tables after a batch")).doesNotContain("Myosin");
    }

    @Test
    void aRunByHandEndsInOneWindowAndTheTablesNameTheirMovie() {
        assertThat(SEEN.getProperty("tables by hand")).isEqualTo("[]");
        assertThat(SEEN.getProperty("log by hand")).isEqualTo("false");
        assertThat(SEEN.getProperty("results window"))
                .contains("a.tif", "Saved in by hand", "border_endings")
                .contains(KeyFigures.ALL.stream().map(Headline::label).toList());
        assertThat(SEEN.getProperty("read after a run by hand")).isEqualTo("a.tif");
        assertThat(SEEN.getProperty("name above the table")).contains("a.tif");
        assertThat(SEEN.getProperty("tables asked for")).isEqualTo("[Myosin spots, Myosin statistics, Myosin tracks]");
    }

    @Test
    void theStatusBarEndsOnDone() {
        assertThat(SEEN.getProperty("status after saving")).isEqualTo("Myosin Tracker: done");
    }

    @Test
    void aDialogClosesWithItsImage() {
        assertThat(SEEN.getProperty("windows after closing")).isEqualTo("[]");
    }

    @Test
    void labelsStayLegibleInADarkTheme() {
        assertThat(Double.parseDouble(SEEN.getProperty("least contrast"))).isGreaterThan(100);
    }

    @Test
    void typedScalesStayWithTheirImageUntilItIsCalibrated() {
        assertThat(SEEN.getProperty("scales")).isEqualTo("[0.1 2, 0.25 2,  ]");
    }

    @Test
    void anEmptyFolderKeepsTheDialogOpen() {
        assertThat(SEEN.getProperty("ok with empty fields")).isEqualTo("[false, false, false, false, false, false]");
    }

    @Test
    void aRefusedDialogComesBackAsItWasLeft() {
        assertThat(SEEN.getProperty("typed before the refusal"))
                .startsWith(folder.resolve("saved").toString());
        assertThat(folder.resolve("saved again/spots.csv")).exists();
    }

    @Test
    void aSavedResultOpensOnItsMovieAndOnNoOther() {
        assertThat(SEEN.getProperty("opened dwell")).isEqualTo(figure("by default", "mean_dwell_s"));
        assertThat(SEEN.getProperty("opened overlay")).isEqualTo("70");
        assertThat(SEEN.getProperty("other movie"))
                .contains("b.tif is not the movie of", "which was a.tif", "pixels differ");
    }

    @Test
    void theInspectorSortsAndIsLinkedBothWaysWithTheMovie() {
        assertThat(Stream.of(
                        "sorted by dwell",
                        "sorted by id",
                        "row leads to frame",
                        "row rings the filament",
                        "click selects the row",
                        "kymograph leads to frame"))
                .allSatisfy(key -> assertThat(SEEN.getProperty(key)).as(key).isEqualTo("true"));
        assertThat(SEEN.getProperty("inspector fits")).isEqualTo("true");
    }

    @Test
    void theFiguresFollowAnExclusionAndItsReturn() {
        assertThat(SEEN.getProperty("excluded dwell"))
                .isEqualTo(figure("one fewer", "mean_dwell_s"))
                .isNotEqualTo(SEEN.getProperty("opened dwell"));
        assertThat(SEEN.getProperty("excluded figures")).contains("1 by hand");
        assertThat(SEEN.getProperty("excluded row")).isEqualTo("by hand");
        assertThat(Json.read(folder.resolve("one fewer/summary.json"))
                        .get("excluded_by_hand")
                        .toString())
                .isEqualTo("[" + SEEN.getProperty("excluded id") + "]");
        assertThat(SEEN.getProperty("reopened dwell")).isEqualTo(SEEN.getProperty("excluded dwell"));
        assertThat(SEEN.getProperty("taken back dwell")).isEqualTo(SEEN.getProperty("opened dwell"));
    }

    @Test
    void theInspectorClosesWithItsResultOrItsMovie() {
        assertThat(SEEN.getProperty("ring after a new result")).isEqualTo("false");
        assertThat(SEEN.getProperty("inspectors left")).isEqualTo("0");
    }

    @Test
    void aPartIsTheSameByHandByMacroAndOnTheCommandLine() throws Exception {
        assertSameSpots("part", "movies/a.tif", "--roi", "20,10,150,120", "--first-frame", 20, "--last-frame", 49);
        assertThat(folder.resolve("part by hand/spots.csv")).hasSameBinaryContentAs(folder.resolve("part/spots.csv"));
        assertThat(SEEN.getProperty("frames of the part"))
                .as("the ROI's edge in all, and filaments in the range")
                .isEqualTo(Stream.concat(
                                Stream.of(0), IntStream.rangeClosed(21, 50).boxed())
                        .toList()
                        .toString());
        assertThat(SEEN.getProperty("offset of the inspector")).isEqualTo("20");
        assertThat(SEEN.getProperty("part on another image")).isEqualTo("whole image 0");
    }

    @Test
    void theFirstDialogAsksLittleAndOffersTheRest() {
        assertThat(SEEN.getProperty("first fields")).isEqualTo("4");
        assertThat(SEEN.getProperty("first offer")).isEqualTo("refined " + folder.resolve("movies/a-myosin"));
    }

    @Test
    void exclusionsOfSeveralTracksOutliveTheirImage() {
        assertThat(SEEN.getProperty("filtered")).isEqualTo("true");
        assertThat(Json.read(folder.resolve("fewer/summary.json")).getAsJsonArray("excluded_by_hand"))
                .hasSizeGreaterThan(1)
                .hasSize(Integer.parseInt(SEEN.getProperty("excluded together")));
    }

    @Test
    void theExamplesAreTemplatesOfTheScriptEditor() throws Exception {
        try (java.util.jar.JarFile jar = new java.util.jar.JarFile(System.getProperty("plugin.jar"))) {
            assertThat(jar.stream().map(java.util.zip.ZipEntry::getName))
                    .contains(
                            "script_templates/Myosin_Tracker/Track_Filaments.ijm",
                            "script_templates/Myosin_Tracker/Track_With_API.groovy");
        }
    }

    private static String figure(String result, String key) {
        return String.format(
                Locale.ROOT,
                "%.6f",
                Json.numberIn(Json.read(folder.resolve(result).resolve("summary.json")), key));
    }

    @Test
    void theAbsenceOfTrackMateIsSaidPlainly() {
        assertThat(SEEN.getProperty("trackmate")).startsWith("TrackMate 8 is not installed.");
    }
}
