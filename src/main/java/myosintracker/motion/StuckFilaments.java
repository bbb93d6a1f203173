package myosintracker.motion;

import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import myosintracker.common.DisjointSets;
import myosintracker.linking.Track;

/**
 * Finds the filaments that are stuck to the surface, which say nothing of how long myosin stays on actin. Passing
 * neighbours can cut such a track in pieces, so still segments that follow one another in one place count together.
 */
final class StuckFilaments {
    private static final double SAME_PLACE_PX = 2;
    private static final int LONGEST_BREAK_FRAMES = 10;
    private static final int SHORTEST_STAY_FRAMES = 10;

    /** A stay is for good if it fills this share of the movie, or is unfinished after this many mean track lengths. */
    private static final double MOVIE_SHARE = 0.5;

    private static final double MEAN_TRACK_LENGTHS = 10;

    private record Stay(int track, int spots, int firstFrame, int lastFrame, double xPx, double yPx) {
        static Stay of(int track, Track positions, Segment segment) {
            int first = segment.firstPoint();
            int last = segment.lastPoint();
            return new Stay(
                    track,
                    last - first + 1,
                    positions.frame(first),
                    positions.frame(last),
                    IntStream.rangeClosed(first, last)
                            .mapToDouble(positions::xPx)
                            .average()
                            .orElseThrow(),
                    IntStream.rangeClosed(first, last)
                            .mapToDouble(positions::yPx)
                            .average()
                            .orElseThrow());
        }

        boolean joins(Stay other) {
            return Point2D.distance(xPx, yPx, other.xPx, other.yPx) <= SAME_PLACE_PX
                    && Math.max(firstFrame, other.firstFrame) - Math.min(lastFrame, other.lastFrame)
                            <= LONGEST_BREAK_FRAMES;
        }
    }

    private StuckFilaments() {}

    /** The motions with the stuck ones marked. {@code steady} are their tracks without the stage's motion. */
    static List<Motion> marked(List<Motion> motions, List<Track> steady, int movieFrames) {
        List<Stay> stays = stays(motions, steady);
        DisjointSets places = joined(stays);
        int[] firstFrames = stays.stream().mapToInt(Stay::firstFrame).toArray();
        int[] lastFrames = stays.stream().mapToInt(Stay::lastFrame).toArray();
        for (int stay = 0; stay < stays.size(); stay++) {
            int place = places.root(stay);
            firstFrames[place] = Math.min(firstFrames[place], firstFrames[stay]);
            lastFrames[place] = Math.max(lastFrames[place], lastFrames[stay]);
        }

        double meanFrames = steady.stream()
                .filter(track -> track.size() > 1)
                .mapToInt(Track::dwellFrames)
                .average()
                .orElse(0);
        int[] stuckSpots = new int[motions.size()];
        for (int stay = 0; stay < stays.size(); stay++) {
            int place = places.root(stay);
            int frames = lastFrames[place] - firstFrames[place] + 1;
            boolean forGood = frames >= MOVIE_SHARE * movieFrames
                    || lastFrames[place] >= movieFrames - 1 && frames >= MEAN_TRACK_LENGTHS * meanFrames;
            stuckSpots[stays.get(stay).track] += forGood && frames >= SHORTEST_STAY_FRAMES ? stays.get(stay).spots : 0;
        }
        return IntStream.range(0, motions.size())
                .mapToObj(track -> 2 * stuckSpots[track] > motions.get(track).size()
                        ? motions.get(track).asStuck()
                        : motions.get(track))
                .toList();
    }

    /** From left to right. */
    private static List<Stay> stays(List<Motion> motions, List<Track> steady) {
        List<Stay> stays = new ArrayList<>();
        for (int track = 0; track < motions.size(); track++) {
            for (Segment segment : motions.get(track).segments()) {
                if (segment.state() == MotionState.STILL) {
                    stays.add(Stay.of(track, steady.get(track), segment));
                }
            }
        }
        stays.sort(Comparator.comparingDouble(Stay::xPx));
        return stays;
    }

    private static DisjointSets joined(List<Stay> stays) {
        DisjointSets places = new DisjointSets();
        places.reset(stays.size());
        for (int left = 0; left < stays.size(); left++) {
            for (int right = left + 1;
                    right < stays.size() && stays.get(right).xPx - stays.get(left).xPx <= SAME_PLACE_PX;
                    right++) {
                if (stays.get(left).joins(stays.get(right))) {
                    places.unite(left, right);
                }
            }
        }
        return places;
    }
}
