package myosintracker.movie;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;

/**
 * The frames of a movie that hold no picture. Tracks are linked across a short run of them. A longer run is a break, and
 * cuts the tracks as the movie's end does.
 *
 * @param missing in order
 */
public record Gaps(List<Integer> missing, int frames) {
    /** A walking filament covers about the longest step of the default settings in this time. */
    public static final int MOST_BRIDGED_FRAMES = 5;

    public static final Gaps NONE = new Gaps(List.of(), Integer.MAX_VALUE);

    private static final int MOST_NAMED_RUNS = 8;

    /** Consecutive frames, both ends included. */
    private record Run(int first, int last) {
        @Override
        public String toString() {
            return first == last ? String.valueOf(first) : first + " to " + last;
        }
    }

    /** As "frame 13" or "frames 2, 5 to 9 and 40", with the rest counted where they are many. */
    public static String named(Collection<Integer> frames) {
        List<Run> runs = runs(frames);
        List<String> parts = runs.stream()
                .limit(MOST_NAMED_RUNS)
                .map(Run::toString)
                .collect(Collectors.toCollection(ArrayList::new));
        if (runs.size() > MOST_NAMED_RUNS) {
            parts.add(frames.stream()
                            .filter(frame -> frame >= runs.get(MOST_NAMED_RUNS).first)
                            .count() + " more");
        }
        String last = parts.isEmpty() ? "" : parts.remove(parts.size() - 1);
        return (frames.size() == 1 ? "frame " : "frames ")
                + (parts.isEmpty() ? "" : String.join(", ", parts) + " and ")
                + last;
    }

    /** The frames between two others in which a filament could have been seen, or which no link may cross. */
    public int framesUnseen(int from, int to) {
        int unseen = to - from - 1;
        for (int frame = from + 1; frame < to && !missing.isEmpty(); frame++) {
            unseen -= isBridged(frame) ? 1 : 0;
        }
        return unseen;
    }

    /** Whether the movie ends or breaks off after this frame, so that a track's end there is not the filament's. */
    public boolean isLastWatched(int frame) {
        return frame >= frames - 1 || isBreak(frame + 1);
    }

    /** Whether the movie begins or resumes with this frame, so that a track's start there is no landing. */
    public boolean isFirstWatched(int frame) {
        return frame == 0 || isBreak(frame - 1);
    }

    private boolean isBreak(int frame) {
        return isMissing(frame) && !isBridged(frame);
    }

    private boolean isBridged(int frame) {
        if (!isMissing(frame)) {
            return false;
        }
        int first = frame;
        int last = frame;
        while (last - first < MOST_BRIDGED_FRAMES && isMissing(first - 1)) {
            first--;
        }
        while (last - first < MOST_BRIDGED_FRAMES && isMissing(last + 1)) {
            last++;
        }
        return last - first < MOST_BRIDGED_FRAMES && first > 0 && last < frames - 1;
    }

    boolean isMissing(int frame) {
        return !missing.isEmpty() && Collections.binarySearch(missing, frame) >= 0;
    }

    private static List<Run> runs(Collection<Integer> frames) {
        List<Run> runs = new ArrayList<>();
        for (int frame : frames) {
            boolean continues = !runs.isEmpty() && runs.get(runs.size() - 1).last == frame - 1;
            runs.add(new Run(continues ? runs.remove(runs.size() - 1).first : frame, frame));
        }
        return runs;
    }
}
