package myosintracker.workflow;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import myosintracker.common.RunControl;
import myosintracker.io.images.ImagePlusMovies;
import myosintracker.results.Column;
import myosintracker.results.CsvWriter;
import myosintracker.results.OutputFolder;
import myosintracker.results.Table;
import myosintracker.simulation.AtpSeries;
import myosintracker.simulation.AtpSeries.Take;
import myosintracker.simulation.Scene.Knob;
import myosintracker.statistics.Headline;

/** Writes the manual's worked example: simulated movies, their sheet of conditions, and their truth. */
public final class ExampleExperiment {
    private static final Column<Take> FOLDER = Column.words("folder", "Result folder", Take::name);

    private ExampleExperiment() {}

    /** Returns what it wrote, in words. */
    public static String write(Output output, RunControl control) {
        List<Take> takes = AtpSeries.takes();
        output.as(OutputFolder.Kind.SIMULATION)
                .write(folder -> {
                    Path movies = Files.createDirectory(folder.resolve("movies"));
                    for (Take take : takes) {
                        control.progress().report("Simulating", takes.indexOf(take), takes.size());
                        String name = take.name() + ".tif";
                        ImagePlusMovies.save(take.simulation().movie(name), movies.resolve(name));
                    }
                    CsvWriter.write(conditions(takes), folder, 1);
                    CsvWriter.write(truth(takes), folder, 1);
                })
                .forEach(control::warn);
        return takes.size() + " simulated movies are in movies/, their conditions in conditions.csv, and their true"
                + " figures in simulated-truth.csv.\n";
    }

    static Table<Take> conditions(List<Take> takes) {
        return new Table<>(
                "conditions",
                List.of(
                        FOLDER,
                        Column.words("condition", "Condition", take -> take.atpUm() + " µM ATP"),
                        Column.whole("day", "Day", Take::day),
                        Column.whole("ATP (µM)", "ATP", Take::atpUm)),
                takes);
    }

    private static Table<Take> truth(List<Take> takes) {
        return new Table<>(
                "simulated-truth",
                List.of(
                        FOLDER,
                        truth(Headline.SHORT_LIFETIME, Knob.WEAK_DWELL_S),
                        truth(Headline.LONG_LIFETIME, Knob.STRONG_DWELL_S),
                        truth(Headline.LONG_SHARE_OF_LANDINGS, Knob.STRONG_SHARE),
                        truth(Headline.DIFFUSIVITY, Knob.DIFFUSIVITY_UM2_S),
                        truth(Headline.ANGULAR_DIFFUSIVITY, Knob.ANGULAR_DIFFUSIVITY_RAD2_S),
                        truth(Headline.PROCESSIVE_SPEED, Knob.SPEED_UM_S)),
                takes);
    }

    private static Column<Take> truth(Headline headline, Knob knob) {
        return Column.real(headline.key(), headline.label(), take -> take.truth(knob));
    }
}
