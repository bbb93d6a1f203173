package myosintracker.imagej;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Properties;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import myosintracker.testing.Fixtures;
import myosintracker.testing.Processes;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A real ImageJ on a virtual display, which finds the packaged jar in its plugins folder and nowhere else. */
class MenuIT {
    @TempDir
    static Path folder;

    private static final Properties SEEN = new Properties();

    @BeforeAll
    static void useImageJ() throws Exception {
        Processes.needs("xvfb-run");
        Path jar = Path.of(System.getProperty("plugin.jar"));
        Files.copy(jar, Files.createDirectories(folder.resolve("plugins")).resolve(jar.getFileName()));
        Fixtures.smallMovieFile(folder.resolve("movies/a.tif"), 1);
        Fixtures.smallMovieFile(folder.resolve("movies/b.tif"), 2);
        String libraries = Arrays.stream(System.getProperty("java.class.path").split(File.pathSeparator))
                .filter(entry -> !entry.matches(
                        ".*(Myosin_Tracker[^/]*|/classes|picocli[^/]*|progressbar[^/]*|TrackMate-[^/]*)"))
                .collect(Collectors.joining(File.pathSeparator));
        Processes.run(
                        folder,
                        "xvfb-run",
                        "--auto-servernum",
                        Processes.JAVA,
                        "-Duser.home=" + folder,
                        "-Dplugins.dir=" + folder,
                        "-cp",
                        libraries,
                        MenuUser.class.getName(),
                        Path.of("scripts/Track_Filaments.ijm").toAbsolutePath())
                .succeeded();
        try (Reader in = Files.newBufferedReader(folder.resolve("seen.properties"))) {
            SEEN.load(in);
        }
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
                        "Track Filaments...|Plot Clicked Track|Show Report|Save Results...|Open in TrackMate|-|Calibrate Thresholds...|Batch over Folder...|"
                                + "Analyse Spots...|Compare Conditions...|-|Open Demo Movie");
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
        assertThat(SEEN.getProperty("cancelled")).isEqualTo("true");
        assertThat(folder.resolve("cancelled")).doesNotExist();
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

    @Test
    void theAbsenceOfTrackMateIsSaidPlainly() {
        assertThat(SEEN.getProperty("trackmate")).startsWith("TrackMate 8 is not installed.");
    }
}
