package myosintracker.refined.search;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import myosintracker.common.Samples;
import myosintracker.movie.Frame;
import myosintracker.movie.Movie;
import myosintracker.refined.model.ImageModel;
import myosintracker.refined.model.NoiseLevels;
import myosintracker.refined.model.Parameter;
import myosintracker.refined.model.ShapePrior;
import myosintracker.track.Measurement;
import myosintracker.track.Measurements;
import myosintracker.track.Spot;

/**
 * The pixels on which rods are fitted. A camera's are mostly finer than the blur needs, and every halving of them
 * leaves a quarter of the work.
 *
 * @param stepPx the side of one, in the camera's pixels: a power of 2
 * @param noise of one, over that of a camera's pixel; a half for each halving, or more where noise is correlated
 */
public record Grid(int stepPx, double noise) {
    public static final Grid CAMERA = new Grid(1, 1);
    /** In steps. Down to this blur, a position errs about 2% more than on the camera's pixels. */
    private static final double NARROWEST_BLUR = 0.9;

    private static final double TOO_NARROW_BLUR = 0.8;
    /** In steps. A smaller tile or frame shows no background. */
    private static final int SMALLEST_TILE = 16;
    /** An axis that is wholly unknown errs by no more. */
    private static final double UNKNOWN_AXIS_RAD = Math.PI / Math.sqrt(12);

    /** The noise of a residual after each further halving, while it has room for a tile. */
    public static double[] noisesOfHalvings(Frame residual, int meshPx) {
        DoubleStream.Builder noises = DoubleStream.builder();
        Frame fine = residual;
        for (int tile = Math.min(meshPx, Math.min(fine.width(), fine.height())) / 2; tile >= SMALLEST_TILE; tile /= 2) {
            Frame half = new Frame(fine.width() / 2, fine.height() / 2);
            Halving.apply(fine, 1, half);
            noises.add(new ResidualBackground(half.width(), half.height(), tile).estimate(half, Clipping.NONE));
            fine = half;
        }
        return noises.build().toArray();
    }

    /** The coarsest that the blur and the tiles allow, given the {@link #noisesOfHalvings} of some frames. */
    public static Grid coarsest(ImageModel model, int meshPx, List<double[]> noises) {
        Grid grid = CAMERA;
        for (int halving = 0; halving < noises.get(0).length; halving++) {
            int at = halving;
            Grid next = new Grid(2 << halving, Samples.median(noises, ofFrame -> ofFrame[at]));
            if (next.noise > 0
                    && model.narrowestPx() >= NARROWEST_BLUR * next.stepPx
                    && meshPx >= SMALLEST_TILE * next.stepPx) {
                grid = next;
            }
        }
        return grid;
    }

    /** Whether objects that were fitted on it are clearly too sharp for it. */
    public boolean isTooCoarseFor(ImageModel fitted) {
        return stepPx > 1 && fitted.narrowestPx() < TOO_NARROW_BLUR;
    }

    /** In units of its own noise, as the camera's movie must be. */
    public Movie of(Movie camera) {
        Movie movie = camera;
        for (int step = stepPx; step > 1; step /= 2) {
            movie = Halving.of(movie, step == 2 ? (float) (1 / noise) : 1);
        }
        return movie;
    }

    public ImageModel of(ImageModel camera) {
        ShapePrior speck = camera.speck();
        NoiseLevels levels = camera.levels();
        return new ImageModel(
                camera.shape().withBareZone(camera.shape().bareZonePx() / stepPx),
                of(camera.filament()),
                speck == null ? null : of(speck),
                camera.specksPerFilament(),
                differences(camera.change()),
                camera.misfit(),
                camera.noise().times(1 / cameraGain(1)),
                new NoiseLevels(
                        Arrays.stream(levels.byParameter()).map(this::felt).toArray(),
                        felt(levels.ofSpeck()),
                        levels.smoothedDeviation() / noise));
    }

    /** The noise that a camera's pixel gains for each unit of light, where one of these gains so much. */
    public double cameraGain(double gain) {
        return gain * stepPx * stepPx * noise;
    }

    /** In the camera's pixels, and with so many times the errors. */
    public Spot inFrame(Spot spot, double errorFactor) {
        double centrePx = (stepPx - 1) / 2.0;
        return new Spot(
                spot.frame(),
                stepPx * spot.xPx() + centrePx,
                stepPx * spot.yPx() + centrePx,
                stepPx * spot.aPx(),
                stepPx * spot.bPx(),
                spot.axisRad(),
                spot.contrast(),
                stepPx * stepPx * spot.integratedContrast(),
                spot.blended(),
                Measurements.ofFit(
                        stepPx * spot.get(Measurement.LENGTH_PX),
                        errorFactor * stepPx * spot.get(Measurement.ALONG_ERROR_PX),
                        errorFactor * stepPx * spot.get(Measurement.ACROSS_ERROR_PX),
                        Math.min(errorFactor * spot.get(Measurement.AXIS_ERROR_RAD), UNKNOWN_AXIS_RAD)));
    }

    /** Never less than independent pixels give. */
    private double felt(double variance) {
        return Math.max(1, variance / Math.pow(stepPx * noise, 2));
    }

    private ShapePrior of(ShapePrior camera) {
        double[] typical = camera.typical().clone();
        typical[Parameter.LOG_LENGTH] -= Math.log(stepPx);
        typical[Parameter.LOG_WIDTH] -= Math.log(stepPx);
        typical[Parameter.LOG_DENSITY] -= Math.log(stepPx * noise);
        return new ShapePrior(typical, differences(camera.spread()));
    }

    /** Angles and ratios stay. */
    private double[] differences(double[] camera) {
        double[] own = camera.clone();
        own[Parameter.X] /= stepPx;
        own[Parameter.Y] /= stepPx;
        own[Parameter.BEND] *= stepPx;
        return own;
    }
}
