package myosintracker.method;

import java.util.List;
import java.util.Optional;
import myosintracker.movie.Movie;
import myosintracker.settings.Learnt;
import myosintracker.track.Spot;
import myosintracker.track.Track;

/** How a method chooses the settings that are left at "auto". It is asked to learn only what is not {@link #fixed}. */
public interface Settler {
    /** The values that hold for any movie. */
    List<Learnt> fixed();

    /** @param contrast corrected, with the sign that it was recorded with */
    default Optional<Learnt> dark(Movie contrast) {
        return Optional.empty();
    }

    default Optional<Learnt> maxStep(List<Spot> spots) {
        return Optional.empty();
    }

    /** For tracks that were linked elsewhere. */
    default Optional<Learnt> maxStepOfLinked(List<Track> tracks) {
        return Optional.empty();
    }

    default Optional<Learnt> subtractDrift(List<Track> tracks, int frames) {
        return Optional.empty();
    }
}
