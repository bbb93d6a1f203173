package myosintracker.workflow;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import myosintracker.common.RunControl;
import myosintracker.io.MovieFiles;
import myosintracker.io.images.ImagePlusMovies;
import myosintracker.movie.Movie;
import myosintracker.pipeline.Methods;
import myosintracker.pipeline.Pipeline;
import myosintracker.pipeline.Result;
import myosintracker.pipeline.Settings;
import myosintracker.pipeline.Stages;
import myosintracker.report.pages.DemoReport;
import myosintracker.results.OutputFolder;
import myosintracker.settings.Setting;
import myosintracker.simulation.Simulation;

/** The demo: a simulated movie, tracked by every method and held against its truth. */
public final class Demo {
    private static final int ONLY_CHANNEL = 0;

    private Demo() {}

    /** Where the user gives none. Unlike a user's own movie, the demo's starts from the method that is right on it. */
    public static Settings settings() {
        return Settings.defaults().with(Setting.METHOD, Methods.FITTING);
    }

    /** Writes the result of the method that the settings name, and the movie beside it for further trials. */
    public static DemoReport run(Settings settings, Output output, RunControl control) {
        Stages.info(Simulation.demoMovie().info(), settings);
        List<DemoReport> written = new ArrayList<>();
        output.as(OutputFolder.Kind.RESULT)
                .write(folder -> written.add(runIn(folder, settings, output, control)))
                .forEach(control::warn);
        return written.get(0);
    }

    private static DemoReport runIn(Path folder, Settings settings, Output output, RunControl control)
            throws IOException {
        control.progress().report("Simulating", 0, 1);
        Movie simulated = Simulation.demoMovie();
        Path file = folder.resolve(simulated.info().name());
        ImagePlusMovies.save(simulated, file);
        // Reading the file is far quicker than drawing every frame again.
        Movie movie = MovieFiles.open(file, ONLY_CHANNEL);
        List<Result> results = Setting.METHOD.domain().words().stream()
                .map(method -> Pipeline.track(movie, settings.with(Setting.METHOD, method), control))
                .toList();
        DemoReport report = new DemoReport(Simulation.demo(), settings, results);
        Jobs.writeInto(folder, report.result(), output, control, into -> report.write(output.wording(), into, control));
        return report;
    }
}
