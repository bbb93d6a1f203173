package myosintracker.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import myosintracker.common.RunControl;
import myosintracker.common.Wording;
import myosintracker.io.MovieFiles;
import myosintracker.pipeline.Comparison;
import myosintracker.pipeline.Result;
import myosintracker.pipeline.Settings;
import myosintracker.pipeline.Thresholds;
import myosintracker.report.pages.DemoReport;
import myosintracker.results.ComparisonText;
import myosintracker.results.Summary;
import myosintracker.results.ThresholdFiles;
import myosintracker.results.ValidationFiles;
import myosintracker.settings.Setting;
import myosintracker.validation.Validation;
import myosintracker.workflow.Batch;
import myosintracker.workflow.Comparing;
import myosintracker.workflow.ContrastMovie;
import myosintracker.workflow.Demo;
import myosintracker.workflow.ExampleExperiment;
import myosintracker.workflow.Jobs;
import myosintracker.workflow.Output;
import myosintracker.workflow.Validating;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;

/** The commands: what each takes, and what it does. */
enum Command {
    DEMO("Simulate a movie, hold both methods against its truth, and write the report."),
    TRACK("Track one movie into DIR, or several into DIR/<movie name>."),
    ANALYSE("Repeat the analysis alone, on tracks that exist."),
    CONTRAST("Correct a raw movie, and save it as DIR/contrast.tif."),
    CALIBRATE("Derive the thresholds from a movie, and write a settings.json."),
    VALIDATE("Plant filaments of known truth in a movie, and measure the errors of tracking them."),
    COMPARE("Test whether conditions differ, and how the figures change with a number such as ATP."),
    SIMULATE("Write an experiment to practise on: nine movies at three ATP levels, 360 MB.");

    private static final String DEMO_FOLDER = "myosin-demo";
    private static final String MOVIE_HELP =
            "A TIFF, FITS, HDF5, Refeyn, TDMS, NumPy, MATLAB or headerless file, or a folder with the TIFF, PNG or FITS files of one recording.";

    private final String description;

    Command(String description) {
        this.description = description;
    }

    String word() {
        return name().toLowerCase(Locale.ROOT);
    }

    CommandSpec spec(boolean withOptions) {
        CommandSpec spec = CommandSpec.create().name(word());
        spec.usageMessage().description(description).sortOptions(false).abbreviateSynopsis(true);
        if (withOptions) {
            spec.addOption(
                    this == DEMO
                            ? option("--out", "DIR", "The folder to write. Default: " + DEMO_FOLDER + ".")
                                    .defaultValue(DEMO_FOLDER)
                                    .build()
                            : option("--out", "DIR", "The folder to write. Required.")
                                    .required(true)
                                    .build());
            addOwnOptions(spec);
            spec.addOption(option(
                            "--threads",
                            "N",
                            "The most threads to use; it does not change the result. Default: one per core.")
                    .build());
            spec.addOption(Help.option());
        }
        return spec;
    }

    int run(Arguments arguments, Terminal terminal) {
        Output output = arguments.output();
        RunControl control = new RunControl(arguments.count("--threads"), terminal);
        switch (this) {
            case DEMO -> {
                DemoReport demo = Demo.run(arguments.settings(Demo::settings), output, control);
                terminal.finished(demo.text(Wording.FLAGS), demo.result(), output.folder());
            }
            case TRACK -> {
                Settings settings = arguments.settings(Settings::defaults);
                if (arguments.inputs().size() > 1) {
                    return trackAll(arguments.inputs(), settings, output, control, terminal);
                }
                Output sparing = output.sparing(MovieFiles.filesOf(arguments.input()));
                show(
                        Jobs.track(Jobs.open(arguments.input(), settings), settings, sparing, control),
                        output.folder(),
                        terminal);
            }
            case ANALYSE -> {
                Result result = Jobs.analyse(
                        arguments.input(),
                        arguments.settings(() -> Jobs.settingsBeside(arguments.input())),
                        arguments.count("--frames"),
                        control);
                Jobs.write(result, output, control);
                show(result, output.folder(), terminal);
            }
            case CONTRAST -> {
                Settings settings = arguments.settings(Settings::defaults);
                ContrastMovie saved =
                        ContrastMovie.save(Jobs.open(arguments.input(), settings), settings, output, control);
                terminal.finished(saved.text(), saved.warnings(), output.folder());
            }
            case CALIBRATE -> {
                Settings settings = arguments.settings(Settings::defaults);
                Thresholds thresholds = Jobs.calibrate(
                        Jobs.open(arguments.input(), settings),
                        arguments.path("--min-area-movie"),
                        settings,
                        arguments.has("--stuck"),
                        output,
                        control);
                terminal.finished(ThresholdFiles.text(thresholds), thresholds.warnings(), output.folder());
            }
            case VALIDATE -> {
                Settings settings = arguments.settings(Settings::defaults);
                Validation validation =
                        Validating.run(Jobs.open(arguments.input(), settings), settings, output, control);
                terminal.finished(
                        ValidationFiles.text(validation), validation.findings().warnings(), output.folder());
            }
            case COMPARE -> {
                Comparison comparison = Comparing.run(
                        arguments.inputs(),
                        arguments.path("--conditions"),
                        arguments.text("--reference"),
                        output,
                        control);
                terminal.finishedBriefly(ComparisonText.of(comparison), comparison.warnings(), output.folder());
            }
            case SIMULATE -> terminal.finished(ExampleExperiment.write(output, control), List.of(), output.folder());
        }
        return Main.DONE;
    }

    private void addOwnOptions(CommandSpec spec) {
        switch (this) {
            case DEMO, TRACK -> {
                if (this == TRACK) {
                    spec.addPositional(inputs("MOVIE", "1..*", MOVIE_HELP));
                }
                Settings defaults = this == DEMO ? Demo.settings() : Settings.defaults();
                Arguments.addSettings(spec, List.of(Setting.values()), defaults);
            }
            case ANALYSE -> {
                spec.addPositional(
                        inputs(
                                "SPOTS.csv",
                                "1",
                                "Ours, edited or not, or TrackMate's export of spots. A settings.json and summary.json beside it are used."));
                spec.addOption(option(
                                "--frames",
                                "N",
                                "The movie's length, up to a million. Default: from summary.json, or else up to the last spot.")
                        .build());
                Arguments.addSettings(
                        spec,
                        Arrays.stream(Setting.values())
                                .filter(Setting::affectsAnalysis)
                                .toList());
            }
            case CONTRAST -> {
                spec.addPositional(inputs("MOVIE", "1", MOVIE_HELP));
                Arguments.addSettings(spec, List.of(Setting.values()));
            }
            case CALIBRATE -> {
                spec.addPositional(inputs(
                        "MOVIE", "1", MOVIE_HELP + " Best: high signal to noise, few aggregates, little walking."));
                spec.addOption(option(
                                "--min-area-movie",
                                "MOVIE",
                                "Take A_min from this movie of high signal to noise, and the rest from the other.")
                        .build());
                spec.addOption(OptionSpec.builder("--stuck")
                        .description(
                                "The filaments are stuck: measure the errors of position and angle, even if the MSD is not flat.")
                        .build());
                Arguments.addSettings(spec, List.of(Setting.values()));
            }
            case VALIDATE -> {
                spec.addPositional(inputs("MOVIE", "1", MOVIE_HELP + " It is not changed."));
                Arguments.addSettings(spec, List.of(Setting.values()));
            }
            case COMPARE -> {
                spec.addPositional(inputs("RESULT", "1..*", "A result folder, or a folder of them."));
                spec.addOption(option(
                                "--conditions",
                                "SHEET.csv",
                                "A table with the columns folder and condition; a column day pairs the movies, and a column of numbers gives a trend. Default: each folder is a condition.")
                        .build());
                spec.addOption(option(
                                "--reference",
                                "CONDITION",
                                "The condition that the others are compared with. Default: the first.")
                        .build());
            }
            case SIMULATE -> {}
        }
        switches()
                .forEach(option -> spec.addOption(OptionSpec.builder(Arguments.flag(option))
                        .description(option.help())
                        .build()));
    }

    private List<Output.Option> switches() {
        return switch (this) {
            case DEMO, TRACK -> List.of(Output.Option.values());
            case ANALYSE -> List.of(Output.Option.NO_REPORT, Output.Option.OVERWRITE, Output.Option.ROIS);
            case CONTRAST, SIMULATE -> List.of(Output.Option.OVERWRITE);
            case CALIBRATE, VALIDATE, COMPARE -> List.of(Output.Option.NO_REPORT, Output.Option.OVERWRITE);
        };
    }

    private static int trackAll(
            List<Path> movies, Settings settings, Output output, RunControl control, Terminal terminal) {
        List<Integer> statuses = new ArrayList<>();
        Batch.run(movies, movie -> Jobs.open(movie, settings), settings, output, control, outcome -> {
            Result result = outcome.result();
            RuntimeException failure = outcome.failure();
            statuses.add(failure == null ? Main.DONE : terminal.failure(outcome.movie() + " failed. ", failure));
            if (result != null) {
                show(result, outcome.folder(), terminal);
            } else if (failure == null) {
                terminal.printLine("Skipped " + outcome.movie() + ": finished in " + outcome.folder());
            }
        });
        terminal.print(Collections.frequency(statuses, Main.DONE) + " of " + statuses.size() + " movies are done.\n");
        if (statuses.size() < movies.size()) {
            terminal.print(
                    "Of the " + movies.size() + " paths given, those of one recording were tracked as one movie.\n");
        }
        return statuses.contains(Main.FAILED) ? Main.FAILED : Collections.max(statuses);
    }

    private static void show(Result result, Path folder, Terminal terminal) {
        terminal.finished(Summary.text(result, Wording.FLAGS), result, folder);
    }

    static OptionSpec.Builder option(String name, String label, String help) {
        return OptionSpec.builder(name).paramLabel(label).type(String.class).description(help);
    }

    private static PositionalParamSpec inputs(String label, String arity, String help) {
        return PositionalParamSpec.builder()
                .paramLabel(label)
                .index(arity.equals("1") ? "0" : "0..*")
                .arity(arity)
                .required(true)
                .type(String[].class)
                .description(help)
                .build();
    }
}
