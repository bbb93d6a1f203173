package myosintracker.results;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import myosintracker.common.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OutputFolderTest {
    @TempDir
    Path root;

    private Path folder() {
        return root.resolve("deep/result");
    }

    private void write(boolean overwrite, String content, String... names) {
        new OutputFolder(folder(), OutputFolder.Kind.RESULT, overwrite).write(partial -> {
            for (String name : names) {
                if (name.equals("full")) {
                    throw new IOException("No space left on device");
                }
                Files.writeString(partial.resolve(name), content);
            }
        });
    }

    private Map<String, String> contents() throws IOException {
        Map<String, String> contents = new TreeMap<>();
        try (Stream<Path> files = Files.list(folder())) {
            for (Path file : files.toList()) {
                contents.put(file.getFileName().toString(), Files.readString(file));
            }
        }
        return contents;
    }

    @Test
    void anExistingResultIsKeptWithoutOverwrite() throws IOException {
        write(false, "old", "summary.json");

        assertThatThrownBy(() -> write(false, "new", "summary.json")).hasMessageContaining("--overwrite");
        assertThat(contents()).isEqualTo(Map.of("summary.json", "old"));
    }

    @Test
    void overwritingLeavesNoStaleFileAndSparesTheUsers() throws IOException {
        write(false, "old", "summary.json", "report.html");
        Files.writeString(folder().resolve("notes.txt"), "mine");

        write(true, "new", "summary.json", "spots.csv");

        assertThat(contents()).isEqualTo(Map.of("summary.json", "new", "spots.csv", "new", "notes.txt", "mine"));
    }

    @Test
    void aFullDiskLeavesNothingNewAndTheOldWhole() throws IOException {
        assertThatThrownBy(() -> write(false, "new", "spots.csv", "full"))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("No space left");
        assertThat(root).isEmptyDirectory();

        write(false, "old", "summary.json", "spots.csv");

        assertThatThrownBy(() -> write(true, "new", "spots.csv", "full")).isInstanceOf(InputException.class);
        assertThat(contents()).isEqualTo(Map.of("summary.json", "old", "spots.csv", "old"));
    }

    @Test
    void aReplacementThatWasKilledHalfwayIsUndone() throws IOException {
        Path previous = Files.createDirectories(folder().resolve(".myosin-tracker-previous"));
        Files.createFile(previous.resolve(".myosin-tracker-previous"));
        Files.writeString(previous.resolve("summary.json"), "old");
        Files.writeString(previous.resolve("spots.csv"), "old");
        Files.writeString(folder().resolve("tracks.csv"), "new");

        assertThatThrownBy(() -> write(false, "newer", "summary.json")).hasMessageContaining("already holds a result");
        assertThat(contents()).isEqualTo(Map.of("summary.json", "old", "spots.csv", "old"));
    }

    @Test
    void aCalibrationNeverReplacesAResult() {
        write(false, "old", "summary.json", "settings.json");

        assertThatThrownBy(() -> new OutputFolder(folder(), OutputFolder.Kind.CALIBRATION, true).check())
                .hasMessageContaining("holds a result");
    }
}
