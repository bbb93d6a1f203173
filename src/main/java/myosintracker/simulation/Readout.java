package myosintracker.simulation;

import java.util.Arrays;
import myosintracker.movie.Frame;
import myosintracker.movie.Movie;
import myosintracker.simulation.Scene.Knob;

/** What recording and export do to the exposures: a running mean, a floor, and hot pixels. */
final class Readout implements Movie.FrameReader {
    private static final float HOT_VALUE = (float) (150 * Backdrop.NOISE);

    private final Movie.FrameReader averaged;
    private final float floor;
    /** Counted row by row. */
    private final int[] hotPixels;

    Readout(Scene scene, Movie.FrameReader exposures, long seed) {
        averaged = averaged(scene, exposures);
        floor = (float) (scene.get(Knob.FLOOR) * Backdrop.NOISE);
        int pixels = scene.widthPx() * scene.heightPx();
        hotPixels = Chance.HOT_PIXELS
                .of(seed)
                .ints(0, pixels)
                .distinct()
                .limit(Math.min(pixels, (int) scene.get(Knob.HOT_PIXELS)))
                .toArray();
    }

    @Override
    public void read(int index, Frame into) {
        averaged.read(index, into);
        for (int y = 0; y < into.height(); y++) {
            float[] row = into.row(y);
            for (int x = 0; x < row.length; x++) {
                row[x] = Math.max(row[x], floor);
            }
        }
        for (int pixel : hotPixels) {
            into.row(pixel / into.width())[pixel % into.width()] = HOT_VALUE;
        }
    }

    /** The first and last exposures stand in for those beyond the movie. */
    private static Movie.FrameReader averaged(Scene scene, Movie.FrameReader exposures) {
        double count = scene.get(Knob.AVERAGED_FRAMES);
        if (count % 2 != 1) {
            throw new IllegalArgumentException(
                    "AVERAGED_FRAMES must be odd, so that a frame stays centred on its truth, but is " + count + ".");
        }
        if (count == 1) {
            return exposures;
        }
        double[] weights = new double[(int) count];
        Arrays.fill(weights, 1 / count);
        return new FrameBlend(
                scene,
                (index, into) -> exposures.read(Math.max(0, Math.min(scene.frames() - 1, index)), into),
                -weights.length / 2,
                weights);
    }
}
