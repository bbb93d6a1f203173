package myosintracker.trackmate;

import static org.assertj.core.api.Assertions.assertThat;

import fiji.plugin.trackmate.LoadTrackMatePlugIn;
import fiji.plugin.trackmate.Model;
import fiji.plugin.trackmate.Spot;
import fiji.plugin.trackmate.TrackMate;
import fiji.plugin.trackmate.gui.displaysettings.DisplaySettings;
import fiji.plugin.trackmate.util.TMUtils;
import ij.IJ;
import ij.ImageJ;
import ij.ImagePlus;
import ij.Menus;
import ij.WindowManager;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.swing.SwingUtilities;
import myosintracker.MyosinTracker;
import myosintracker.imagej.Calibrate;
import myosintracker.imagej.FrameOverlay;
import myosintracker.imagej.OpenInTrackMate;
import myosintracker.imagej.SaveResults;
import myosintracker.imagej.TrackFilaments;
import myosintracker.pipeline.Settings;
import myosintracker.results.Json;
import myosintracker.testing.Fixtures;
import myosintracker.testing.Processes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.scijava.object.ObjectService;

/** The menu and the real wizard together, with their windows on a virtual display. */
class WizardWindowIT {
    @Test
    void theMenuAndTheWizardHandEachOtherSettingsAndEdits(@TempDir Path folder) throws Exception {
        Processes.needs("xvfb-run");

        Processes.run(
                        folder,
                        "xvfb-run",
                        "--auto-servernum",
                        Processes.JAVA,
                        "-Duser.home=" + folder,
                        "-cp",
                        System.getProperty("java.class.path"),
                        WizardWindowIT.class.getName())
                .succeeded();

        assertThat(Json.textIn(Json.read(folder.resolve("before/summary.json")), "tracks_edited"))
                .isEqualTo("false");
        assertThat(Json.textIn(Json.read(folder.resolve("after/summary.json")), "tracks_edited"))
                .isEqualTo("true");
        assertThat(Files.readAllLines(folder.resolve("after/spots.csv")))
                .hasSize(Files.readAllLines(folder.resolve("before/spots.csv")).size() - 1);
    }

    /** Runs on that display, and ends with status 1 if an assertion fails. */
    public static void main(String[] arguments) {
        try {
            new ImageJ(ImageJ.NO_SHOW);
            IJ.redirectErrorMessages();
            Path here = Path.of("").toAbsolutePath();
            ImagePlus image = IJ.openImage(
                    Fixtures.smallMovieFile(here.resolve("a.tif"), 1).toString());
            image.show();
            startsFromTheCalibration(image, here);
            savesBeforeAndAfterAnEdit(image, here);
            showsAReloadedZStackAsAMovie(here);
            theMenuSeesLoadedTracks(here);
            theOverlayLeavesTheDisplaySettingsAlone();
            System.exit(0);
        } catch (Exception | AssertionError e) {
            e.printStackTrace();
            System.exit(1);
        }
    }

    private static void startsFromTheCalibration(ImagePlus image, Path here) throws Exception {
        run(image, Calibrate.class, "no_report output=[" + here.resolve("calibration") + "]");
        run(image, OpenInTrackMate.class, "");

        Settings derived = MyosinTracker.readSettings(here.resolve("calibration/settings.json"));
        assertThat(derived.get("min_area")).isNotIn("auto", "149.3");
        assertThat(newest().getSettings().detectorSettings)
                .isEqualTo(SettingsMaps.DETECTOR.of(derived.with("dark", "auto")));
        assertThat(newest().getSettings().trackerSettings)
                .containsEntry("MYOSIN_AVERAGE_AREA", Double.valueOf(derived.get("average_area")));
        assertThat(RunRecord.of(newest()).settings().get("diffusivity")).isEqualTo(derived.get("diffusivity"));
    }

    private static void savesBeforeAndAfterAnEdit(ImagePlus image, Path here) throws Exception {
        run(image, TrackFilaments.class, "method=paper");
        run(image, OpenInTrackMate.class, "");
        run(image, SaveResults.class, "no_report output=[" + here.resolve("before") + "]");

        Model model = newest().getModel();
        Spot first = TrackMateIT.spots(model).get(0);
        model.beginUpdate();
        model.removeSpot(first);
        model.endUpdate();

        run(image, SaveResults.class, "no_report output=[" + here.resolve("after") + "]");
    }

    private static void showsAReloadedZStackAsAMovie(Path here) {
        ImagePlus stack = WizardUser.opened(here.resolve("z.tif"), z -> z.setDimensions(1, WizardUser.FRAMES, 1));
        Path xml = new WizardUser(MyosinTrackMate.create(stack, Settings.defaults()))
                .track()
                .save(here.resolve("z.xml"));

        new LoadTrackMatePlugIn().run(xml.toString());

        ImagePlus shown = newest().getSettings().imp;
        assertThat(shown).isNotSameAs(stack);
        assertThat(shown.getWindow()).isNotNull();
        shown.setSlice(7);
        assertThat(List.of(shown.getZ(), shown.getT())).containsExactly(1, 7);
    }

    private static void theMenuSeesLoadedTracks(Path here) throws Exception {
        ImagePlus image = newest().getSettings().imp;
        run(image, SaveResults.class, "no_report output=[" + here.resolve("loaded") + "]");
        assertThat(Files.readAllLines(here.resolve("loaded/spots.csv")))
                .hasSize(newest().getModel().getSpots().getNSpots(true) + 1);

        run(image, TrackFilaments.class, "threshold=2.5");
        run(image, SaveResults.class, "no_report output=[" + here.resolve("later") + "]");
        assertThat(MyosinTracker.readSettings(here.resolve("later/settings.json"))
                        .get("threshold"))
                .isEqualTo("2.5");
    }

    private static void theOverlayLeavesTheDisplaySettingsAlone() {
        ImagePlus image = newest().getSettings().imp;
        DisplaySettings display = DisplaySettings.defaultStyle().copy();
        OverlayAction action = new OverlayAction();
        action.run(newest(), display, null);
        assertThat(action.getIcon()).isNotNull();
        assertThat(display.isSpotVisible() && display.isTrackVisible()).isTrue();
        assertThat(image.getOverlay().toArray()).isNotEmpty().allMatch(FrameOverlay.class::isInstance);

        display.setLineThickness(3);
        assertThat(image.getOverlay().toArray()).hasSize(2).noneMatch(FrameOverlay.class::isInstance);
    }

    @SuppressWarnings("unchecked") // ImageJ's table of commands is untyped.
    private static void run(ImagePlus image, Class<?> command, String options) throws Exception {
        SwingUtilities.invokeAndWait(() -> {});
        Menus.getCommands().put(command.getSimpleName(), command.getName());
        WindowManager.setTempCurrentImage(image);
        IJ.run(command.getSimpleName(), options);
    }

    private static TrackMate newest() {
        List<TrackMate> all = TMUtils.getContext().service(ObjectService.class).getObjects(TrackMate.class);
        return all.get(all.size() - 1);
    }
}
