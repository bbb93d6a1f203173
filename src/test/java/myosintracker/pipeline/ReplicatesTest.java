package myosintracker.pipeline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import myosintracker.common.RunControl;
import myosintracker.compare.Covariate;
import myosintracker.pipeline.Comparison.Replicate;
import myosintracker.settings.Setting;
import myosintracker.statistics.Headline;
import myosintracker.testing.Fixtures;
import myosintracker.track.Track;
import org.junit.jupiter.api.Test;

class ReplicatesTest {
    private static final String DWELL = Headline.MEAN_DWELL.key();
    private static final Reading SHORT = movie(5, 5, 5);
    private static final Reading MEDIUM = movie(10, 10, 10);
    private static final Reading LONG = movie(30, 30, 30);
    private static final Settings USUAL = SHORT.replicate().settings();

    /** A movie of 0.2 s a frame, with one track of each length. */
    private static Reading movie(int... lengthsFrames) {
        List<Track> tracks = IntStream.of(lengthsFrames)
                .mapToObj(frames -> Fixtures.along(new double[frames]))
                .toList();
        Result result = Pipeline.analyse(tracks, Fixtures.info(100, 100, 100), Settings.defaults(), RunControl.DEFAULT);
        return Reading.of(
                Replicate.listed("movie", "control", new Comparison.Origin("movie", "", Map.of()), result.settings()),
                result,
                1);
    }

    private static Reading as(
            Reading of, String movie, String condition, Settings settings, Map<String, Double> numbers) {
        return new Reading(
                new Replicate(
                        movie + settings.hashCode(),
                        condition,
                        new Comparison.Origin(movie, "", numbers),
                        settings,
                        of.replicate().figures(),
                        of.replicate().profiles(),
                        of.replicate().warnings()),
                of.evidence());
    }

    private static Reading as(Reading of, String movie, String condition, Settings settings) {
        return as(of, movie, condition, settings, Map.of());
    }

    private static Comparison compared(Reading... results) {
        return compared(List.of(results), List.of());
    }

    private static Comparison compared(List<Reading> results, List<Covariate> covariates) {
        List<Replicate> listed = results.stream().map(Reading::replicate).toList();
        return new Comparison(
                listed, one -> results.get(listed.indexOf(one)), listed.get(0).condition(), covariates, List.of());
    }

    /** The movies' mean dwell times are 1, 2 and 6 s. The last has too few tracks for one. */
    @Test
    void theSpreadIsTheStandardDeviationOfTheMoviesThatHaveTheFigure() {
        Comparison comparison = compared(
                as(SHORT, "1", "a", USUAL),
                as(MEDIUM, "2", "a", USUAL),
                as(LONG, "3", "a", USUAL),
                as(movie(90), "4", "a", USUAL));
        Comparison.Condition condition = comparison.reference();

        assertThat(condition.replicateSpread(Headline.MEAN_DWELL)).isCloseTo(Math.sqrt(7), within(1e-9));
        assertThat(condition.pooled(Headline.MEAN_DWELL).value()).isCloseTo((3 + 6 + 18 + 18) / 10.0, within(1e-9));
        assertThat(condition.mean(Headline.MEAN_DWELL).value()).isCloseTo(Math.cbrt(12), within(1e-9));
    }

    @Test
    void oneMovieHasNoSpread() {
        assertThat(compared(SHORT).reference().replicateSpread(Headline.MEAN_DWELL))
                .isNaN();
    }

    @Test
    void separatePartsOfAMovieArePooledAndOverlappingOnesCountOnce() {
        Settings left = USUAL.with(Setting.ROI, "0,0,50,100");
        Comparison comparison = compared(
                as(SHORT, "m", "a", left.with(Setting.LAST_FRAME, 49)),
                as(MEDIUM, "m", "a", left.with(Setting.FIRST_FRAME, 50)),
                as(LONG, "m", "a", USUAL.with(Setting.ROI, "50,0,50,100")),
                as(LONG, "m", "a", USUAL.with(Setting.ROI, "40,0,20,20")));

        assertThat(comparison.results()).map(comparison::counts).containsExactly(true, true, true, false);
        assertThat(comparison.reference().figures(Headline.MEAN_DWELL)).containsExactly(new double[] {3}, within(1e-9));
    }

    @Test
    void onlyTheConditionsThatDifferInASettingAreFlagged() {
        Comparison comparison = compared(
                as(SHORT, "1", "a", USUAL),
                as(
                        MEDIUM,
                        "2",
                        "alike",
                        USUAL.with(Setting.FRAME_INTERVAL, 0.201).with(Setting.MAX_GAP, 5)),
                as(LONG, "3", "slower", USUAL.with(Setting.FRAME_INTERVAL, 0.4)),
                as(LONG, "4", "slower", USUAL));

        assertThat(comparison.difference(DWELL, "alike").doubts()).doesNotContain("settings_differ");
        assertThat(comparison.difference(DWELL, "slower").doubts()).contains("settings_differ");
        assertThat(comparison.difference(DWELL, "slower").differingSettings()).containsExactly(Setting.FRAME_INTERVAL);
        assertThat(comparison.difference("mean_lifetime_s", "slower").doubts()).doesNotContain("settings_differ");
        assertThat(comparison.conditions().get(2).pooled(Headline.DIFFUSIVITY).isDefined())
                .isFalse();
        Comparison mixed = compared(as(SHORT, "1", "a", USUAL), as(LONG, "2", "a", USUAL.with("method", "refined")));
        assertThat(mixed.reference().pooled(Headline.MEAN_DWELL).isDefined()).isFalse();
        assertThat(mixed.doubts(mixed.reference(), Headline.MEAN_DWELL))
                .anyMatch(doubt -> doubt.key().equals("method_differs"));
    }

    @Test
    void aTrendHoldsAnotherFactorFixedOrSaysThatItCannot() {
        List<Covariate> factors = List.of(
                new Covariate("atp", "atp", new double[] {1, 10}), new Covariate("salt", "salt", new double[] {0, 1}));
        Reading first = as(SHORT, "1", "a", USUAL, Map.of("atp", 1.0, "salt", 0.0));
        Reading second = as(MEDIUM, "2", "b", USUAL, Map.of("atp", 10.0, "salt", 0.0));
        Reading third = as(MEDIUM, "3", "c", USUAL, Map.of("atp", 1.0, "salt", 1.0));
        Reading fourth = as(LONG, "4", "d", USUAL, Map.of("atp", 10.0, "salt", 1.0));
        Trend crossed = compared(List.of(first, second, third, fourth), factors).trend(DWELL, "atp");
        List<Reading> together = List.of(
                first,
                as(MEDIUM, "5", "a", USUAL, first.replicate().origin().numbers()),
                fourth,
                as(MEDIUM, "6", "d", USUAL, fourth.replicate().origin().numbers()));

        assertThat(crossed.ratio()).isCloseTo(Math.sqrt(2 * 3), within(1e-9));
        assertThat(crossed.dependence().freedom()).isEqualTo(1);
        assertThat(crossed.note()).isEqualTo("with salt held fixed");
        assertThat(compared(together, factors).trend(DWELL, "atp").note()).isEqualTo("may be due to salt");
    }

    @Test
    void dilutionsGoByTenfoldOrWithZeroByLevelAndAllElseByARoundStep() {
        assertThat(new Covariate("ATP", "ATP", new double[] {10, 30, 100}).step())
                .isEqualTo("tenfold");
        assertThat(new Covariate("ATP", "ATP", new double[] {100, 0, 10}).steps(100))
                .isEqualTo(2);
        assertThat(new Covariate("ATP", "ATP", new double[] {0, 100}).step()).isEqualTo("100");
        assertThat(new Covariate("ATP", "ATP", new double[] {10, 40, 70, 100}).step())
                .isEqualTo("10");
        assertThat(new Covariate("t", "minutes", new double[] {1, 5, 30}).step())
                .isEqualTo("10");
        assertThat(new Covariate("T", "°C", new double[] {-4, -1}).step()).isEqualTo("1");
    }
}
