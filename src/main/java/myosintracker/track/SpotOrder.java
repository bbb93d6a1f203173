package myosintracker.track;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import myosintracker.common.Workers;

/** One fixed order of spots, so that nothing downstream depends on the order in which they were found. */
public final class SpotOrder {
    private SpotOrder() {}

    /** The frames that have spots, in order of time, each sorted from the top left. */
    public static List<List<Spot>> byFrame(List<Spot> spots) {
        Map<Integer, List<Spot>> frames = new TreeMap<>();
        List<Spot> current = new ArrayList<>();
        for (Spot spot : spots) {
            if (current.isEmpty() || current.get(0).frame() != spot.frame()) {
                current = frames.computeIfAbsent(spot.frame(), frame -> new ArrayList<>());
            }
            current.add(spot);
        }
        return Workers.spread(List.copyOf(frames.values()), frame -> {
            frame.sort(SpotOrder::compare);
            return frame;
        });
    }

    public static List<Track> numbered(List<List<Spot>> chains) {
        return Workers.spread(IntStream.range(0, chains.size()).boxed().toList(), id -> new Track(id, chains.get(id)));
    }

    public static int compare(Spot first, Spot second) {
        int order = Integer.compare(first.frame(), second.frame());
        order = order != 0 ? order : Double.compare(first.yPx(), second.yPx());
        order = order != 0 ? order : Double.compare(first.xPx(), second.xPx());
        order = order != 0 ? order : Double.compare(first.aPx(), second.aPx());
        order = order != 0 ? order : Double.compare(first.bPx(), second.bPx());
        return order != 0 ? order : Double.compare(first.axisRad(), second.axisRad());
    }
}
