package myosintracker.network.actin;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import myosintracker.common.PointGrid;
import org.scijava.util.IntArray;

/** Finds the fibres near a place. */
final class FibreMap {
    /**
     * The foot of a place on the nearest fibre.
     *
     * @param rightPx how far the place lies from the fibre's tangent, on the side that the axis turned by +π/2 points to
     */
    record Foot(double distancePx, double rightPx, double axisRad) {}

    /** @param toEndPx along the fibre to its nearest end or seam */
    private record Node(int fibre, Fibre.Point point, double axisRad, double sharePx, double toEndPx) {}

    private static final double FIRST_RADIUS_PX = 3;

    private final List<Node> nodes = new ArrayList<>();
    private final PointGrid grid;

    /** @param seams for each fibre, the points that count as ends besides its first and last */
    FibreMap(List<Fibre> fibres, List<BitSet> seams) {
        for (int id = 0; id < fibres.size(); id++) {
            Fibre fibre = fibres.get(id);
            List<Fibre.Point> points = fibre.points();
            double[] alongPx = new double[points.size()];
            Arrays.setAll(
                    alongPx, i -> i == 0 ? 0 : alongPx[i - 1] + points.get(i).distancePx(points.get(i - 1)));
            for (int i = 0; i < points.size(); i++) {
                int before = Math.max(0, seams.get(id).previousSetBit(i));
                int after = seams.get(id).nextSetBit(i);
                double toEndPx = Math.min(
                        alongPx[i] - alongPx[before], alongPx[after < 0 ? points.size() - 1 : after] - alongPx[i]);
                nodes.add(new Node(id, points.get(i), fibre.axisRad(i), fibre.sharePx(i), toEndPx));
            }
        }
        grid = new PointGrid(nodes, node -> node.point.xPx(), node -> node.point.yPx());
    }

    /** There must be a fibre, and the place must be finite. */
    Foot foot(Fibre.Point place) {
        IntArray found = new IntArray();
        for (double radiusPx = FIRST_RADIUS_PX; found.isEmpty(); radiusPx *= 2) {
            grid.findWithin(place.xPx(), place.yPx(), radiusPx, found);
        }
        Node nearest = nodes.get(found.getValue(0));
        for (int i = 1; i < found.size(); i++) {
            Node node = nodes.get(found.getValue(i));
            nearest = node.point.distancePx(place) < nearest.point.distancePx(place) ? node : nearest;
        }
        double dxPx = place.xPx() - nearest.point.xPx();
        double dyPx = place.yPx() - nearest.point.yPx();
        double rightPx = dyPx * Math.cos(nearest.axisRad) - dxPx * Math.sin(nearest.axisRad);
        return new Foot(
                nearest.toEndPx == 0 ? nearest.point.distancePx(place) : Math.abs(rightPx), rightPx, nearest.axisRad);
    }

    /** The way to the nearest end, along any fibre within reach, since at a crossing a spot may be on either. Else NaN. */
    double toEndPx(Fibre.Point place, double reachPx) {
        return Arrays.stream(within(place, reachPx))
                .mapToDouble(i -> nodes.get(i).toEndPx + nodes.get(i).point.distancePx(place))
                .min()
                .orElse(Double.NaN);
    }

    boolean hasWithin(Fibre.Point place, double reachPx) {
        return within(place, reachPx).length > 0;
    }

    /** Of the fibres' length; 0 without any. */
    double shareNearAnother(double reachPx) {
        double nearPx = nodes.stream()
                .filter(node ->
                        Arrays.stream(within(node.point, reachPx)).anyMatch(i -> nodes.get(i).fibre != node.fibre))
                .mapToDouble(Node::sharePx)
                .sum();
        return nodes.isEmpty()
                ? 0
                : nearPx / nodes.stream().mapToDouble(Node::sharePx).sum();
    }

    private int[] within(Fibre.Point place, double reachPx) {
        IntArray found = new IntArray();
        grid.findWithin(place.xPx(), place.yPx(), reachPx, found);
        return found.copyArray();
    }
}
