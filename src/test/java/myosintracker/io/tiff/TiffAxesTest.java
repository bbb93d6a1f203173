package myosintracker.io.tiff;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import myosintracker.common.InputException;
import myosintracker.io.MovieFiles;
import myosintracker.movie.Calibration;
import myosintracker.movie.Caveat;
import myosintracker.movie.Movie;
import myosintracker.movie.MovieInfo;
import myosintracker.movie.ScaleSource;
import myosintracker.pipeline.Scales;
import myosintracker.pipeline.Settings;
import myosintracker.testing.Tiffs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Axes and calibration, as each program notes them. Every page holds its own number. */
public class TiffAxesTest {
    @TempDir
    Path folder;

    public static Tiffs pages(int first, int count, IntFunction<Map<Integer, Object>> extraTags) {
        Tiffs tiff = new Tiffs(ByteOrder.LITTLE_ENDIAN, false);
        for (int page = 0; page < count; page++) {
            Map<Integer, Object> tags = Tiffs.greyTags(1, 1, 8, 1);
            tags.putAll(extraTags.apply(page));
            tiff.page(tags, List.of(new byte[] {(byte) (first + page)}));
        }
        return tiff;
    }

    public static List<Integer> pageNumbers(Movie movie) {
        return IntStream.range(0, movie.info().frames())
                .mapToObj(index -> (int) movie.frame(index).row(0)[0])
                .toList();
    }

    private Path described(String name, int first, int count, String description) throws IOException {
        return pages(first, count, page -> page == 0 ? Map.of(270, description) : Map.of())
                .write(folder.resolve(name));
    }

    public static String ome(String images) {
        return "<?xml version='1.0'?><OME xmlns='http://www.openmicroscopy.org/Schemas/OME/2016-06'>" + images
                + "</OME>";
    }

    public static String image(String attributes, String content) {
        return "<Image><Pixels SizeX='1' SizeY='1' " + attributes + ">" + content + "</Pixels></Image>";
    }

    @ParameterizedTest
    @CsvSource({
        "nm,34,ms,200",
        "um,0.034,sec,0.2",
        "micron,0.034,min,0.00333333333",
        "\\u00B5m,0.034,s,0.2",
        "µm,0.034,msec,200"
    })
    void imageJsUnitsAreConverted(String unit, double size, String timeUnit, double interval) throws IOException {
        String description = "ImageJ=1.54p\nimages=2\nframes=2\nunit=" + unit + "\ntunit=" + timeUnit + "\nfinterval="
                + interval + "\nfps=7\n";
        Path file = pages(0, 2, page -> Map.of(270, description, 282, 1 / size, 283, 1 / size))
                .write(folder.resolve("a.tif"));

        Calibration calibration = MovieFiles.open(file, 0).info().calibration();

        assertThat(calibration.pixelWidthUm()).isCloseTo(0.034, withinPercentage(0.01));
        assertThat(calibration.frameIntervalS()).isEqualTo(0.2);
    }

    @ParameterizedTest
    @CsvSource({
        "72,2,''",
        "300,2,''",
        "118.11,3,''",
        "72,2,'ImageJ=1.54p\nunit=inch\n'",
        "1,1,'ImageJ=1.54p\nunit=pixel\n'",
        "96,2,''",
        "1,3,''",
        "10000,3,''",
        "10000,3,'ImageJ=1.54p\nunit=um\n'",
        "1,1,'ImageJ=1.54p\nunit=micron\nfinterval=0\n'",
        "10000,3,'SCIFIO=0.45\naxes=X,Y,Time\nscales=1.0,1.0,1.0\nunits=micron,micron,sec\nunit=micron\n'"
    })
    void aPlaceholderIsNoCalibration(double resolution, long unit, String description) throws IOException {
        Path file = pages(
                        0,
                        1,
                        page -> Map.of(270, description, 282, resolution, 283, resolution, 296, new long[] {unit}))
                .write(folder.resolve("a.tif"));

        assertThat(MovieFiles.open(file, 0).info().calibration()).isEqualTo(Calibration.UNKNOWN);
    }

    @Test
    void aMicroscopesResolutionInCentimetresIsOne() throws IOException {
        Path file = pages(0, 1, page -> Map.of(282, 200_000.0, 283, 100_000.0, 296, new long[] {3}))
                .write(folder.resolve("a.tif"));
        MovieInfo info = MovieFiles.open(file, 0).info();

        assertThat(info.calibration())
                .isEqualTo(new Calibration(0.05, 0.1, Double.NaN).from(ScaleSource.TIFF_RESOLUTION));
        assertThatThrownBy(() -> Scales.calibrated(info, Settings.defaults())).hasMessageContaining("non-square");
    }

    @ParameterizedTest
    @CsvSource({
        "294117.647,'SCIFIO=0.45\naxes=X,Y\nscales=0.034,0.034\nunits=micron,micron\nunit=micron\n',SCIFIO",
        "294.117647,'SCIFIO=0.45\naxes=X,Y\nscales=34,34\nunits=nm,nm\nunit=nm\n',SCIFIO",
        "294.117647,'SCIFIO=0.20\nunit=nm\n',SCIFIO",
        "294117.647,'ImageJ=1.54p\nunit=micron\n',IMAGEJ",
        "29.4117647,'ImageJ=1.54p\nunit=um\n',IMAGEJ"
    })
    void aResolutionPerCentimetreIsReadAsItsWriterMeantIt(double resolution, String description, ScaleSource source)
            throws IOException {
        Path file = pages(0, 1, page -> Map.of(270, description, 282, resolution, 283, resolution, 296, new long[] {3}))
                .write(folder.resolve("a.tif"));

        assertThat(MovieFiles.open(file, 0).info().calibration())
                .isEqualTo(Calibration.of(0.034, Double.NaN).from(source));
    }

    @Test
    void scifioKeepsItsOwnOrderAndInterval() throws IOException {
        String description = "SCIFIO=0.45\naxes=X,Y,Time,Channel\nscales=1,1,200,1\nunits=null,null,ms,null\n"
                + "images=6\nchannels=2\nframes=3\n";

        Movie movie = MovieFiles.open(described("a.tif", 0, 6, description), 2);

        assertThat(pageNumbers(movie)).containsExactly(3, 4, 5);
        assertThat(movie.info().calibration().frameIntervalS()).isEqualTo(0.2);
    }

    @Test
    void manyChannelsAloneAreTimeButNeverSilently() throws IOException {
        Path file = described("a.tif", 0, 6, "ImageJ=1.11a\nimages=6\nchannels=6\n");
        Movie movie = MovieFiles.open(file, 0);

        assertThat(pageNumbers(movie)).containsExactly(0, 1, 2, 3, 4, 5);
        assertThat(movie.info().warnings()).singleElement().asString().contains("labelled as channels");
        assertThat(pageNumbers(MovieFiles.open(file, 3))).containsExactly(2);
    }

    @Test
    void appendedBlocksMayBeChannels() throws IOException {
        Path unnamed = described("a.tif", 0, 6, "{\"shape\": [2, 1, 1]}");
        Path named = described("b.tif", 0, 6, "{\"shape\": [2, 1, 1], \"axes\": \"CYX\"}");

        assertThat(MovieFiles.open(unnamed, 0).info().warnings())
                .singleElement()
                .asString()
                .contains("blocks of 2");
        assertThat(pageNumbers(MovieFiles.open(unnamed, 2))).containsExactly(1, 3, 5);
        assertThat(pageNumbers(MovieFiles.open(named, 1))).containsExactly(0, 2, 4);
        assertThatThrownBy(() -> MovieFiles.open(named, 0)).hasMessageContaining("2 channels");
    }

    @ParameterizedTest
    @CsvSource({"5, a, a, separate_arrays", "7, dark, movie, separate_arrays", "7, part1, part2, appended_blocks"})
    void arraysThatGrowOrAreNamedApartMayNotBeOneMovie(
            int firstImages, String firstName, String secondName, String warning) throws IOException {
        String shape = "{\"shape\": [%d, 1, 1], \"name\": \"%s\"}";
        Map<Integer, Map<Integer, Object>> tags = Map.of(
                0,
                Map.of(270, shape.formatted(firstImages, firstName)),
                firstImages,
                Map.of(270, shape.formatted(12 - firstImages, secondName)));
        Path file = pages(0, 12, page -> tags.getOrDefault(page, Map.of())).write(folder.resolve("two.tif"));

        assertThat(MovieFiles.open(file, 0).info().warnings())
                .extracting(Caveat::key)
                .containsExactly(warning);
    }

    @Test
    void imageJsChannelsInterleave() throws IOException {
        Path file = described("a.tif", 0, 6, "ImageJ=1.54p\nimages=6\nchannels=2\nframes=3\n");

        assertThat(pageNumbers(MovieFiles.open(file, 2))).containsExactly(1, 3, 5);
        assertThatThrownBy(() -> MovieFiles.open(file, 0)).hasMessageContaining("2 channels");
        assertThatThrownBy(() -> MovieFiles.open(file, 3)).hasMessageContaining("--channel is 3");
    }

    @Test
    void slicesAloneAreTimeButNeverSilently() throws IOException {
        Movie movie = MovieFiles.open(described("a.tif", 0, 3, "ImageJ=1.54p\nimages=3\nslices=3\n"), 0);

        assertThat(pageNumbers(movie)).containsExactly(0, 1, 2);
        assertThat(movie.info().warnings()).singleElement().asString().contains("labelled Z");
    }

    @Test
    void omeGivesOrderUnitsAndTrueTimes() throws IOException {
        String planes =
                "<TiffData/><Plane TheC='0' TheT='0' DeltaT='10' DeltaTUnit='ms'/><Plane TheC='0' TheT='2' DeltaT='410' DeltaTUnit='ms'/>";
        String attributes =
                "DimensionOrder='XYTCZ' SizeC='2' SizeZ='1' SizeT='3' PhysicalSizeX='34' PhysicalSizeXUnit='nm' PhysicalSizeY='0.034' TimeIncrement='0.001'";

        Movie movie = MovieFiles.open(described("a.ome.tif", 0, 6, ome(image(attributes, planes))), 2);

        assertThat(pageNumbers(movie)).containsExactly(3, 4, 5);
        assertThat(movie.info().calibration())
                .isEqualTo(Calibration.of(0.034, 0.2).from(ScaleSource.OME_XML, ScaleSource.TIME_STAMPS));
        assertThat(movie.info().warnings()).singleElement().asString().contains("time stamps");
    }

    @Test
    void omeContinuesInASecondFile() throws IOException {
        String xml = ome(image(
                "DimensionOrder='XYCZT' SizeT='4'",
                "<TiffData PlaneCount='2'><UUID FileName='a.ome.tif'>1</UUID></TiffData>"
                        + "<TiffData FirstT='2' PlaneCount='2'><UUID FileName='a_1.ome.tif'>2</UUID></TiffData>"));
        Path first = described("a.ome.tif", 0, 2, xml);
        assertThatThrownBy(() -> MovieFiles.open(first, 0)).hasMessageContainingAll("a_1.ome.tif", "missing");

        described("a_1.ome.tif", 10, 2, xml);

        assertThat(pageNumbers(MovieFiles.open(first, 0))).containsExactly(0, 1, 10, 11);
    }

    @Test
    void positionsAndDepthAreNeverTime() throws IOException {
        String position = image("DimensionOrder='XYCZT' SizeT='2'", "<TiffData/>");
        Map<String, String> refusals = Map.of(
                ome(position + position),
                "2 positions",
                ome(image("DimensionOrder='XYCZT' SizeT='2' SizeZ='2'", "")),
                "Z slices",
                "ImageJ=1.54p\nimages=4\nslices=2\nframes=2\n",
                "Z slices",
                "{\"shape\": [2, 2, 1, 1]}",
                "cannot be told");
        for (Map.Entry<String, String> refusal : refusals.entrySet()) {
            Path file = described("a.tif", 0, 4, refusal.getKey());
            assertThatThrownBy(() -> MovieFiles.open(file, 0))
                    .isInstanceOf(InputException.class)
                    .hasMessageContaining(refusal.getValue());
        }
    }

    @Test
    void microManagersPagesGiveAxesAndScales() throws IOException {
        IntFunction<String> notes = page -> "{\"ChannelIndex\":" + page / 3 + ",\"FrameIndex\":\"" + page % 3
                + "\",\"PixelSizeUm\":0.034,\"ElapsedTime-ms\":" + 200 * page;
        Movie movie = MovieFiles.open(
                pages(0, 6, page -> Map.of(51_123, notes.apply(page) + "}")).write(folder.resolve("a.tif")), 2);
        Path positions = pages(0, 6, page -> Map.of(51_123, notes.apply(page) + ",\"PositionIndex\":" + page % 2 + "}"))
                .write(folder.resolve("b.tif"));

        assertThat(pageNumbers(movie)).containsExactly(3, 4, 5);
        assertThat(movie.info().calibration())
                .isEqualTo(Calibration.of(0.034, 0.2).from(ScaleSource.MICRO_MANAGER, ScaleSource.TIME_STAMPS));
        assertThatThrownBy(() -> MovieFiles.open(positions, 1)).hasMessageContaining("2 positions");
    }

    @Test
    void aThumbnailIsNoFrame() throws IOException {
        Path file =
                pages(0, 3, page -> Map.of(254, new long[] {page == 1 ? 1 : 2})).write(folder.resolve("a.tif"));

        assertThat(pageNumbers(MovieFiles.open(file, 0))).containsExactly(0, 2);
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
    void aDescriptionMayStartWithAByteOrderMark(String charset) throws IOException {
        String xml = ome(image("DimensionOrder='XYCZT' SizeC='2' SizeT='2'", ""));
        for (String text : List.of(xml, "ImageJ=1.54\nimages=4\nchannels=2\nframes=2\n")) {
            byte[] marked = ("\ufeff" + text).getBytes(charset);
            Tiffs.Raw description = new Tiffs.Raw(2, marked.length + 1, Arrays.copyOf(marked, marked.length + 1));
            Path file = pages(0, 4, page -> page == 0 ? Map.of(270, description) : Map.of())
                    .write(folder.resolve("marked.tif"));

            assertThatThrownBy(() -> MovieFiles.open(file, 0)).hasMessageContaining("2 channels");
            assertThat(MovieFiles.open(file, 2).frame(1).row(0)[0]).isEqualTo(3);
        }
    }
}
