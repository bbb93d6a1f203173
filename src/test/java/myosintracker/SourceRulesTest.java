package myosintracker;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Rules that show in the source rather than in the classes. They cover the TrackMate modules in every build. */
class SourceRulesTest {
    private static final Path SOURCES = Path.of("src/main/java/myosintracker");

    private static final Pattern ASKS_FOR_THE_METHOD = Pattern.compile(String.join(
            "|",
            "(?<!METHOD\\.at\\()\"(paper|refined)\"",
            "\\b(is)?([rR]efined|[pP]ublished|[pP]aper)\\(\\)",
            "\\.censors\\(\\)",
            "[sS]urvival(\\(\\))?\\s*([=!]=\\s*null|\\.isPresent\\(|\\.isEmpty\\()",
            "instanceof\\s+(Published|Refined)",
            "(METHOD\\)|PUBLISHED)\\s*(\\.equals|[=!]=)",
            "(equals|switch\\s*)\\([^;{]*(\\(Setting\\.METHOD\\)|PUBLISHED)"));

    /** Two hyphens that open a string, or that stand before a word within one. */
    private static final Pattern SPELLS_A_FLAG = Pattern.compile("\"(\\^?|[^\"\\n]*[ ('])--([a-z]|\")");

    private static List<String> filesMatching(Pattern pattern) throws IOException {
        List<String> matching = new ArrayList<>();
        try (Stream<Path> files = Files.walk(SOURCES)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                String code = Files.readString(file).replaceAll("(?s)/\\*\\*.*?\\*/", "");
                if (pattern.matcher(code).find()) {
                    matching.add(SOURCES.relativize(file).toString().replace('\\', '/'));
                }
            }
        }
        return matching;
    }

    @Test
    void threeFilesTellTheMethodsApart() throws IOException {
        assertThat(filesMatching(ASKS_FOR_THE_METHOD))
                .containsExactlyInAnyOrder(
                        "settings/Setting.java", "pipeline/Methods.java", "trackmate/ModelResult.java");
    }

    @Test
    void onlyTheCommandLineAndItsWordingSpellFlags() throws IOException {
        assertThat(filesMatching(SPELLS_A_FLAG))
                .contains("cli/Command.java")
                .filteredOn(file -> !file.startsWith("cli/"))
                .containsExactly("common/Wording.java");
    }
}
