package myosintracker.trackmate;

import fiji.plugin.trackmate.Model;
import fiji.plugin.trackmate.features.edges.EdgeAnalyzer;
import java.util.Collection;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.scijava.plugin.Plugin;

/** The state and the direction of each step, and its parts along and across the filament. */
@Plugin(type = EdgeAnalyzer.class)
public final class MyosinEdgeAnalyzer extends TimedAnalyzer implements EdgeAnalyzer {
    public MyosinEdgeAnalyzer() {
        super("Myosin edge features", Features.STEP, Features::edgeKey);
    }

    @Override
    public void process(Collection<DefaultWeightedEdge> edges, Model model) {
        Set<Integer> trackIds = edges.stream()
                .map(model.getTrackModel()::trackIDOf)
                .filter(Objects::nonNull)
                .collect(Collectors.toSet());
        if (!trackIds.isEmpty()) {
            update(model, trackIds);
        }
    }
}
