package myosintracker.trackmate;

import static org.assertj.core.api.Assertions.assertThat;

import fiji.plugin.trackmate.LoadTrackMatePlugIn;
import fiji.plugin.trackmate.Logger;
import fiji.plugin.trackmate.Model;
import fiji.plugin.trackmate.SelectionModel;
import fiji.plugin.trackmate.Spot;
import fiji.plugin.trackmate.TrackMate;
import fiji.plugin.trackmate.action.TrimNotVisibleAction;
import fiji.plugin.trackmate.features.FeatureFilter;
import fiji.plugin.trackmate.features.ModelFeatureUpdater;
import fiji.plugin.trackmate.gui.displaysettings.DisplaySettings;
import fiji.plugin.trackmate.io.TmXmlReader;
import fiji.plugin.trackmate.io.TmXmlWriter;
import fiji.plugin.trackmate.visualization.ViewUtils;
import ij.IJ;
import ij.ImagePlus;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import myosintracker.io.images.ImagePlusMovies;
import myosintracker.pipeline.Result;
import myosintracker.pipeline.Settings;
import myosintracker.pipeline.Settling;
import myosintracker.simulation.Scene;
import myosintracker.simulation.Simulation;

/** Does to the real TrackMate what its wizard, its edit tool and its loader do, without their windows. */
final class WizardUser {
    static final int WIDTH = 140;
    static final int HEIGHT = 110;
    static final int FRAMES = 30;
    /** Of an aggregate that is the brightest spot of every frame. */
    static final int AGGREGATE_PX = 22;

    private static final ImagePlus MOVIE = simulated();

    TrackMate trackmate;

    /** Exposes the step of loading that announces the new instance. */
    private static final class Loader extends LoadTrackMatePlugIn {
        TrackMate load(Path xml) {
            TmXmlReader reader = new TmXmlReader(xml.toFile());
            Model model = reader.getModel();
            ImagePlus image = reader.readImage();
            return createTrackMate(
                    model, reader.readSettings(image == null ? ViewUtils.makeEmpytImagePlus(model) : image));
        }
    }

    WizardUser(TrackMate trackmate) {
        this.trackmate = inWizard(trackmate);
    }

    static WizardUser loading(Path xml) {
        return new WizardUser(new Loader().load(xml));
    }

    /** A small movie at 0.034 µm and 0.2 s, changed as wanted, saved and opened. */
    static ImagePlus opened(Path file, Consumer<ImagePlus> change) {
        ImagePlus image = MOVIE.duplicate();
        change.accept(image);
        assertThat(IJ.saveAsTiff(image, file.toString())).isTrue();
        return IJ.openImage(file.toString());
    }

    /** What was left to the method may have any value that the result has learnt. */
    static void assertRanWith(Result result, Settings chosen) {
        assertThat(result.settings())
                .isEqualTo(Settling.asBefore(chosen, result.settings().learnt()));
    }

    static void uncalibrate(ImagePlus image) {
        image.setCalibration(new ij.measure.Calibration());
    }

    /** As Image > Properties does. */
    static void calibrate(ImagePlus image, double pixelUm, double intervalS) {
        ij.measure.Calibration scale = image.getCalibration();
        scale.setUnit("micron");
        scale.pixelWidth = pixelUm;
        scale.pixelHeight = pixelUm;
        scale.setTimeUnit("sec");
        scale.frameInterval = intervalS;
    }

    Model model() {
        return trackmate.getModel();
    }

    ImagePlus image() {
        return trackmate.getSettings().imp;
    }

    Result result() {
        return MyosinTrackMate.result(trackmate);
    }

    /** Detects and links, for the first time or again. */
    WizardUser track() {
        model().clearTracks(true);
        model().clearSpots(true);
        trackmate.getSettings().setRoi(image().getRoi());
        TrackMateIT.processed(trackmate);
        return this;
    }

    void edit(Consumer<Model> change) {
        model().beginUpdate();
        change.accept(model());
        model().endUpdate();
    }

    /** With a click on this pixel of the image. */
    Spot add(int frame, double xPx, double yPx) {
        double pixel = image().getCalibration().pixelWidth;
        Spot spot = new Spot(xPx * pixel, yPx * pixel, 0, 5 * pixel, -1);
        spot.putFeature(Spot.POSITION_T, frame * image().getCalibration().frameInterval);
        edit(model -> model.addSpotTo(spot, frame));
        return spot;
    }

    /** Drags it to this pixel of the image. */
    void move(Spot spot, double xPx, double yPx) {
        spot.putFeature(Spot.POSITION_X, xPx * image().getCalibration().pixelWidth);
        spot.putFeature(Spot.POSITION_Y, yPx * image().getCalibration().pixelWidth);
        edit(model -> model.updateFeatures(spot));
    }

    /** The visible tracks, each in order of time, the longest first. */
    List<List<Spot>> tracks() {
        return model().getTrackModel().trackIDs(true).stream()
                .map(id -> model().getTrackModel().trackSpots(id).stream()
                        .sorted(Spot.frameComparator)
                        .toList())
                .sorted(Comparator.<List<Spot>>comparingInt(track -> -track.size())
                        .thenComparingDouble(track -> track.get(0).getDoublePosition(0)))
                .toList();
    }

    List<Spot> aggregate() {
        return tracks().stream()
                .max(Comparator.comparingDouble(track -> track.get(0).getFeature(Spot.QUALITY)))
                .orElseThrow();
    }

    void filterTracks(FeatureFilter... filters) {
        trackmate.getSettings().setTrackFilters(List.of(filters));
        trackmate.execTrackFiltering(false);
    }

    void trim() {
        new TrimNotVisibleAction()
                .execute(trackmate, new SelectionModel(model()), DisplaySettings.defaultStyle(), null);
    }

    Path save(Path xml) {
        if (model().getTrackModel().nTracks(false) > 0) {
            trackmate.computeEdgeFeatures(false);
            trackmate.computeTrackFeatures(false);
        }
        TmXmlWriter writer = new TmXmlWriter(xml.toFile());
        writer.appendModel(model());
        writer.appendSettings(trackmate.getSettings());
        try {
            writer.writeToFile();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return xml;
    }

    void saveAndReload(Path xml) {
        trackmate = loading(save(xml)).trackmate;
    }

    private static TrackMate inWizard(TrackMate trackmate) {
        trackmate.setNumThreads(1);
        trackmate.getModel().setLogger(Logger.VOID_LOGGER);
        new ModelFeatureUpdater(trackmate.getModel(), trackmate.getSettings()).setNumThreads(1);
        return trackmate;
    }

    private static ImagePlus simulated() {
        Scene scene = Scene.typical().sized(WIDTH, HEIGHT, FRAMES).with(Scene.Knob.PER_MEGAPIXEL, 700);
        ImagePlus image = ImagePlusMovies.toImagePlus(new Simulation(scene, 1).movie("movie"));
        for (int frame = 1; frame <= FRAMES; frame++) {
            float[] pixels = (float[]) image.getStack().getPixels(frame);
            for (int i = 0; i < pixels.length; i++) {
                double distancePx = Math.hypot(i % WIDTH - AGGREGATE_PX, (double) (i / WIDTH - AGGREGATE_PX) * 1.3);
                pixels[i] += (float) (0.03 * Math.exp(-distancePx * distancePx / 30));
            }
        }
        return image;
    }
}
