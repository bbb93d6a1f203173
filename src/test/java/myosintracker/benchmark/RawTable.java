package myosintracker.benchmark;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import myosintracker.common.RunControl;
import myosintracker.movie.Movie;
import myosintracker.pipeline.Pipeline;
import myosintracker.pipeline.Result;
import myosintracker.pipeline.Settings;
import myosintracker.simulation.Scene;
import myosintracker.simulation.Simulation;
import myosintracker.statistics.Headline;
import myosintracker.testing.RawMovies;

/** What windows and flicker do to a simulated raw movie's figures, beside those of its true contrast. Argument: seed. */
public final class RawTable {
    private static final List<String> KEYS = List.of("laser_flicker", "hidden_filaments", "long_stays");
    private static final double FLICKER = 0.01;

    private RawTable() {}

    public static void main(String[] args) {
        long seed = args.length > 0 ? Long.parseLong(args[0]) : 1;
        Movie contrast = RawMovies.held(new Simulation(Scene.typical(), seed).movie("typical"));
        Movie raw = RawMovies.held(RawMovies.of(contrast, FLICKER, 0));
        for (String method : List.of("paper", "refined")) {
            Settings settings = Settings.defaults().with("method", method);
            Result truth = track(contrast, settings);
            for (int window : new int[] {41, 61, 101, 151, 299}) {
                Settings sliding = settings.with("sliding_median", window).with("normalise_power", true);
                print(method + ", window " + window, track(raw, sliding), truth);
            }
        }
        Result truth = track(contrast, Settings.defaults());
        for (double flicker : new double[] {0.002, 0.004, 0.01}) {
            Movie flickering = RawMovies.held(RawMovies.of(contrast, flicker, 0));
            print(
                    "paper, flicker " + flicker,
                    track(flickering, Settings.defaults().with("sliding_median", 299)),
                    truth);
        }
    }

    private static Result track(Movie movie, Settings settings) {
        return Pipeline.track(movie, settings, RunControl.withThreads(1));
    }

    private static void print(String label, Result result, Result truth) {
        System.out.printf(
                Locale.ROOT,
                "%-22s spots %+5.1f%%  dwell %+5.1f%%  D %+5.1f%%  %s%n",
                label,
                100.0 * result.analysis().spots() / truth.analysis().spots() - 100,
                change(Headline.MEAN_DWELL, result, truth),
                change(Headline.DIFFUSIVITY, result, truth),
                result.findings().stream()
                        .filter(finding -> KEYS.contains(finding.key()))
                        .map(finding -> String.format(
                                Locale.ROOT,
                                "%s %.3f%s",
                                finding.key(),
                                finding.measures().get(0).value(),
                                finding.passed() ? "" : " FAILS"))
                        .collect(Collectors.joining(", ")));
    }

    private static double change(Headline figure, Result result, Result truth) {
        return 100 * result.estimate(figure).value() / truth.estimate(figure).value() - 100;
    }
}
