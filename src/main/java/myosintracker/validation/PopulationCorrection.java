package myosintracker.validation;

import java.util.ArrayList;
import java.util.List;
import myosintracker.statistics.Headline;
import myosintracker.statistics.Statistics;
import myosintracker.statistics.resampling.Evidence;
import myosintracker.validation.learn.AxialVariances;
import myosintracker.validation.learn.FieldOfView;
import myosintracker.validation.learn.LabelledTrack;
import myosintracker.validation.learn.Population;
import myosintracker.validation.score.Outcome;
import myosintracker.validation.score.TrueFigures;

/** Brings the population to be planted to where what the refined method sees of it is what it saw of the movie's. */
final class PopulationCorrection {
    /** The correction from planted filaments is about as uncertain as the movie's own steps, and the variances add. */
    private static final double ERROR_GROWTH = Math.sqrt(2);

    private final LearningRun learning;

    /** By round. */
    private final List<List<Outcome>> rounds = new ArrayList<>();

    private final List<Statistics> statistics = new ArrayList<>();

    PopulationCorrection(LearningRun learning) {
        this.learning = learning;
    }

    /** Of a round that the learning run's tracker has tracked. */
    void add(List<Outcome> outcomes, Statistics ofThose) {
        rounds.add(outcomes);
        statistics.add(ofThose);
    }

    /** The population for the next round. */
    Population population() {
        Population real = learning.population();
        List<Outcome> outcomes = outcomes();
        if (outcomes.isEmpty()) {
            return real;
        }
        FieldOfView field = learning.field();
        TrueFigures truth = new TrueFigures(field, learning.tracker().minFrames());
        List<Outcome> all = rounds.stream().flatMap(List::stream).toList();
        return real.corrected(
                real.ofOthers(seen(), this::measured, field),
                real.ofOthers(
                        outcomes.stream().map(Outcome::truth).toList(), headline -> truth.of(headline, all), field),
                new AxialVariances(
                        ERROR_GROWTH * learning.stepErrors().alongPx2(),
                        ERROR_GROWTH * learning.stepErrors().acrossPx2()));
    }

    /** The planted filaments as the refined method saw them. */
    List<LabelledTrack> seen() {
        return LabelledTrack.ofIncluded(Outcome.tracksOf(outcomes()), learning.drift());
    }

    /** The first round's population was the movie's as seen, and says less the more that needed adjusting. */
    List<Outcome> outcomes() {
        return rounds.stream()
                .skip(rounds.size() > 1 ? 1 : 0)
                .flatMap(List::stream)
                .toList();
    }

    /** The errors that add to these figures hardly depend on the population, and are the noisiest: all rounds count. */
    private double measured(Headline headline) {
        return statistics.stream()
                .map(round -> round.evidence(headline))
                .reduce(Evidence::plus)
                .orElseThrow()
                .estimate()
                .value();
    }
}
