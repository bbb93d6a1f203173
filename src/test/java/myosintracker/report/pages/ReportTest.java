package myosintracker.report.pages;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import ij.ImagePlus;
import ij.gui.Roi;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipFile;
import javax.xml.parsers.DocumentBuilderFactory;
import myosintracker.checks.Warning;
import myosintracker.common.RunControl;
import myosintracker.common.Wording;
import myosintracker.movie.Movie;
import myosintracker.pipeline.Result;
import myosintracker.pipeline.Settings;
import myosintracker.report.sections.EstimatesSection;
import myosintracker.report.sections.MethodsText;
import myosintracker.results.Summary;
import myosintracker.simulation.Scene;
import myosintracker.simulation.Simulation;
import myosintracker.statistics.Estimate;
import myosintracker.statistics.Headline;
import myosintracker.statistics.Statistics;
import myosintracker.testing.TrueTracks;
import myosintracker.track.Spot;
import myosintracker.workflow.Jobs;
import myosintracker.workflow.Output;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReportTest {
    private static final String ODD_NAME = "<b onclick=\"x\">a & b.tif";

    @TempDir
    static Path folder;

    private static Result result;

    @BeforeAll
    static void writeInGerman() {
        Locale before = Locale.getDefault();
        Locale.setDefault(Locale.GERMANY);
        try {
            Movie movie = new Simulation(Scene.typical().sized(200, 150, 70), 1).movie(ODD_NAME);
            result = Jobs.track(
                    movie,
                    Settings.defaults().with("method", "refined"),
                    Output.to(folder).withAnnotatedMovie().withRois(),
                    RunControl.withThreads(3));
        } finally {
            Locale.setDefault(before);
        }
    }

    @Test
    void thePageIsSelfContainedAndNamesStayText() {
        assertThat(folder.resolve("report.html"))
                .content(StandardCharsets.UTF_8)
                .contains(
                        "&lt;b onclick=&quot;x&quot;&gt;a &amp; b.tif",
                        result.estimate(Headline.MEAN_DWELL) + " s",
                        "arXiv:2001.10035")
                .doesNotContain(ODD_NAME)
                .doesNotContainPattern("<script[^<]*onclick")
                .doesNotContainPattern("(src|href)=[\"'](?!data:|#)");
    }

    private static String firstScreen(Path of) throws IOException {
        String html = Files.readString(of.resolve("report.html"));
        return html.substring(html.indexOf("<div class=\"answer\">"), html.indexOf("<nav "));
    }

    private static List<String> found(String regex, String text) {
        return Pattern.compile(regex)
                .matcher(text)
                .results()
                .map(match -> match.group(1))
                .toList();
    }

    private static List<String> unfolded(Result shown, Path into) throws IOException {
        ResultReport.write(shown, Wording.FLAGS, Files.createDirectory(into), RunControl.withThreads(2));
        return found("class=\"fold\" open><summary><h3>(.*?)<", Files.readString(into.resolve("report.html")));
    }

    @Test
    void thePageAndTheTerminalLeadWithTheSameSixFiguresAndTheOthersFollowOnThePage() throws IOException {
        List<String> six = List.of(
                "Mean dwell time",
                "Processive speed",
                "Run length",
                "Processive fraction",
                "Diffusivity D",
                "Angular diffusivity Dθ");

        assertThat(found("class=\"label\">(.*?)<", firstScreen(folder))).isEqualTo(six);
        assertThat(found("(95% interval) [0-9]", firstScreen(folder))).hasSize(6);
        assertThat(found("(?m)^  (\\S.*?)  ", Summary.text(result, Wording.FLAGS)))
                .isEqualTo(six);
        assertThat(found("<tr><td[^>]*>(.*?)<", Files.readString(folder.resolve("report.html"))))
                .containsAll(result.statistics().headlines().stream()
                        .filter(figure -> !six.contains(figure.label()))
                        .map(Headline::labelWithUnit)
                        .toList());
    }

    @Test
    void diagnosticsUnfoldOnlyWhereTheirCheckFailed(@TempDir Path out) throws IOException {
        TrueTracks tracks = TrueTracks.of(new Simulation(Scene.typical(), 1), 0.1);
        Result sound = tracks.analysed(Settings.defaults().with("method", "refined"));
        Result misjudged = tracks.analysed(sound.settings().with("min_frames", 40));

        assertThat(sound.warnings()).isEmpty();
        assertThat(unfolded(sound, out.resolve("sound"))).isEmpty();
        assertThat(Warning.keys(misjudged.warningValues())).contains("short_tracks");
        assertThat(unfolded(misjudged, out.resolve("misjudged"))).containsExactly("Failed checks", "Detections");
    }

    @Test
    void theChecksThatUnfoldASectionExist() throws IOException {
        StringBuilder sources = new StringBuilder();
        try (Stream<Path> files = Files.walk(Path.of("src/main/java"))) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                sources.append(file.endsWith("ResultReport.java") ? "" : Files.readString(file));
            }
        }

        assertThat(Stream.of(ResultReport.ABOUT_DETECTIONS, ResultReport.ABOUT_OVERLAPS, ResultReport.ABOUT_LINKS)
                        .flatMap(Set::stream))
                .allMatch(key -> sources.indexOf('"' + key + '"') >= 0);
    }

    @Test
    void aCorrectionForBleachingIsShownBesideTheRawFigure(@TempDir Path out) throws IOException {
        Result corrected = Jobs.track(
                new Simulation(Scene.typical().sized(200, 150, 70), 1).movie("dyed"),
                result.settings().with("bleach_time", "60"),
                Output.to(out),
                RunControl.withThreads(3));
        Estimate raw = result.estimate(Headline.MEAN_DWELL);
        Estimate rawRun = result.estimate(Headline.RUN_LENGTH);

        assertThat(corrected.estimate(Headline.RUN_LENGTH).value() - rawRun.value())
                .isPositive();
        assertThat(out.resolve("report.html"))
                .content(StandardCharsets.UTF_8)
                .contains("go out in one step, on average after 60 s (given)", raw.toString())
                .doesNotContain("uncorrected_");
        assertThat(out.resolve("statistics.csv")).content().contains("uncorrected_mean_dwell_s");
        assertThat(out.resolve(Summary.NAME)).content().contains("one_step");
        assertThat(Summary.text(corrected, Wording.FLAGS))
                .contains(corrected.estimate(Headline.RUN_LENGTH) + " µm (uncorrected " + rawRun + " µm)")
                .contains("(uncorrected " + raw + " s)");
        assertThat(firstScreen(out))
                .contains(
                        "Not corrected for bleaching:\n" + raw + " s",
                        "Not corrected for bleaching:\n" + rawRun + " µm");
    }

    @Test
    void everyFigureIsWellFormedWithUnitsAndDecimalPoints() throws Exception {
        try (Stream<Path> files = Files.list(folder.resolve("figures"))) {
            List<Path> figures = files.toList();
            assertThat(figures).hasSizeGreaterThan(30);
            for (Path figure : figures) {
                String text = DocumentBuilderFactory.newDefaultNSInstance()
                        .newDocumentBuilder()
                        .parse(figure.toFile())
                        .getDocumentElement()
                        .getTextContent();
                assertThat(text)
                        .as(figure.toString())
                        .doesNotContainPattern("[0-9],[0-9]")
                        .doesNotContain("NaN")
                        .containsPattern("\\(.+\\)|Segments per track");
            }
        }
    }

    @Test
    void theMethodsNameTheFitOfTheLifetimesOnlyWhereThereIsOne() {
        Result ample = TrueTracks.of(new Simulation(Scene.typical(), 1), 0.1).analysed(Settings.defaults());

        assertThat(new MethodsText(ample).paragraph()).contains("maximum likelihood as two exponentials");
        assertThat(result.estimate(Headline.MEAN_LIFETIME).isDefined()).isFalse();
        assertThat(new MethodsText(result).paragraph()).doesNotContain("Lifetimes were fitted");
    }

    @Test
    void thePageDoesNotDependOnTheThreads(@TempDir Path other) throws IOException {
        ResultReport.write(result, Wording.FLAGS, other, RunControl.withThreads(1));

        assertThat(Files.mismatch(other.resolve("report.html"), folder.resolve("report.html")))
                .isEqualTo(-1);
    }

    @Test
    void everyEstimateHasWordsOfItsOwnAndItsUnit() {
        List<String> quantities = result.statistics().rows().stream()
                .map(Statistics.Row::quantity)
                .distinct()
                .toList();

        assertThat(quantities.stream().map(EstimatesSection::words).map(EstimatesSection.Words::label))
                .as("name a new row in EstimatesSection")
                .doesNotHaveDuplicates()
                .noneMatch(label -> label.contains("_"));
        assertThat(quantities)
                .filteredOn(quantity -> quantity.matches(".*_(s|um|rad|px2)"))
                .noneMatch(quantity -> EstimatesSection.words(quantity).unit().isEmpty());
        assertThat(EstimatesSection.words("sample_mean_step_speed_um_s").withUnit())
                .isEqualTo("Step speed, plain mean (µm/s)");
    }

    @Test
    void theGalleryHasAKymographForEachOfTwelveIncludedTracks() throws IOException {
        try (Stream<Path> files = Files.list(folder.resolve("figures"))) {
            assertThat(files.map(file -> file.getFileName().toString()).filter(name -> name.startsWith("kymograph")))
                    .hasSize(12)
                    .isSubsetOf(result.statistics().included().stream()
                            .map(filament -> "kymograph-" + filament.track().id() + ".svg")
                            .toList());
        }
    }

    @Test
    void theRoiSetHasEverySpotInItsPlace() throws IOException {
        Spot first = result.analysis().filaments().get(0).track().spot(0);
        try (ZipFile zip = new ZipFile(folder.resolve("rois.zip").toFile())) {
            Roi roi = ij.io.RoiDecoder.openFromByteArray(
                    zip.getInputStream(zip.getEntry("track0-frame0.roi")).readAllBytes());

            assertThat((long) zip.size()).isEqualTo(result.analysis().spots());
            assertThat(roi.getPosition()).isEqualTo(1);
            assertThat(roi.getFloatPolygon().getFloatBounds().getCenterX()).isCloseTo(first.xPx() + 0.5, within(0.01));
        }
    }

    @Test
    void theAnnotatedMovieHasEveryFrameInColour() {
        ImagePlus annotated =
                ij.plugin.AVI_Reader.open(folder.resolve("annotated.avi").toString(), true);
        int[] pixels = (int[]) annotated.getStack().getPixels(35);

        assertThat(annotated.getStackSize()).isEqualTo(70);
        assertThat(annotated.getHeight())
                .as("the legend has a strip of its own")
                .isGreaterThan(annotated.getWidth() * 150 / 200);
        assertThat(Arrays.stream(pixels)
                        .limit(annotated.getWidth() * (annotated.getWidth() * 150L / 200))
                        .filter(rgb -> (rgb & 0xff) - (rgb >> 16 & 0xff) > 60)
                        .count())
                .isGreaterThan(200);
    }
}
