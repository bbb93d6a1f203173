package myosintracker.trackmate;

import fiji.plugin.trackmate.Spot;
import fiji.plugin.trackmate.TrackModel;
import java.util.SplittableRandom;
import org.jgrapht.graph.DefaultWeightedEdge;

/**
 * Checksums of spots and of links, whatever their order, by which edits show. They need no listener on the model,
 * which a script may lack and which Trim bypasses, and they forget an edit that was undone.
 */
final class Checksums {
    /** The sum must be exact in a double. */
    private static final long MASK = (1L << 52) - 1;

    private long sum;

    static double ofSpots(Iterable<Spot> spots) {
        Checksums checksum = new Checksums();
        spots.forEach(spot -> checksum.sum += hash(spot));
        return checksum.value();
    }

    static double ofLinks(TrackModel graph, Iterable<DefaultWeightedEdge> edges) {
        Checksums checksum = new Checksums();
        edges.forEach(edge -> checksum.addLink(graph.getEdgeSource(edge), graph.getEdgeTarget(edge)));
        return checksum.value();
    }

    void addLink(Spot first, Spot second) {
        sum += mixed(hash(first) + hash(second));
    }

    double value() {
        return (double) (sum & MASK);
    }

    private static long hash(Spot spot) {
        long hash = mixed((long) Features.of(spot, Spot.FRAME));
        hash = mixed(hash + Double.doubleToLongBits(spot.getDoublePosition(0)));
        return mixed(hash + Double.doubleToLongBits(spot.getDoublePosition(1)));
    }

    private static long mixed(long bits) {
        return new SplittableRandom(bits).nextLong();
    }
}
