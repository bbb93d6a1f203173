package myosintracker.validation;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import myosintracker.checks.Warning;
import myosintracker.movie.MovieInfo;
import myosintracker.pipeline.Settings;
import myosintracker.statistics.Estimate;
import myosintracker.statistics.Headline;
import myosintracker.validation.learn.Distributions;
import myosintracker.validation.score.Bias;
import myosintracker.validation.score.Gallery;
import myosintracker.validation.score.Intervals;
import myosintracker.validation.score.RecallCurve;
import myosintracker.validation.score.Score;
import myosintracker.validation.score.SlowWalks;

/**
 * All that a validation measured, for the files and the report.
 *
 * @param ofRun the warnings of the user's own run on the movie
 * @param real the movie's filaments, and {@code planted} the planted ones, both as the refined method saw them
 */
public record Findings(
        MovieInfo movie,
        Settings settings,
        List<Warning> ofRun,
        PlantingSummary planting,
        Map<Score, Estimate> scores,
        List<Bias> biases,
        List<RecallCurve> recallCurves,
        SlowWalks slowWalks,
        Distributions real,
        Distributions planted,
        Gallery gallery) {
    public Estimate score(Score score) {
        return Objects.requireNonNull(scores.get(score));
    }

    /** Undefined for a figure that the method does not give. */
    public Estimate bias(Headline headline) {
        return biases.stream()
                .filter(bias -> bias.headline() == headline)
                .map(Bias::bias)
                .findFirst()
                .orElse(Intervals.undefined(0, "this method does not measure it"));
    }

    /** Why this validation itself may mislead. */
    public List<Warning> warnings() {
        return ValidationWarnings.about(this);
    }
}
