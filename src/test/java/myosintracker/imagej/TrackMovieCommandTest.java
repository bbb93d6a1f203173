package myosintracker.imagej;

import static org.assertj.core.api.Assertions.assertThat;

import ij.WindowManager;
import java.nio.file.Path;
import myosintracker.MyosinTracker;
import myosintracker.io.images.ImagePlusMovies;
import myosintracker.pipeline.Result;
import myosintracker.pipeline.Settings;
import myosintracker.results.SettingsFile;
import myosintracker.testing.Fixtures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.scijava.Context;
import org.scijava.command.CommandModule;
import org.scijava.command.CommandService;

class TrackMovieCommandTest {
    @Test
    void itIsDiscoveredAndRunsHeadless(@TempDir Path folder) throws Exception {
        Path movie = Fixtures.smallMovieFile(folder.resolve("a.tif"), 1);
        Result expected =
                new MyosinTracker(Settings.defaults().with("threshold", 2).with("min_pixels", 30)).track(movie);
        try (Context context = new Context(CommandService.class)) {
            CommandService commands = context.service(CommandService.class);
            assertThat(commands.getCommand(TrackMovieCommand.class).canRunHeadless())
                    .isTrue();

            assertThat(commands.getCommand(TrackMovieCommand.class).isVisible())
                    .as("in the search bar")
                    .isFalse();
            CommandModule module = commands.run(
                            TrackMovieCommand.class,
                            true,
                            "movie",
                            movie.toFile(),
                            "thresholdSigmas",
                            2.0,
                            "options",
                            "min_pixels=30 no_report",
                            "output",
                            folder.resolve("out").toFile())
                    .get();

            assertThat((String) module.getOutput("doubts")).contains("mean_dwell_s: ", "[border_endings]");
            assertThat(module.getOutput("meanDwellS"))
                    .isEqualTo(expected.estimate("mean_dwell_s").value());
            assertThat(SettingsFile.read(folder.resolve("out/settings.json"))).isEqualTo(expected.settings());
        }
    }

    @Test
    void withoutInputsItTakesTheCurrentImageAndLeavesNothingToAskFor() throws Exception {
        try (Context context = new Context(CommandService.class)) {
            org.scijava.module.Module module = context.service(CommandService.class)
                    .getCommand(TrackMovieCommand.class)
                    .createModule();
            new NoInputDialog().process(module);
            assertThat(module.getInfo().inputs()).allMatch(input -> module.isInputResolved(input.getName()));

            WindowManager.setTempCurrentImage(ImagePlusMovies.toImagePlus(Fixtures.smallMovie(1)));
            module.run();

            assertThat((Double) module.getOutput("meanDwellS")).isPositive();
        } finally {
            WindowManager.setTempCurrentImage(null);
        }
    }
}
