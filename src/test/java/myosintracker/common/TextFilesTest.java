package myosintracker.common;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TextFilesTest {
    @TempDir
    Path folder;

    private Path saved(String text, String encoding) throws IOException {
        return Files.writeString(folder.resolve("sheet.csv"), text, Charset.forName(encoding));
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16", "windows-1252"})
    void westernTextIsReadInItsUsualEncodings(String encoding) throws IOException {
        assertThat(TextFiles.read(saved("10 µM, Größe", encoding))).isEqualTo("10 µM, Größe");
    }

    @ParameterizedTest
    @CsvSource({"контроль,windows-1251", "10 µM and 10 ÂµM,windows-1252"})
    void anEncodingThatWouldGarbleNamesIsRefused(String text, String encoding) {
        assertThatThrownBy(() -> TextFiles.read(saved(text, encoding))).hasMessageContaining("Save it in UTF-8");
    }
}
