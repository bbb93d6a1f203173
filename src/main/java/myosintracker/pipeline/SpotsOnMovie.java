package myosintracker.pipeline;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import myosintracker.common.Samples;
import myosintracker.movie.Frame;
import myosintracker.movie.Movie;
import myosintracker.track.Spot;
import myosintracker.track.Track;

/** Tells from the pixels whether spots were found in a movie. */
public final class SpotsOnMovie {
    private static final int MOST_FRAMES = 20;
    /** Nearly all of a movie's own spots are brighter than their surroundings, and about half of another's. */
    private static final double LEAST_BRIGHT_SHARE = 0.8;

    private static final int RING_RADIUS_PX = 12;
    private static final int RING_POINTS = 24;

    private SpotsOnMovie() {}

    /** @param movie as the detector sees it */
    public static boolean lieOnFilaments(List<Track> tracks, Movie movie) {
        Map<Integer, List<Spot>> byFrame = tracks.stream()
                .flatMap(track -> track.spots().stream())
                .collect(Collectors.groupingBy(Spot::frame, TreeMap::new, Collectors.toList()));
        List<List<Spot>> frames = List.copyOf(byFrame.values());
        int bright = 0;
        int all = 0;
        for (int i = 0; i < frames.size(); i += 1 + frames.size() / MOST_FRAMES) {
            Frame frame = movie.frame(frames.get(i).get(0).frame());
            for (Spot spot : frames.get(i)) {
                bright += isBright(spot, frame) ? 1 : 0;
                all++;
            }
        }
        return bright >= LEAST_BRIGHT_SHARE * all;
    }

    private static boolean isBright(Spot spot, Frame frame) {
        double[] centre = IntStream.range(0, 9)
                .mapToDouble(near -> frame.valueNear(spot.xPx() + near % 3 - 1, spot.yPx() + near / 3 - 1))
                .filter(Double::isFinite)
                .toArray();
        double[] ring = IntStream.range(0, RING_POINTS)
                .mapToDouble(point -> 2 * Math.PI * point / RING_POINTS)
                .map(angle -> frame.valueNear(
                        spot.xPx() + RING_RADIUS_PX * Math.cos(angle), spot.yPx() + RING_RADIUS_PX * Math.sin(angle)))
                .filter(Double::isFinite)
                .toArray();
        return Samples.median(centre) > Samples.median(ring);
    }
}
