package myosintracker.benchmark;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import myosintracker.simulation.Scene;
import myosintracker.simulation.Scene.Knob;
import myosintracker.simulation.Simulation;
import myosintracker.testing.Score;

/** Prints both methods' scores on simulated movies as a Markdown table. Arguments, if any, name the scenes. */
public final class AccuracyTable {
    private static final long[] SEEDS = {201, 202, 203};
    private static final int FIRST_RELATIVE_ERROR = 5;

    private AccuracyTable() {}

    /** Four scenes that the refined model describes, and four that it does not. */
    public static Map<String, Scene> scenes() {
        Scene typical = Scene.typical().sized(512, 512, 300);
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
        System.out.println(
                "| Scene | Method | Detection F1 | Link Jaccard | Processive F1 | Position, px | Axis, ° | Dwell | D | Dθ | Speed |");
        System.out.println("|---|---" + "|--:".repeat(9) + "|");
        scenes().forEach((name, scene) -> {
            if (names.length == 0 || List.of(names).contains(name)) {
                for (String method : List.of("paper", "refined")) {
                    List<double[]> scores = Arrays.stream(SEEDS)
                            .mapToObj(seed -> Score.of(method, new Simulation(scene, seed))
                                    .values())
                            .toList();
                    System.out.println("| " + name + " | " + method
                            + IntStream.range(0, 9)
                                    .mapToObj(column -> cell(scores, column))
                                    .collect(Collectors.joining())
                            + " |");
                }
            }
        });
    }

    private static String cell(List<double[]> scores, int column) {
        double mean =
                scores.stream().mapToDouble(score -> score[column]).average().orElseThrow();
        return column >= FIRST_RELATIVE_ERROR
                ? String.format(Locale.ROOT, " | %+.0f%%", 100 * mean).replaceFirst("[+-]0%", "0%")
                : String.format(Locale.ROOT, column < 3 ? " | %.3f" : " | %.2f", mean);
    }
}
