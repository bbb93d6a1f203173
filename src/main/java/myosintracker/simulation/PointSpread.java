package myosintracker.simulation;

import java.awt.geom.AffineTransform;
import java.awt.geom.Point2D;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import myosintracker.movie.Frame;
import myosintracker.simulation.Scene.Knob;

/** A round point-spread function, which draws rods of any width as strings of point sources. */
public final class PointSpread {
    /** How far one with rings reaches, in widths. */
    public static final double RINGED_REACH = 7.5;

    private static final double GAUSSIAN_REACH = 4;
    private static final double BEADS_PER_WIDTH = 1.5;
    private static final int TABLE_STEPS_PER_PX2 = 16;

    /** A table for this width errs by under 0.1% of the peak, whatever width it then draws. */
    private static final double FINE_TABLE_WIDTH_PX = 4;

    private static final double INTEGRATION_STEP = 0.05;

    private final DoubleUnaryOperator profile;
    private final double reachWidths;
    private final double tableWidthPx;

    /** By squared distance, scaled so that a line of unit density peaks at 1. */
    private final float[] table;

    private PointSpread(DoubleUnaryOperator profile, double reachWidths, double tableWidthPx, double lineIntegralPx) {
        this.profile = profile;
        this.reachWidths = reachWidths;
        this.tableWidthPx = tableWidthPx;
        int sidePx = (int) Math.ceil(tableWidthPx * reachWidths) + 1;
        table = new float[2 * sidePx * sidePx * TABLE_STEPS_PER_PX2];
        for (int i = 0; i < table.length; i++) {
            double widths = Math.sqrt((i + 0.5) / TABLE_STEPS_PER_PX2) / tableWidthPx;
            table[i] = (float) (profile.applyAsDouble(widths) / lineIntegralPx);
        }
    }

    /** From its value by distance in widths. A rod has its stated brightness under a Gaussian that peaks at 1. */
    public static PointSpread of(DoubleUnaryOperator profile) {
        return new PointSpread(
                profile, RINGED_REACH, FINE_TABLE_WIDTH_PX, Math.sqrt(2 * Math.PI) * FINE_TABLE_WIDTH_PX);
    }

    /** Here a rod has its stated brightness with the rings. */
    static PointSpread of(Scene scene) {
        double rings = scene.get(Knob.RINGS);
        DoubleUnaryOperator profile =
                widths -> bell(widths) + rings * (-0.16 * bell((widths - 3) / 0.8) + 0.05 * bell((widths - 5.2) / 0.8));
        double widthPx = scene.get(Knob.PSF_SIGMA_PX);
        double reachWidths = rings > 0 ? RINGED_REACH : GAUSSIAN_REACH;
        double lineIntegralPx = 0;
        for (double radiusPx = 0.05; radiusPx < Math.ceil(widthPx * reachWidths); radiusPx += 0.1) {
            lineIntegralPx += 0.2 * profile.applyAsDouble(radiusPx / widthPx);
        }
        return new PointSpread(profile, reachWidths, widthPx, lineIntegralPx);
    }

    /** The Gaussian that is 1 at its centre. */
    public static double bell(double sigmas) {
        return Math.exp(-sigmas * sigmas / 2);
    }

    /** Across a long filament, for which a Gaussian gives 1 on the axis. */
    public double acrossFilament(double widths) {
        double half = IntStream.range(0, (int) (reachWidths / INTEGRATION_STEP))
                .mapToDouble(step -> profile.applyAsDouble(Math.hypot(widths, (step + 0.5) * INTEGRATION_STEP)))
                .sum();
        return 2 * half * INTEGRATION_STEP / Math.sqrt(2 * Math.PI);
    }

    /**
     * Adds a rod that lies along the x axis of {@code pose}. Masked pixels stay masked.
     *
     * @param contrast on its axis, if it were endless
     */
    public void addRod(
            AffineTransform pose, double lengthPx, double widthPx, double bendRad, double contrast, Frame into) {
        int beads = (int) Math.ceil(BEADS_PER_WIDTH * lengthPx / widthPx) + 1;
        double zoom = tableWidthPx / widthPx;
        float strength = (float) (contrast * lengthPx / beads * zoom);
        int reachPx = (int) Math.ceil(widthPx * reachWidths);
        for (int bead = 0; bead < beads; bead++) {
            double along = (bead + 0.5) / beads - 0.5;
            Point2D place = new Point2D.Double(along * lengthPx, bendRad * lengthPx / 2 * (along * along - 1.0 / 12));
            addPoint(pose.transform(place, place), strength, reachPx, TABLE_STEPS_PER_PX2 * zoom * zoom, into);
        }
    }

    private void addPoint(Point2D place, float strength, int reachPx, double stepsPerPx2, Frame into) {
        int centreX = (int) Math.round(place.getX());
        int centreY = (int) Math.round(place.getY());
        for (int y = Math.max(0, centreY - reachPx); y <= Math.min(into.height() - 1, centreY + reachPx); y++) {
            float[] row = into.row(y);
            for (int x = Math.max(0, centreX - reachPx); x <= Math.min(row.length - 1, centreX + reachPx); x++) {
                row[x] += strength * table[Math.min(table.length - 1, (int) (place.distanceSq(x, y) * stepsPerPx2))];
            }
        }
    }
}
