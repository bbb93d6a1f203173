package myosintracker.trackmate;

import fiji.plugin.trackmate.Model;
import fiji.plugin.trackmate.Spot;
import fiji.plugin.trackmate.TrackModel;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.stream.IntStream;
import myosintracker.pipeline.Part;
import myosintracker.pipeline.Settings;
import myosintracker.track.SpotOrder;
import myosintracker.track.Track;
import org.jspecify.annotations.Nullable;

/** Some of a model's tracks as the engine's, numbered as the linkers number them. */
final class ModelTracks {
    /** {@code trackId} is TrackMate's, or null for a spot on no track. */
    record Line(@Nullable Integer trackId, List<Spot> spots, List<myosintracker.track.Spot> converted) {}

    private final Model model;
    private final int firstFrame;
    private final List<Line> lines = new ArrayList<>();
    private final List<Integer> branched = new ArrayList<>();

    /** With {@code lonersToo}, each visible spot on no track is a track of one frame. */
    ModelTracks(Model model, Collection<Integer> trackIds, boolean lonersToo, Settings settings) {
        this.model = model;
        firstFrame = Part.firstFrame(settings);
        for (Integer id : trackIds) {
            List<Spot> spots = new ArrayList<>(model.getTrackModel().trackSpots(id));
            spots.sort(Spot.frameComparator);
            if (isOneLine(id, spots)) {
                add(id, spots);
            } else {
                branched.add(id);
            }
        }
        for (Spot spot : lonersToo ? model.getSpots().iterable(true) : List.<Spot>of()) {
            if (model.getTrackModel().trackIDOf(spot) == null) {
                add(null, List.of(spot));
            }
        }
        lines.sort((first, second) -> SpotOrder.compare(first.converted.get(0), second.converted.get(0)));
    }

    List<Line> lines() {
        return lines;
    }

    /** The tracks that split or merge, which are no single filament. */
    List<Integer> branched() {
        return branched;
    }

    /** In the order of {@link #lines()}. */
    List<Track> tracks() {
        return IntStream.range(0, lines.size())
                .mapToObj(id -> new Track(id, lines.get(id).converted)
                        .knownInTrackMateAs(lines.get(id).trackId)
                        .withExcludedByHand(lines.get(id).spots.stream()
                                .anyMatch(spot -> Features.of(spot, Features.EXCLUDED_BY_HAND) > 0)))
                .toList();
    }

    private void add(@Nullable Integer id, List<Spot> spots) {
        lines.add(new Line(
                id,
                spots,
                spots.stream()
                        .map(spot -> Spots.fromTrackMate(spot, firstFrame))
                        .toList()));
    }

    private boolean isOneLine(Integer id, List<Spot> spots) {
        TrackModel graph = model.getTrackModel();
        return !spots.isEmpty()
                && graph.trackEdges(id).size() == spots.size() - 1
                && IntStream.range(1, spots.size())
                        .allMatch(i -> Spot.frameComparator.compare(spots.get(i - 1), spots.get(i)) < 0
                                && graph.getEdge(spots.get(i - 1), spots.get(i)) != null);
    }
}
