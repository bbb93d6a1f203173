package myosintracker.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import myosintracker.testing.Processes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The runnable jar and the shell scripts, as users run them. */
class PackagedIT {
    private static final Path SCRIPTS = Path.of("scripts").toAbsolutePath();
    private static final String NEW_JAVA = "zulu21.42.19-ca-fx-jdk21.0.7-linux_x64";

    @TempDir
    Path folder;

    private Path fiji(String trackMate, String javaFolder) throws IOException {
        Path fiji = folder.resolve("my Fiji");
        Files.createDirectories(fiji.resolve("plugins"));
        Files.createDirectories(fiji.resolve("java/linux-amd64").resolve(javaFolder));
        Files.createFile(Files.createDirectories(fiji.resolve("jars")).resolve("TrackMate-" + trackMate + ".jar"));
        Files.createFile(fiji.resolve("jars/TrackMate-Cellpose-0.1.2.jar"));
        return fiji;
    }

    @Test
    void theJarAloneRunsTheDemoInGerman() throws Exception {
        Path jar = Files.copy(Path.of(System.getProperty("cli.jar")), folder.resolve("alone.jar"));

        Processes.run(
                        folder,
                        Processes.JAVA,
                        "-Duser.language=de",
                        "-Duser.country=DE",
                        "-Xmx256m",
                        "-jar",
                        jar,
                        "demo",
                        "--rois",
                        "--annotated-movie")
                .succeeded();
        Processes.commandLine(
                        folder,
                        "track",
                        "myosin-demo/demo-movie.tif",
                        "--out",
                        "tracked",
                        "--no-report",
                        "--method",
                        "refined")
                .succeeded();
        Processes.commandLine(folder, "analyse", "tracked/spots.csv", "--out", "analysed", "--no-report")
                .succeeded();

        assertThat(folder.resolve("myosin-demo/report.html")).exists();
        assertThat(folder.resolve("analysed/spots.csv"))
                .hasSameBinaryContentAs(folder.resolve("myosin-demo/spots.csv"));
    }

    @Test
    void theInstallerReplacesAnOlderJar() throws Exception {
        Processes.needs("bash");
        Path fiji = fiji("8.1.6", NEW_JAVA);
        Files.createFile(fiji.resolve("plugins/Myosin_Tracker-0.9.jar"));
        Path jar = Path.of(System.getProperty("plugin.jar"));

        Processes.run(folder, "bash", SCRIPTS.resolve("install-into-fiji"), fiji, jar)
                .succeeded();

        assertThat(fiji.resolve("plugins").toFile().list())
                .containsExactly(jar.getFileName().toString());
        assertThat(fiji.resolve("jars")).isDirectoryContaining("glob:**/jhdf-*.jar");
    }

    @Test
    void theCommandLineReadsRefeynsFilesWithoutAWordFromItsLibraries() throws Exception {
        Path movie = Path.of("src/test/resources/lab-formats/current.mp").toAbsolutePath();

        assertThat(Processes.commandLine(folder, "track", movie, "--pixel-size", 0.07, "--out", "mp", "--no-report")
                        .succeeded()
                        .output())
                .contains("7 x 6 px, 9 frames")
                .doesNotContain("SLF4J", "jhdf", "WARNING");
    }

    /** A jar with one empty entry. */
    private Path jarWith(String name, String entry) throws IOException {
        try (ZipOutputStream jar = new ZipOutputStream(Files.newOutputStream(folder.resolve(name)))) {
            jar.putNextEntry(new ZipEntry(entry));
        }
        return folder.resolve(name);
    }

    @ParameterizedTest
    @ValueSource(strings = {"7.14.0", "9.0.0"})
    void besideAnotherTrackMateTheInstallerTakesOnlyTheMenu(String trackMate) throws Exception {
        Processes.needs("bash");
        Path fiji = fiji(trackMate, NEW_JAVA);
        Path whole = jarWith("Myosin_Tracker-2.jar", "myosintracker/trackmate/MyosinDetectorFactory.class");
        Path menu = jarWith("Myosin_Tracker-2-menu-only.jar", "myosintracker/imagej/OpenInTrackMate.class");

        Processes refusal = Processes.run(folder, "bash", SCRIPTS.resolve("install-into-fiji"), fiji, whole);
        assertThat(refusal.status()).isEqualTo(2);
        assertThat(refusal.output()).contains("TrackMate-" + trackMate + ".jar", "menu-only.jar");
        assertThat(fiji.resolve("plugins")).isEmptyDirectory();

        assertThat(Processes.run(folder, "bash", SCRIPTS.resolve("install-into-fiji"), fiji, menu)
                        .succeeded()
                        .output())
                .contains("the menu alone");
        assertThat(fiji.resolve("plugins").toFile().list()).containsExactly("Myosin_Tracker-2-menu-only.jar");
    }

    @Test
    void theInstallerAcceptsTheLauncherInsideAMacsFiji() throws Exception {
        Processes.needs("bash");
        Path fiji = fiji("8.1.6", NEW_JAVA);
        Files.createDirectories(fiji.resolve("Fiji.app/Contents/MacOS"));
        Path jar = jarWith("Myosin_Tracker-2.jar", "myosintracker/trackmate/MyosinDetectorFactory.class");

        Processes.run(folder, "bash", SCRIPTS.resolve("install-into-fiji"), fiji.resolve("Fiji.app") + "/", jar)
                .succeeded();

        assertThat(fiji.resolve("plugins").toFile().list()).containsExactly("Myosin_Tracker-2.jar");
        assertThat(Processes.run(folder, "bash", SCRIPTS.resolve("install-into-fiji"), fiji.resolve("java"), jar)
                        .output())
                .contains("is not a Fiji folder");
    }

    @ParameterizedTest
    @CsvSource({
        "7.14.0,jdk1.8.0_172,Java 8",
        "8.0.0,jdk1.8.0_172,Java 8",
        "8.0.0,zulu8.60.0.21-ca-fx-jdk8.0.322-linux_x64,Java 8"
    })
    void theInstallerRefusesAnOldFiji(String trackMate, String javaFolder, String cause) throws Exception {
        Processes.needs("bash");
        Path fiji = fiji(trackMate, javaFolder);

        Processes refusal = Processes.run(
                folder, "bash", SCRIPTS.resolve("install-into-fiji"), fiji, System.getProperty("plugin.jar"));

        assertThat(refusal.status()).isEqualTo(2);
        assertThat(refusal.output()).contains(cause, "TrackMate from opening");
        assertThat(fiji.resolve("plugins")).isEmptyDirectory();
    }
}
