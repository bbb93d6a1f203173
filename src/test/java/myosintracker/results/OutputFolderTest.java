package myosintracker.results;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import myosintracker.common.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class OutputFolderTest {
    @TempDir
    Path root;

    private Path folder() {
        return root.resolve("deep/result");
    }

    private final List<Path> inputs = new ArrayList<>();

    private void put(String name, String content) throws IOException {
        Files.createDirectories(folder().resolve(name).getParent());
        Files.writeString(folder().resolve(name), content);
    }

    private void write(boolean overwrite, String content, String... names) {
        new OutputFolder(folder(), OutputFolder.Kind.RESULT, overwrite, inputs).write(partial -> {
            for (String name : names) {
                if (name.equals("full")) {
                    throw new IOException("No space left on device");
                }
                Files.createDirectories(partial.resolve(name).getParent());
                Files.writeString(partial.resolve(name), content);
            }
        });
    }

    private Map<String, String> contents() throws IOException {
        Map<String, String> contents = new TreeMap<>();
        for (String name : WrittenFiles.namesUnder(folder())) {
            contents.put(name, Files.readString(folder().resolve(name)));
        }
        contents.remove(WrittenFiles.LIST);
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
        write(false, "old", "summary.json", "spots.csv");
        Path previous = Files.createDirectories(folder().resolve(".myosin-tracker-previous"));
        for (String name : WrittenFiles.namesUnder(folder())) {
            Files.move(folder().resolve(name), previous.resolve(name));
        }
        Files.writeString(previous.resolve(".myosin-tracker-previous"), "tracks.csv\nfigures/a.svg\nsummary.json\n");
        put("tracks.csv", "new");
        put("figures/a.svg", "new");
        put("msd.txt", "mine");

        assertThatThrownBy(() -> write(false, "newer", "summary.json")).hasMessageContaining("already holds a result");
        assertThat(contents()).isEqualTo(Map.of("summary.json", "old", "spots.csv", "old", "msd.txt", "mine"));
    }

    @Test
    void theUsersFiguresStayBesideOurs() throws IOException {
        put("figures/mine.svg", "mine");
        put("rois.zip", "mine");
        write(false, "old", "summary.json", "figures/a.svg", "figures/b.svg");
        write(true, "new", "summary.json", "figures/b.svg");
        assertThat(contents())
                .isEqualTo(Map.of(
                        "summary.json", "new", "figures/b.svg", "new", "figures/mine.svg", "mine", "rois.zip", "mine"));
    }

    @Test
    void aFolderOfOursThatIsNoLongerNeededGoes() {
        write(false, "old", "summary.json", "figures/a.svg");
        write(true, "new", "summary.json");
        assertThat(folder().resolve("figures")).doesNotExist();
    }

    @ParameterizedTest
    @ValueSource(strings = {"summary.json", "settings.json", "spots.csv"})
    void anotherProgramsFileOfOurNameIsRefusedAtOnce(String name) throws IOException {
        put(name, "{}");
        assertThatThrownBy(() -> write(true, "new", "full")).hasMessageContaining(name + " is not known to be");
        assertThat(contents()).isEqualTo(Map.of(name, "{}"));
    }

    @Test
    void aLateConflictLosesNeitherTheUsersFileNorTheRun() throws IOException {
        put("report.html", "mine");
        assertThatThrownBy(() -> write(true, "new", "summary.json", "report.html"))
                .hasMessageContaining("new-result-1");
        assertThat(contents())
                .containsEntry("report.html", "mine")
                .containsEntry("new-result-1/report.html", "new")
                .doesNotContainKey("summary.json");
    }

    @Test
    void filesThatWereEditedAreKept() throws IOException {
        write(false, "old", "summary.json", "spots.csv", "figures/a.svg");
        put("spots.csv", "odd");
        put("figures/a.svg", "retouched");
        write(true, "new", "summary.json", "spots.csv");
        assertThat(contents())
                .isEqualTo(Map.of(
                        "summary.json",
                        "new",
                        "spots.csv",
                        "new",
                        "spots.kept-1.csv",
                        "odd",
                        "figures/a.svg",
                        "retouched"));
    }

    @Test
    void anInputOfOursStaysByWhateverPathItWasGiven() throws IOException {
        write(false, "old", "summary.json", "demo-movie.tif", "spots.csv");
        inputs.add(folder().resolve("../result/./demo-movie.tif"));
        write(true, "new", "summary.json", "spots.csv");
        assertThat(contents()).containsEntry("demo-movie.tif", "old");

        inputs.add(Files.createSymbolicLink(root.resolve("link.csv"), folder().resolve("spots.csv")));
        write(true, "new", "summary.json", "spots.csv");
        assertThatThrownBy(() -> write(true, "newer", "summary.json", "spots.csv"))
                .hasMessageContaining("is an input");
        assertThat(contents()).containsEntry("spots.csv", "new").containsEntry("summary.json", "new");
    }

    @Test
    void anImageInAFolderOfFramesIsAnInput() throws IOException {
        write(false, "old", "summary.json", "demo-movie.tif");
        inputs.add(folder());
        write(true, "new", "summary.json");
        assertThat(contents()).isEqualTo(Map.of("summary.json", "new", "demo-movie.tif", "old"));
    }

    @Test
    void aListCannotLeadOutOfItsFolder() throws IOException {
        write(false, "old", "summary.json");
        Path outside = Files.writeString(folder().resolveSibling("mine.txt"), "mine");
        put(WrittenFiles.LIST, "{\"files\": {\"summary.json\": \"sure\", \"../mine.txt\": \"sure\"}}");
        write(true, "new", "summary.json");
        assertThat(outside).hasContent("mine");
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aFolderOfTheFirstReleaseIsKnownWithoutAList(boolean hasMarker) throws IOException {
        for (String name : OutputFolder.Kind.RESULT.tables()) {
            put(name, "{\"format_version\": 1}");
        }
        if (!hasMarker) {
            Files.delete(folder().resolve("summary.json"));
        }
        put("report.html", "<link rel=\"icon\" href=\"data:,\">Myosin Tracker 1.0 <svg>ours</svg>");
        put("figures/dwell.svg", "<?xml?>\n<svg>ours</svg>\n");
        put("figures/mine.svg", "<svg>mine</svg>");
        put("demo-movie.tif", "whose?");
        write(true, "new", "summary.json");
        assertThat(contents()).containsOnlyKeys("summary.json", "figures/mine.svg", "demo-movie.tif");
    }

    @Test
    void aCalibrationNeverReplacesAResult() {
        write(false, "old", "summary.json", "settings.json");

        assertThatThrownBy(() -> new OutputFolder(folder(), OutputFolder.Kind.CALIBRATION, true, inputs).check())
                .hasMessageContaining("holds a result");
    }
}
