package myosintracker.trackmate;

import fiji.plugin.trackmate.TrackMate;
import fiji.plugin.trackmate.util.TMUtils;
import myosintracker.imagej.Wizard;
import org.scijava.event.EventHandler;
import org.scijava.event.EventService;
import org.scijava.object.event.ObjectsAddedEvent;

/**
 * Tells the menu of each wizard, and shows the {@link RunRecord} the image of an XML file that TrackMate loads, before
 * anything is drawn or edited. No module is called then, but TrackMate announces each of its instances to SciJava.
 */
final class LoadWatcher {

    private LoadWatcher() {}

    /** In time if an analyzer calls it when it is made, since loading makes every analyzer first. */
    static void start() {
        // The event service alone would hold it weakly.
        ContextObjects.theOne(LoadWatcher.class, () -> {
            LoadWatcher watcher = new LoadWatcher();
            TMUtils.getContext().service(EventService.class).subscribe(watcher);
            return watcher;
        });
    }

    @EventHandler
    void onAdded(ObjectsAddedEvent event) {
        for (Object added : event.getItems()) {
            if (added instanceof TrackMate trackmate) {
                follow(trackmate);
            }
        }
    }

    private static void follow(TrackMate trackmate) {
        if (trackmate.getModel().getSpots().getNSpots(false) > 0) {
            RunRecord.of(trackmate);
        }
        if (trackmate.getSettings().imp != null) {
            new Wizard(
                            () -> trackmate.getModel().getTrackModel().edgeSet().hashCode(),
                            () -> MyosinTrackMate.result(trackmate))
                    .attachTo(trackmate.getSettings().imp);
        }
    }
}
