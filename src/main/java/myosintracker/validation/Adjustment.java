package myosintracker.validation;

import java.util.ArrayList;
import java.util.List;
import myosintracker.statistics.Evidence;
import myosintracker.statistics.Headline;
import myosintracker.statistics.Statistics;

/** Brings the population to be planted to where what the refined method sees of it is what it saw of the movie's. */
final class Adjustment {
    /** In standard errors of the movie's D. The correction from the first rounds is at least as uncertain again. */
    private static final double ROOM_IN_ERRORS = 3;

    private final Survey survey;

    /** By round. */
    private final List<List<Outcome>> rounds = new ArrayList<>();

    private final List<Statistics> statistics = new ArrayList<>();

    Adjustment(Survey survey) {
        this.survey = survey;
    }

    /** Of a round that the survey's tracker has tracked. */
    void add(List<Outcome> outcomes, Statistics ofThose) {
        rounds.add(outcomes);
        statistics.add(ofThose);
    }

    /** The population for the next round. */
    Census census() {
        Census real = survey.census();
        List<Outcome> outcomes = outcomes();
        if (outcomes.isEmpty()) {
            return real;
        }
        Field field = survey.field();
        TrueFigures truth = new TrueFigures(field, survey.tracker().minFrames());
        List<Outcome> all = rounds.stream().flatMap(List::stream).toList();
        return real.corrected(
                real.ofOthers(seen(), this::measured, field),
                real.ofOthers(
                        outcomes.stream().map(Outcome::truth).toList(), headline -> truth.of(headline, all), field),
                Moves.variancePx2(ROOM_IN_ERRORS * survey.diffusivityErrorUm2S(), field));
    }

    /** The planted filaments as the refined method saw them. */
    List<Trace> seen() {
        return Trace.ofIncluded(Outcome.tracksOf(outcomes()), survey.drift());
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
