package myosintracker.validation;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import myosintracker.common.RunControl;
import myosintracker.movie.Movie;
import myosintracker.pipeline.Pipeline;
import myosintracker.pipeline.Result;
import myosintracker.pipeline.Settings;
import myosintracker.pipeline.Settling;
import myosintracker.settings.Setting;
import myosintracker.simulation.TrueSpot;
import myosintracker.statistics.Estimate;
import myosintracker.statistics.Filament;
import myosintracker.statistics.Headline;
import myosintracker.statistics.Statistics;
import myosintracker.statistics.resampling.Evidence;
import myosintracker.track.Spot;
import myosintracker.validation.learn.AppearanceModel;
import myosintracker.validation.learn.Distributions;
import myosintracker.validation.learn.FieldOfView;
import myosintracker.validation.plant.PlantedMovie;
import myosintracker.validation.plant.Planter;
import myosintracker.validation.plant.SpeedProbes;
import myosintracker.validation.score.Attribution;
import myosintracker.validation.score.Bias;
import myosintracker.validation.score.Gallery;
import myosintracker.validation.score.Outcome;
import myosintracker.validation.score.RecallCurve;
import myosintracker.validation.score.Score;
import myosintracker.validation.score.SlowWalks;
import myosintracker.validation.score.Tracker;
import org.jspecify.annotations.Nullable;

/** Learns a movie's filaments, plants their like in it round by round, and scores the user's method on those. */
public final class Validator {
    /** The rounds end once these figures' intervals reach no farther to each side, as a share of their values. */
    private static final Map<Headline, Double> USEFUL_ARMS =
            Map.of(Headline.MEAN_DWELL, 0.05, Headline.DIFFUSIVITY, 0.1, Headline.PROCESSIVE_SPEED, 0.03);

    /** Or once this many planted spots are held for scoring. */
    private static final long ENOUGH_SPOTS = 60_000;

    private final LearningRun learning;
    private final FieldOfView field;
    private final OwnRun own;
    private final Budget budget;
    private final RunControl control;
    private final SplittableRandom random;
    private final PopulationCorrection correction;
    private final List<Outcome> scored = new ArrayList<>();
    private final List<Outcome> probes = new ArrayList<>();
    private final List<Statistics> scoredRounds = new ArrayList<>();

    /** For the pictures: a late round that the refined method tracked, with many filaments. */
    private Round pictured = Round.NONE;

    private Round lastScored = Round.NONE;

    private record Round(List<List<TrueSpot>> planted, List<Outcome> outcomes) {
        static final Round NONE = new Round(List.of(), List.of());

        List<Spot> found() {
            return outcomes.stream().flatMap(Outcome::foundSpots).toList();
        }
    }

    private Validator(LearningRun learning, OwnRun own, RunControl control) {
        this.learning = learning;
        this.own = own;
        this.control = control;
        field = learning.field();
        budget = Budget.of(learning, !own.isLearningRun(), !own.fitsRods());
        random = new SplittableRandom(own.settings().integer(Setting.SEED));
        correction = new PopulationCorrection(learning);
    }

    public static Validation validate(Movie whole, Settings settings, RunControl control) {
        return prepared(whole, Settling.fixed(settings), control).run();
    }

    /** A method of its own, so that the results of the first runs are let go before the rounds begin. */
    private static Validator prepared(Movie whole, Settings settings, RunControl control) {
        Settings forLearning = LearningRun.settingsFor(settings);
        RunControl learningControl = named("Learning", control);
        if (forLearning.equals(settings)) {
            Result result = Pipeline.track(whole, settings, learningControl);
            return new Validator(LearningRun.of(result, result.analysis().movie()), OwnRun.of(result, true), control);
        }
        OwnRun own = OwnRun.of(Pipeline.track(whole, settings, control), false);
        return new Validator(
                LearningRun.of(Pipeline.track(whole, forLearning, learningControl), own.movie()), own, control);
    }

    private Validation run() {
        for (int pilot = 0; pilot < budget.pilots(); pilot++) {
            pictured = plantAndTrack(learning.tracker(), null, "Trial " + (pilot + 1));
            correction.add(pictured.outcomes, statistics(learning.tracker(), pictured));
        }
        while (scoredRounds.size() < budget.mostScored() && !isPrecise()) {
            lastScored = plantAndTrack(own.tracker(), learning.speedProbes(), "Round " + (scoredRounds.size() + 1));
            scored.addAll(lastScored.outcomes);
            scoredRounds.add(statistics(own.tracker(), lastScored));
            if (own.isLearningRun()) {
                pictured = scoredRounds.size() == 1
                                || lastScored.found().size() > pictured.found().size()
                        ? lastScored
                        : pictured;
                correction.add(lastScored.outcomes, scoredRounds.get(scoredRounds.size() - 1));
            }
        }
        control.progress().report("Scoring", 0, 1);
        return summary();
    }

    private Round plantAndTrack(Tracker tracker, @Nullable SpeedProbes speedProbes, String name) {
        List<List<TrueSpot>> planted = new Planter(correction.population(), field, learning.drift(), random.split())
                .plant(budget.perFrame(), speedProbes);
        List<Filament> found = tracker.track(movieWith(planted), named(name, control));
        List<Outcome> all =
                planted.stream().map(one -> new Outcome(one, learning.drift())).toList();
        Attribution.fill(all, found, learning.known(), field, learning.gatePx());
        List<Outcome> outcomes = new ArrayList<>();
        all.forEach(outcome -> (outcome.isProbe() ? probes : outcomes).add(outcome));
        return new Round(planted, outcomes);
    }

    private Movie movieWith(List<List<TrueSpot>> planted) {
        return PlantedMovie.of(learning.movie(), planted, learning.blur(), learning.limits());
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
        PlantingSummary planting = new PlantingSummary(
                budget.pilots(),
                scoredRounds.size(),
                (int) scored.stream()
                        .filter(outcome -> outcome.scoredPoints(field).findAny().isPresent())
                        .count(),
                scoredSpots(),
                budget.perFrame(),
                learning.perFrame(),
                learning.gatePx(),
                learning.population().appearance().usual(AppearanceModel.Trait.WIDTH) * field.pixelUm(),
                learning.blur(),
                correction.population().steps().diffusion().anisotropy(),
                Score.RECALL.of(correction.outcomes(), field, List.of()).value(),
                learning.limits().floor(),
                isPrecise());
        return new Validation(new Findings(
                own.movie(),
                own.settings(),
                own.warnings(),
                planting,
                scores,
                Bias.of(own.figures(), scored, scoredRounds.size(), own.tracker(), field, control.threads()),
                Stream.of(Distributions.Aspect.BRIGHTNESS, Distributions.Aspect.LENGTH)
                        .map(aspect -> RecallCurve.of(aspect, scored, learning.distributions(), field))
                        .toList(),
                SlowWalks.of(probes, learning.speedProbes(), field),
                learning.distributions(),
                Distributions.of(correction.seen(), field),
                gallery()));
    }

    private Gallery gallery() {
        int sidePx = Gallery.sidePx(learning.population().appearance());
        List<Spot> missed = lastScored.outcomes.stream()
                .flatMap(outcome -> outcome.missedSpots(field))
                .toList();
        return new Gallery(
                learning.pictures(),
                Gallery.Row.of(movieWith(pictured.planted), pictured.found(), sidePx),
                Gallery.Row.of(movieWith(lastScored.planted), missed, sidePx));
    }

    private static RunControl named(String round, RunControl control) {
        return new RunControl(
                control.threads(),
                (stage, done, total) -> control.progress().report(round + ": " + stage, done, total));
    }
}
