package myosintracker.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import myosintracker.movie.Frame;
import myosintracker.testing.Fixtures;
import myosintracker.testing.Processes;
import myosintracker.testing.Tiffs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MisleadingCallsTest {
    @TempDir
    Path folder;

    private final StringWriter shown = new StringWriter();

    private int run(Object... words) {
        PrintWriter both = new PrintWriter(shown, true);
        return Main.run(
                Stream.concat(
                                Arrays.stream(words),
                                Stream.of(
                                        "--out", folder.resolve("out"), "--pixel-size", 0.034, "--frame-interval", 0.2))
                        .map(String::valueOf)
                        .toArray(String[]::new),
                new Terminal(both, both, false));
    }

    private Path table(String timeFormat, double intervalS) throws IOException {
        List<String> lines = new ArrayList<>(List.of("track_id,frame,x_px,y_px,time_s"));
        for (int frame = 0; frame < 40; frame++) {
            lines.add(frame / 8 + "," + frame + "," + frame % 3 + ",5,"
                    + String.format(Locale.ROOT, timeFormat, 100 + frame * intervalS));
        }
        return Files.write(folder.resolve("table.csv"), lines);
    }

    private Path movie(String name, IntFunction<Frame> frames) throws IOException {
        Tiffs.writeMovie(
                Fixtures.movie(IntStream.range(0, 8).mapToObj(frames).toArray(Frame[]::new)), folder.resolve(name));
        return folder.resolve(name);
    }

    @ParameterizedTest
    @CsvSource({
        "%.3f,0.05,true",
        "%.3f,0.21,true",
        "%.0f,1,true",
        "%.3f,0.2003,false",
        "%.0f,0.2,false",
        "%.0f s,1,true",
        "%.0f ms,200,false",
        "at %.0f,1,false"
    })
    void timesThatContradictTheIntervalAreToldButNotTheirRounding(String format, double intervalS, boolean contradicts)
            throws IOException {
        assertThat(run("analyse", table(format, intervalS), "--no-report"))
                .as(shown::toString)
                .isZero();

        assertThat(shown.toString().contains("is not that of the table's time_s"))
                .isEqualTo(contradicts);
        assertThat(Files.readString(folder.resolve("out/summary.json")).contains("frame_interval_overridden"))
                .isEqualTo(contradicts);
    }

    @Test
    void tooManyFramesAreRefusedWithTheLimit() throws IOException {
        assertThat(run("analyse", table("%.1f", 0.2), "--frames", 10_000_000)).isEqualTo(Main.BAD_INPUT);

        assertThat(shown.toString()).contains("--frames gives the movie 10000000 frames, and the limit is 1000000");
    }

    @ParameterizedTest
    @ValueSource(strings = {"track", "contrast", "calibrate", "validate"})
    void aFlatFieldOfContrastIsRefused(String command) throws IOException {
        Path contrast = movie("contrast.tif", index -> {
            Frame noise = Fixtures.noise(64, 64, index);
            return Fixtures.frame(64, 64, (x, y) -> noise.row(y)[x] + 0.2);
        });

        assertThat(run(command, contrast, "--flat-field")).isEqualTo(Main.BAD_INPUT);

        assertThat(shown.toString()).contains("--flat-field needs raw intensities", "looks like contrast already");
    }

    @ParameterizedTest
    @ValueSource(floats = {0, 100, Float.NaN})
    void aContrastThatIsAllNaNIsWarnedOf(float level) throws IOException {
        Path blank = movie("blank.tif", index -> Fixtures.frame(64, 64, (x, y) -> level));

        assertThat(run("contrast", blank, "--sliding-median", 5))
                .as(shown::toString)
                .isZero();

        assertThat(shown.toString()).contains("The contrast is NaN", "[empty_contrast]");
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void noControlCharacterOfANameReachesTheTerminal() throws IOException {
        Path movie = movie("a\u001b[2J\r\nb.tif", index -> Fixtures.noise(64, 64, index));

        run("track", movie, folder.resolve("gone\u0007\n.tif"), "--no-report");
        run("track", movie, folder.resolve("gone\u0007\n.tif"), "--no-report");

        assertThat(shown.toString())
                .contains("a\\u001b[2J\\u000d\\u000ab.tif: 64 x 64 px", "Skipped", "gone\\u0007\\u000a.tif failed")
                .doesNotContainPattern("[\\p{Cc}&&[^\\n]]|\\nb|\\n\\.tif");
    }

    /** The shell spells the accent, since this Java's own locale may lack it. */
    @ParameterizedTest
    @ValueSource(strings = {"exec \"$@\" --out \"$name\"", "mkdir \"$name\"; cd \"$name\"; exec \"$@\" --out result"})
    @EnabledOnOs(OS.LINUX)
    void aPathThatTheLocaleCannotSpellIsRefused(String call) throws IOException, InterruptedException {
        Processes java = Processes.run(
                folder,
                "sh",
                "-c",
                "export LC_ALL=C; name=$(printf 'caf\\303\\251'); " + call,
                "sh",
                Processes.JAVA,
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName(),
                "analyse",
                table("%.1f", 0.2),
                "--pixel-size=0.034",
                "--frame-interval=0.2",
                "--no-report");

        assertThat(java.status()).as(java.output()).isEqualTo(Main.BAD_INPUT);
        assertThat(java.output()).contains("LC_ALL=C.UTF-8");
        assertThat(folder.resolve("caf??")).doesNotExist();
    }
}
