package myosintracker.simulation;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import myosintracker.movie.Frame;
import myosintracker.movie.GaussianFilter;
import myosintracker.movie.Movie;
import myosintracker.simulation.Scene.Knob;
import org.jspecify.annotations.Nullable;

/** An empty field of view: shot noise, speckle and a gently uneven background. */
final class Backdrop {
    /** The shot noise of a fully lit pixel, in units of iSCAT contrast. */
    static final double NOISE = 1e-3;

    private static final double RIPPLE_PX = 140;
    private static final double SWELL_PX = 170;
    /** What is older than this many memories would add 0.25% to the speckle's variance. */
    private static final double MEMORIES_KEPT = 3;

    private final Scene scene;
    private final long seed;
    private final GaussianFilter speckleFilter;
    private final Frame white;
    private final Movie.@Nullable FrameReader lastingWhite;
    private final double[] ripple;
    private final double[] noiseGainByX;
    private final double[] noiseGainByY;

    Backdrop(Scene scene, long seed) {
        this.scene = scene;
        this.seed = seed;
        speckleFilter = new GaussianFilter(scene.get(Knob.PSF_SIGMA_PX), scene.widthPx());
        white = new Frame(scene.widthPx(), scene.heightPx());
        lastingWhite = scene.get(Knob.SPECKLE_MEMORY_S) > 0 ? lastingWhite(scene, seed) : null;
        ripple = new double[scene.widthPx()];
        Arrays.setAll(ripple, x -> Math.sin(x / RIPPLE_PX));
        noiseGainByX = noiseGains(scene.widthPx(), scene.get(Knob.CORNER_LIGHT));
        noiseGainByY = noiseGains(scene.heightPx(), scene.get(Knob.CORNER_LIGHT));
    }

    void draw(int index, Frame into) {
        SplittableRandom random = new SplittableRandom(new SplittableRandom(seed).nextLong() + index).split();
        if (lastingWhite == null) {
            fillWhite(random, white);
        } else {
            lastingWhite.read(index, white);
        }
        speckleFilter.apply(white, into);
        double speckle = scene.get(Knob.SPECKLE) / speckleFilter.noiseGain();
        for (int y = 0; y < into.height(); y++) {
            float[] row = into.row(y);
            double swell = Math.cos(y / SWELL_PX);
            for (int x = 0; x < row.length; x++) {
                double shot = random.nextGaussian() * noiseGainByX[x] * noiseGainByY[y];
                row[x] = (float) (NOISE * (speckle * row[x] + shot + ripple[x] + swell));
            }
        }
    }

    /** The beam is Gaussian, so it factors into x and y; the noise of a contrast goes as 1 / √light. */
    private static double[] noiseGains(int sizePx, double cornerLight) {
        return IntStream.range(0, sizePx)
                .mapToDouble(at -> (2 * at + 1.0) / sizePx - 1)
                .map(offCentre -> Math.pow(cornerLight, offCentre * offCentre / 2))
                .map(light -> 1 / Math.sqrt(light))
                .toArray();
    }

    /** {@link LastingNoise} in each pixel, written as a sum over the past so that frames can be drawn in any order. */
    private static Movie.FrameReader lastingWhite(Scene scene, long seed) {
        double memoryFrames = scene.get(Knob.SPECKLE_MEMORY_S) / scene.frameS();
        int oldest = (int) Math.ceil(MEMORIES_KEPT * memoryFrames);
        double[] weights = IntStream.rangeClosed(-oldest, 0)
                .mapToDouble(offset -> Math.exp(offset / memoryFrames))
                .toArray();
        double norm =
                Math.sqrt(Arrays.stream(weights).map(weight -> weight * weight).sum());
        Arrays.setAll(weights, k -> weights[k] / norm);
        return new FrameBlend(
                scene, (index, into) -> fillWhite(Chance.SPECKLE.of(seed, index), into), -oldest, weights);
    }

    private static void fillWhite(SplittableRandom random, Frame into) {
        for (int y = 0; y < into.height(); y++) {
            float[] row = into.row(y);
            for (int x = 0; x < row.length; x++) {
                row[x] = (float) random.nextGaussian();
            }
        }
    }
}
