package myosintracker.validation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import myosintracker.common.RunControl;
import myosintracker.detection.Spot;
import myosintracker.movie.Movie;
import myosintracker.pipeline.Pipeline;
import myosintracker.pipeline.Result;
import myosintracker.pipeline.Settings;
import myosintracker.settings.Setting;
import myosintracker.statistics.Estimate;
import myosintracker.statistics.Evidence;
import myosintracker.statistics.Filament;
import myosintracker.statistics.Headline;
import myosintracker.statistics.Statistics;
import org.jspecify.annotations.Nullable;

/** Learns a movie's filaments, plants their like in it round by round, and scores the user's method on those. */
public final class Validator {
    /** The rounds end once these figures' intervals reach no farther to each side, as a share of their values. */
    private static final Map<Headline, Double> USEFUL_ARMS =
            Map.of(Headline.MEAN_DWELL, 0.05, Headline.DIFFUSIVITY, 0.1, Headline.PROCESSIVE_SPEED, 0.03);

    /** Or once this many planted spots are held for scoring. */
    private static final long ENOUGH_SPOTS = 60_000;

    private final Survey survey;
    private final Field field;
    private final OwnRun own;
    private final Budget budget;
    private final RunControl control;
    private final SplittableRandom random;
    private final Adjustment adjustment;
    private final List<Outcome> scored = new ArrayList<>();
    private final List<Outcome> probes = new ArrayList<>();
    private final List<Statistics> scoredRounds = new ArrayList<>();

    /** For the pictures: a late round that the refined method tracked, with many filaments. */
    private Round surveyed = Round.NONE;

    private Round lastScored = Round.NONE;

    private record Round(List<Planted> planted, List<Outcome> outcomes) {
        static final Round NONE = new Round(List.of(), List.of());

        List<Spot> found() {
            return outcomes.stream()
                    .flatMap(outcome -> Arrays.stream(outcome.found))
                    .filter(Objects::nonNull)
                    .toList();
        }
    }

    private Validator(Survey survey, OwnRun own, RunControl control) {
        this.survey = survey;
        this.own = own;
        this.control = control;
        field = survey.field();
        budget = Budget.of(survey, !own.isSurvey(), !own.fitsRods());
        random = new SplittableRandom(own.settings().integer(Setting.SEED));
        adjustment = new Adjustment(survey);
    }

    public static Validation validate(Movie whole, Settings settings, RunControl control) {
        return prepared(whole, settings, control).run();
    }

    /** A method of its own, so that the results of the first runs are let go before the rounds begin. */
    private static Validator prepared(Movie whole, Settings settings, RunControl control) {
        Settings forSurvey = Survey.settingsFor(settings);
        RunControl surveying = named("Survey", control);
        if (forSurvey.equals(settings)) {
            Result result = Pipeline.track(whole, settings, surveying);
            return new Validator(Survey.of(result, result.analysis().movie()), OwnRun.of(result, true), control);
        }
        OwnRun own = OwnRun.of(Pipeline.track(whole, settings, control), false);
        return new Validator(Survey.of(Pipeline.track(whole, forSurvey, surveying), own.movie()), own, control);
    }

    private Validation run() {
        for (int pilot = 0; pilot < budget.pilots(); pilot++) {
            surveyed = plantAndTrack(survey.tracker(), null, "Trial " + (pilot + 1));
            adjustment.add(surveyed.outcomes, statistics(survey.tracker(), surveyed));
        }
        while (scoredRounds.size() < budget.mostScored() && !isPrecise()) {
            lastScored = plantAndTrack(own.tracker(), survey.ladder(), "Round " + (scoredRounds.size() + 1));
            scored.addAll(lastScored.outcomes);
            scoredRounds.add(statistics(own.tracker(), lastScored));
            if (own.isSurvey()) {
                surveyed = scoredRounds.size() == 1
                                || lastScored.found().size() > surveyed.found().size()
                        ? lastScored
                        : surveyed;
                adjustment.add(lastScored.outcomes, scoredRounds.get(scoredRounds.size() - 1));
            }
        }
        control.progress().report("Scoring", 0, 1);
        return summary();
    }

    private Round plantAndTrack(Tracker tracker, @Nullable Ladder ladder, String name) {
        List<Planted> planted =
                new Sowing(adjustment.census(), field, survey.drift(), random.split()).sow(budget.perFrame(), ladder);
        List<Filament> found = tracker.track(movieWith(planted), named(name, control));
        List<Outcome> outcomes = new ArrayList<>();
        for (Outcome outcome : Attribution.of(found, planted, survey.known(), field, survey.gatePx())) {
            (outcome.planted.probe() ? probes : outcomes).add(outcome);
        }
        return new Round(planted, outcomes);
    }

    private Movie movieWith(List<Planted> planted) {
        return PlantedMovie.of(survey.movie(), planted, survey.blur(), survey.limits());
    }

    private Statistics statistics(Tracker tracker, Round round) {
        return tracker.statistics(Outcome.tracksOf(round.outcomes), control.threads());
    }

    private boolean isPrecise() {
        return scoredSpots() >= ENOUGH_SPOTS
                || !scoredRounds.isEmpty()
                        && USEFUL_ARMS.entrySet().stream().allMatch(arm -> isWithin(arm.getKey(), arm.getValue()));
    }

    /** A figure that the movie itself does not give needs no precision. */
    private boolean isWithin(Headline headline, double share) {
        Estimate pooled = scoredRounds.stream()
                .map(round -> round.evidence(headline))
                .reduce(Evidence::plus)
                .orElseThrow()
                .estimate();
        return pooled.isDefined()
                ? pooled.high() - pooled.low() <= 2 * share * pooled.value()
                : !Objects.requireNonNull(own.figures().get(headline)).isDefined();
    }

    private long scoredSpots() {
        return scored.stream()
                .mapToLong(outcome -> outcome.scoredPoints(field).count())
                .sum();
    }

    private Validation summary() {
        Map<Score, Estimate> scores = new EnumMap<>(Score.class);
        for (Score score : Score.values()) {
            scores.put(score, score.of(scored, field, scoredRounds.get(0).states()));
        }
        Planting planting = new Planting(
                budget.pilots(),
                scoredRounds.size(),
                (int) scored.stream()
                        .filter(outcome -> outcome.scoredPoints(field).findAny().isPresent())
                        .count(),
                scoredSpots(),
                budget.perFrame(),
                survey.perFrame(),
                survey.gatePx(),
                survey.census().looks().usual(Looks.Trait.WIDTH) * field.pixelUm(),
                survey.blur(),
                Score.RECALL.of(adjustment.outcomes(), field, List.of()).value(),
                survey.limits().floor(),
                isPrecise());
        return new Validation(new Findings(
                own.movie(),
                own.settings(),
                own.warnings(),
                planting,
                scores,
                Bias.of(own.figures(), scored, scoredRounds.size(), own.tracker(), field, control.threads()),
                Stream.of(Appearance.Aspect.BRIGHTNESS, Appearance.Aspect.LENGTH)
                        .map(aspect -> RecallCurve.of(aspect, scored, survey.appearance(), field))
                        .toList(),
                SlowWalks.of(probes, survey.ladder(), field),
                survey.appearance(),
                Appearance.of(adjustment.seen(), field),
                gallery()));
    }

    private Gallery gallery() {
        int sidePx = Gallery.sidePx(survey.census().looks());

        List<Spot> missed = lastScored.outcomes.stream()
                .flatMap(outcome -> outcome.scoredPoints(field)
                        .filter(point -> outcome.found[point] == null)
                        .mapToObj(outcome.truth()::spot))
                .toList();
        return new Gallery(
                survey.pictures(),
                Gallery.Row.of(movieWith(surveyed.planted), surveyed.found(), sidePx),
                Gallery.Row.of(movieWith(lastScored.planted), missed, sidePx));
    }

    private static RunControl named(String round, RunControl control) {
        return new RunControl(
                control.threads(),
                (stage, done, total) -> control.progress().report(round + ": " + stage, done, total));
    }
}
