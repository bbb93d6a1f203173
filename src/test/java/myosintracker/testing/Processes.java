package myosintracker.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** Runs other programs for the tests of the packaged product. */
public record Processes(int status, String output) {
    public static final String JAVA =
            Path.of(System.getProperty("java.home"), "bin", "java").toString();

    private static final int PATIENCE_S = 120;

    public static Processes run(Path folder, Object... words) throws IOException, InterruptedException {
        Path log = Files.createTempFile(folder, "output", ".log");
        Process process = new ProcessBuilder(
                        Arrays.stream(words).map(String::valueOf).toList())
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        if (!process.waitFor(PATIENCE_S, TimeUnit.SECONDS)) {
            process.descendants().forEach(ProcessHandle::destroyForcibly);
            process.destroyForcibly().waitFor();
        }
        String output = new String(Files.readAllBytes(log), StandardCharsets.UTF_8);
        Files.delete(log);
        return new Processes(process.exitValue(), output);
    }

    /** The runnable jar, with nothing else on the class path. */
    public static Processes commandLine(Path folder, Object... arguments) throws IOException, InterruptedException {
        return run(
                folder,
                Stream.concat(Stream.of(JAVA, "-jar", System.getProperty("cli.jar")), Arrays.stream(arguments))
                        .toArray());
    }

    /** Skips the test on a machine without the program, except in CI, where that is a fault. */
    public static void needs(String program) {
        boolean found = Arrays.stream(System.getenv("PATH").split(File.pathSeparator))
                .anyMatch(folder -> new File(folder, program).canExecute());
        assertThat(found || System.getenv("CI") == null)
                .as(program + " must be installed in CI")
                .isTrue();
        org.junit.jupiter.api.Assumptions.assumeTrue(found, program + " is not installed");
    }

    public Processes succeeded() {
        assertThat(status).as(output).isZero();
        return this;
    }
}
