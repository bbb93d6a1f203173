package myosintracker.checks;

import java.util.List;
import myosintracker.detection.Spot;
import myosintracker.movie.FrameAudit;
import myosintracker.movie.MovieInfo;
import myosintracker.movie.SpikeAudit;

/**
 * What the checks see of every frame.
 *
 * @param frames as they were recorded
 * @param spikes of the frames as the detector got them
 * @param firstFrame the movie's own number of the first of them
 * @param masked whether bad frames and hot pixels were kept out of the tracks
 */
public record FrameCensus(
        FrameAudit frames, SpikeAudit spikes, List<Spot> spots, MovieInfo movie, int firstFrame, boolean masked) {}
