package myosintracker.method;

import myosintracker.common.RunControl;
import myosintracker.movie.Movie;
import myosintracker.track.Detections;

/** Finds bright filaments. It gets the whole movie, so that it may learn from it and consult neighbouring frames. */
@FunctionalInterface
public interface Detector {
    Detections detect(Movie movie, RunControl control);
}
