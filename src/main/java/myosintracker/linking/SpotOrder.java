package myosintracker.linking;

import java.util.ArrayList;
import java.util.List;
import myosintracker.detection.Spot;

/** One fixed order of spots, so that nothing downstream depends on the order in which they were found. */
public final class SpotOrder {
    private SpotOrder() {}

    /** The frames that have spots, in order of time, each sorted from the top left. */
    static List<List<Spot>> byFrame(List<Spot> spots) {
        List<Spot> sorted = new ArrayList<>(spots);
        sorted.sort(SpotOrder::compare);
        List<List<Spot>> frames = new ArrayList<>();
        int start = 0;
        for (int end = 1; end <= sorted.size(); end++) {
            if (end == sorted.size()
                    || sorted.get(end).frame() != sorted.get(start).frame()) {
                frames.add(new ArrayList<>(sorted.subList(start, end)));
                start = end;
            }
        }
        return frames;
    }

    static List<Track> numbered(List<List<Spot>> chains) {
        List<Track> tracks = new ArrayList<>();
        for (List<Spot> chain : chains) {
            tracks.add(new Track(tracks.size(), chain));
        }
        return tracks;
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
