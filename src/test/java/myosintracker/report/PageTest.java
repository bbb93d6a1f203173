package myosintracker.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import myosintracker.testing.Fixtures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PageTest {
    @TempDir
    Path folder;

    private static Figure figure(String name, int points) {
        return new Figure(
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
    void aFigureHoldsItsPictureWithoutLoss() throws IOException {
        BufferedImage picture = new GreyScale(-3, 3).picture(Fixtures.noise(37, 11, 1), new Rectangle(37, 11));

        String svg = new Figure("noise", "", "", new Plot("x", "y").picture(picture)).svg();

        String png = svg.replaceFirst("(?s).*<image [^>]*href=.data:image/png;base64,([^'\"]*).*", "$1");
        assertThat(svg).contains("pixelated").containsOnlyOnce("preserveAspectRatio='none'");
        assertThat(ImageIO.read(new ByteArrayInputStream(Base64.getDecoder().decode(png)))
                        .getRGB(0, 0, 37, 11, null, 0, 37))
                .isEqualTo(picture.getRGB(0, 0, 37, 11, null, 0, 37));
    }

    @Test
    void anAxisOfZerosHasRoundTicks() {
        Plot plot = new Plot("x", "y").line("", Palette.INK, Plot.points(0, 5, i -> new Plot.Point(i, 0)));

        assertThat(new Figure("zeros", "", "", plot).svg()).contains(">0.2<").doesNotContainPattern("[0-9]e-1");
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
