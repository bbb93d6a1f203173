package myosintracker.results;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import myosintracker.common.InputException;
import myosintracker.track.Spot;
import myosintracker.track.Track;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class SpotSheetTest {
    private static final String HEADER = "track_id,frame,x_px,y_px,a_px,b_px,axis_rad\n";
    private static final String PLAIN =
            HEADER + "7,0,10.5,20.25,4,2,-0.5\n7,1,11.5,20.5,4,2,-0.4\n3,1,1000.125,5,4,2,1.5\n";

    @TempDir
    Path folder;

    static Stream<byte[]> spellings() {
        String german = PLAIN.replace(',', ';').replace('.', ',');
        return Stream.of(
                german.getBytes(StandardCharsets.UTF_8),
                ("\uFEFF" + PLAIN.toUpperCase(Locale.ROOT)).getBytes(StandardCharsets.UTF_8),
                ("\uFEFF" + PLAIN.replace(',', '\t').replace("\n", "\r\n")).getBytes(StandardCharsets.UTF_16LE),
                ("Messung für Köster\n\n" + german + ";;;;;;\n").getBytes(Charset.forName("windows-1252")),
                (HEADER
                                + "3,1,\"1000,125\",5,4,2,\"1,5\"\n7,1,\"11,5\",\"20,5\",4,2,\"-0,4\"\n\n7,0,\"10,5\",\"20,25\",4,2,\"-0,5\"")
                        .getBytes(StandardCharsets.UTF_8),
                PLAIN.replace(",", " , ").replace("-", "\u2212").getBytes(StandardCharsets.UTF_8));
    }

    private List<List<Spot>> read(byte[] content, double pixelSizeUm) throws IOException {
        return SpotSheet.read(Files.write(folder.resolve("spots.csv"), content), pixelSizeUm, 0).tracks().stream()
                .map(Track::spots)
                .toList();
    }

    private List<List<Spot>> read(String content) throws IOException {
        return read(content.getBytes(StandardCharsets.UTF_8), Double.NaN);
    }

    @ParameterizedTest
    @MethodSource("spellings")
    void everySpellingGivesTheSameTracks(byte[] content) throws IOException {
        assertThat(read(content, Double.NaN))
                .isEqualTo(read(PLAIN))
                .extracting(track -> track.get(0).xPx())
                .containsExactly(1000.125, 10.5);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "7,2,1,5,2,5,4,2,0|semicolons",
                "7,2,\"1,234.5\",2,4,2,0|thousands",
                "7,2,\"1,5\",2,4,2,0|one decimal mark",
                "7,1,1,2,4,2,0|second spot",
                "7,2,,2,4,2,0|x_px has no value",
                "7,2.5,1,2,4,2,0|whole number",
                "7,2,1,2,4,2,45|radians",
                "7,2,1,2|4 cells"
            })
    void whatIsAmbiguousIsRefusedWithItsLine(String row, String cause) {
        assertThatThrownBy(() -> read(PLAIN + row))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("line 5", cause);
    }

    @Test
    void trackMatesExportIsConvertedToPixels() throws IOException {
        byte[] export =
                ("LABEL,TRACK_ID,POSITION_X,POSITION_Y,POSITION_T,FRAME\nLabel,Track ID,X,Y,T,Frame\nLabel,Track ID,X,Y,T,Frame\n,,(nm),(nm),(ms),\n"
                                + "ID2,0,680,340,400,2\nID1,0,340,340,200,1\nID3,,34,34,0,0\n")
                        .getBytes(StandardCharsets.UTF_8);

        assertThat(read(export, 0.034))
                .extracting(track -> track.stream().map(Spot::xPx).toList())
                .containsExactly(List.of(10.0, 20.0), List.of(1.0));
        assertThat(SpotSheet.read(folder.resolve("spots.csv"), 0.034, 0)
                        .movie()
                        .calibration()
                        .frameIntervalS())
                .isEqualTo(0.2);
        assertThatThrownBy(() -> read(export, Double.NaN)).hasMessageContaining("--pixel-size");
    }
}
