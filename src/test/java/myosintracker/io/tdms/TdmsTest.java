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
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntFunction;
import myosintracker.io.LabFiles;
import myosintracker.io.tdms.TdmsWriter.Entry;
import myosintracker.movie.Movie;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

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

    private Path changed(String owner, String key, Object value) throws IOException {
        return new TdmsWriter()
                .segment(
                        METADATA | NEW_LIST,
                        List.of(new Entry("/'img'", NO_VALUES, PROPERTIES), new Entry(CAMERA, 3 * PIXELS)),
                        pixels(0, 3 * PIXELS))
                .segment(
                        METADATA,
                        List.of(new Entry(owner, owner.equals(CAMERA) ? 3 * PIXELS : NO_VALUES, Map.of(key, value))),
                        pixels(3 * PIXELS, ALL))
                .to(folder.resolve("changed.tdms"));
    }

    @Test
    void aSizeOrARateThatChangesIsNamed() throws IOException {
        assertRefused(changed("/'img'", "Image size", 3), "size of its frames changes: height from 6 to 3");
        assertRefused(changed(CAMERA, "Image size 2", 14), "width from 7 to 14");
        assertThat(warnings(open(changed(CAMERA, "Bin frame size", 5)))).containsExactly("changed_frame_rate");
        assertWhole(open(changed(CAMERA, "Image size", HEIGHT)));
        assertWhole(open(changed("/", "Image size", 3)));
    }

    @Test
    void aShortLastChunkShortensEachChannelAlike() throws IOException {
        IntFunction<TdmsWriter> writer = lastNumbers -> new TdmsWriter()
                .segment(
                        METADATA | NEW_LIST,
                        List.of(new Entry("/'log'/'frame'", 6), new Entry(CAMERA, 6 * PIXELS, PROPERTIES)),
                        noise(6),
                        pixels(0, 6 * PIXELS),
                        noise(lastNumbers),
                        pixels(6 * PIXELS, ALL));
        Movie halved = open(writer.apply(3).to(folder.resolve("halved.tdms")));
        Movie unclear = open(writer.apply(4).to(folder.resolve("unclear.tdms")));

        assertWhole(halved);
        assertThat(warnings(halved)).isEmpty();
        assertFrames(unclear, 6);
        assertThat(warnings(unclear)).containsExactly("unfinished_file");
    }

    @ParameterizedTest
    @CsvSource({"-1, 0", "-1, -1", "0, 0", "500, 100"})
    void aBareLeadInEndsTheRecording(long length, long metadataBytes) throws IOException {
        Path file = oneSegment(PROPERTIES, ALL);
        byte[] whole = Files.readAllBytes(file);
        ByteBuffer leadIn = ByteBuffer.wrap(Arrays.copyOf(whole, 28)).order(ByteOrder.LITTLE_ENDIAN);
        Movie movie = open(LabFiles.write(
                file,
                whole,
                leadIn.putLong(12, length).putLong(20, metadataBytes).array()));

        assertWhole(movie);
        assertThat(warnings(movie)).containsExactly("unfinished_file");
    }

    @Test
    void aLongerChannelRivalsThePreferredOne() throws IOException {
        Path file = new TdmsWriter()
                .segment(
                        METADATA | NEW_LIST,
                        List.of(
                                new Entry("/", NO_VALUES, PROPERTIES),
                                new Entry("/'img'/'dark'", 2 * PIXELS),
                                new Entry("/'5 \u00b5M'/'cam'", ALL)),
                        noise(2 * PIXELS),
                        pixels(0, ALL))
                .to(folder.resolve("dark.tdms"));

        assertRefused(file, "img/dark (84 values), 5 \u00b5M/cam (378 values)");
        assertWhole(open(file, "dataset", "5 \u00b5M/cam"));
    }
}
