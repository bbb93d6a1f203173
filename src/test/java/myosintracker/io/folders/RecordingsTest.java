package myosintracker.io.folders;

import static myosintracker.io.tiff.TiffAxesTest.pageNumbers;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import myosintracker.io.MovieFiles;
import myosintracker.io.tiff.Acquisitions;
import myosintracker.io.tiff.TiffAxesTest;
import myosintracker.movie.Calibration;
import myosintracker.movie.Caveat;
import myosintracker.movie.Movie;
import myosintracker.movie.ScaleSource;
import myosintracker.pipeline.Scales;
import myosintracker.pipeline.Settings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Recordings as acquisition programs leave them: split, stopped, and with their own notes. */
class RecordingsTest {
    private static final Calibration BY_MICRO_MANAGER =
            Calibration.of(0.034, 0.2).from(ScaleSource.MICRO_MANAGER, ScaleSource.TIME_STAMPS);
    private static final Calibration BY_METAMORPH =
            Calibration.of(0.034, 0.2).from(ScaleSource.METAMORPH, ScaleSource.TIME_STAMPS);

    @TempDir
    Path folder;

    private void assertOneRecording(List<Path> files, Calibration calibration) {
        for (Path given : List.of(files.get(0), files.get(1), folder)) {
            Movie movie = MovieFiles.open(given, 0);
            assertThat(pageNumbers(movie)).containsExactly(0, 1, 2, 3, 4, 5);
            assertThat(movie.info().calibration()).isEqualTo(calibration);
            assertThat(movie.info().warnings()).isEmpty();
            assertThat(MovieFiles.filesOf(given)).containsExactlyInAnyOrderElementsOf(files);
        }
        assertThat(MovieFiles.recordingsAmong(files.subList(0, 2))).containsExactly(files.get(0));
    }

    private Path ome(String sizes, String content, int pages) throws IOException {
        String xml =
                TiffAxesTest.ome(TiffAxesTest.image("DimensionOrder='XYCZT' TimeIncrement='0.2' " + sizes, content));
        return TiffAxesTest.pages(0, pages, page -> page == 0 ? Map.of(270, xml) : Map.of())
                .write(folder.resolve("a.ome.tif"));
    }

    @Test
    void anOmeSetIsOneRecording() throws IOException {
        assertOneRecording(Acquisitions.omeSet(folder, "z.ome.tif", "a.ome.tif"), BY_MICRO_MANAGER);
    }

    @Test
    void soAreMicroManagersStacksAfterACrash() throws IOException {
        assertOneRecording(
                List.of(
                        Acquisitions.stack(0, 3, 0.034, "").write(folder.resolve("a_MMStack_Pos_1.ome.tif")),
                        Acquisitions.stack(3, 3, 0.034, "").write(folder.resolve("a_MMStack_Pos_1_1.ome.tif"))),
                BY_MICRO_MANAGER);
    }

    @Test
    void soIsNdTiffInTheOrderOfItsIndex() throws IOException {
        List<Path> files = Acquisitions.ndTiff(Files.createDirectory(folder.resolve("Full resolution")));
        Acquisitions.ndTiff(Files.createDirectory(folder.resolve("Downsampled_x2")));

        assertOneRecording(files, BY_MICRO_MANAGER);
        Files.delete(files.get(1));
        assertThatThrownBy(() -> MovieFiles.open(folder, 0)).hasMessageContainingAll("Stack_1.tif", "missing");
    }

    @Test
    void ndTiffWithoutAllOfItsIndexSaysSo() throws IOException {
        Path index = Acquisitions.ndTiff(folder).get(2);
        byte[] whole = Files.readAllBytes(index);

        Files.write(index, Arrays.copyOf(whole, whole.length / 2));
        assertThat(MovieFiles.open(folder, 0).info().warnings().toString()).contains("holds 6 images", "covers 3");
        Files.write(index, new byte[0]);
        assertThatThrownBy(() -> MovieFiles.open(folder, 0)).hasMessageContaining("NDTiff.index is damaged");
        Files.delete(index);
        assertThat(MovieFiles.open(folder, 0).info().warnings().toString()).contains("no axes");
    }

    @Test
    void aNoteOnTheFirstPageAloneHidesNoOthers() throws IOException {
        Path file = TiffAxesTest.pages(
                        0,
                        3,
                        page -> page == 0 ? Map.of(270, "<MetaData><prop id=\"a\" value=\"b\"/></MetaData>") : Map.of())
                .write(folder.resolve("a.tif"));

        assertThat(pageNumbers(MovieFiles.open(file, 0))).containsExactly(0, 1, 2);
    }

    @Test
    void metaMorphsFilesAreOneRecording() throws IOException {
        String day = "20241231 23:59:59.";
        String next = "20250101 00:00:00.";
        assertOneRecording(
                List.of(
                        Acquisitions.metaSeries(0, "on", day + "450", day + "650", day + "850")
                                .write(folder.resolve("a.tif")),
                        Acquisitions.metaSeries(3, "on", next + "50", next + "250", next + "450")
                                .write(folder.resolve("a-file002.tif"))),
                BY_METAMORPH);
    }

    @Test
    void positionsStayApart() throws IOException {
        List<Path> files = List.of(
                Acquisitions.stack(0, 6, 0.034, "").write(folder.resolve("a_MMStack_Site_1.ome.tif")),
                Acquisitions.stack(0, 6, 0.034, "").write(folder.resolve("a_MMStack_Site_2.ome.tif")));

        assertThat(MovieFiles.recordingsAmong(files)).isEqualTo(files);
        assertThatThrownBy(() -> MovieFiles.open(folder, 0)).hasMessageContaining("several series");
    }

    @Test
    void ndTiffsAxesCountForMoreThanItsIndices() throws IOException {
        Path file = TiffAxesTest.pages(
                        0,
                        6,
                        page -> Map.of(
                                51_123,
                                "{\"FrameIndex\":0,\"ElapsedTime-ms\":0,\"TimeReceivedByCore\":\"2023-02-18 18:21:40."
                                        + page + "\",\"Axes\":{\"time\":" + page / 2 + ",\"channel\":\""
                                        + (page % 2 == 0 ? "FITC" : "DAPI") + "\"}}"))
                .write(folder.resolve("a.tif"));

        Movie movie = MovieFiles.open(file, 2);

        assertThat(pageNumbers(movie)).containsExactly(1, 3, 5);
        assertThat(movie.info().calibration().frameIntervalS()).isEqualTo(0.2);
    }

    @Test
    void uncalibratedProgramsStateNoPixelSize() throws IOException {
        List<Path> files = List.of(
                Acquisitions.stack(0, 3, 0, "ImageJ=1.53c\nframes=3\nunit=um\n").write(folder.resolve("a.tif")),
                Acquisitions.metaSeries(0, "off", "20240305 14:30:45.000", "20240305 14:30:45.200")
                        .write(folder.resolve("b.tif")));

        for (Path file : files) {
            assertThatThrownBy(() -> Scales.calibrated(MovieFiles.open(file, 0).info(), Settings.defaults()))
                    .hasMessageContaining("states no pixel size. ");
        }
    }

    @Test
    void anStkHasItsPlanesBehindOnePage() throws IOException {
        Movie movie = MovieFiles.open(Acquisitions.stk(0).write(folder.resolve("a.stk")), 0);
        Movie inDepth = MovieFiles.open(Acquisitions.stk(1).write(folder.resolve("b.stk")), 0);

        assertThat(pageNumbers(movie)).containsExactly(0, 1, 2, 3);
        assertThat(movie.info().calibration()).isEqualTo(BY_METAMORPH);
        assertThat(movie.info().warnings()).isEmpty();
        assertThat(inDepth.info().warnings()).extracting(Caveat::key).containsExactly("time_labelled_z");
    }

    @Test
    void eachWavelengthOfAnStkIsAChannel() throws IOException {
        Path file = Acquisitions.stk(0, 561, 488, 561, 488).write(folder.resolve("two.stk"));

        assertThatThrownBy(() -> MovieFiles.open(file, 0)).hasMessageContaining("2 channels");
        assertThat(pageNumbers(MovieFiles.open(file, 2))).containsExactly(1, 3);
        assertThat(MovieFiles.open(file, 2).info().calibration().frameIntervalS())
                .isEqualTo(0.4);
        assertThat(pageNumbers(
                        MovieFiles.open(Acquisitions.stk(0, 488, 488, 488, 488).write(file), 0)))
                .containsExactly(0, 1, 2, 3);
    }

    @Test
    void fitsExtensionsOfOneNameAreFrames() throws IOException {
        Movie movie = MovieFiles.open(Acquisitions.fitsExtensions(folder.resolve("a.fits")), 0);

        assertThat(pageNumbers(movie)).containsExactly(0, 1, 2, 3);
        assertThat(movie.info().calibration().frameIntervalS()).isEqualTo(0.2);
        assertThat(movie.info().warnings()).singleElement().asString().contains("4 of 8");
    }

    @Test
    void aStoppedRecordingIsReadAsFarAsItGoes() throws IOException {
        byte[] four = Acquisitions.stack(0, 4, 0.034, "").toBytes();
        byte[] three = Acquisitions.stack(0, 3, 0.034, "").toBytes();
        byte[] reserved = ByteBuffer.allocate(three.length + 500)
                .order(ByteOrder.LITTLE_ENDIAN)
                .put(three)
                .putInt(three.length - 4, three.length)
                .array();
        List<Path> files = List.of(
                ome("SizeT='40'", "<TiffData/>", 3),
                Files.write(folder.resolve("cut.tif"), Arrays.copyOf(four, four.length - 9)),
                Files.write(folder.resolve("reserved.tif"), reserved));

        for (Path file : files) {
            Movie movie = MovieFiles.open(file, 0);
            assertThat(pageNumbers(movie)).containsExactly(0, 1, 2);
            assertThat(movie.info().warnings()).singleElement().asString().contains("stopped early", "3 whole frames");
        }
    }

    @Test
    void aChannelTakenAtEverySecondTimePointHasTwiceTheInterval() throws IOException {
        String planes = IntStream.range(0, 6)
                .mapToObj(time -> "<TiffData FirstT='%d' IFD='%d'/><TiffData FirstC='1' FirstT='%1$d' IFD='%d'/>"
                        .formatted(time, time, 6 + time / 2))
                .collect(Collectors.joining());

        Movie movie = MovieFiles.open(ome("SizeT='6' SizeC='2'", planes, 9), 2);

        assertThat(pageNumbers(movie)).containsExactly(6, 7, 8);
        assertThat(movie.info().calibration().frameIntervalS()).isEqualTo(0.4);
        assertThat(movie.info().warnings()).extracting(Caveat::key).containsExactly("skipped_time_points");
    }

    @Test
    void aDroppedFrameReadsAsNaN() throws IOException {
        String planes = "<TiffData/><Plane TheT='0' DeltaT='0'/><Plane TheT='1' DeltaT='0.2'/>"
                + "<Plane TheT='2' DeltaT='0.8'/><Plane TheT='3' DeltaT='1'/>";

        Movie movie = MovieFiles.open(ome("SizeT='4'", planes, 4), 0);

        assertThat(movie.info().missingFrames()).containsExactly(2, 3);
        assertThat(IntStream.range(0, movie.info().frames())
                        .mapToDouble(index -> movie.frame(index).row(0)[0])
                        .toArray())
                .containsExactly(0, 1, Double.NaN, Double.NaN, 2, 3);
    }
}
