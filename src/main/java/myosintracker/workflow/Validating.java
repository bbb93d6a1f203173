package myosintracker.workflow;

import myosintracker.common.RunControl;
import myosintracker.movie.Movie;
import myosintracker.pipeline.Settings;
import myosintracker.pipeline.Stages;
import myosintracker.report.pages.ValidationReport;
import myosintracker.results.OutputFolder;
import myosintracker.results.ValidationFiles;
import myosintracker.validation.Validation;
import myosintracker.validation.Validator;

/** Validates the tracker on one movie, and writes the folder. */
public final class Validating {
    private Validating() {}

    public static Validation run(Movie movie, Settings settings, Output output, RunControl control) {
        Stages.info(movie.info(), settings);
        OutputFolder folder = output.sparingMovie(movie.info()).as(OutputFolder.Kind.VALIDATION);
        folder.check();
        Validation validation = Validator.validate(movie, settings, control);
        control.progress().report("Writing", 0, 1);
        folder.write(partial -> {
                    ValidationFiles.write(validation, partial);
                    Extra.REPORT.write(
                            output,
                            control,
                            partial,
                            into -> ValidationReport.write(validation, output.wording(), into, control.threads()));
                })
                .forEach(control::warn);
        return validation;
    }
}
