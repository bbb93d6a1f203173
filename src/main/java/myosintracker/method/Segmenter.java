package myosintracker.method;

import java.util.List;
import myosintracker.common.RunControl;
import myosintracker.track.Motion;
import myosintracker.track.Track;

/** Tells walking from diffusion. It gets all tracks at once, so that it may learn from them. */
@FunctionalInterface
public interface Segmenter {
    /** One motion for each track, in their order. */
    List<Motion> segment(List<Track> tracks, RunControl control);
}
