package myosintracker.workflow;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.geom.Point2D;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import myosintracker.common.RunControl;
import myosintracker.movie.Movie;
import myosintracker.pipeline.Comparison;
import myosintracker.pipeline.Result;
import myosintracker.pipeline.Settings;
import myosintracker.simulation.FibreAssay;
import myosintracker.statistics.Headline;
import org.assertj.core.data.Percentage;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ComparingActinTest {
    private static final RunControl CONTROL = RunControl.withThreads(1);
    private static final Settings PLAIN =
            Settings.defaults().with("min_pixels", 10).with("min_area", 20).with("threshold", 2);

    @TempDir
    Path folder;

    private static Movie movie(long seed) {
        return new FibreAssay(128, 100, 12, 50, seed).movie(new Point2D.Double());
    }

    private Result track(String name, Movie movie, Settings settings) {
        return Jobs.track(
                movie, settings, Output.to(folder.resolve("results/" + name)).withoutReport(), CONTROL);
    }

    @Test
    void moviesWithFibresWithMovingActinAndWithNoneShareACondition() throws IOException {
        Movie early = movie(2);
        Movie late = movie(4);
        Movie moving = Movie.of(early.info(), () -> (index, into) -> {
            into.fill(0);
            into.add((index < 50 ? early : late).channel(2).frame(index), 1);
        });
        Result untraced = track(
                "moving", Movie.among(channel -> channel == 2 ? moving : early, 1), PLAIN.with("actin_channel", 2));
        assertThat(untraced.estimate(Headline.SPEED_ON_ACTIN).reason()).contains("the actin moves");
        track("plain", movie(3), PLAIN);
        Result traced = track("traced", movie(1), PLAIN.with("actin_channel", 2));
        Path sheet = Files.writeString(folder.resolve("sheet.csv"), "folder,condition\nmoving,a\nplain,a\ntraced,a\n");
        Path out = folder.resolve("out");

        Comparison comparison = Comparing.run(List.of(folder.resolve("results")), sheet, "", Output.to(out), CONTROL);

        for (Headline figure : List.of(Headline.DWELL_ON_ACTIN, Headline.SPEED_ON_ACTIN)) {
            assertThat(traced.estimate(figure).value()).isPositive();
            assertThat(comparison.reference().pooled(figure).value())
                    .isCloseTo(traced.estimate(figure).value(), Percentage.withPercentage(0.01));
        }
        assertThat(header(out.resolve("comparison.csv"))).doesNotHaveDuplicates();
        assertThat(header(out.resolve("replicates.csv")))
                .doesNotHaveDuplicates()
                .containsSubsequence("landing_rate_doubts", "counted", "landing_rate_per_um_s_doubts");
        assertThat(header(out.resolve("all_tracks.csv"))).contains("on_actin_fraction");
        assertThat(out.resolve("figures/landing-rate.svg")).content().doesNotContain("on actin");
        assertThat(out.resolve("figures/landing-rate-per-um-s.svg")).content().contains("on actin");
    }

    private static List<String> header(Path table) throws IOException {
        return List.of(Files.readAllLines(table).get(0).split(","));
    }
}
