package myosintracker.track;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import myosintracker.common.Angles;
import myosintracker.common.Samples;
import myosintracker.common.Workers;

/**
 * Drift from the tracks' common motion. Filaments walk along their axes, so only the part of each step across the axis
 * is used: filaments at different angles together fix both components, even if all of them walk one way.
 *
 * <p>A frame's drift v minimises Σ w·(s − u·v)², where s is a step's component along the unit vector u and w is its
 * weight. So it solves the normal equations (Σ w·u·uᵀ)·v = Σ w·s·u.
 */
public final class DriftEstimator {
    /** Neighbouring frames are pooled up to this many steps, so that no filament's own diffusion is subtracted. */
    public static final int POOLED_STEPS = 600;
    /** Lets steps along the axes settle the direction that parallel filaments leave open, and no other. */
    private static final double ALONG_WEIGHT = 0.002;

    /** After the first round, components this many robust deviations from the last fit are left out. */
    private static final double OUTLIER_SPREADS = 4;

    private static final int ROUNDS = 3;
    /** A window of frames widens by one frame and an eighth at a time, so that a sparse movie stays quick. */
    private static final int WIDENING_DIVISOR = 8;

    private static final double SINGULAR_DETERMINANT = 1e-9;

    /** In pixels per frame. */
    private record Velocity(double xPx, double yPx) {
        static final Velocity ZERO = new Velocity(0, 0);
    }

    /** A step's component s along the unit vector u = (x, y). */
    private record Component(int frame, double x, double y, double lengthPx, double weight) {
        boolean hasFullWeight() {
            return weight == 1;
        }

        double residualPx(Velocity[] byFrame) {
            return lengthPx - x * byFrame[frame].xPx - y * byFrame[frame].yPx;
        }
    }

    /** The matrix Σ w·u·uᵀ, and the right-hand side Σ w·s·u. */
    private static final class NormalEquations {
        private double xx;
        private double xy;
        private double yy;
        private double xStepPx;
        private double yStepPx;

        void add(Component part) {
            double x = part.weight * part.x;
            double y = part.weight * part.y;
            xx += x * part.x;
            xy += x * part.y;
            yy += y * part.y;
            xStepPx += x * part.lengthPx;
            yStepPx += y * part.lengthPx;
        }

        /** Returns itself. */
        NormalEquations add(double times, NormalEquations other) {
            xx += times * other.xx;
            xy += times * other.xy;
            yy += times * other.yy;
            xStepPx += times * other.xStepPx;
            yStepPx += times * other.yStepPx;
            return this;
        }

        /** The trace, as each u has unit length. */
        double totalWeight() {
            return xx + yy;
        }

        /** By Cramer's rule; no drift where the steps do not determine it. */
        Velocity solve() {
            double determinant = xx * yy - xy * xy;
            return determinant > SINGULAR_DETERMINANT
                    ? new Velocity(
                            (yy * xStepPx - xy * yStepPx) / determinant, (xx * yStepPx - xy * xStepPx) / determinant)
                    : Velocity.ZERO;
        }
    }

    private DriftEstimator() {}

    public static Drift estimate(List<Track> tracks, int frames) {
        return estimate(tracks, frames, ALONG_WEIGHT);
    }

    /** For objects that do not walk, whose whole steps show the drift. */
    public static Drift ofWholeSteps(List<Track> tracks, int frames) {
        return estimate(tracks, frames, 1);
    }

    private static Drift estimate(List<Track> tracks, int frames, double alongWeight) {
        List<Component> components = new ArrayList<>();
        Workers.spread(tracks, track -> components(track, alongWeight)).forEach(components::addAll);
        Velocity[] velocities = fit(components, frames);
        for (int round = 1; round < ROUNDS; round++) {
            velocities = fit(withoutOutliers(components, velocities), frames);
        }
        double[] xPx = new double[frames];
        double[] yPx = new double[frames];
        for (int frame = 1; frame < frames; frame++) {
            xPx[frame] = xPx[frame - 1] + velocities[frame - 1].xPx;
            yPx[frame] = yPx[frame - 1] + velocities[frame - 1].yPx;
        }
        return new Drift(xPx, yPx);
    }

    private static List<Component> components(Track track, double alongWeight) {
        List<Component> components = new ArrayList<>();
        for (int point = 0; point + 1 < track.size(); point++) {
            if (track.hasStep(point)) {
                addComponents(track, point, alongWeight, components);
            }
        }
        return components;
    }

    private static void addComponents(Track track, int point, double alongWeight, List<Component> into) {
        double from = track.spot(point).axisRad();
        double axis = from + Angles.wrapAxis(track.spot(point + 1).axisRad() - from) / 2;
        double cos = Double.isNaN(axis) ? 1 : Math.cos(axis);
        double sin = Double.isNaN(axis) ? 0 : Math.sin(axis);
        double dx = track.stepXPx(point);
        double dy = track.stepYPx(point);
        into.add(new Component(track.frame(point), -sin, cos, dy * cos - dx * sin, 1));
        into.add(
                new Component(track.frame(point), cos, sin, dx * cos + dy * sin, Double.isNaN(axis) ? 1 : alongWeight));
    }

    private static List<Component> withoutOutliers(List<Component> components, Velocity[] velocities) {
        double[] residualsPx =
                Samples.defined(components, part -> part.hasFullWeight() ? part.residualPx(velocities) : Double.NaN);
        double limitPx = OUTLIER_SPREADS * Samples.robustSpread(residualsPx);
        return Workers.where(components, part -> !(limitPx > 0 && Math.abs(part.residualPx(velocities)) > limitPx));
    }

    /** Least squares for each frame, over the narrowest window that holds enough steps. */
    private static Velocity[] fit(List<Component> components, int frames) {
        NormalEquations[] before = new NormalEquations[frames + 1];
        Arrays.setAll(before, frame -> new NormalEquations());
        for (Component part : components) {
            before[part.frame + 1].add(part);
        }
        for (int frame = 1; frame <= frames; frame++) {
            before[frame].add(1, before[frame - 1]);
        }
        Velocity[] velocities = new Velocity[frames];
        for (int frame = 0; frame < frames; frame++) {
            NormalEquations window;
            int reach = 0;
            do {
                window = new NormalEquations()
                        .add(1, before[Math.min(frames, frame + reach + 1)])
                        .add(-1, before[Math.max(0, frame - reach)]);
                reach += 1 + reach / WIDENING_DIVISOR;
            } while (window.totalWeight() < POOLED_STEPS && reach < 2L * frames);
            velocities[frame] = window.solve();
        }
        return velocities;
    }
}
