package myosintracker.benchmark;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import myosintracker.common.RunControl;
import myosintracker.movie.Frame;
import myosintracker.movie.Movie;
import myosintracker.simulation.Departure;
import myosintracker.simulation.Scene;
import myosintracker.simulation.Scene.Knob;
import myosintracker.simulation.Simulation;
import myosintracker.statistics.Headline;
import myosintracker.testing.Score;

/** Prints the methods' scores on simulated movies as a Markdown table. Arguments, if any, name the scenes. */
public final class AccuracyTable {
    private static final long[] SEEDS = {201, 202};

    private record Column(
            String title, ToDoubleFunction<Score> value, DoubleFunction<String> format, Predicate<Score> doubted) {
        Column(String title, ToDoubleFunction<Score> value, DoubleFunction<String> format) {
            this(title, value, format, score -> false);
        }

        static Column error(String title, ToDoubleFunction<Score> value, Headline figure) {
            return new Column(
                    title,
                    value,
                    AccuracyTable::percent,
                    score -> score.doubted().contains(figure));
        }

        String cell(List<Score> scores) {
            double mean = scores.stream().mapToDouble(value).average().orElseThrow();
            return Double.isNaN(mean)
                    ? "–"
                    : format.apply(mean) + (scores.stream().anyMatch(doubted) ? "?" : "");
        }
    }

    private static final List<Column> COLUMNS = List.of(
            new Column("Detection F1", Score::detectionF1, decimals(3)),
            new Column("Link Jaccard", Score::linkJaccard, decimals(3)),
            new Column("Processive F1", Score::processiveF1, decimals(3)),
            new Column("Position, px", Score::positionRmsePx, decimals(2)),
            new Column("Axis, °", Score::axisRmseDeg, decimals(2)),
            Column.error("Dwell", Score::dwellError, Headline.MEAN_DWELL),
            Column.error("D", Score::diffusivityError, Headline.DIFFUSIVITY),
            Column.error("Dθ", Score::angularDiffusivityError, Headline.ANGULAR_DIFFUSIVITY),
            Column.error("Speed", Score::speedError, Headline.PROCESSIVE_SPEED),
            Column.error("Processive fraction", Score::processiveFractionError, Headline.PROCESSIVE_FRACTION),
            Column.error("Still fraction", Score::stillFractionError, Headline.STILL_FRACTION));

    private AccuracyTable() {}

    /** Eight plain scenes, and then the typical one with each departure. */
    public static Map<String, Scene> scenes() {
        Map<String, Scene> scenes = plainScenes();
        Scene typical = scenes.get("typical");
        for (Departure departure : Departure.values()) {
            scenes.put(departure.name().toLowerCase(Locale.ROOT), typical.with(departure));
        }
        // Several mean dwell times take far more of the short frames.
        scenes.put("fast", typical.with(Departure.FAST).sized(192, 192, 1000));
        return scenes;
    }

    private static Map<String, Scene> plainScenes() {
        Scene typical = Scene.typical().sized(384, 384, 250);
        Scene mobile = typical.with(Knob.DIFFUSIVITY_UM2_S, 0.004).with(Knob.SPEED_UM_S, 0.45);
        Map<String, Scene> scenes = new LinkedHashMap<>();
        scenes.put("typical", typical);
        scenes.put("crowded", typical.with(Knob.PER_MEGAPIXEL, 900));
        scenes.put("dim", typical.with(Knob.SIGNAL_TO_NOISE, 3.5));
        scenes.put("mobile", mobile);
        scenes.put("ringed", typical.with(Knob.RINGS, 1).with(Knob.SIGNAL_TO_NOISE, 12));
        scenes.put("blurred", mobile.with(Knob.EXPOSURE, 1));
        scenes.put("bent", typical.with(Knob.BEND_RAD, 1).with(Knob.LENGTH_PX, 20));
        scenes.put("aggregates", typical.with(Knob.AGGREGATE_SHARE, 0.1));
        return scenes;
    }

    public static void main(String[] names) {
        Map<String, Scene> scenes = scenes();
        if (!scenes.keySet().containsAll(List.of(names))) {
            System.err.println("Error: the scenes are " + String.join(", ", scenes.keySet()) + ".");
            System.exit(2);
        }
        System.out.println(
                line("Scene", "Method", COLUMNS.stream().map(Column::title).toList()));
        System.out.println("|---|---" + "|--:".repeat(COLUMNS.size()) + "|");
        for (String name : names.length == 0 ? scenes.keySet() : List.of(names)) {
            rows(name, scenes.get(name), SEEDS).forEach(System.out::println);
        }
    }

    /** A row for each method, with the mean over the seeds. Of the departures, the published method gets the mixture. */
    static List<String> rows(String name, Scene scene, long... seeds) {
        List<String> methods = plainScenes().containsKey(name) || name.equals("lab")
                ? List.of("paper", "refined")
                : List.of("refined");
        List<List<Score>> bySeed = Arrays.stream(seeds)
                .parallel()
                .mapToObj(seed -> scores(new Simulation(scene, seed), methods))
                .toList();
        List<String> rows = new ArrayList<>();
        for (String method : methods) {
            List<Score> scores =
                    bySeed.stream().map(all -> all.get(methods.indexOf(method))).toList();
            rows.add(line(
                    name,
                    method,
                    COLUMNS.stream().map(column -> column.cell(scores)).toList()));
        }
        return rows;
    }

    private static List<Score> scores(Simulation simulation, List<String> methods) {
        Movie movie = drawnOnce(simulation.movie("simulated"));
        return methods.stream()
                .map(method -> Score.of(Score.track(method, simulation, movie, RunControl.withThreads(1)), simulation))
                .toList();
    }

    private static Movie drawnOnce(Movie movie) {
        Movie.FrameReader reader = movie.reader();
        List<Frame> frames = IntStream.range(0, movie.info().frames())
                .mapToObj(index -> {
                    Frame frame = Frame.sizedFor(movie);
                    reader.read(index, frame);
                    return frame;
                })
                .toList();
        return Movie.of(movie.info(), () -> (index, into) -> {
            for (int y = 0; y < into.height(); y++) {
                System.arraycopy(frames.get(index).row(y), 0, into.row(y), 0, into.width());
            }
        });
    }

    private static String line(String scene, String method, List<String> cells) {
        return cells.stream().collect(Collectors.joining(" | ", "| " + scene + " | " + method + " | ", " |"));
    }

    private static DoubleFunction<String> decimals(int places) {
        return value -> String.format(Locale.ROOT, "%." + places + "f", value);
    }

    private static String percent(double share) {
        return String.format(Locale.ROOT, "%+.0f%%", 100 * share).replaceFirst("[+-]0%", "0%");
    }
}
