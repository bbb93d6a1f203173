package myosintracker.checks;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class AdviceTest {
    private static final Path SOURCES = Path.of("src/main/java/myosintracker");
    private static final Pattern ADVICE =
            Pattern.compile("METHOD\\s*\\.at\\((?!\"paper\")|(?i:method[ =]refined|\\b(use|try) (the )?refined)");

    /** A refined run runs no code of the published method, so that reaches every message, also one that no test provokes. */
    @Test
    void onlyThePublishedMethodAdvisesTheRefinedOne() throws IOException {
        List<Path> advising = new ArrayList<>();
        try (Stream<Path> files = Files.walk(SOURCES)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                if (ADVICE.matcher(Files.readString(file)).find()) {
                    advising.add(SOURCES.relativize(file));
                }
            }
        }

        assertThat(advising)
                .isNotEmpty()
                .filteredOn(file -> !file.startsWith("published"))
                .as("only the help's examples and the demo, which sets the methods side by side")
                .map(file -> file.getFileName().toString())
                .containsExactlyInAnyOrder("Help.java", "Main.java", "DemoReport.java");
    }
}
