package myosintracker.movie;

import ij.gui.Roi;
import ij.gui.ShapeRoi;
import ij.process.FloatPolygon;
import java.awt.Rectangle;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import myosintracker.common.InputException;
import myosintracker.common.Numbers;
import org.jspecify.annotations.Nullable;

/** ImageJ's selections as values of the setting {@code roi}. */
public final class Selections {
    /** Of an oval, and at most of a freehand or traced outline. */
    private static final int CURVE_CORNERS = 96;

    private Selections() {}

    public static String outline(@Nullable Roi selection) {
        if (selection == null || !selection.isArea()) {
            throw new InputException(
                    "No area is selected. Draw a rectangle, an oval, a polygon or a freehand outline first.");
        }
        if (selection instanceof ShapeRoi composite) {
            Roi[] parts = composite.getRois();
            if (parts.length != 1) {
                throw new InputException("The selection has holes or several parts. Draw one outline.");
            }
            return corners(parts[0].getFloatPolygon(), CURVE_CORNERS);
        }
        if (selection.getType() == Roi.RECTANGLE && selection.getCornerDiameter() == 0) {
            Rectangle box = selection.getBounds();
            return box.x + "," + box.y + "," + box.width + "," + box.height;
        }
        if (selection.getType() == Roi.OVAL) {
            Rectangle2D box = selection.getFloatBounds();
            return IntStream.range(0, CURVE_CORNERS)
                    .mapToDouble(corner -> 2 * Math.PI * corner / CURVE_CORNERS)
                    .mapToObj(angle -> corner(
                            box.getCenterX() + box.getWidth() / 2 * Math.cos(angle),
                            box.getCenterY() + box.getHeight() / 2 * Math.sin(angle)))
                    .collect(Collectors.joining(","));
        }
        FloatPolygon polygon = selection.getFloatPolygon();
        return corners(polygon, selection.getType() == Roi.POLYGON ? polygon.npoints : CURVE_CORNERS);
    }

    /** Drops, one at a time, the corner that changes the area least. */
    private static String corners(FloatPolygon polygon, int most) {
        List<Integer> kept =
                IntStream.range(0, polygon.npoints).boxed().collect(Collectors.toCollection(ArrayList::new));
        while (kept.size() > most) {
            int least = 0;
            double leastArea = Double.POSITIVE_INFINITY;
            for (int i = 0; i < kept.size(); i++) {
                double area = twiceTriangle(
                        polygon,
                        kept.get((i + kept.size() - 1) % kept.size()),
                        kept.get(i),
                        kept.get((i + 1) % kept.size()));
                if (area < leastArea) {
                    leastArea = area;
                    least = i;
                }
            }
            kept.remove(least);
        }
        return kept.stream()
                .map(i -> corner(polygon.xpoints[i], polygon.ypoints[i]))
                .collect(Collectors.joining(","));
    }

    private static double twiceTriangle(FloatPolygon polygon, int a, int b, int c) {
        float[] x = polygon.xpoints;
        float[] y = polygon.ypoints;
        return Math.abs((x[b] - x[a]) * (y[c] - y[a]) - (x[c] - x[a]) * (y[b] - y[a]));
    }

    /** To a tenth of a pixel. */
    private static String corner(double x, double y) {
        return Numbers.exact(Math.round(10 * x) / 10.0) + "," + Numbers.exact(Math.round(10 * y) / 10.0);
    }
}
