package myosintracker.checks.tracks;

import static myosintracker.checks.Verdicts.PAPER;
import static myosintracker.checks.Verdicts.REFINED;
import static myosintracker.checks.Verdicts.assertFails;
import static myosintracker.checks.Verdicts.assertPasses;
import static myosintracker.checks.Verdicts.measured;
import static myosintracker.statistics.Headline.ANGULAR_DIFFUSIVITY;
import static myosintracker.statistics.Headline.DIFFUSIVITY;
import static myosintracker.statistics.Headline.MEAN_DWELL;
import static myosintracker.statistics.Headline.PROCESSIVE_FRACTION;
import static myosintracker.statistics.Headline.PROCESSIVE_SPEED;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import myosintracker.checks.Warning;
import myosintracker.common.Angles;
import myosintracker.common.RunControl;
import myosintracker.common.Wording;
import myosintracker.pipeline.Pipeline;
import myosintracker.pipeline.Result;
import myosintracker.pipeline.Settings;
import myosintracker.results.Summary;
import myosintracker.simulation.Departure;
import myosintracker.simulation.Scene;
import myosintracker.simulation.Scene.Knob;
import myosintracker.simulation.Simulation;
import myosintracker.statistics.Headline;
import myosintracker.testing.Fixtures;
import myosintracker.testing.TrueTracks;
import myosintracker.track.Measurement;
import myosintracker.track.Spot;
import myosintracker.track.Track;
import org.junit.jupiter.api.Test;

/** The checks on tracks, each against true tracks with one known fault. */
class TrackChecksTest {
    private static final Scene SCENE = Scene.typical().sized(320, 320, 160);
    private static final Scene DIFFUSIVE = SCENE.with(Knob.SPEED_UM_S, 0);
    private static final double ERROR_PX = 0.2;

    private static List<Track> tracks(Scene scene) {
        return TrueTracks.of(new Simulation(scene, 1), ERROR_PX).tracks();
    }

    private static Result analysed(Scene scene, Settings settings) {
        return TrueTracks.of(new Simulation(scene, 1), ERROR_PX).analysed(settings);
    }

    private static Result analysed(List<Track> tracks, Settings settings) {
        return Pipeline.analyse(
                tracks, Fixtures.info(SCENE.widthPx(), SCENE.heightPx(), SCENE.frames()), settings, RunControl.DEFAULT);
    }

    private static Result changed(Scene scene, Settings settings, BiFunction<Track, Spot, Spot> change) {
        return analysed(
                tracks(scene).stream()
                        .map(track -> new Track(
                                track.id(),
                                track.spots().stream()
                                        .map(spot -> change.apply(track, spot))
                                        .toList()))
                        .toList(),
                settings);
    }

    private static Spot posed(Spot spot, double dxPx, double dyPx, double axisRad) {
        return new Spot(
                spot.frame(),
                spot.xPx() + dxPx,
                spot.yPx() + dyPx,
                spot.aPx(),
                spot.bPx(),
                axisRad,
                1,
                100,
                false,
                spot.measurements());
    }

    private static Spot shaped(Spot spot, double aPx, double bPx, boolean blended) {
        return new Spot(
                spot.frame(), spot.xPx(), spot.yPx(), aPx, bPx, spot.axisRad(), 1, 100, blended, spot.measurements());
    }

    /** Each track in pieces, with a new one from each spot for which {@code begins} holds. */
    private static List<Track> cut(Predicate<Spot> begins) {
        List<Track> pieces = new ArrayList<>();
        for (Track track : tracks(SCENE)) {
            int from = 0;
            for (int point = 1; point <= track.size(); point++) {
                if (point == track.size() || begins.test(track.spot(point))) {
                    pieces.add(new Track(pieces.size(), track.spots().subList(from, point)));
                    from = point;
                }
            }
        }
        return pieces;
    }

    @Test
    void aCleanSamplePassesEveryCheckOfTheRefinedMethod() {
        Result result = analysed(SCENE, REFINED);
        assertThat(result.warnings()).isEmpty();
        assertPasses(
                result,
                "drift",
                "shake",
                "stage_jump",
                "noise_memory",
                "excess_scatter",
                "msd_bend",
                "msad_bend",
                "round_objects",
                "fast_turning",
                "low_signal",
                "broken_tracks",
                "crowding",
                "much_excluded",
                "misfit_steps",
                "unseen_walking",
                "weak_walking",
                "short_movie",
                "unknown_size");
    }

    @Test
    void thePublishedMethodWarnsOfASparseSampleOnlyThatItsMsdHoldsWalking() {
        Result result = analysed(Scene.typical().sized(900, 900, 400).with(Knob.PER_MEGAPIXEL, 40), PAPER);
        assertThat(Warning.keys(result.warningValues())).containsExactly("msd_bend");
        assertFails(result, "msd_bend", DIFFUSIVITY, MEAN_DWELL, PROCESSIVE_SPEED);
        assertPasses(result, "assumed_diffusivity", "chance_walking", "inflated_speed", "unfinished_tracks", "drift");
    }

    @Test
    void runsThatDiffusionMakesAreDoubted() {
        Result result = analysed(DIFFUSIVE.sized(500, 500, 200), PAPER);
        assertFails(result, "chance_walking", PROCESSIVE_SPEED, DIFFUSIVITY);
        assertThat(measured(result, "chance_walking", "fraction_by_chance")
                        / result.estimate(PROCESSIVE_FRACTION).value())
                .isBetween(0.4, 2.5);
        assertPasses(result, "msd_bend", "assumed_diffusivity");
    }

    @Test
    void thePublishedMethodsOwnBiasesAreDoubted() {
        assertFails(
                analysed(SCENE, PAPER.with("diffusivity", 0.002)),
                "assumed_diffusivity",
                PROCESSIVE_FRACTION,
                DIFFUSIVITY);
        assertFails(analysed(SCENE, PAPER.with("diffusivity", 0.0001)), "assumed_diffusivity", PROCESSIVE_FRACTION);
        assertFails(
                analysed(SCENE.with(Knob.SPEED_UM_S, 0.08), PAPER), "inflated_speed", PROCESSIVE_SPEED, DIFFUSIVITY);
        assertFails(analysed(SCENE.with(Knob.FRAMES, 40), PAPER), "unfinished_tracks", MEAN_DWELL, DIFFUSIVITY);
    }

    @Test
    void aSteadyDriftDoubtsDUntilItIsSubtracted() {
        Scene drifting = SCENE.with(Knob.DRIFT_X_PX_PER_FRAME, 0.15);
        Result result = analysed(drifting, REFINED.with("subtract_drift", false));
        assertFails(result, "drift", DIFFUSIVITY, PROCESSIVE_SPEED, MEAN_DWELL);
        assertThat(measured(result, "drift", "steady_step_px")).isCloseTo(0.15, within(0.03));
        assertPasses(result, "shake", "stage_jump");
        assertPasses(analysed(drifting, REFINED.with("subtract_drift", true)), "drift");
        assertPasses(analysed(drifting, REFINED), "drift");
    }

    @Test
    void aDriftThatTurnsBackIsFoundAndSoIsWhatSubtractingLeaves() {
        BiFunction<Track, Spot, Spot> swaying =
                (track, spot) -> posed(spot, 1.5 * Math.sin(spot.frame() * Math.PI / 8), 0, spot.axisRad());
        assertFails(changed(SCENE, PAPER, swaying), "drift", PROCESSIVE_SPEED);
        Result subtracted = changed(SCENE, REFINED.with("subtract_drift", true), swaying);
        assertFails(subtracted, "drift", DIFFUSIVITY);
        assertThat(subtracted.doubts(DIFFUSIVITY.key()).get("drift")).contains("Even with", "changes its course");
    }

    @Test
    void walkingOneWayOnParallelFibresIsNoDrift() {
        Result result = analysed(
                IntStream.range(0, 40)
                        .mapToObj(id -> {
                            SplittableRandom random = new SplittableRandom(id);
                            return new Track(
                                    id,
                                    IntStream.range(id, id + 60)
                                            .mapToObj(frame -> Fixtures.spot(
                                                    frame,
                                                    20 + 2.0 * (frame - id),
                                                    20 + 7 * id + 0.2 * random.nextGaussian()))
                                            .toList());
                        })
                        .toList(),
                PAPER);
        assertPasses(result, "drift", "shake");
    }

    @Test
    void aShakeIsMeasuredAndIsNoDrift() {
        Result result = analysed(SCENE.with(Departure.SHAKE), REFINED);
        assertFails(result, "shake", DIFFUSIVITY, ANGULAR_DIFFUSIVITY, MEAN_DWELL);
        assertThat(measured(result, "shake", "shake_px")).isCloseTo(0.4, within(0.06));
        assertPasses(result, "drift", "stage_jump", "excess_scatter");
    }

    @Test
    void aShortJumpDoubtsDAndALongOneTheDwellTime() {
        assertFails(analysed(SCENE.with(Knob.JUMP_PX, 3), PAPER), "stage_jump", DIFFUSIVITY, MEAN_DWELL);
        Result cut = analysed(cut(spot -> spot.frame() == 80), PAPER);
        assertFails(cut, "stage_jump", MEAN_DWELL, DIFFUSIVITY);
        assertThat(cut.doubts(MEAN_DWELL.key()).get("stage_jump")).contains("after frame 79");
    }

    @Test
    void tracksThatBreakAreCounted() {
        SplittableRandom random = new SplittableRandom(1);
        Result result = analysed(cut(spot -> random.nextDouble() < 0.04), PAPER);
        assertFails(result, "broken_tracks", MEAN_DWELL, DIFFUSIVITY);
        double shortfall = 1
                - result.estimate(MEAN_DWELL).value()
                        / analysed(SCENE, PAPER).estimate(MEAN_DWELL).value();
        assertThat(measured(result, "broken_tracks", "share_of_endings_that_are_breaks"))
                .isCloseTo(shortfall, within(0.08));
    }

    @Test
    void aTetherOrAFlowBendsTheMsd() {
        Result tethered = analysed(SCENE.with(Departure.TETHERED), REFINED);
        assertFails(tethered, "msd_bend", DIFFUSIVITY, ANGULAR_DIFFUSIVITY, PROCESSIVE_SPEED);
        assertPasses(tethered, "msad_bend");
        // Each filament has a course of its own, so that none is shared.
        Result flowing = changed(DIFFUSIVE, REFINED, (track, spot) -> {
            double travelPx = 0.3 * (spot.frame() - track.frame(0));
            return posed(spot, travelPx * Math.cos(track.id()), travelPx * Math.sin(track.id()), spot.axisRad());
        });
        assertFails(flowing, "msd_bend", DIFFUSIVITY);
    }

    @Test
    void aSteadyTurnBendsTheMsad() {
        Result result = changed(
                DIFFUSIVE,
                REFINED,
                (track, spot) -> posed(spot, 0, 0, Angles.wrapAxis(spot.axisRad() + 0.2 * spot.frame())));
        assertFails(result, "msad_bend", ANGULAR_DIFFUSIVITY, DIFFUSIVITY);
    }

    @Test
    void errorsThatLastAreDoubted() {
        Result result = TrueTracks.of(new Simulation(SCENE, 1), 0.6, 0.03)
                .lasting(0.9, 2)
                .analysed(REFINED);
        assertFails(result, "noise_memory", DIFFUSIVITY, ANGULAR_DIFFUSIVITY);
    }

    @Test
    void stepsThatAreMostlyErrorDoubtD() {
        assertFails(
                TrueTracks.of(new Simulation(SCENE, 1), 0.8, 0.03).analysed(REFINED),
                "small_steps",
                DIFFUSIVITY,
                MEAN_DWELL);
        assertPasses(analysed(SCENE, REFINED), "small_steps");
    }

    @Test
    void scatterBeyondTheStatedErrorsIsDoubted() {
        SplittableRandom random = new SplittableRandom(1);
        Result result = changed(
                SCENE,
                REFINED,
                (track, spot) -> posed(spot, 0.4 * random.nextGaussian(), 0.4 * random.nextGaussian(), spot.axisRad()));
        assertFails(result, "excess_scatter", DIFFUSIVITY, MEAN_DWELL);
    }

    @Test
    void roundObjectsHaveNoAngularDiffusivity() {
        assertFails(
                changed(SCENE, PAPER, (track, spot) -> shaped(spot, 2.1, 2, false)),
                "round_objects",
                ANGULAR_DIFFUSIVITY,
                PROCESSIVE_SPEED);
        assertFails(
                changed(SCENE, REFINED, (track, spot) -> shaped(spot, 2.1, 2, false)),
                "round_objects",
                PROCESSIVE_FRACTION,
                MEAN_DWELL);
    }

    @Test
    void anAxisThatTurnsTooFastIsDoubted() {
        assertFails(
                analysed(SCENE.with(Knob.ANGULAR_DIFFUSIVITY_RAD2_S, 2), PAPER),
                "fast_turning",
                ANGULAR_DIFFUSIVITY,
                DIFFUSIVITY);
    }

    @Test
    void filamentsNearTheDetectionLimitDoubtTheCountButNotWhatTheBrighterOnesConfirm() {
        Result some = changed(
                SCENE,
                REFINED,
                (track, spot) -> track.id() % 3 > 0 ? spot : spot.with(List.of(Measurement.ACROSS_ERROR_PX), 0.35));

        assertFails(some, "low_signal", Headline.LANDING_RATE, DIFFUSIVITY, MEAN_DWELL, PROCESSIVE_SPEED);
    }

    @Test
    void filamentsThatAreAllNearTheDetectionLimitAreDoubted() {
        assertFails(
                TrueTracks.of(new Simulation(SCENE, 1), 0.35).analysed(REFINED), "low_signal", DIFFUSIVITY, MEAN_DWELL);
    }

    @Test
    void aFigureThatTheFaintTracksMoveIsDoubtedWithItsSize() {
        Result result = changed(
                SCENE,
                REFINED,
                (track, spot) -> track.id() % 3 > 0
                        ? spot
                        : posed(spot, 0, 0, Angles.wrapAxis(2 * spot.axisRad()))
                                .with(List.of(Measurement.ACROSS_ERROR_PX), 0.35));

        assertFails(result, "low_signal", ANGULAR_DIFFUSIVITY, MEAN_DWELL, PROCESSIVE_SPEED);
        assertThat(result.doubts(ANGULAR_DIFFUSIVITY.key()).get("low_signal"))
                .containsPattern("Dθ may be [0-9.]+% too high");
    }

    @Test
    void overlapsAndExclusionsAreDoubtedWhereTheyAreMany() {
        assertFails(
                changed(SCENE, REFINED, (track, spot) -> shaped(spot, 3.5, 2, spot.frame() % 10 > 1)),
                "crowding",
                ANGULAR_DIFFUSIVITY);
        assertFails(
                changed(SCENE, PAPER, (track, spot) -> shaped(spot, track.id() % 2 == 0 ? 30 : 3.5, 2, false)),
                "much_excluded",
                MEAN_DWELL);
    }

    @Test
    void hopsFitNoState() {
        SplittableRandom random = new SplittableRandom(1);
        Result result = changed(
                SCENE, REFINED, (track, spot) -> posed(spot, random.nextDouble() < 0.04 ? 5 : 0, 0, spot.axisRad()));
        assertFails(result, "misfit_steps", DIFFUSIVITY, MEAN_DWELL);
    }

    @Test
    void noWalkingComesWithWhatCouldNotHaveBeenSeen() {
        Result result = analysed(DIFFUSIVE, REFINED);
        assertThat(Warning.keys(result.warningValues())).containsExactly("unseen_walking");
        assertFails(result, "unseen_walking", PROCESSIVE_FRACTION, DIFFUSIVITY);
        assertThat(measured(result, "unseen_walking", "slowest_detectable_um_s"))
                .isBetween(0.005, 0.05);
        assertThat(Summary.text(result, Wording.FLAGS))
                .containsPattern("none seen, at most [0-9.]+ \\[doubted: unseen_walking]");
    }

    @Test
    void slowWalkingIsWeaklyDetermined() {
        assertFails(
                analysed(SCENE.with(Knob.SPEED_UM_S, 0.055), REFINED), "weak_walking", PROCESSIVE_FRACTION, MEAN_DWELL);
    }
}
