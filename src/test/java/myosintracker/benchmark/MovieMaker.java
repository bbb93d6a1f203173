package myosintracker.benchmark;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;
import myosintracker.movie.Movie;
import myosintracker.simulation.Scene;
import myosintracker.simulation.Simulation;
import myosintracker.testing.RawMovies;
import myosintracker.testing.Tiffs;

/**
 * Writes a simulated movie for the benchmarks. Arguments: file, side in px, frames, and any KEY=VALUE of a scene's knobs,
 * the seed and, for a raw movie, the laser's flicker.
 */
public final class MovieMaker {
    private MovieMaker() {}

    public static void main(String[] args) throws IOException {
        int sidePx = Integer.parseInt(args[1]);
        Scene scene = Scene.typical().sized(sidePx, sidePx, Integer.parseInt(args[2]));
        int seed = 1;
        double flicker = Double.NaN;
        for (int i = 3; i < args.length; i++) {
            String[] pair = args[i].split("=", 2);
            switch (pair[0]) {
                case "seed" -> seed = Integer.parseInt(pair[1]);
                case "flicker" -> flicker = Double.parseDouble(pair[1]);
                default ->
                    scene = scene.with(
                            Scene.Knob.valueOf(pair[0].toUpperCase(Locale.ROOT)), Double.parseDouble(pair[1]));
            }
        }
        Movie movie = new Simulation(scene, seed).movie(args[0]);
        Tiffs.writeMovie(Double.isNaN(flicker) ? movie : RawMovies.of(movie, flicker, 0), Path.of(args[0]));
    }
}
