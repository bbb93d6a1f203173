package myosintracker.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.SplittableRandom;
import myosintracker.common.RunControl;
import myosintracker.pipeline.Settings;
import myosintracker.simulation.Scene;
import myosintracker.simulation.Scene.Knob;
import myosintracker.simulation.Simulation;
import myosintracker.testing.TrueTracks;
import myosintracker.workflow.Jobs;
import myosintracker.workflow.Output;

/**
 * Writes the results of an ATP series and its sheet, for the benchmark of a comparison. Arguments: folder, movies, method,
 * side in px, frames.
 */
public final class ResultMaker {
    private static final List<Integer> LEVELS_UM = List.of(20, 50, 100, 300, 1000);
    private static final double KM_UM = 40;
    private static final double VMAX_UM_S = 0.5;
    private static final double SCATTER = 0.1;

    private ResultMaker() {}

    public static void main(String[] args) throws IOException {
        Path folder = Path.of(args[0]);
        int sidePx = Integer.parseInt(args[3]);
        SplittableRandom random = new SplittableRandom(1);
        StringBuilder sheet = new StringBuilder("folder,condition,atp_uM\n");
        for (int movie = 0; movie < Integer.parseInt(args[1]); movie++) {
            int atpUm = LEVELS_UM.get(movie % LEVELS_UM.size());
            Scene scene = Scene.typical()
                    .sized(sidePx, sidePx, Integer.parseInt(args[4]))
                    .with(
                            Knob.SPEED_UM_S,
                            VMAX_UM_S * atpUm / (KM_UM + atpUm) * Math.exp(SCATTER * random.nextGaussian()));
            Jobs.write(
                    TrueTracks.of(new Simulation(scene, movie), 0.1)
                            .analysed(Settings.defaults().with("method", args[2])),
                    Output.to(folder.resolve("results/m" + movie)).withoutReport(),
                    RunControl.withThreads(1));
            sheet.append("m" + movie + "," + atpUm + " µM ATP," + atpUm + "\n");
        }
        Files.writeString(folder.resolve("sheet.csv"), sheet);
    }
}
