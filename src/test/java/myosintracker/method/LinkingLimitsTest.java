package myosintracker.method;

import static myosintracker.testing.Fixtures.spot;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import myosintracker.movie.Gaps;
import myosintracker.published.OldestFirstLinker;
import myosintracker.refined.classify.ObjectClassifier;
import myosintracker.refined.classify.RefinedCriteria;
import myosintracker.refined.link.GlobalLinker;
import myosintracker.testing.Fixtures;
import myosintracker.track.Exclusion;
import myosintracker.track.Measurements;
import myosintracker.track.Selection;
import myosintracker.track.Spot;
import myosintracker.track.Track;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Where each rule of linking and selection sets in. */
class LinkingLimitsTest {
    private static List<Integer> sizes(Linker linker, List<Spot> spots) {
        return linker.link(spots).stream().map(Track::size).toList();
    }

    @ParameterizedTest
    @CsvSource({"6,16,1", "6,16.01,2", "7,17,1", "8,10,2"})
    void theRefinedLinkerReachesOneLongestStepAFrameAndOverOneGap(int frame, double xPx, int tracks) {
        assertThat(sizes(new GlobalLinker(6, 1, Gaps.NONE), List.of(spot(5, 10, 10), spot(frame, xPx, 10))))
                .hasSize(tracks);
    }

    /** It gains 0.2 px a frame, and so ends at twice the longest step. */
    @Test
    void theRefinedLinkerLearnsToFollowAWalkerBeyondTheLongestStep() {
        List<Spot> spots =
                IntStream.range(0, 60).mapToObj(k -> spot(k, 0.1 * k * k, 10)).toList();

        assertThat(sizes(new GlobalLinker(6, 0, Gaps.NONE), spots)).containsExactly(60);
    }

    @Test
    void aNearSpotThatLooksQuiteDifferentIsAnotherFilament() {
        Spot different = new Spot(1, 14, 10, 20, 2, 1.5, 1, 5000, false, Measurements.NONE);

        assertThat(sizes(new GlobalLinker(6, 0, Gaps.NONE), List.of(spot(0, 10, 10), different)))
                .containsExactly(1, 1);
    }

    @Test
    void inACrowdATrackKeepsItsBestOptions() {
        List<Spot> spots = new ArrayList<>(List.of(spot(0, 10, 10)));
        IntStream.range(0, 9).forEach(k -> spots.add(spot(1, 10 - 0.5 * k, 10)));

        assertThat(new GlobalLinker(6, 0, Gaps.NONE).link(spots).get(0).last()).isEqualTo(spot(1, 10, 10));
    }

    @Test
    void tiesGoToTheTrackAndTheSpotNearerTheTopLeft() {
        Linker linker = new OldestFirstLinker(6, 800, Gaps.NONE);

        assertThat(linker.link(List.of(spot(0, 14, 10), spot(0, 10, 10), spot(1, 12, 10))))
                .extracting(Track::id, Track::size)
                .containsExactly(tuple(0, 2), tuple(1, 1));
        assertThat(linker.link(List.of(spot(0, 12, 10), spot(1, 14, 10), spot(1, 10, 10)))
                        .get(0)
                        .last())
                .isEqualTo(spot(1, 10, 10));
    }

    @Test
    void aTrackExactlyAtTheLimitsIsKept() {
        Track track = Fixtures.along(50, 50);
        double areaPx2 = track.largestAreaPx2();

        assertThat(sizes(new OldestFirstLinker(6, 0, Gaps.NONE), track.spots())).containsExactly(2);
        assertThat(new SelectionRules(2, areaPx2 / 4, 4, 6, new RefinedCriteria(25, ObjectClassifier.of(List.of())))
                        .select(List.of(track), Fixtures.info(200, 200, 10)))
                .containsExactly(new Selection(Exclusion.NONE, false, false));
    }
}
