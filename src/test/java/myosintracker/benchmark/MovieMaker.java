package myosintracker.benchmark;

import java.io.IOException;
import java.nio.file.Path;
import myosintracker.movie.Movie;
import myosintracker.simulation.Scene;
import myosintracker.simulation.Simulation;
import myosintracker.testing.RawMovies;
import myosintracker.testing.Tiffs;

/**
 * Writes a simulated movie for the benchmarks. Arguments: file, side in px, frames, filaments per megapixel and, for a raw
 * movie, the laser's flicker.
 */
public final class MovieMaker {
    private MovieMaker() {}

    public static void main(String[] args) throws IOException {
        int sidePx = Integer.parseInt(args[1]);
        Scene scene = Scene.typical()
                .sized(sidePx, sidePx, Integer.parseInt(args[2]))
                .with(Scene.Knob.PER_MEGAPIXEL, Double.parseDouble(args[3]));
        Movie movie = new Simulation(scene, 1).movie(args[0]);
        Tiffs.writeMovie(
                args.length > 4 ? RawMovies.of(movie, Double.parseDouble(args[4]), 0) : movie, Path.of(args[0]));
    }
}
