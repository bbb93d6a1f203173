package myosintracker.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import myosintracker.testing.Processes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The runnable jar and the shell scripts, as users run them. */
class PackagedIT {
    private static final Path SCRIPTS = Path.of("scripts").toAbsolutePath();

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
        Processes.commandLine(folder, "track", "myosin-demo/demo-movie.tif", "--out", "tracked", "--no-report")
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
        Path fiji = fiji("8.1.6", "zulu21.42.19-ca-fx-jdk21.0.7-linux_x64");
        Files.createFile(fiji.resolve("plugins/Myosin_Tracker-0.9.jar"));
        Path jar = Path.of(System.getProperty("plugin.jar"));

        Processes.run(folder, "bash", SCRIPTS.resolve("install-into-fiji"), fiji, jar)
                .succeeded();

        assertThat(fiji.resolve("plugins").toFile().list())
                .containsExactly(jar.getFileName().toString());
    }

    @ParameterizedTest
    @CsvSource({
        "7.14.0,zulu21.42.19-ca-fx-jdk21.0.7-linux_x64,TrackMate-7.14.0.jar",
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
