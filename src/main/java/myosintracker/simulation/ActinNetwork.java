package myosintracker.simulation;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import myosintracker.movie.Frame;
import myosintracker.movie.GaussianFilter;
import myosintracker.simulation.Scene.Knob;

/**
 * What subtracting the mean image leaves of the actin: each fibre is bright where it has swayed to, and dark where it
 * usually lies. The mean is that of a stage at rest, so a stage that moves lays the whole network bare.
 */
final class ActinNetwork {
    private static final double FIBRES_PER_UM2 = 0.5;
    private static final double LENGTH_UM = 5;
    /** The standard deviation of a fibre's sideways displacement. */
    private static final double SWAY_UM = 0.07;

    private static final double SWAY_MEMORY_S = 2;
    /** A sine and a cosine of each of two wavelengths, so that all points of a fibre sway equally far. */
    private static final int MODES = 4;
    /** The mean is a sum over displacements in steps of this many standard deviations, out to four. */
    private static final double MEAN_STEP_SIGMAS = 0.25;

    private static final int MEAN_STEPS = 16;

    /** {@code amplitudes} are by mode and frame, in standard deviations. */
    private record Fibre(double xPx, double yPx, double cos, double sin, double[][] amplitudes) {}

    private final Stage stage;
    private final List<Fibre> fibres = new ArrayList<>();
    private final double swayPx;
    /** By mode and point; the points of a fibre lie 1 px apart. */
    private final double[][] modes;

    private final float ridge;
    private final GaussianFilter blur;
    private final Frame mean;
    private final Frame mass;
    private final Frame blurred;

    ActinNetwork(Scene scene, Stage stage, long seed) {
        this.stage = stage;
        swayPx = SWAY_UM / scene.pixelUm();
        modes = modes((int) Math.ceil(LENGTH_UM / scene.pixelUm()));
        double sigmaPx = scene.get(Knob.PSF_SIGMA_PX);
        ridge = (float) (scene.get(Knob.ACTIN_CONTRAST)
                * scene.get(Knob.SIGNAL_TO_NOISE)
                * Backdrop.NOISE
                * Math.sqrt(2 * Math.PI)
                * sigmaPx);
        blur = new GaussianFilter(sigmaPx, scene.widthPx());
        mean = new Frame(scene.widthPx(), scene.heightPx());
        mass = new Frame(scene.widthPx(), scene.heightPx());
        blurred = new Frame(scene.widthPx(), scene.heightPx());
        scatterFibres(scene, Chance.ACTIN.of(seed));
        for (int step = -MEAN_STEPS; step <= MEAN_STEPS; step++) {
            double sigmas = step * MEAN_STEP_SIGMAS;
            double share = MEAN_STEP_SIGMAS * Math.exp(-sigmas * sigmas / 2) / Math.sqrt(2 * Math.PI);
            for (Fibre fibre : fibres) {
                lay(fibre, 0, 0, point -> sigmas, share, mean);
            }
        }
    }

    void add(int index, Frame into) {
        mass.fill(0);
        mass.add(mean, -1);
        for (Fibre fibre : fibres) {
            lay(fibre, stage.xPx(index), stage.yPx(index), point -> swaySigmas(fibre, index, point), 1, mass);
        }
        blur.apply(mass, blurred);
        into.add(blurred, ridge);
    }

    private static double[][] modes(int points) {
        double[][] modes = new double[MODES][points];
        for (int mode = 0; mode < MODES; mode++) {
            int halfWaves = 1 + mode / 2;
            for (int point = 0; point < points; point++) {
                double phase = Math.PI * halfWaves * point / points;
                modes[mode][point] = Math.sqrt(2.0 / MODES) * (mode % 2 == 0 ? Math.cos(phase) : Math.sin(phase));
            }
        }
        return modes;
    }

    private void scatterFibres(Scene scene, SplittableRandom random) {
        double marginPx = LENGTH_UM / 2 / scene.pixelUm();
        double areaUm2 =
                (scene.widthPx() * scene.pixelUm() + LENGTH_UM) * (scene.heightPx() * scene.pixelUm() + LENGTH_UM);
        while (fibres.size() < FIBRES_PER_UM2 * areaUm2) {
            double[][] amplitudes = new double[MODES][];
            for (int mode = 0; mode < MODES; mode++) {
                LastingNoise sway = new LastingNoise(random.split(), SWAY_MEMORY_S / scene.frameS());
                amplitudes[mode] =
                        DoubleStream.generate(sway).limit(scene.frames()).toArray();
            }
            double axisRad = random.nextDouble(Math.PI);
            fibres.add(new Fibre(
                    random.nextDouble(-marginPx, scene.widthPx() + marginPx),
                    random.nextDouble(-marginPx, scene.heightPx() + marginPx),
                    Math.cos(axisRad),
                    Math.sin(axisRad),
                    amplitudes));
        }
    }

    private double swaySigmas(Fibre fibre, int frame, int point) {
        double sum = 0;
        for (int mode = 0; mode < MODES; mode++) {
            sum += fibre.amplitudes[mode][frame] * modes[mode][point];
        }
        return sum;
    }

    private void lay(
            Fibre fibre, double shiftXPx, double shiftYPx, IntToDoubleFunction swaySigmas, double weight, Frame into) {
        int points = modes[0].length;
        for (int point = 0; point < points; point++) {
            double alongPx = point - points / 2.0;
            double acrossPx = swayPx * swaySigmas.applyAsDouble(point);
            share(
                    fibre.xPx + shiftXPx + alongPx * fibre.cos - acrossPx * fibre.sin,
                    fibre.yPx + shiftYPx + alongPx * fibre.sin + acrossPx * fibre.cos,
                    weight,
                    into);
        }
    }

    /** Divides a point's weight among the four pixels around it. */
    private static void share(double xPx, double yPx, double weight, Frame into) {
        int left = (int) Math.floor(xPx);
        int top = (int) Math.floor(yPx);
        for (int y = Math.max(0, top); y <= Math.min(into.height() - 1, top + 1); y++) {
            for (int x = Math.max(0, left); x <= Math.min(into.width() - 1, left + 1); x++) {
                into.row(y)[x] += (float) (weight * (1 - Math.abs(x - xPx)) * (1 - Math.abs(y - yPx)));
            }
        }
    }
}
