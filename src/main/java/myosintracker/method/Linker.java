package myosintracker.method;

import java.util.List;
import myosintracker.track.Spot;
import myosintracker.track.Track;

/** Joins spots into tracks. The order of the spots does not matter; ids count from 0 in order of appearance. */
@FunctionalInterface
public interface Linker {
    List<Track> link(List<Spot> spots);
}
