package myosintracker.benchmark;

import java.io.IOException;
import java.nio.file.Path;
import myosintracker.simulation.Scene;
import myosintracker.simulation.Simulation;
import myosintracker.testing.Tiffs;

/** Writes a simulated movie for the benchmarks. Arguments: file, side in px, frames, filaments per megapixel. */
public final class MovieMaker {
    private MovieMaker() {}

    public static void main(String[] args) throws IOException {
        int sidePx = Integer.parseInt(args[1]);
        Scene scene = Scene.typical()
                .sized(sidePx, sidePx, Integer.parseInt(args[2]))
                .with(Scene.Knob.PER_MEGAPIXEL, Double.parseDouble(args[3]));
        Tiffs.writeMovie(new Simulation(scene, 1).movie(args[0]), Path.of(args[0]));
    }
}
