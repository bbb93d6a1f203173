package myosintracker.trackmate;

import fiji.plugin.trackmate.FeatureModel;
import fiji.plugin.trackmate.Model;
import fiji.plugin.trackmate.Spot;
import fiji.plugin.trackmate.TrackModel;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import myosintracker.common.InputException;
import myosintracker.common.RunControl;
import myosintracker.movie.MovieInfo;
import myosintracker.pipeline.Analysis;
import myosintracker.pipeline.Methods;
import myosintracker.pipeline.Scales;
import myosintracker.pipeline.Settings;
import myosintracker.results.Column;
import myosintracker.results.SpotRow;
import myosintracker.settings.Setting;
import myosintracker.statistics.Filament;
import org.jgrapht.graph.DefaultWeightedEdge;

/** Writes the motion features of spots, edges and tracks. What cannot be analysed gets NaN; nothing here throws for its data. */
final class MotionFeatures {
    private static final Double UNDEFINED = Double.NaN;

    private MotionFeatures() {}

    static void update(Model model, Collection<Integer> changed, RunControl control) {
        TrackModel graph = model.getTrackModel();
        RunRecord record = RunRecord.of(model);
        Set<Integer> pending = new HashSet<>(changed);
        pending.retainAll(graph.unsortedTrackIDs(false));
        if (record.featuresAreStale()) {
            pending.addAll(graph.unsortedTrackIDs(false));
        }
        try {
            Settings settings = record.settings();
            boolean learnsFromAll =
                    Methods.of(settings).learnsFromAllTracks(settings) || settings.isOn(Setting.SUBTRACT_DRIFT);
            if (learnsFromAll) {
                pending.addAll(graph.unsortedTrackIDs(false));
            }
            // Asking first spares 3D and uncalibrated data the conversion.
            MovieInfo movie = Scales.calibrated(record.movie(""), settings);
            ModelTracks tracks = new ModelTracks(model, pending, learnsFromAll, settings);
            List<Filament> filaments =
                    Analysis.of(tracks.tracks(), movie, settings, control).filaments();
            for (int i = 0; i < filaments.size(); i++) {
                ModelTracks.Line line = tracks.lines().get(i);
                Integer id = line.trackId();
                if (id != null) {
                    write(model, id, line.spots(), filaments.get(i));
                    pending.remove(id);
                }
            }
        } catch (InputException noMeaning) {
            // The actions report the cause to whoever wants our numbers; other users of TrackMate should not hear of
            // it.
        }
        pending.forEach(id -> clear(model, id));
        for (Spot spot : model.getSpots().iterable(false)) {
            if (graph.trackIDOf(spot) == null) {
                clear(spot);
            }
        }
        record.featuresComputed();
    }

    private static void write(Model model, Integer id, List<Spot> spots, Filament filament) {
        FeatureModel features = model.getFeatureModel();
        Features.TRACK.forEach(column -> features.putTrackFeature(
                id, Features.key(column.name()), column.number().applyAsDouble(filament)));
        for (int point = 0; point < spots.size(); point++) {
            SpotRow row = new SpotRow(filament, point);
            for (Column<SpotRow> column : Features.POINT) {
                spots.get(point)
                        .putFeature(Features.key(column.name()), column.number().applyAsDouble(row));
            }
            if (point + 1 < spots.size()) {
                DefaultWeightedEdge edge = model.getTrackModel().getEdge(spots.get(point), spots.get(point + 1));
                Features.STEP.forEach(column -> features.putEdgeFeature(
                        edge, Features.edgeKey(column.name()), column.number().applyAsDouble(row)));
            }
        }
    }

    private static void clear(Model model, Integer id) {
        FeatureModel features = model.getFeatureModel();
        Features.TRACK.forEach(column -> features.putTrackFeature(id, Features.key(column.name()), UNDEFINED));
        model.getTrackModel().trackSpots(id).forEach(MotionFeatures::clear);
        for (DefaultWeightedEdge edge : model.getTrackModel().trackEdges(id)) {
            Features.STEP.forEach(column -> features.putEdgeFeature(edge, Features.edgeKey(column.name()), UNDEFINED));
        }
    }

    private static void clear(Spot spot) {
        Features.POINT.forEach(column -> spot.putFeature(Features.key(column.name()), UNDEFINED));
    }
}
