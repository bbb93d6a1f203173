package myosintracker.validation;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import myosintracker.checks.Warning;
import myosintracker.movie.MovieInfo;
import myosintracker.pipeline.Result;
import myosintracker.pipeline.Settings;
import myosintracker.statistics.Estimate;
import myosintracker.statistics.Headline;

/**
 * What is kept of the user's own run on the movie as it is.
 *
 * @param isSurvey whether it serves as the survey too
 */
record OwnRun(
        Tracker tracker, Map<Headline, Estimate> figures, List<Warning> warnings, boolean isSurvey, boolean fitsRods) {
    static OwnRun of(Result result, boolean isSurvey) {
        Map<Headline, Estimate> figures = new EnumMap<>(Headline.class);
        result.statistics().headlines().forEach(headline -> figures.put(headline, result.estimate(headline)));
        return new OwnRun(
                Tracker.of(result),
                figures,
                result.warningValues(),
                isSurvey,
                Objects.requireNonNull(result.footage()).observations() != null);
    }

    MovieInfo movie() {
        return tracker.blank().movie();
    }

    Settings settings() {
        return tracker.blank().settings();
    }
}
