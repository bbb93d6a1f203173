package myosintracker.workflow;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.Stream;
import myosintracker.common.Message;
import myosintracker.common.RunControl;
import myosintracker.common.Wording;
import myosintracker.movie.Frame;
import myosintracker.movie.Movie;
import myosintracker.pipeline.Pipeline;
import myosintracker.pipeline.Result;
import myosintracker.results.Json;
import myosintracker.results.OutputFolder;
import myosintracker.testing.Fixtures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Runs that were cut short, and what the next one makes of them. */
class ResumingTest {
    private final Movie movie = Fixtures.movie(Stream.of(0, 1, 2, 3, 4, 5)
            .map(index -> Fixtures.withBlob(Fixtures.noise(64, 64, index), 30 + index, 30, 0, 12))
            .toArray(Frame[]::new));
    private final List<String> told = new ArrayList<>();
    private final RunControl control = new RunControl(1, new RunControl.Listener() {
        @Override
        public void report(String stage, int done, int total) {}

        @Override
        public void warn(Message message) {
            told.add(message.in(Wording.FLAGS));
        }
    });

    @TempDir
    Path folder;

    private Output plain() {
        return Output.to(folder).withoutReport();
    }

    private Batch.Outcome batch(Output output) {
        List<Batch.Outcome> outcomes = new ArrayList<>();
        Batch.run(List.of(Path.of("a.tif")), path -> movie, Fixtures.PAPER_SCALES, output, control, outcomes::add);
        return outcomes.get(0);
    }

    /** A size of -1 stands for a file that is gone, and -2 for its header alone. */
    @ParameterizedTest
    @CsvSource({"spots.csv,0", "spots.csv,-2", "spots.csv,700", "msd.csv,-1", "survival.csv,-1", "rois.zip,20"})
    void aDamagedFileIsWrittenAgain(String name, int size) throws IOException {
        batch(plain().withRois());
        Path file = folder.resolve("a").resolve(name);
        byte[] whole = Files.readAllBytes(file);
        if (size == -1) {
            Files.delete(file);
        } else {
            Files.write(
                    file,
                    Arrays.copyOf(
                            whole, size >= 0 ? size : Files.readString(file).indexOf('\n') + 1));
        }

        assertThat(batch(plain().withRois()).result()).isNotNull();

        assertThat(file).hasSize(whole.length);
        assertThat(told.get(0)).endsWith("lacks a whole " + name + ", so its movie is tracked again.");
        assertThat(batch(plain().withRois()))
                .extracting(Batch.Outcome::result, Batch.Outcome::failure)
                .containsOnlyNulls();
    }

    @Test
    void eachOutputThatIsNowAskedForIsAddedAndTheEarlierOnesStay() {
        batch(plain());

        batch(plain().withRois());
        batch(Output.to(folder));
        batch(plain().withAnnotatedMovie());

        assertThat(Extra.values())
                .allSatisfy(extra -> assertThat(folder.resolve("a").resolve(extra.fileName()))
                        .isNotEmptyFile());
    }

    @Test
    void editedSpotsAreNeitherDamageNorDisplacedUnasked() throws IOException {
        batch(plain());
        Path spots = folder.resolve("a/spots.csv");
        Files.write(spots, Files.readAllLines(spots).subList(0, 4));
        String edited = Files.readString(spots);

        assertThat(batch(plain()))
                .extracting(Batch.Outcome::result, Batch.Outcome::failure)
                .containsOnlyNulls();
        assertThat(batch(plain().withRois()).failure())
                .hasMessageContainingAll("rois.zip", "your edits", "--overwrite");
        assertThat(spots).hasContent(edited);

        batch(plain().overwriting());

        assertThat(folder.resolve("a/spots.kept-1.csv")).hasContent(edited);
        assertThat(told)
                .singleElement()
                .asString()
                .contains(folder.resolve("a/spots.kept-1.csv").toString());
    }

    @Test
    void anAnalysisInPlaceKeepsWhatOnlyTheMovieCouldTell() {
        Path result = batch(plain()).folder();
        com.google.gson.JsonObject before = Json.read(result.resolve("summary.json"));

        Jobs.write(
                Jobs.analyse(result, Jobs.settingsBeside(result), 0, control),
                Output.to(result).withoutReport().overwriting(),
                control);

        assertThat(List.of("movie_fingerprint", "frames_checksum", "counts"))
                .allSatisfy(key -> assertThat(
                                Json.read(result.resolve("summary.json")).get(key))
                        .isEqualTo(before.get(key)));
        assertThat(batch(plain()))
                .extracting(Batch.Outcome::result, Batch.Outcome::failure)
                .containsOnlyNulls();
    }

    static List<Throwable> failures() {
        return List.of(
                new IllegalStateException(), new InternalError(), new OutOfMemoryError(), new IOException("full"));
    }

    private void writeWith(Throwable failure) {
        Result result = Pipeline.track(movie, Fixtures.PAPER_SCALES, control);
        Output output = Output.to(folder).withRois();
        output.as(OutputFolder.Kind.RESULT)
                .write(partial -> Jobs.writeInto(partial, result, output, control, into -> {
                    Files.writeString(
                            Files.createDirectory(into.resolve("figures")).resolve("a.svg"), "half");
                    Files.writeString(into.resolve("report.html"), "half");
                    if (failure instanceof IOException known) {
                        throw known;
                    }
                    if (failure instanceof Error error) {
                        throw error;
                    }
                    throw (RuntimeException) failure;
                }));
    }

    @ParameterizedTest
    @MethodSource("failures")
    void whateverFailsInTheReportTheRestIsKept(Throwable failure) {
        writeWith(failure);

        assertThat(folder.toFile().list())
                .contains("spots.csv", "summary.json", "rois.zip")
                .doesNotContain("report.html", "figures");
        assertThat(folder.resolve("report.html.error.txt"))
                .content()
                .contains(failure.getClass().getName());
        assertThat(told).singleElement().asString().startsWith("report.html could not be made");
    }

    @Test
    void aRunThatIsCancelledInTheReportLeavesNothing() {
        assertThatThrownBy(() -> writeWith(new CancellationException())).isInstanceOf(CancellationException.class);

        assertThat(folder).isEmptyDirectory();
    }
}
