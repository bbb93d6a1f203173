package myosintracker.refined.states;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import myosintracker.common.RunControl;
import myosintracker.pipeline.Pipeline;
import myosintracker.pipeline.Result;
import myosintracker.pipeline.Settings;
import myosintracker.simulation.Departure;
import myosintracker.simulation.Scene;
import myosintracker.simulation.Scene.Knob;
import myosintracker.simulation.Simulation;
import myosintracker.simulation.TrueSpot;
import myosintracker.statistics.Estimate;
import myosintracker.statistics.Filament;
import myosintracker.statistics.Headline;
import myosintracker.testing.Fixtures;
import myosintracker.testing.TrueTracks;
import myosintracker.testing.Truth;
import myosintracker.track.Measurements;
import myosintracker.track.Motion;
import myosintracker.track.MotionState;
import myosintracker.track.Spot;
import myosintracker.track.Track;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The states of simulated tracks, against their truth. */
class FourStatesTest {
    private static final Settings REFINED = Settings.defaults().with("method", "refined");
    private static final Scene TYPICAL = Scene.typical().sized(384, 384, 150);
    private static final int STRANGERS = 1_000_000;

    private static TrueTracks tracks(Scene scene) {
        return TrueTracks.of(new Simulation(scene, 1), 0.2);
    }

    private static double f1(TrueTracks tracks, Result result, MotionState state, Predicate<TrueSpot> truly) {
        double both = 0;
        double either = 0;
        for (Filament filament : result.statistics().included()) {
            for (int point = 0; point < filament.motion().size(); point++) {
                boolean ours = filament.motion().state(point) == state;
                boolean truth = truly.test(tracks.truth(filament.track(), point));
                both += ours && truth ? 2 : 0;
                either += (ours ? 1 : 0) + (truth ? 1 : 0);
            }
        }
        return both / either;
    }

    /** The motions of further tracks, analysed together with a typical movie's. */
    private static List<Motion> amongTypical(List<Track> strangers) {
        TrueTracks typical = tracks(TYPICAL);
        List<Track> all = new ArrayList<>(typical.tracks());
        strangers.forEach(track -> all.add(new Track(STRANGERS + track.id(), track.spots())));
        return Pipeline.analyse(all, typical.movie(), REFINED, RunControl.DEFAULT).analysis().filaments().stream()
                .map(Filament::motion)
                .filter(motion -> motion.track().id() >= STRANGERS)
                .toList();
    }

    private static double share(List<Motion> motions, MotionState state) {
        return (double) motions.stream()
                        .mapToInt(motion -> motion.points(state))
                        .sum()
                / motions.stream().mapToInt(Motion::size).sum();
    }

    /** With the axis along x, steps of 0.4 px and errors of 0.2 px. */
    private static Track alongX(int id, int frames, double stridePx, double aPx, SplittableRandom random) {
        List<Spot> spots = new ArrayList<>();
        double xPx = 30;
        double yPx = 30 + id;
        for (int frame = 0; frame < frames; frame++) {
            xPx += stridePx + 0.4 * random.nextGaussian();
            yPx += 0.4 * random.nextGaussian();
            spots.add(new Spot(
                    frame,
                    xPx + 0.2 * random.nextGaussian(),
                    yPx + 0.2 * random.nextGaussian(),
                    aPx,
                    2,
                    0.05 * random.nextGaussian(),
                    1,
                    100,
                    false,
                    Measurements.ofFit(12, 0.2, 0.2, 0.05)));
        }
        return new Track(id, spots);
    }

    private static Result analysed(List<Track> tracks) {
        return Pipeline.analyse(tracks, Fixtures.info(400, 400, 150), REFINED, RunControl.DEFAULT);
    }

    @ParameterizedTest
    @CsvSource({"STUCK,0.93", "PAUSES,0.93", "REVERSALS,0.92", "SKEWED,0.93", "SLOWING,0.85", "LAB,0.88"})
    void walkingIsFoundWithItsSpeedAndLeavesDAlone(Departure departure, double leastF1) {
        TrueTracks tracks = tracks(TYPICAL.with(departure));
        Truth truth = Truth.of(tracks.simulation());
        Result result = tracks.analysed(REFINED);
        assertThat(f1(tracks, result, MotionState.PROCESSIVE, TrueSpot::processive))
                .isGreaterThan(leastF1);
        assertThat(result.estimate(Headline.PROCESSIVE_SPEED).value()).isCloseTo(truth.speedUmS(), withinPercentage(6));
        assertThat(result.estimate(Headline.DIFFUSIVITY).value())
                .isCloseTo(truth.diffusivityUm2S(), withinPercentage(15));
        assertThat(result.estimate(Headline.STILL_FRACTION).value()).isCloseTo(truth.stillFraction(), within(0.02));
    }

    @Test
    void stuckFilamentsAreCountedAndLeftOutOfTheDwellTime() {
        TrueTracks tracks = tracks(TYPICAL.with(Knob.STUCK_SHARE, 0.3).with(Knob.PAUSE_SHARE, 0.6));
        Result result = tracks.analysed(REFINED);
        assertThat(f1(tracks, result, MotionState.STILL, TrueSpot::still)).isGreaterThan(0.97);
        assertThat(result.analysis().filaments())
                .allSatisfy(filament -> assertThat(filament.motion().isStuck())
                        .isEqualTo(tracks.truth(filament.track(), 0).shape().stuck()));
        List<Track> free = tracks.tracks().stream()
                .filter(track -> !tracks.truth(track, 0).shape().stuck())
                .toList();
        assertThat(free).hasSizeLessThan(tracks.tracks().size() - 5);
        assertThat(result.estimate(Headline.MEAN_DWELL).value())
                .isCloseTo(
                        Pipeline.analyse(free, tracks.movie(), REFINED, RunControl.DEFAULT)
                                .estimate(Headline.MEAN_DWELL)
                                .value(),
                        within(1e-9));
    }

    @Test
    void aStuckFilamentIsKnownInPiecesAndUnderDrift() {
        TrueTracks tracks = tracks(TYPICAL.with(Departure.STUCK).with(Knob.DRIFT_X_PX_PER_FRAME, 0.1));
        List<Track> pieces = new ArrayList<>();
        for (Track track : tracks.tracks()) {
            if (track.size() == TYPICAL.frames()
                    && tracks.truth(track, 0).shape().stuck()) {
                for (int first = 0; first < track.size(); first += 50) {
                    pieces.add(
                            new Track(STRANGERS + pieces.size(), track.spots().subList(first, first + 47)));
                }
            } else {
                pieces.add(track);
            }
        }
        assertThat(Pipeline.analyse(pieces, tracks.movie(), REFINED, RunControl.DEFAULT)
                        .analysis()
                        .filaments())
                .filteredOn(filament -> filament.track().id() >= STRANGERS)
                .isNotEmpty()
                .allMatch(filament -> filament.motion().isStuck());
    }

    @Test
    void reversalsAndChangesOfStateComeAtTheirRates() {
        TrueTracks tracks = tracks(TYPICAL.with(Departure.REVERSALS, Departure.PAUSES)
                .with(Knob.STRONG_SHARE, 1)
                .with(Knob.PER_MEGAPIXEL, 600));
        Result result = tracks.analysed(REFINED);
        assertThat(result.estimate(Headline.REVERSAL_RATE).value())
                .isCloseTo(Truth.of(tracks.simulation()).reversalsPerS(), withinPercentage(15));
        // Sojourns last 2.5 s, and half of those between runs are still.
        assertThat(result.estimate(Headline.STILL_TO_PROCESSIVE).value()).isCloseTo(0.4, withinPercentage(20));
        assertThat(result.estimate(Headline.DIFFUSIVE_TO_PROCESSIVE).value()).isCloseTo(0.4, withinPercentage(20));
        assertThat(result.estimate(Headline.PROCESSIVE_TO_STILL).value()).isCloseTo(0.2, withinPercentage(20));
        assertThat(result.estimate(Headline.PROCESSIVE_TO_DIFFUSIVE).value()).isCloseTo(0.2, withinPercentage(20));
        assertThat(result.estimate(Headline.STILL_TO_DIFFUSIVE).value()).isLessThan(0.03);
        double right = 0;
        double walking = 0;
        for (Filament filament : result.statistics().included()) {
            for (int point = 0; point < filament.motion().size(); point++) {
                TrueSpot truth = tracks.truth(filament.track(), point);
                double agreement = filament.motion().walkingDirection(point)
                        * truth.direction()
                        * Math.cos(filament.motion().orientationRad(point) - truth.orientationRad());
                right += agreement > 0 ? 1 : 0;
                walking += agreement != 0 ? 1 : 0;
            }
        }
        assertThat(right / walking).isGreaterThan(0.96);
    }

    @ParameterizedTest
    @CsvSource({"0.00048,0.015", "0.004,0.15", "0.0001,0.03"})
    void diffusionOfAnotherKindIsNeitherWalkingNorStill(double diffusivityUm2S, double angularRad2S) {
        Scene other = TYPICAL.with(Knob.SPEED_UM_S, 0)
                .with(Knob.STRONG_SHARE, 1)
                .with(Knob.PER_MEGAPIXEL, 100)
                .with(Knob.DIFFUSIVITY_UM2_S, diffusivityUm2S)
                .with(Knob.ANGULAR_DIFFUSIVITY_RAD2_S, angularRad2S);
        assertThat(share(
                        amongTypical(
                                TrueTracks.of(new Simulation(other, 2), 0.2).tracks()),
                        MotionState.DIFFUSIVE))
                .isGreaterThan(0.96);
    }

    @Test
    void oneWalkerFiveTimesAsFastAsTheRestStillWalks() {
        assertThat(share(amongTypical(List.of(alongX(0, 30, 6, 3.5, new SplittableRandom(1)))), MotionState.PROCESSIVE))
                .isGreaterThan(0.9);
    }

    @Test
    void aLongRestDoesNotRuleOutALaterRun() {
        SplittableRandom random = new SplittableRandom(1);
        List<Spot> spots = IntStream.range(0, 1040)
                .mapToObj(frame -> new Spot(
                        frame,
                        30 + 1.2 * Math.max(0, frame - 1000) + 0.2 * random.nextGaussian(),
                        30 + 0.2 * random.nextGaussian(),
                        3.5,
                        2,
                        0.03 * random.nextGaussian(),
                        1,
                        100,
                        false,
                        Measurements.ofFit(12, 0.2, 0.2, 0.03)))
                .toList();
        List<Track> all = new ArrayList<>(List.of(new Track(STRANGERS, spots)));
        all.addAll(tracks(TYPICAL).tracks());
        Motion motion = new HiddenMarkovSegmenter(all.subList(1, all.size()), Fixtures.info(384, 384, 1040))
                .segment(all, RunControl.DEFAULT)
                .get(0);
        assertThat(motion.points(MotionState.STILL)).isCloseTo(1000, within(5));
        assertThat(motion.processivePoints()).isCloseTo(40, within(3));
    }

    @Test
    void aLoneWalkerIsNotTakenForDrift() {
        Motion motion = analysed(List.of(alongX(0, 25, 1.2, 3.5, new SplittableRandom(1))))
                .analysis()
                .filaments()
                .get(0)
                .motion();
        assertThat(motion.processivePoints()).isEqualTo(25);
    }

    /** A lens can make all beads a little longer in one direction, which may be that of the drift. */
    @ParameterizedTest
    @CsvSource({"2.1,3", "2.1,40", "2.6,40"})
    void driftingBeadsDoNotWalk(double aPx, int beads) {
        SplittableRandom random = new SplittableRandom(1);
        Result result = analysed(IntStream.range(0, beads)
                .mapToObj(id -> alongX(id, 100, 0.5, aPx, random))
                .toList());
        assertThat(result.estimate(Headline.PROCESSIVE_FRACTION).value()).isZero();
        assertThat(result.estimate(Headline.ANGULAR_DIFFUSIVITY).reason().contains("an axis"))
                .isEqualTo(aPx < 2.3);
    }

    @Test
    void theDriftOfParallelBeadsIsSubtractedOnRequest() {
        SplittableRandom random = new SplittableRandom(2);
        List<Track> beads = IntStream.range(0, 40)
                .mapToObj(id -> alongX(id, 100, 0.5, 2.6, random))
                .toList();
        Result result = Pipeline.analyse(
                beads, Fixtures.info(400, 400, 150), REFINED.with("subtract_drift", true), RunControl.DEFAULT);
        assertThat(result.estimate(Headline.DIFFUSIVITY).value())
                .isCloseTo(Math.pow(0.4 * Scene.PIXEL_UM, 2) / (2 * Scene.FRAME_S), withinPercentage(10));
    }

    @Test
    void walkersThatAllGoOneWayAmongParallelDiffusersAreNoDrift() {
        SplittableRandom random = new SplittableRandom(3);
        Result result = analysed(IntStream.range(0, 40)
                .mapToObj(id -> alongX(id, 60, id % 2 * 1.2, 3.5, random))
                .toList());
        assertThat(result.estimate(Headline.PROCESSIVE_FRACTION).value()).isCloseTo(0.5, within(0.02));
        assertThat(result.estimate(Headline.PROCESSIVE_SPEED).value())
                .isCloseTo(1.2 * Scene.PIXEL_UM / Scene.FRAME_S, withinPercentage(4));
    }

    @Test
    void whereNoWalkingIsSeenItsShareHasAnUpperLimit() {
        Scene diffusive = TYPICAL.with(Knob.SPEED_UM_S, 0);
        Estimate many = tracks(diffusive).analysed(REFINED).estimate(Headline.PROCESSIVE_FRACTION);
        assertThat(many.value()).isZero();
        // The limit rises with any chance persistence. Seeds 1 to 41 give 0.052 ± 0.008, with a tail up to 0.083.
        assertThat(many.high()).isBetween(0.005, 0.09);
        assertThat(many.toString()).startsWith("none seen, at most 0.0");
        List<Track> brief = tracks(TYPICAL).tracks().stream()
                .map(track -> new Track(track.id(), track.spots().subList(0, Math.min(3, track.size()))))
                .toList();
        assertThat(analysed(brief).estimate(Headline.PROCESSIVE_FRACTION)).hasToString("none seen, at most 1");
    }

    @Test
    void walkingShowsInFramesTooShortForAStrideToBeSeen() {
        TrueTracks tracks =
                TrueTracks.of(new Simulation(TYPICAL.with(Departure.FAST).sized(200, 200, 800), 1), 0.35);
        assertThat(f1(tracks, tracks.analysed(REFINED), MotionState.PROCESSIVE, TrueSpot::processive))
                .isGreaterThan(0.9);
    }

    @Test
    void theStatesDoNotDependOnTheThreads() {
        TrueTracks tracks = tracks(TYPICAL.with(Departure.LAB).sized(256, 256, 80));
        assertThat(Pipeline.analyse(tracks.tracks(), tracks.movie(), REFINED, RunControl.withThreads(1))
                        .statistics()
                        .rows())
                .isEqualTo(Pipeline.analyse(tracks.tracks(), tracks.movie(), REFINED, RunControl.withThreads(3))
                        .statistics()
                        .rows());
    }
}
