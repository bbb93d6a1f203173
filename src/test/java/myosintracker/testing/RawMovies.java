package myosintracker.testing;

import java.util.Random;
import myosintracker.movie.Frame;
import myosintracker.movie.Movie;

/** What an iSCAT camera records of a contrast movie: whole counts, under the glass's speckle and a laser's flicker. */
public final class RawMovies {
    private static final double LIGHT_COUNTS = 30_000;
    private static final double SPECKLE_SHARE = 0.1;
    private static final int WAVES = 8;
    private static final double RAD_PER_PX = 0.3;

    private RawMovies() {}

    /** @param flicker the standard deviation of the power, over its mean */
    public static Movie of(Movie contrast, double flicker, double offsetCounts) {
        Random random = new Random(5);
        double[] waves = random.doubles(3 * WAVES, -1, 1).toArray();
        Frame light = Fixtures.frame(contrast.info().width(), contrast.info().height(), (x, y) -> {
            double sum = 0;
            for (int i = 0; i < waves.length; i += 3) {
                sum += Math.sin(2 * RAD_PER_PX * (waves[i] * x + waves[i + 1] * y) + Math.PI * waves[i + 2]);
            }
            return LIGHT_COUNTS * (1 + SPECKLE_SHARE * sum / Math.sqrt(WAVES / 2.0));
        });
        double[] powers = new double[contrast.info().frames()];
        java.util.Arrays.setAll(powers, index -> 1 + flicker * random.nextGaussian());
        return Movie.of(contrast.info(), () -> {
            Movie.FrameReader reader = contrast.reader();
            return (index, into) -> {
                reader.read(index, into);
                for (int y = 0; y < into.height(); y++) {
                    float[] row = into.row(y);
                    for (int x = 0; x < row.length; x++) {
                        row[x] = (float) Math.rint(offsetCounts + powers[index] * light.row(y)[x] * (1 + row[x]));
                    }
                }
            };
        });
    }

    /** A copy in memory, for a movie that is read often. */
    public static Movie held(Movie movie) {
        Frame[] frames = new Frame[movie.info().frames()];
        Movie.FrameReader reader = movie.reader();
        for (int index = 0; index < frames.length; index++) {
            frames[index] = Frame.sizedFor(movie);
            reader.read(index, frames[index]);
        }
        return Movie.of(movie.info(), Fixtures.movie(frames)::reader);
    }
}
