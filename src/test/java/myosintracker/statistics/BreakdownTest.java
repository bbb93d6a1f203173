package myosintracker.statistics;

import static myosintracker.testing.Fixtures.spot;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import myosintracker.movie.MovieInfo;
import myosintracker.pipeline.Settings;
import myosintracker.published.PublishedEstimators;
import myosintracker.published.PublishedParts;
import myosintracker.simulation.Scene;
import myosintracker.simulation.Scene.Knob;
import myosintracker.simulation.Simulation;
import myosintracker.statistics.curves.LagCurves;
import myosintracker.statistics.dwell.Landings;
import myosintracker.statistics.resampling.Bootstrap;
import myosintracker.statistics.resampling.Draws;
import myosintracker.testing.TrueTracks;
import myosintracker.track.Exclusion;
import myosintracker.track.Measurements;
import myosintracker.track.Selection;
import myosintracker.track.Spot;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BreakdownTest {
    private static Statistics published(List<Filament> filaments) {
        return Filaments.statistics(filaments, new PublishedEstimators());
    }

    private static List<TimeWindow> windows(Landings landings) {
        return published(landings.filmed(Landings.movie(0.2, 24), 1)).windows();
    }

    private static void assertFinds(Estimate estimate, double truth) {
        assertThat(estimate.standardError()).isLessThan(0.15 * truth);
        assertThat(estimate.value()).isCloseTo(truth, within(3 * estimate.standardError()));
    }

    /** Of frames 20 to 29, the first window of 25 frames has 4 at risk and no ending, and the second has 5 and the ending. */
    @Test
    void aTrackCountsInEachWindowWithWhatItDoesThere() {
        List<Filament> filaments = new ArrayList<>(Filaments.thrice(Filaments.stay(5, 3)));
        filaments.addAll(Filaments.thrice(Filaments.of(
                "PPPPPP",
                Filaments.of(10, k -> spot(20 + k, 50 + k * k / 4.0, 50)).track())));

        List<TimeWindow> windows = published(filaments).windows();

        assertThat(windows).extracting(TimeWindow::startS).containsExactly(0.0, 6.25, 12.5, 18.75);
        assertThat(windows.subList(0, 2))
                .extracting(
                        window -> window.figures().get(Headline.MEAN_DWELL).value(),
                        window -> window.figures()
                                .get(Headline.PROCESSIVE_FRACTION)
                                .value(),
                        window ->
                                window.figures().get(Headline.PROCESSIVE_SPEED).value())
                .containsExactly(tuple(0.25 * (2 + 4 + 1), 5 / 8.0, 2.5), tuple(0.25 * (5 + 1), 1 / 5.0, 5.5));
        assertThat(windows.get(2).figures().values()).noneMatch(Estimate::isDefined);
    }

    /** Events last a third of a window, so that giving each to the window of its start or its end would bend this. */
    @Test
    void aSteadyMovieIsLevelToItsEnds() {
        for (TimeWindow window : windows(Landings.steady(1.5, 2, 2, 0))) {
            assertFinds(window.figures().get(Headline.MEAN_DWELL), 0.2 * (1 - 1 / Math.expm1(-0.1)));
            assertFinds(window.figures().get(Headline.MEAN_LIFETIME), 2);
            assertFinds(window.figures().get(Headline.LANDING_RATE), 1.5);
        }
    }

    @Test
    void aLifetimeThatGrowsShowsAndIsNotTakenForMoreLandings() {
        List<TimeWindow> windows = windows(new Landings(2, 0.25, 0.25, 0, timeS -> timeS < 12 ? 1 : 0.25));

        assertFinds(windows.get(0).figures().get(Headline.MEAN_LIFETIME), 0.25);
        assertFinds(windows.get(3).figures().get(Headline.MEAN_LIFETIME), 1);
        assertFinds(windows.get(3).figures().get(Headline.MEAN_DWELL), 0.2 * (1 - 1 / Math.expm1(-0.2)));
        assertFinds(windows.get(0).figures().get(Headline.LANDING_RATE), 2);
        assertFinds(windows.get(3).figures().get(Headline.LANDING_RATE), 2);
    }

    @ParameterizedTest
    @ValueSource(strings = {"paper", "refined"})
    void aFallingSpeedShowsBesideASteadyRotation(String method) {
        Scene scene = Scene.typical()
                .sized(400, 400, 160)
                .with(Knob.SPEED_UM_S, 0.4)
                .with(Knob.SPEED_SPREAD, 0)
                .with(Knob.FINAL_SPEED_RATIO, 0.5);

        Statistics statistics = TrueTracks.of(new Simulation(scene, 1), 0.1)
                .analysed(Settings.defaults().with("method", method).with("time_windows", 2))
                .statistics();

        List<TimeWindow> windows = statistics.windows();
        assertThat(windows.get(0).figures().get(Headline.PROCESSIVE_SPEED).value())
                .isCloseTo(0.35, withinPercentage(15));
        assertThat(windows.get(1).figures().get(Headline.PROCESSIVE_SPEED).value())
                .isCloseTo(0.25, withinPercentage(15));
        for (TimeWindow window : windows) {
            assertFinds(
                    window.figures().get(Headline.ANGULAR_DIFFUSIVITY),
                    statistics.estimate(Headline.ANGULAR_DIFFUSIVITY).value());
        }
    }

    /** A line through k² at k = 1 to 4 has the slope 5; a step is 0.5 µm. */
    @Test
    void thePublishedDiffusivityOfAPartIsThatOfItsPairs() {
        List<Filament> walkers = Filaments.thrice(Filaments.of(20, k -> spot(k, 50 + Math.min(k, 12), 50)));

        assertThat(PublishedParts.diffusivity(
                                LagCurves.Curve.MSD, Bootstrap.ofPart(walkers, new Span(0, 10), new Draws(1)), 4, 0.25)
                        .estimate()
                        .value())
                .isCloseTo(5 * 0.25 / 0.25 / 4, within(1e-12));
    }

    /** Half of the filaments have the mass 100, and half 200; each spot measures it with an error. */
    private static List<SizeClass> byMass(double error, DoubleUnaryOperator lifetimeFrames) {
        SplittableRandom random = new SplittableRandom(1);
        MovieInfo movie = Filaments.MOVIE.withFrames(1000);
        List<Filament> filaments = new ArrayList<>();
        for (int i = 0; i < 1800; i++) {
            double mass = 100 * (1 + i % 2);
            int frames = 2 + (int) (random.nextExponential() * lifetimeFrames.applyAsDouble(mass));
            Filament filament = Filaments.of(
                    frames,
                    k -> new Spot(
                            1 + k, 50, 50, 4, 2, 0, 1, mass + error * random.nextGaussian(), false, Measurements.NONE));
            filaments.add(new Filament(filament.motion(), Filaments.INCLUDED, movie));
        }
        return published(filaments).sizeClasses();
    }

    @Test
    void heavierFilamentsAreSeenToStayLongerAndEqualSizesMakeOneClass() {
        List<SizeClass> classes = byMass(0, mass -> mass / 25);

        assertThat(classes)
                .extracting(SizeClass::sortedBy, SizeClass::number, SizeClass::lengthUm)
                .containsExactly(tuple(Size.LENGTH, 0, 6.0), tuple(Size.MASS, 0, 6.0), tuple(Size.MASS, 1, 6.0));
        assertThat(classes.get(2).integratedContrast()).isEqualTo(200);
        assertFinds(classes.get(1).figures().get(Headline.MEAN_DWELL), 0.25 * (1 - 1 / Math.expm1(-1 / 4.0)));
        assertFinds(classes.get(2).figures().get(Headline.MEAN_DWELL), 0.25 * (1 - 1 / Math.expm1(-1 / 8.0)));
    }

    @Test
    void noiseInTheMassMakesNoDependenceAndStretchesNoAxis() {
        assertThat(byMass(60, mass -> 8).subList(1, 7)).allSatisfy(part -> {
            assertFinds(part.figures().get(Headline.MEAN_DWELL), 0.25 * (1 - 1 / Math.expm1(-1 / 8.0)));
            assertThat(part.integratedContrast()).isBetween(95.0, 205.0);
        });
    }

    /** Wilson's interval for 2 of 10 is 0.0567 to 0.5098. */
    @Test
    void overlapEndingsAreCountedByDwellTimeAndLeftOutOfASecondMean() {
        Selection overlapping = new Selection(Exclusion.NONE, false, true);
        List<Filament> filaments = new ArrayList<>(Collections.nCopies(8, Filaments.stay(1, 3)));
        filaments.addAll(
                Collections.nCopies(2, new Filament(Filaments.stay(1, 4).motion(), overlapping, Filaments.MOVIE)));
        filaments.addAll(Collections.nCopies(4, Filaments.stay(1, 9)));

        Overlaps overlaps = published(filaments).overlaps();

        assertThat(overlaps.classes())
                .extracting(
                        Overlaps.DwellClass::shortestS,
                        Overlaps.DwellClass::longestS,
                        Overlaps.DwellClass::meanDwellS,
                        part -> part.share().value())
                .containsExactly(tuple(0.75, 1.0, 0.8, 0.2), tuple(2.25, 4.0, 2.25, 0.0));
        assertThat(overlaps.classes().get(0).share().low()).isCloseTo(0.0567, within(1e-4));
        assertThat(overlaps.classes().get(0).share().high()).isCloseTo(0.5098, within(1e-4));
        assertThat(overlaps.meanDwellWithoutS().value()).isEqualTo(1.25);
        assertThat(overlaps.dwellsWithoutS().total()).isEqualTo(12);
    }
}
