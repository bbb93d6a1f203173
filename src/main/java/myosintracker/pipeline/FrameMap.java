package myosintracker.pipeline;

import myosintracker.movie.correct.Corrections;

/**
 * Between a result's frames and those of its movie, under a range and averaging.
 *
 * @param first the movie's frame with which the result begins
 * @param step how many of the movie's frames make one of the result's
 */
public record FrameMap(int first, int step) {
    public static final FrameMap SAME = new FrameMap(0, 1);

    public static FrameMap of(Settings settings) {
        return new FrameMap(Part.firstFrame(settings), Corrections.framesPerAverage(settings));
    }

    /** The middle one of those that were averaged. */
    public int inMovie(int resultFrame) {
        return firstInMovie(resultFrame) + (step - 1) / 2;
    }

    public int firstInMovie(int resultFrame) {
        return first + resultFrame * step;
    }

    /** Negative before the result begins. */
    public int inResult(int movieFrame) {
        return Math.floorDiv(movieFrame - first, step);
    }
}
