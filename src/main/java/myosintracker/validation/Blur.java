package myosintracker.validation;

import java.awt.Rectangle;
import java.awt.geom.Rectangle2D;
import myosintracker.detection.Spot;
import myosintracker.movie.Frame;

/**
 * A round point-spread function, which draws straight rods. It is a Gaussian plus rings at whole multiples of its width,
 * so it can have the dark ring of interference, or a halo. Distances are in widths.
 */
public final class Blur {
    static final int RINGS = 7;
    static final double REACH = RINGS + 0.5;

    /** Neighbouring rings overlap into a smooth curve. */
    private static final double RING_WIDTH = 0.6;

    private static final int STEPS_PER_WIDTH = 16;
    private static final int STEPS = (int) (REACH * STEPS_PER_WIDTH);

    static final Blur GAUSSIAN = new Blur(1, new double[RINGS]);

    private final double gaussian;
    private final double[] rings;

    /** By distance from a line, then along it: the integral from the foot of the perpendicular. */
    private final float[][] integrals = new float[STEPS + 2][STEPS + 2];

    Blur(double gaussian, double[] rings) {
        this.gaussian = gaussian;
        this.rings = rings.clone();
        for (int across = 0; across <= STEPS; across++) {
            double sum = 0;
            for (int along = 1; along < STEPS + 2; along++) {
                sum += at(Math.hypot(across, along - 0.5) / STEPS_PER_WIDTH) / STEPS_PER_WIDTH;
                integrals[across][along] = (float) sum;
            }
        }
    }

    /** One ring alone. */
    static Blur ring(int radius) {
        double[] rings = new double[RINGS];
        rings[radius] = 1;
        return new Blur(0, rings);
    }

    /** The Gaussian alone is 1 at the centre. */
    double at(double radius) {
        double value = gaussian * Math.exp(-radius * radius / 2);
        for (int ring = 0; ring < RINGS; ring++) {
            double off = (radius - ring) / RING_WIDTH;
            value += rings[ring] == 0 ? 0 : rings[ring] * Math.exp(-off * off / 2);
        }
        return value;
    }

    /** Across a long filament, for which the Gaussian alone gives 1 on the axis. */
    public double acrossFilament(double widths) {
        return 2 * integral(REACH, Math.abs(widths)) / Math.sqrt(2 * Math.PI);
    }

    /** The pixels that a spot's rod reaches. */
    static Rectangle extent(Spot spot) {
        double halfPx = Looks.Trait.LENGTH.of(spot) / 2;
        double xPx = halfPx * Math.abs(Math.cos(spot.axisRad())) + REACH * spot.bPx();
        double yPx = halfPx * Math.abs(Math.sin(spot.axisRad())) + REACH * spot.bPx();
        return new Rectangle2D.Double(spot.xPx() - xPx, spot.yPx() - yPx, 2 * xPx, 2 * yPx).getBounds();
    }

    /** Adds a spot's rod to a frame that shows {@code window} of the image. Masked pixels stay masked. */
    void add(Spot spot, Frame into, Rectangle window) {
        Rectangle drawn = extent(spot).intersection(window);
        double lengthPx = Looks.Trait.LENGTH.of(spot);
        double half = lengthPx / 2 / spot.bPx();
        double cos = Math.cos(spot.axisRad()) / spot.bPx();
        double sin = Math.sin(spot.axisRad()) / spot.bPx();
        double height = spot.integratedContrast() / (2 * Math.PI * spot.bPx() * lengthPx);
        for (int y = drawn.y; y < drawn.y + drawn.height; y++) {
            float[] row = into.row(y - window.y);
            for (int x = drawn.x; x < drawn.x + drawn.width; x++) {
                double along = (x - spot.xPx()) * cos + (y - spot.yPx()) * sin;
                double across = Math.abs((y - spot.yPx()) * cos - (x - spot.xPx()) * sin);
                row[x - window.x] +=
                        (float) (height * (integral(along + half, across) - integral(along - half, across)));
            }
        }
    }

    private double integral(double along, double across) {
        if (across >= REACH) {
            return 0;
        }
        double u = Math.min(REACH, Math.abs(along)) * STEPS_PER_WIDTH;
        double v = across * STEPS_PER_WIDTH;
        int column = (int) u;
        float[] near = integrals[(int) v];
        float[] far = integrals[(int) v + 1];
        double onNear = near[column] + (u - column) * (near[column + 1] - near[column]);
        double onFar = far[column] + (u - column) * (far[column + 1] - far[column]);
        double value = onNear + (v - (int) v) * (onFar - onNear);
        return along < 0 ? -value : value;
    }
}
