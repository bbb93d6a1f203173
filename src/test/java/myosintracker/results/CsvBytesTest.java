package myosintracker.results;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import myosintracker.testing.Fixtures;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CsvBytesTest {
    private static String cell(Consumer<CsvBytes> writer) {
        CsvBytes bytes = new CsvBytes();
        writer.accept(bytes);
        return new String(bytes.takeBytes(), StandardCharsets.UTF_8);
    }

    @Property(seed = "1")
    void numbersOfAnySizeKeepSevenDigits(@ForAll long seed, @ForAll @IntRange(min = -30, max = 30) int power) {
        double value = new SplittableRandom(seed).nextDouble(-10, 10) * Math.pow(10, power);

        assertThat(Double.parseDouble(cell(bytes -> bytes.number(value, Column.Precision.SEVEN_DIGITS))))
                .isCloseTo(value, within(5.1e-7 * Math.abs(value)));
    }

    @Property(seed = "1")
    void aSpotsPositionReadsBackExactly(@ForAll long seed) {
        double xPx = Fixtures.spot(0, new SplittableRandom(seed).nextDouble(-1, 16_384), 0)
                .xPx();

        assertThat(Double.parseDouble(cell(bytes -> bytes.number(xPx, Column.Precision.SIX_DECIMALS))))
                .isEqualTo(xPx);
    }

    @ParameterizedTest
    @CsvSource({"0,0", "-0.0000001,0", "-0.05,-0.05", "120,120", "0.9999999,1", "NaN,''", "Infinity,''"})
    void cellsAreShort(double value, String expected) {
        assertThat(cell(bytes -> bytes.number(value, Column.Precision.SIX_DECIMALS)))
                .isEqualTo(expected);
    }

    @Test
    void textStaysText() {
        assertThat(cell(bytes -> bytes.text("=SUM(A1)"))).isEqualTo("'=SUM(A1)");
        assertThat(cell(bytes -> bytes.text("10 µM, \"fresh\""))).isEqualTo("\"10 µM, \"\"fresh\"\"\"");
    }

    @Test
    void whatIsWrittenReadsBackEqual(@TempDir Path folder) throws IOException {
        List<String> labels =
                List.of("-ATP", "+ATP", "=1", "@home", "'-ATP", "''=1", "'a'", "'", "5'-AMP", "-a, \"b\"", "\tx");
        CsvWriter.write(
                new Table<>(
                        "labels",
                        List.of(
                                Column.words("folder", "", label -> "m"),
                                Column.<String>words("+a,b", "", label -> label)),
                        labels),
                folder,
                1);
        Sheet sheet = Sheet.open(folder.resolve("labels.csv"), Set.of("folder"), "");
        List<String> read = new ArrayList<>();
        while (sheet.next()) {
            read.add(sheet.text(1));
        }

        assertThat(sheet.titles()).containsExactly("folder", "+a,b");
        assertThat(read).isEqualTo(labels);
    }
}
