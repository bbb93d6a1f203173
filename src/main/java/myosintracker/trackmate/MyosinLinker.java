package myosintracker.trackmate;

import fiji.plugin.trackmate.Spot;
import fiji.plugin.trackmate.SpotCollection;
import fiji.plugin.trackmate.tracking.SpotTracker;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import myosintracker.common.InputException;
import myosintracker.common.RunControl;
import myosintracker.movie.Gaps;
import myosintracker.pipeline.Methods;
import myosintracker.pipeline.Settings;
import myosintracker.pipeline.Settling;
import myosintracker.pipeline.Stages;
import myosintracker.settings.Setting;
import myosintracker.track.Track;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.SimpleWeightedGraph;

/** Links the visible spots, ours or another detector's, with the engine's linker. */
final class MyosinLinker extends EngineStep implements SpotTracker {
    private final SpotCollection spots;
    private final Map<String, Object> map;
    private final SimpleWeightedGraph<Spot, DefaultWeightedEdge> graph =
            new SimpleWeightedGraph<>(DefaultWeightedEdge.class);

    MyosinLinker(SpotCollection spots, Map<String, Object> map) {
        this.spots = spots;
        this.map = map;
    }

    /** An edge's weight is its squared length, as with TrackMate's own trackers. */
    static void addTrack(SimpleWeightedGraph<Spot, DefaultWeightedEdge> graph, List<Spot> track) {
        for (int point = 1; point < track.size(); point++) {
            org.jgrapht.Graphs.addEdgeWithVertices(
                    graph,
                    track.get(point - 1),
                    track.get(point),
                    track.get(point - 1).squareDistanceTo(track.get(point)));
        }
    }

    @Override
    public SimpleWeightedGraph<Spot, DefaultWeightedEdge> getResult() {
        return graph;
    }

    @Override
    void run(RunControl control) {
        Spots.placeTheRest(spots.iterable(false), Release1Notes.read(spots));
        Map<myosintracker.track.Spot, Spot> originals = new IdentityHashMap<>();
        spots.iterable(true).forEach(spot -> originals.put(Spots.fromTrackMate(spot), spot));

        Settings given = SettingsMaps.TRACKER.apply(
                map, Settings.defaults().with(Setting.METHOD, Methods.thatFound(originals.keySet())));
        if (!originals.values().stream().allMatch(Spots::isPlaced)) {
            throw new InputException(
                    "The Myosin tracker measures in pixels, and these spots do not tell their size. Compute the spot features first, after settings.addAllAnalyzers().");
        }
        if (originals.values().stream().anyMatch(spot -> spot.getDoublePosition(2) != 0)) {
            throw new InputException(
                    "The Myosin tracker works in 2D, but these spots come from a Z stack. Choose another tracker.");
        }
        if (originals.isEmpty()) {
            return;
        }
        control.progress().report("Linking", 0, 1);
        List<myosintracker.track.Spot> visible = new ArrayList<>(originals.keySet());
        Settings settings = Settling.bySpots(given, visible);
        for (Track track : Stages.linker(settings, Gaps.NONE).link(visible)) {
            addTrack(
                    graph,
                    track.spots().stream()
                            .map(spot -> Objects.requireNonNull(originals.get(spot)))
                            .toList());
        }
        Checksums links = new Checksums();
        graph.edgeSet().forEach(edge -> links.addLink(graph.getEdgeSource(edge), graph.getEdgeTarget(edge)));
        Sender.TRACKER.send(
                new Notes()
                        .withChanged(settings, SettingsMaps.TRACKER.settings())
                        .withLearnt(settings)
                        .with(RunRecord.MADE_LINKS, links.value()),
                spots.iterable(false));
    }
}
