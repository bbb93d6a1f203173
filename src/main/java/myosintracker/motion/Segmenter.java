package myosintracker.motion;

import java.util.List;
import myosintracker.common.RunControl;
import myosintracker.linking.Track;

/** Tells walking from diffusion. It gets all tracks at once, so that it may learn from them. */
@FunctionalInterface
public interface Segmenter {
    /** One motion for each track, in their order. */
    List<Motion> segment(List<Track> tracks, RunControl control);
}
