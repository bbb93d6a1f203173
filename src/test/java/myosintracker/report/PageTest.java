package myosintracker.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import myosintracker.checks.Warning;
import myosintracker.common.Message;
import myosintracker.common.Wording;
import myosintracker.report.plot.CaptionedPlot;
import myosintracker.report.plot.GreyScale;
import myosintracker.report.plot.Palette;
import myosintracker.report.plot.Plot;
import myosintracker.settings.Setting;
import myosintracker.testing.Fixtures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PageTest {
    @TempDir
    Path folder;

    private static CaptionedPlot figure(String name, int points) {
        return new CaptionedPlot(
                name,
                name,
                "",
                new Plot("x", "y").dots("", Palette.INK, Plot.points(0, points, i -> new Plot.Point(i, i * i % 97))));
    }

    private String written(Page page, int threads) throws IOException {
        Path own = Files.createTempDirectory(folder, "page");
        page.write(own, threads);
        return Files.readString(own.resolve("report.html"));
    }

    private String ofSections(int threads) throws IOException {
        Page page = new Page("Title", "");
        page.sections(
                threads,
                0,
                IntStream.range(0, 6)
                        .<Consumer<Page>>mapToObj(i -> section -> {
                            section.heading("<Part> " + i % 5);
                            section.figures(3, List.of(figure("f" + i, 30 - 5 * i)));
                        })
                        .toList());
        return written(page, threads);
    }

    @Test
    void sectionsKeepTheirOrderAndAreListedWhateverTheThreads() throws IOException {
        assertThat(ofSections(4))
                .isEqualTo(ofSections(1))
                .containsSubsequence(
                        "<a href=\"#1--part-0\">&lt;Part&gt; 0</a>",
                        "<a href=\"#6--part-0\">",
                        "<h2 id=\"1--part-0\">&lt;Part&gt; 0</h2>",
                        "<b>f0.</b>",
                        "<h2 id=\"6--part-0\">",
                        "<b>f5.</b>");
    }

    @Test
    void aFoldedSectionStartsOpenOnlyIfAskedAndStillSavesItsFigures() throws IOException {
        Page page = new Page("Title", "");
        page.folded("Shut", "<gist>", false, () -> page.figures(3, List.of(figure("hidden", 3))));
        page.folded("Open", "", true, () -> page.paragraph("inside"));

        page.write(folder, 1);

        assertThat(Files.readString(folder.resolve("report.html")))
                .containsSubsequence(
                        "<details class=\"fold\"><summary><h3>Shut</h3>",
                        "&lt;gist&gt;",
                        "</summary>",
                        "<b>hidden.</b>",
                        "</details>",
                        "<details class=\"fold\" open><summary><h3>Open</h3>",
                        "inside",
                        "</details>");
        assertThat(folder.resolve("figures/hidden.svg")).exists();
    }

    @Test
    void aDoubtShowsOneSentenceAndFoldsTheRestWithTheRemedy() throws IOException {
        Page page = new Page("Title", "");
        page.doubts(
                List.of(
                        new Warning(
                                "long",
                                Message.of("<a.tif> moves by 0.5 px, i.e. far. 3 tracks break."),
                                Message.of("Raise ", Setting.MAX_STEP, "."),
                                Set.of()),
                        new Warning("short", Message.of("That is all."), Message.NONE, Set.of())),
                Wording.FLAGS);

        assertThat(written(page, 1))
                .contains("<summary>&lt;a.tif&gt; moves by 0.5 px, i.e. far. <code>long</code></summary>"
                        + "<p>3 tracks break. Raise --max-step.</p></details>")
                .contains("<div>That is all. <code>short</code></div>");
    }

    @Test
    void aFigureHoldsItsPictureWithoutLoss() throws IOException {
        BufferedImage grey = new GreyScale(-3, 3).picture(Fixtures.noise(37, 11, 1), new Rectangle(37, 11));
        BufferedImage coloured = new BufferedImage(37, 11, BufferedImage.TYPE_BYTE_INDEXED);
        coloured.setData(grey.getRaster());

        // Java, unlike a browser, applies a gamma to the colours of a grey PNG, so this compares its levels.
        BufferedImage levels = embedded(grey);
        assertThat(levels.getType()).isEqualTo(BufferedImage.TYPE_BYTE_GRAY);
        assertThat(levels.getRaster().getPixels(0, 0, 37, 11, (int[]) null))
                .isEqualTo(Arrays.stream(grey.getRGB(0, 0, 37, 11, null, 0, 37))
                        .map(rgb -> rgb & 0xff)
                        .toArray());
        assertThat(embedded(coloured).getRGB(0, 0, 37, 11, null, 0, 37))
                .isEqualTo(coloured.getRGB(0, 0, 37, 11, null, 0, 37));
    }

    private static BufferedImage embedded(BufferedImage picture) throws IOException {
        String svg = new CaptionedPlot("noise", "", "", new Plot("x", "y").picture(picture)).svg();
        assertThat(svg).contains("pixelated").containsOnlyOnce("preserveAspectRatio='none'");
        String png = svg.replaceFirst("(?s).*<image [^>]*href=.data:image/png;base64,([^'\"]*).*", "$1");
        return ImageIO.read(new ByteArrayInputStream(Base64.getDecoder().decode(png)));
    }

    @Test
    void anAxisOfZerosHasRoundTicks() {
        Plot plot = new Plot("x", "y").line("", Palette.INK, Plot.points(0, 5, i -> new Plot.Point(i, 0)));

        assertThat(new CaptionedPlot("zeros", "", "", plot).svg())
                .contains(">0.2<")
                .doesNotContainPattern("[0-9]e-1");
    }

    @Test
    void theLargestFigureGivesWayWhenThePageIsFull() throws IOException {
        Page page = new Page("Title", "");
        page.paragraph("x".repeat(Page.MOST_BYTES - 25_000));
        page.figures(2, List.of(figure("small", 2), figure("large", 1000)));

        page.write(folder, 1);

        assertThat(Files.size(folder.resolve("report.html"))).isLessThanOrEqualTo(Page.MOST_BYTES);
        String html = Files.readString(folder.resolve("report.html"));
        assertThat(html.substring(html.indexOf("<figure ")))
                .contains("<svg", "figures/large.svg")
                .doesNotContain("figures/small.svg");
        assertThat(Files.size(folder.resolve("figures/large.svg"))).isGreaterThan(25_000);
    }
}
