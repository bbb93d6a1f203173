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
import fiji.plugin.trackmate.visualization.hyperstack.HyperStackDisplayer;
import ij.ImagePlus;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import javax.swing.JFrame;
import myosintracker.common.InputException;
import myosintracker.detection.Spot;
import myosintracker.imagej.OpenInTrackMate;
import myosintracker.pipeline.Result;
import myosintracker.pipeline.Settings;
import myosintracker.settings.Setting;
import myosintracker.statistics.Filament;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.SimpleWeightedGraph;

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
        return () -> MyosinTrackMate.result(trackmate);
    }

    private static void refuseRgb(ImagePlus image) {
        if (image.getBitDepth() == 24) {
            throw new InputException("TrackMate does not work on RGB images. Convert it with Image > Type > 8-bit.");
        }
    }

    private static void show(TrackMate trackmate, boolean hasTracks) {
        ImagePlus image = trackmate.getSettings().imp;
        image.setOpenAsHyperStack(true);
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
        TrackMate trackmate = MyosinTrackMate.create(image, result.settings());
        fiji.plugin.trackmate.Settings own = trackmate.getSettings();
        own.setRoi(null);
        SpotCollection spots = new SpotCollection();
        SimpleWeightedGraph<fiji.plugin.trackmate.Spot, DefaultWeightedEdge> graph =
                new SimpleWeightedGraph<>(DefaultWeightedEdge.class);
        for (Filament filament : result.analysis().filaments()) {
            List<fiji.plugin.trackmate.Spot> track = new ArrayList<>();
            for (Spot spot : filament.track().spots()) {
                fiji.plugin.trackmate.Spot converted = Spots.toTrackMate(spot, own.dx);
                converted.putFeature(fiji.plugin.trackmate.Spot.POSITION_T, spot.frame() * own.dt);
                spots.add(converted, spot.frame());
                track.add(converted);
            }
            MyosinLinker.addTrack(graph, track);
        }
        spots.setVisible(true);
        new Notes().with(result.settings(), List.of(Setting.values())).writeTo(spots);
        trackmate.getModel().setSpots(spots, false);
        trackmate.getModel().setTracks(graph, false);
        trackmate.computeSpotFeatures(false);
        trackmate.computeEdgeFeatures(false);
        trackmate.computeTrackFeatures(false);
        return trackmate;
    }
}
