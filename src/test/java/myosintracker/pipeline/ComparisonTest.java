package myosintracker.pipeline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import myosintracker.compare.Covariate;
import myosintracker.pipeline.Comparison.Origin;
import myosintracker.pipeline.Comparison.Replicate;
import myosintracker.results.ComparisonText;
import myosintracker.statistics.Estimate;
import myosintracker.statistics.Headline;
import org.junit.jupiter.api.Test;

class ComparisonTest {
    private static final Headline SPEED = Headline.PROCESSIVE_SPEED;
    private static final Headline CONTRACTION = Headline.CONTRACTION_RATE;
    private static final Covariate ATP = new Covariate("atp_uM", "atp_uM", new double[] {0, 10, 100, 1000});
    private static final Covariate DRUG = new Covariate("drug_uM", "drug_uM", new double[] {0, 5});

    private final List<Replicate> movies = new ArrayList<>();

    /** Each is also the contraction rate. NaN for a movie that lacks both. */
    private void add(String condition, Map<String, Double> numbers, double... speeds) {
        for (double speed : speeds) {
            Estimate estimate = new Estimate(speed, 0.1, speed - 1, speed + 1, 9, "");
            String name = "m" + movies.size();
            movies.add(new Replicate(
                    name,
                    condition,
                    new Origin(name, "", numbers),
                    Settings.defaults(),
                    Double.isNaN(speed) ? Map.of() : Map.of(SPEED, estimate, CONTRACTION, estimate),
                    List.of(),
                    List.of()));
        }
    }

    /** Vmax is 1, and the two movies of a level lie alike above and below the curve. */
    private void titrate(IntFunction<String> condition, double km, double drug) {
        for (int atp : new int[] {0, 10, 100, 1000}) {
            double speed = atp == 0 ? 0.02 : atp / (km + atp);
            add(condition.apply(atp), Map.of("atp_uM", (double) atp, "drug_uM", drug), speed * 1.05, speed / 1.05);
        }
    }

    private Comparison compared(Covariate... covariates) {
        return new Comparison(
                movies,
                movie -> new Reading(movie, Map.of()),
                movies.get(0).condition(),
                List.of(covariates),
                List.of());
    }

    private List<String> sentences(Covariate... covariates) {
        return compared(covariates).kinetics().stream()
                .map(ComparisonText::sentence)
                .toList();
    }

    @Test
    void eachConditionWithLevelsOfItsOwnGetsItsOwnCurve() {
        titrate(atp -> "WT", 20, 0);
        titrate(atp -> "mutant", 80, 0);

        assertThat(sentences(ATP))
                .satisfiesExactly(
                        first -> assertThat(first)
                                .contains("in WT: Km = 20 (", "µM and Vmax = 1 (", "6 movies; the level 0"),
                        second -> assertThat(second).contains("in mutant: Km = 80 ("));
    }

    @Test
    void conditionsThatShareLevelsAreToldApartByAnotherColumnOrNotFitted() {
        titrate(atp -> "plain " + atp, 20, 0);
        titrate(atp -> "treated " + atp, 80, 5);

        assertThat(sentences(ATP, DRUG))
                .satisfiesExactly(
                        first -> assertThat(first).contains("in drug_uM 0: Km = 20 ("),
                        second -> assertThat(second).contains("in drug_uM 5: Km = 80 ("),
                        third ->
                                assertThat(third).contains("against drug_uM: Km is not determined: it needs 3 levels"));
        assertThat(sentences(ATP)).singleElement().asString().contains("not determined: different conditions share");
    }

    @Test
    void aMovieWithoutALevelDoesNotSplitTheSeries() {
        titrate(atp -> atp + " µM", 20, 0);
        add("10 µM", Map.of(), 0.5);

        assertThat(sentences(ATP)).singleElement().asString().contains("atp_uM: Km = 20 (");
    }

    @Test
    void aCurveNamesWhatElseVariesAmongItsMovies() {
        titrate(atp -> "WT", 20, 0);
        titrate(atp -> "WT", 30, 5);

        assertThat(sentences(ATP, DRUG).get(0)).contains("12 movies; they differ in drug_uM too");
    }

    @Test
    void aFigureOfEitherSignHasAnIncreaseAndNoRatioInAnyCondition() {
        add("control", Map.of(), 1, 2, 3);
        add("faster", Map.of(), 4, 5, 6, Double.NaN);
        add("backwards", Map.of(), -1, 0, -2);
        add("without", Map.of(), Double.NaN, Double.NaN);
        Comparison comparison = compared();

        Difference faster = comparison.difference(CONTRACTION.key(), "faster");
        assertThat(faster.ratio()).isNaN();
        // t = 3 / √(2/3) with 4 degrees of freedom.
        assertThat(faster.pValue()).isCloseTo(0.02131, within(1e-5));
        assertThat(faster.note()).contains("undefined in 1 movie");
        assertThat(ComparisonText.change(faster)).isEqualTo("+3 (0.733 to 5.27) 1/s");
        assertThat(ComparisonText.change(comparison.difference(CONTRACTION.key(), "backwards")))
                .startsWith("-3 (");
        assertThat(ComparisonText.mean(comparison.reference(), CONTRACTION)).isEqualTo("2 (-0.484 to 4.48)");
        assertThat(comparison.difference(CONTRACTION.key(), "without").pValue()).isNaN();
    }
}
