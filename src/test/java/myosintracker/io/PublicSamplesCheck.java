package myosintracker.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.DoubleSummaryStatistics;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import myosintracker.movie.Movie;
import myosintracker.testing.Fixtures;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Public TIFF samples against their manifest. They are not part of the project, so .ci/run names this class and their folder. */
class PublicSamplesCheck {
    private static final Path FOLDER = Path.of(System.getProperty("samples.dir", "."));

    static Stream<String> manifest() throws IOException {
        return Files.readAllLines(FOLDER.resolve("MANIFEST.tsv")).stream().skip(1);
    }

    @ParameterizedTest
    @MethodSource("manifest")
    void theFirstPageHasItsValues(String line) {
        String[] cells = line.split("\t");
        Path file = FOLDER.resolve(cells[0]);
        if (cells[12].contains("TZYX")) {
            assertThatThrownBy(() -> MovieFiles.open(file, 0)).hasMessageContaining("Z slices");
            return;
        }
        int channels = cells[12].contains("YXS") ? 3 : 1;
        DoubleSummaryStatistics values = new DoubleSummaryStatistics();
        for (int channel = 1; channel <= channels; channel++) {
            Movie movie = MovieFiles.open(file, channel);
            assertThat(movie.info().frames()).isEqualTo(Integer.parseInt(cells[3]));
            assertThat(cells[4])
                    .startsWith(movie.info().height() + "x" + movie.info().width());
            for (float[] row : Fixtures.pixels(movie)[0]) {
                IntStream.range(0, row.length).forEach(x -> values.accept(row[x]));
            }
        }
        assertThat(values.getMin()).isCloseTo(Double.parseDouble(cells[13]), within(1e-6));
        assertThat(values.getMax()).isCloseTo(Double.parseDouble(cells[14]), within(1e-6));
        assertThat(values.getSum()).isCloseTo(Double.parseDouble(cells[15]), withinPercentage(1e-5));
    }
}
