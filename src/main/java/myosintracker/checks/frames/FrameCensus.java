package myosintracker.checks.frames;

import java.util.List;
import java.util.stream.Stream;
import myosintracker.checks.Check;
import myosintracker.movie.MovieInfo;
import myosintracker.movie.audit.FrameAudit;
import myosintracker.movie.audit.SpikeAudit;
import myosintracker.track.Spot;

/**
 * What the checks see of every frame.
 *
 * @param frames as they were recorded
 * @param spikes of the frames as the detector got them
 * @param firstFrame the movie's own number of the first of them
 * @param masked whether bad frames and hot pixels were kept out of the tracks
 */
public record FrameCensus(
        FrameAudit frames, SpikeAudit spikes, List<Spot> spots, MovieInfo movie, int firstFrame, boolean masked) {
    /** Those that every method shares. */
    public static final List<Check<FrameCensus>> CHECKS =
            Stream.concat(SpoiltFrames.ALL.stream(), Stream.of(new HotPixels())).toList();
}
