package myosintracker.refined.states;

import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import myosintracker.common.DisjointSets;
import myosintracker.track.Motion;
import myosintracker.track.MotionState;
import myosintracker.track.Segment;
import myosintracker.track.Track;

/**
 * Finds the filaments that are stuck to the surface, which say nothing of how long myosin stays on actin. Passing
 * neighbours can cut such a track in pieces, so still segments that follow one another in one place count together.
 */
final class StuckFilaments {
    private static final double SAME_PLACE_PX = 2;
    private static final int LONGEST_BREAK_FRAMES = 10;
    private static final int SHORTEST_STILL_FRAMES = 10;

    /** Stillness is for good if it fills this share of the movie, or is unfinished after this many mean track lengths. */
    private static final double MOVIE_SHARE = 0.5;

    private static final double MEAN_TRACK_LENGTHS = 10;

    private record StillSegment(int track, int spots, int firstFrame, int lastFrame, double xPx, double yPx) {
        static StillSegment of(int track, Track positions, Segment segment) {
            int first = segment.firstPoint();
            int last = segment.lastPoint();
            return new StillSegment(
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

        boolean joins(StillSegment other) {
            return Point2D.distance(xPx, yPx, other.xPx, other.yPx) <= SAME_PLACE_PX
                    && Math.max(firstFrame, other.firstFrame) - Math.min(lastFrame, other.lastFrame)
                            <= LONGEST_BREAK_FRAMES;
        }
    }

    private StuckFilaments() {}

    /** The motions with the stuck ones marked. {@code steady} are their tracks without the stage's motion. */
    static List<Motion> marked(List<Motion> motions, List<Track> steady, int movieFrames) {
        List<StillSegment> segments = segments(motions, steady);
        DisjointSets places = joined(segments);
        int[] firstFrames = segments.stream().mapToInt(StillSegment::firstFrame).toArray();
        int[] lastFrames = segments.stream().mapToInt(StillSegment::lastFrame).toArray();
        for (int segment = 0; segment < segments.size(); segment++) {
            int place = places.root(segment);
            firstFrames[place] = Math.min(firstFrames[place], firstFrames[segment]);
            lastFrames[place] = Math.max(lastFrames[place], lastFrames[segment]);
        }

        double meanFrames = steady.stream()
                .filter(track -> track.size() > 1)
                .mapToInt(Track::dwellFrames)
                .average()
                .orElse(0);
        int[] stuckSpots = new int[motions.size()];
        for (int segment = 0; segment < segments.size(); segment++) {
            int place = places.root(segment);
            int frames = lastFrames[place] - firstFrames[place] + 1;
            boolean forGood = frames >= MOVIE_SHARE * movieFrames
                    || lastFrames[place] >= movieFrames - 1 && frames >= MEAN_TRACK_LENGTHS * meanFrames;
            stuckSpots[segments.get(segment).track] +=
                    forGood && frames >= SHORTEST_STILL_FRAMES ? segments.get(segment).spots : 0;
        }
        return IntStream.range(0, motions.size())
                .mapToObj(track -> 2 * stuckSpots[track] > motions.get(track).size()
                        ? motions.get(track).asStuck()
                        : motions.get(track))
                .toList();
    }

    /** From left to right. */
    private static List<StillSegment> segments(List<Motion> motions, List<Track> steady) {
        List<StillSegment> segments = new ArrayList<>();
        for (int track = 0; track < motions.size(); track++) {
            for (Segment segment : motions.get(track).segments()) {
                if (segment.state() == MotionState.STILL) {
                    segments.add(StillSegment.of(track, steady.get(track), segment));
                }
            }
        }
        segments.sort(Comparator.comparingDouble(StillSegment::xPx));
        return segments;
    }

    private static DisjointSets joined(List<StillSegment> segments) {
        DisjointSets places = new DisjointSets();
        places.reset(segments.size());
        for (int left = 0; left < segments.size(); left++) {
            for (int right = left + 1;
                    right < segments.size() && segments.get(right).xPx - segments.get(left).xPx <= SAME_PLACE_PX;
                    right++) {
                if (segments.get(left).joins(segments.get(right))) {
                    places.unite(left, right);
                }
            }
        }
        return places;
    }
}
