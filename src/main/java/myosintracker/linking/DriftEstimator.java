package myosintracker.linking;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import myosintracker.common.Angles;
import myosintracker.common.Doubles;

/**
 * Drift from the tracks' common motion. Filaments walk along their axes, so only the part of each step across the axis
 * is used: filaments at different angles together fix both components, even if all of them walk one way.
 */
public final class DriftEstimator {
    /** Neighbouring frames are pooled up to this many steps, so that no filament's own diffusion is subtracted. */
    private static final int POOLED_STEPS = 600;
    /** Lets steps along the axes settle the direction that parallel filaments leave open, and no other. */
    private static final double ALONG_WEIGHT = 0.002;

    private static final double OUTLIER_SPREADS = 4;
    private static final int ROUNDS = 3;

    /** A step's component in the direction (x, y). */
    private record Component(int frame, double x, double y, double lengthPx, double weight) {}

    private DriftEstimator() {}

    public static Drift estimate(List<Track> tracks, int frames) {
        List<Component> components = new ArrayList<>();
        for (Track track : tracks) {
            for (int point = 0; point + 1 < track.size(); point++) {
                if (track.hasStep(point)) {
                    addComponents(track, point, components);
                }
            }
        }
        double[][] velocities = new double[frames][2];
        for (int round = 0; round < ROUNDS; round++) {
            double[][] before = velocities;
            double limit = round == 0
                    ? Double.POSITIVE_INFINITY
                    : OUTLIER_SPREADS
                            * Doubles.of(components, part -> part.weight == 1 ? residual(part, before) : Double.NaN)
                                    .robustSpread();
            velocities = solve(
                    components.stream()
                            .filter(part -> !(limit > 0 && Math.abs(residual(part, before)) > limit))
                            .toList(),
                    frames);
        }
        double[] xPx = new double[frames];
        double[] yPx = new double[frames];
        for (int frame = 1; frame < frames; frame++) {
            xPx[frame] = xPx[frame - 1] + velocities[frame - 1][0];
            yPx[frame] = yPx[frame - 1] + velocities[frame - 1][1];
        }
        return new Drift(xPx, yPx);
    }

    private static void addComponents(Track track, int point, List<Component> into) {
        double from = track.spot(point).axisRad();
        double axis = from + Angles.wrapAxis(track.spot(point + 1).axisRad() - from) / 2;
        double cos = Double.isNaN(axis) ? 1 : Math.cos(axis);
        double sin = Double.isNaN(axis) ? 0 : Math.sin(axis);
        double dx = track.stepXPx(point);
        double dy = track.stepYPx(point);
        into.add(new Component(track.frame(point), -sin, cos, dy * cos - dx * sin, 1));
        into.add(new Component(
                track.frame(point), cos, sin, dx * cos + dy * sin, Double.isNaN(axis) ? 1 : ALONG_WEIGHT));
    }

    private static double residual(Component part, double[][] velocities) {
        return part.lengthPx - part.x * velocities[part.frame][0] - part.y * velocities[part.frame][1];
    }

    /** Least squares for each frame, over the narrowest window that holds enough steps. */
    private static double[][] solve(List<Component> components, int frames) {
        double[][] totals = new double[frames + 1][5];
        for (Component part : components) {
            double[] sums = totals[part.frame + 1];
            sums[0] += part.weight * part.x * part.x;
            sums[1] += part.weight * part.x * part.y;
            sums[2] += part.weight * part.y * part.y;
            sums[3] += part.weight * part.x * part.lengthPx;
            sums[4] += part.weight * part.y * part.lengthPx;
        }
        for (int frame = 1; frame <= frames; frame++) {
            for (int k = 0; k < 5; k++) {
                totals[frame][k] += totals[frame - 1][k];
            }
        }
        double[][] velocities = new double[frames][2];
        double[] sums = new double[5];
        for (int frame = 0; frame < frames; frame++) {
            int reach = 0;
            do {
                double[] end = totals[Math.min(frames, frame + reach + 1)];
                double[] start = totals[Math.max(0, frame - reach)];
                Arrays.setAll(sums, k -> end[k] - start[k]);
                reach += 1 + reach / 8;
            } while (sums[0] + sums[2] < POOLED_STEPS && reach < 2L * frames);
            double determinant = sums[0] * sums[2] - sums[1] * sums[1];
            if (determinant > 1e-9) {
                velocities[frame][0] = (sums[2] * sums[3] - sums[1] * sums[4]) / determinant;
                velocities[frame][1] = (sums[0] * sums[4] - sums[1] * sums[3]) / determinant;
            }
        }
        return velocities;
    }
}
