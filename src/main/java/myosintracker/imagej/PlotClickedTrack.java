package myosintracker.imagej;

import ij.ImagePlus;
import java.util.Map;
import java.util.Set;
import myosintracker.common.InputException;
import myosintracker.common.RunControl;
import myosintracker.pipeline.Analysis;
import myosintracker.report.pictures.TrackPanels;
import myosintracker.statistics.Filament;

/** Shows the paper's four panels for the filament that was clicked last, or for the track with a given id. */
public final class PlotClickedTrack extends MenuCommand {
    private static final String TRACK = "track";

    public PlotClickedTrack() {}

    @Override
    Set<String> keys() {
        return Set.of(TRACK);
    }

    @Override
    Request ask() {
        Filament chosen = ShownResult.current().chosen();
        return new Request(
                chosen == null
                        ? Map.of()
                        : Map.of(TRACK, String.valueOf(chosen.track().id())));
    }

    @Override
    void execute(Request request, RunControl control) {
        Analysis analysis = ShownResult.current().result().analysis();
        int id = request.count(TRACK, -1);
        Filament filament = analysis.filament(id)
                .orElseThrow(() -> new InputException(
                        id < 0
                                ? "Click a filament in the movie first, then choose this entry again."
                                : "There is no track " + id + ". The table of tracks lists their ids."));
        TrackPanels panels = new TrackPanels(filament, analysis);
        new ImagePlus(panels.description(), panels.picture()).show();
    }
}
