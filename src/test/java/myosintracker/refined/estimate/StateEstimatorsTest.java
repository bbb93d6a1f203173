package myosintracker.refined.estimate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import myosintracker.movie.Calibration;
import myosintracker.movie.MovieInfo;
import myosintracker.refined.states.Models;
import myosintracker.refined.states.Persistence;
import myosintracker.statistics.Descriptives;
import myosintracker.statistics.Estimate;
import myosintracker.statistics.Filament;
import myosintracker.statistics.Filaments;
import myosintracker.statistics.Headline;
import myosintracker.statistics.dwell.Survival;
import myosintracker.track.Motion;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The refined figures of tracks whose states are given. A stride of 1 px is 2 µm/s. */
class StateEstimatorsTest {
    private static Filament filament(Motion motion) {
        return new Filament(motion, Filaments.INCLUDED, Filaments.MOVIE);
    }

    private static Filament at(String letters, IntUnaryOperator frames, double... xsPx) {
        return filament(Models.motion(
                letters, Models.track(xsPx.length, k -> Models.rod(frames.applyAsInt(k), xsPx[k], 100, 0, 0.1))));
    }

    private static Filament at(String letters, double... xsPx) {
        return at(letters, point -> 1 + point, xsPx);
    }

    private static Estimate estimate(Headline headline, List<Filament> filaments) {
        Descriptives tracks = new Descriptives(filaments, List.of(), Filaments.FRAME_S, Filaments.RULES);
        return new RefinedEstimators(Double.NaN, false)
                .estimate(tracks, Filaments.RULES).figures().stream()
                        .filter(figure -> figure.headline() == headline)
                        .findFirst()
                        .orElseThrow()
                        .evidence()
                        .estimate();
    }

    private static double value(Headline headline, Filament filament) {
        return estimate(headline, Filaments.thrice(filament)).value();
    }

    private static double strideOf(Filament filament) {
        return value(Headline.PROCESSIVE_SPEED, filament) / 2;
    }

    @Test
    void theSpeedLeavesOutTheEndsOfRunsButNotThoseOfTracks() {
        assertThat(strideOf(at("DFFFFD", 50, 51, 56, 58, 61, 68, 69))).isCloseTo(2.5, within(1e-6));
        assertThat(strideOf(at("FFBD", 50, 51, 53, 47))).isCloseTo(3, within(1e-6));
        assertThat(strideOf(at("FFf", 50, 51, 53, 57))).isCloseTo((1 + 0.75 * 6) / 2.5, within(1e-6));
    }

    /** Spots within 12 px of the border are cut. */
    @Test
    void theSpeedSpansGapsAndLeavesOutCutSpots() {
        assertThat(strideOf(at("F", point -> point * point, 50, 51, 56))).isCloseTo(1.5, within(1e-6));
        assertThat(strideOf(at("FFBB", 10, 15, 17, 14, 10))).isCloseTo(2.5, within(1e-6));
    }

    /** Runs of 3 px and of 4 px. If the last spot is in the last frame, the second is seen for 1 px and does not end. */
    @ParameterizedTest
    @CsvSource({"1,3.5", "94,4"})
    void theRunLengthIsTheWatchedDistanceOverTheEndsSeen(int firstFrame, double lengthPx) {
        assertThat(value(Headline.RUN_LENGTH, at("FFDBB", point -> firstFrame + point, 50, 51, 53, 55, 54, 51)))
                .isCloseTo(0.5 * lengthPx, within(1e-6));
    }

    @ParameterizedTest
    @CsvSource({"PROCESSIVE_SPEED,3", "RUN_LENGTH,3", "REVERSAL_RATE,3", "DIFFUSIVE_TO_STILL,1"})
    void onlyTracksThatShowTheStateCount(Headline headline, int tracks) {
        List<Filament> filaments = new ArrayList<>(Filaments.thrice(at("F", 50, 51, 52)));
        filaments.addAll(List.of(at("D", 50, 51, 52), at("D", 50, 51)));

        assertThat(estimate(headline, filaments).tracks()).isEqualTo(tracks);
    }

    /** Before its last step it diffuses for 2 frames, walks for 5 with a gap, and is still for 1. */
    @ParameterizedTest
    @CsvSource({
        "DIFFUSIVE_TO_PROCESSIVE,2",
        "PROCESSIVE_TO_STILL,0.8",
        "REVERSAL_RATE,1.6",
        "PROCESSIVE_TO_DIFFUSIVE,0",
        "STILL_FRACTION,0.333333",
        "PROCESSIVE_FRACTION,0.444444"
    })
    void aRateIsTheChangesOverTheTimeInTheState(Headline headline, double expected) {
        Filament filament = at("DDFBFFSS", point -> point < 4 ? point : point + 1, 50, 50, 50, 51, 49, 50, 51, 51, 51);

        assertThat(value(headline, filament)).isCloseTo(expected, within(1e-6));
    }

    /** Three tracks are still for 2 frames each before their last step. The stuck one adds no time. */
    @Test
    void whatWasNeverSeenHasTheRuleOfThreeAsItsLimit() {
        List<Filament> filaments = new ArrayList<>(Filaments.thrice(at("S", 50, 50, 50, 50)));
        filaments.add(filament(Models.stuck(filaments.get(0).track())));

        assertThat(estimate(Headline.STILL_TO_DIFFUSIVE, filaments))
                .isEqualTo(new Estimate(0, Double.NaN, 0, 2, 3, ""));
        assertThat(estimate(Headline.STILL_FRACTION, Collections.nCopies(12, at("D", 50, 51))))
                .hasToString("none seen, at most 0.25");
        assertThat(estimate(Headline.PROCESSIVE_FRACTION, Collections.nCopies(12, at("D", 50, 51))))
                .hasToString("none seen, at most 1");
    }

    /** Each watched event lasts 4 frames. */
    @Test
    void stuckFilamentsHaveNoDwellTime() {
        List<Filament> filaments = new ArrayList<>(Filaments.thrice(Filaments.stay(1, 4)));
        filaments.add(filament(Models.stuck(Filaments.stay(1, 70).track())));
        filaments.add(filament(Models.stuck(Filaments.stay(0, 100).track())));
        Survival survival = new Survival(filaments, Filaments.bootstrap(filaments), Filaments.RULES, Filaments.FRAME_S);

        assertThat(Survival.meanDwellS(Filaments.bootstrap(filaments), Filaments.RULES)
                        .plainValue())
                .isEqualTo(1);
        assertThat(survival.curve()).map(Survival.Step::atRisk).containsExactly(3);
    }

    /** In frames of 0.125 s, 0.1 µm/s is 0.025 px a frame, and 1 s is 8 frames. */
    @Test
    void theLimitOfWalkingIsThatOfThePersistenceInMicrometresAndSeconds() {
        MovieInfo quick = new MovieInfo("movie", 200, 200, 100, Calibration.of(0.5, 0.125), List.of());
        double[] xsPx = IntStream.range(0, 40).mapToDouble(k -> 50 + 0.01 * k).toArray();
        List<Filament> filaments = Filaments.thrice(new Filament(at("D", xsPx).motion(), Filaments.INCLUDED, quick));
        Persistence persistence =
                Persistence.of(filaments.stream().map(Filament::track).toList());

        assertThat(WalkingLimit.of(filaments))
                .isEqualTo(new WalkingLimit(
                        persistence.sigmas(), persistence.upperShare(0.025, 8), 4 * persistence.slowestStridePx(8)));
        assertThat(WalkingLimit.of(filaments).upperShare()).isStrictlyBetween(0.16, 0.4);
        assertThat(WalkingLimit.of(List.of())).isEqualTo(new WalkingLimit(0, 1, Double.POSITIVE_INFINITY));
    }
}
