package myosintracker.imagej;

import java.io.File;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Properties;
import java.util.stream.Collectors;
import myosintracker.testing.Fixtures;
import myosintracker.testing.Processes;

/** A real ImageJ on a virtual display, which finds the packaged jar in its plugins folder and nowhere else. */
final class RealImageJ {
    private RealImageJ() {}

    static String libraries() {
        return Arrays.stream(System.getProperty("java.class.path").split(File.pathSeparator))
                .filter(entry -> !entry.matches(
                        ".*(Myosin_Tracker[^/]*|/classes|picocli[^/]*|progressbar[^/]*|TrackMate-[^/]*)"))
                .collect(Collectors.joining(File.pathSeparator));
    }

    /** Runs a user's program in a folder with two movies, and returns what it has noted. */
    static Properties seenBy(Class<?> user, Path folder) throws Exception {
        Processes.needs("xvfb-run");
        Path jar = Path.of(System.getProperty("plugin.jar"));
        Files.copy(jar, Files.createDirectories(folder.resolve("plugins")).resolve(jar.getFileName()));
        Fixtures.smallMovieFile(folder.resolve("movies/a.tif"), 1);
        Fixtures.smallMovieFile(folder.resolve("movies/b.tif"), 2);
        Processes.run(
                        folder,
                        "xvfb-run",
                        "--auto-servernum",
                        "--server-args=-screen 0 1366x768x24",
                        Processes.JAVA,
                        "-XX:TieredStopAtLevel=1",
                        "-Duser.home=" + folder,
                        "-Dplugins.dir=" + folder,
                        "-cp",
                        libraries(),
                        user.getName(),
                        Path.of("scripts/Track_Filaments.ijm").toAbsolutePath())
                .succeeded();
        Properties seen = new Properties();
        try (Reader in = Files.newBufferedReader(folder.resolve("seen.properties"))) {
            seen.load(in);
        }
        return seen;
    }
}
