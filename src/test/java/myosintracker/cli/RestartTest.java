package myosintracker.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import myosintracker.testing.Processes;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@EnabledOnOs(OS.LINUX)
class RestartTest {
    private static final String CLASS_PATH = System.getProperty("java.class.path");

    @TempDir
    Path folder;

    private final List<ProcessHandle> started = new ArrayList<>();

    @AfterEach
    void leaveNoProcess() {
        started.forEach(ProcessHandle::destroyForcibly);
    }

    /** Returns once it is writing. */
    private Process simulating(String option) throws IOException, InterruptedException {
        ProcessBuilder builder = new ProcessBuilder(
                Processes.JAVA, option, "-cp", CLASS_PATH, Main.class.getName(), "simulate", "--out", "out");
        builder.environment().keySet().removeIf(name -> name.contains("JAVA"));
        builder.environment().put("JAVA_OPTS", "-Xmx321m -Dother=1");
        Process java = builder.directory(folder.toFile()).start();
        started.add(java.toHandle());
        while (java.isAlive() && !isWriting()) {
            Thread.sleep(20);
        }
        java.children().forEach(started::add);
        return java;
    }

    private boolean isWriting() throws IOException {
        try (Stream<Path> hidden = Files.list(folder)) {
            return hidden.anyMatch(partial -> Files.exists(partial.resolve("movies")));
        }
    }

    @ParameterizedTest
    @CsvSource({"-Xmx300m,2", "-XX:+UseG1GC,1"})
    void aRunThatIsStoppedLeavesNoHiddenFolder(String option, int javas) throws Exception {
        Process java = simulating(option);
        java.destroy();

        assertThat(java.waitFor(1, TimeUnit.MINUTES)).isTrue();
        assertThat(java.exitValue()).as("the status after SIGTERM").isEqualTo(143);
        assertThat(started).hasSize(javas).noneMatch(ProcessHandle::isAlive);
        assertThat(folder).isEmptyDirectory();
    }

    @ParameterizedTest
    @CsvSource({"-Xmx300m,-Xmx300m", "-server,-Xmx321m"})
    void theSecondJavaHasTheUsersHeapAndEndsWithTheFirst(String option, String heap) throws Exception {
        Process java = simulating(option);
        String[] options = Files.readString(Path.of("/proc/" + started.get(1).pid(), "cmdline"))
                .split("\0");
        java.destroyForcibly();
        while (isWriting()) {
            Thread.sleep(20);
        }

        assertThat(options).contains("-XX:MaxInlineLevel=4").doesNotContain("-Dother=1");
        assertThat(options).filteredOn(word -> word.startsWith("-Xmx")).containsExactly(heap);
        assertThat(folder.resolve("out")).doesNotExist();
    }

    @ParameterizedTest
    @ValueSource(strings = {"a \"b\" *.tif", "@c\\ d\\"})
    void argumentsAndTheStatusPassThrough(String name) throws Exception {
        Processes java = Processes.run(
                folder, Processes.JAVA, "-cp", CLASS_PATH, Main.class.getName(), "track", name, "--out=out");

        assertThat(java.status()).isEqualTo(Main.BAD_INPUT);
        assertThat(java.output()).contains(name);
    }
}
