package myosintracker.io.tdms;

import static myosintracker.io.LabFiles.FRAMES;
import static myosintracker.io.LabFiles.HEIGHT;
import static myosintracker.io.LabFiles.WIDTH;
import static myosintracker.io.LabFiles.assertFrames;
import static myosintracker.io.LabFiles.assertRefused;
import static myosintracker.io.LabFiles.assertWhole;
import static myosintracker.io.LabFiles.open;
import static myosintracker.io.LabFiles.warnings;
import static myosintracker.io.tdms.TdmsWriter.CAMERA;
import static myosintracker.io.tdms.TdmsWriter.METADATA;
import static myosintracker.io.tdms.TdmsWriter.NEW_LIST;
import static myosintracker.io.tdms.TdmsWriter.NO_VALUES;
import static myosintracker.io.tdms.TdmsWriter.PIXELS;
import static myosintracker.io.tdms.TdmsWriter.PROPERTIES;
import static myosintracker.io.tdms.TdmsWriter.noise;
import static myosintracker.io.tdms.TdmsWriter.pixels;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import myosintracker.io.LabFiles;
import myosintracker.io.tdms.TdmsWriter.Entry;
import myosintracker.movie.Movie;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TdmsTest {
    private static final int ALL = FRAMES * PIXELS;

    @TempDir
    Path folder;

    private Path oneSegment(Map<String, Object> properties, int values) throws IOException {
        return new TdmsWriter()
                .segment(METADATA | NEW_LIST, List.of(new Entry(CAMERA, values, properties)), pixels(0, values))
                .to(folder.resolve("one.tdms"));
    }

    @Test
    void segmentsOfEveryKindMakeOneMovie() throws IOException {
        Movie movie = open(TdmsWriter.varied().to(folder.resolve("a.tdms")));

        assertWhole(movie);
        assertThat(movie.info().calibration().frameIntervalS()).isEqualTo(0.2);
        assertThat(movie.info().calibration().pixelWidthUm()).isNaN();
        assertThat(warnings(movie)).isEmpty();
    }

    @Test
    void aStreamedFilePadsItsFrames() throws IOException {
        Map<String, Object> properties = new TreeMap<>(PROPERTIES);
        properties.put("Pixels per frame including pad", 64);
        TdmsWriter writer = new TdmsWriter()
                .segment(
                        METADATA | NEW_LIST,
                        List.of(
                                new Entry("/", NO_VALUES, properties),
                                new Entry("/'Data'/'0'", 64),
                                new Entry("/'Clock'/'0'", 50)));
        for (int t = 0; t < FRAMES; t++) {
            writer.segment(0, List.of(), pixels(t * PIXELS, (t + 1) * PIXELS), noise(64 - PIXELS + 50));
        }
        Movie movie = open(writer.to(folder.resolve("streamed.tdms")));

        assertWhole(movie);
        assertThat(warnings(movie)).isEmpty();
    }

    @Test
    void anUnfinishedFileGivesItsWholeFrames() throws IOException {
        Path file = LabFiles.cut(oneSegment(PROPERTIES, ALL), 3);
        assertFrames(open(file), FRAMES - 1);

        Files.write(
                file, ByteBuffer.wrap(Files.readAllBytes(file)).putLong(12, -1).array());
        assertFrames(open(file), FRAMES - 1);
        assertThat(warnings(open(file))).containsExactly("unfinished_file");
        assertRefused(LabFiles.cut(file, 2 * ALL), "truncated");
    }

    @Test
    void twoCamerasNeedAChoice() throws IOException {
        Path file = new TdmsWriter()
                .segment(
                        METADATA | NEW_LIST,
                        List.of(
                                new Entry("/'img'", NO_VALUES, PROPERTIES),
                                new Entry(CAMERA, ALL),
                                new Entry("/'img'/'Tom''s'", ALL)),
                        noise(ALL),
                        pixels(0, ALL))
                .to(folder.resolve("two.tdms"));

        assertRefused(file, "img/cam1 (378 values), img/Tom's (378 values). Choose one with --dataset");
        assertWhole(open(file, "dataset", "img/Tom's"));
    }

    @Test
    void aSizeThatIsNotStatedIsAskedForOrSaid() throws IOException {
        assertRefused(oneSegment(Map.of(), ALL), "--frame-width and --frame-height");
        Movie sized = open(oneSegment(Map.of(), ALL), "frame_width", WIDTH, "frame_height", HEIGHT);
        assertWhole(sized);
        assertThat(sized.info().calibration().frameIntervalS()).isNaN();

        Movie square = open(oneSegment(Map.of("Pixel size", 6), ALL));
        assertThat(square.info().width()).isEqualTo(6);
        assertThat(square.info().calibration().pixelWidthUm()).isNaN();
        assertThat(warnings(square)).containsExactly("partial_frame", "square_frames_assumed");
    }
}
