package myosintracker.trackmate;

import fiji.plugin.trackmate.SelectionModel;
import fiji.plugin.trackmate.SpotCollection;
import fiji.plugin.trackmate.TrackMate;
import fiji.plugin.trackmate.gui.GuiUtils;
import fiji.plugin.trackmate.gui.Icons;
import fiji.plugin.trackmate.gui.displaysettings.DisplaySettings;
import fiji.plugin.trackmate.gui.displaysettings.DisplaySettingsIO;
import fiji.plugin.trackmate.gui.wizard.TrackMateWizardSequence;
import fiji.plugin.trackmate.gui.wizard.descriptors.ConfigureViewsDescriptor;
import fiji.plugin.trackmate.util.TMUtils;
import fiji.plugin.trackmate.visualization.hyperstack.HyperStackDisplayer;
import ij.ImagePlus;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import javax.swing.JFrame;
import myosintracker.common.InputException;
import myosintracker.imagej.OpenInTrackMate;
import myosintracker.pipeline.ActinStage;
import myosintracker.pipeline.Result;
import myosintracker.pipeline.Settings;
import myosintracker.statistics.Filament;
import myosintracker.track.Spot;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.SimpleWeightedGraph;
import org.scijava.object.ObjectService;

/** Opens the wizard for the menu: at its start, or with a result's tracks at the display options. */
public final class WizardLauncher implements OpenInTrackMate.Launcher {
    public WizardLauncher() {}

    @Override
    public void start(ImagePlus image, Settings settings) {
        refuseRgb(image);
        show(MyosinTrackMate.create(image, settings), false);
    }

    @Override
    public Supplier<Result> open(ImagePlus image, Result result) {
        refuseRgb(image);
        TrackMate trackmate = loaded(image, result);
        show(trackmate, true);
        return () -> latest(trackmate, result);
    }

    /** While nothing has changed, the menu's own result, which knows more of the detection than the model does. */
    static Result latest(TrackMate trackmate, Result opened) {
        if (trackmate.getModel().getTrackModel().edgeSet().isEmpty()
                && opened.analysis().spots() > opened.analysis().filaments().size()) {
            throw new InputException(
                    "This movie's tracks were opened in TrackMate, which now has none. Go on to the end of the wizard, or run Track Filaments again.");
        }
        Result now = MyosinTrackMate.result(trackmate);
        return now.settings().equals(keptOf(opened))
                        && tracks(now).equals(tracks(opened))
                        && now.analysis().excludedByHand().size()
                                == opened.analysis().excludedByHand().size()
                ? opened
                : now;
    }

    /** TrackMate cannot keep an actin file. The spots keep their places on its fibres. */
    private static Settings keptOf(Result result) {
        return ActinStage.hasFile(result.settings()) ? ActinStage.without(result.settings()) : result.settings();
    }

    private static Set<List<Spot>> tracks(Result result) {
        return result.analysis().filaments().stream()
                .map(filament -> filament.track().spots())
                .collect(Collectors.toSet());
    }

    private static void refuseRgb(ImagePlus image) {
        if (image.getBitDepth() == 24) {
            throw new InputException("TrackMate does not work on RGB images. Convert it with Image > Type > 8-bit.");
        }
    }

    private static void show(TrackMate trackmate, boolean hasTracks) {
        ImagePlus image = trackmate.getSettings().imp;
        image.setOpenAsHyperStack(true);
        // As TrackMate's own menu entries do, so that scripts find the instance.
        TMUtils.getContext().service(ObjectService.class).addObject(trackmate);
        SelectionModel selection = new SelectionModel(trackmate.getModel());
        DisplaySettings display = DisplaySettingsIO.readUserDefault().copy("CurrentDisplaySettings");
        new HyperStackDisplayer(trackmate.getModel(), selection, image, display).render();
        // All tracks of all times at once would hide the movie.
        display.setTrackDisplayMode(DisplaySettings.TrackDisplayMode.LOCAL_BACKWARD);
        if (hasTracks) {
            display.setTrackColorBy(DisplaySettings.TrackMateObject.EDGES, Features.edgeKey("processive"));
            // On TrackMate's default colour map, this range gives the two states blue and orange.
            display.setTrackMinMax(-0.4, 1.4);
        }
        TrackMateWizardSequence wizard = new TrackMateWizardSequence(trackmate, selection, display);
        if (hasTracks) {
            wizard.setCurrent(ConfigureViewsDescriptor.KEY);
        }
        JFrame frame = wizard.run("TrackMate on " + image.getShortTitle());
        frame.setIconImage(Icons.TRACKMATE_ICON.getImage());
        GuiUtils.positionWindow(frame, image.getWindow());
        frame.setVisible(true);
    }

    /** TrackMate as if it had made the result itself. */
    static TrackMate loaded(ImagePlus image, Result result) {
        TrackMate trackmate = MyosinTrackMate.create(image, keptOf(result));
        fiji.plugin.trackmate.Settings own = trackmate.getSettings();
        int first = own.tstart;
        own.tend = Math.min(own.tend, first + result.analysis().movie().frames() - 1);
        if (result.settings().roi().isAll()) {
            own.setRoi(null);
        }
        SpotCollection spots = new SpotCollection();
        SimpleWeightedGraph<fiji.plugin.trackmate.Spot, DefaultWeightedEdge> graph =
                new SimpleWeightedGraph<>(DefaultWeightedEdge.class);
        for (Filament filament : result.analysis().filaments()) {
            List<fiji.plugin.trackmate.Spot> track = new ArrayList<>();
            for (Spot spot : filament.track().spots()) {
                fiji.plugin.trackmate.Spot converted = Spots.toTrackMate(spot, own.dx);
                converted.putFeature(fiji.plugin.trackmate.Spot.POSITION_T, (first + spot.frame()) * own.dt);
                converted.putFeature(Features.EXCLUDED_BY_HAND, filament.track().isExcludedByHand() ? 1.0 : 0.0);
                spots.add(converted, first + spot.frame());
                track.add(converted);
            }
            MyosinLinker.addTrack(graph, track);
        }
        spots.setVisible(true);
        trackmate.getModel().setSpots(spots, false);
        trackmate.getModel().setTracks(graph, false);
        ModelResult.keepCaveats(result, RunRecord.of(trackmate));
        trackmate.computeSpotFeatures(false);
        trackmate.computeEdgeFeatures(false);
        trackmate.computeTrackFeatures(false);
        return trackmate;
    }
}
