package myosintracker.trackmate;

import fiji.plugin.trackmate.Model;
import fiji.plugin.trackmate.features.track.TrackAnalyzer;
import java.util.Collection;
import org.scijava.plugin.Plugin;

/** Dwell time, processive share, speed and selection of each track. An edit changes a whole track, so it renews its spots and edges too. */
@Plugin(type = TrackAnalyzer.class)
public final class MyosinTrackAnalyzer extends TimedAnalyzer implements TrackAnalyzer {
    public MyosinTrackAnalyzer() {
        super("Myosin track features", Features.TRACK, Features::key);
        LoadWatcher.start();
    }

    @Override
    public void process(Collection<Integer> trackIds, Model model) {
        update(model, trackIds);
    }
}
