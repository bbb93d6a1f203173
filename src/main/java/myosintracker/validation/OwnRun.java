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
import myosintracker.validation.score.Tracker;

/**
 * What is kept of the user's own run on the movie as it is.
 *
 * @param isLearningRun whether the filaments are learnt from it too
 */
record OwnRun(
        Tracker tracker,
        Map<Headline, Estimate> figures,
        List<Warning> warnings,
        boolean isLearningRun,
        boolean fitsRods) {
    static OwnRun of(Result result, boolean isLearningRun) {
        Map<Headline, Estimate> figures = new EnumMap<>(Headline.class);
        result.statistics().headlines().stream()
                // Planted filaments ignore the network's fibres, and only ride on its flow.
                .filter(headline -> !headline.isOfNetwork())
                .forEach(headline -> figures.put(headline, result.estimate(headline)));
        return new OwnRun(
                Tracker.of(result),
                figures,
                result.warningValues(),
                isLearningRun,
                Objects.requireNonNull(result.footage()).observations() != null);
    }

    MovieInfo movie() {
        return tracker.blank().movie();
    }

    Settings settings() {
        return tracker.blank().settings();
    }
}
