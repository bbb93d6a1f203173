package myosintracker.method;

import static myosintracker.testing.Fixtures.spot;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import myosintracker.published.PublishedCriteria;
import myosintracker.refined.classify.ObjectClassifier;
import myosintracker.refined.classify.RefinedCriteria;
import myosintracker.testing.Fixtures;
import myosintracker.track.Drift;
import myosintracker.track.Exclusion;
import myosintracker.track.Selection;
import myosintracker.track.Spot;
import myosintracker.track.Track;
import org.junit.jupiter.api.Test;

class SelectionRulesTest {
    private static final List<Track> TRACKS = List.of(
            new Track(0, List.of(spot(0, 100, 100), spot(1, 100, 100))),
            new Track(1, List.of(spot(2, 120, 100))),
            new Track(2, List.of(spot(3, 50, 50), spot(4, 50, 50, 0, 3300), spot(5, 50, 50))),
            new Track(3, List.of(spot(8, 190, 20), spot(9, 193, 20))));

    private static SelectionRules.Criteria refined(double usualMass) {
        return new RefinedCriteria(usualMass, ObjectClassifier.of(List.of()));
    }

    private static SelectionRules rules(boolean censors) {
        return new SelectionRules(2, 803.8, 4, 6, censors ? refined(100) : new PublishedCriteria());
    }

    private static List<Selection> select(boolean censors) {
        return rules(censors).select(TRACKS, Fixtures.info(200, 200, 10));
    }

    @Test
    void eachTrackGetsItsReasonAndFlags() {
        assertThat(select(false))
                .containsExactly(
                        new Selection(Exclusion.NONE, false, false),
                        new Selection(Exclusion.TOO_SHORT, false, false),
                        new Selection(Exclusion.ABOVE_MAX_AREA, false, false),
                        new Selection(Exclusion.REACHES_LAST_FRAME, true, false));
    }

    @Test
    void aSpotWithoutAShapeReadmitsNoAggregate() {
        for (int place = 0; place <= 2; place++) {
            List<Spot> spots = new ArrayList<>(
                    List.of(spot(0, 50, 50, 0, 3300), spot(1, 50, 50, 0, 3300), spot(2, 50, 50, 0, 3300)));
            spots.set(place, spot(place, 50, 50, Double.NaN, Double.NaN));
            Track track = new Track(0, spots);

            assertThat(track.largestAreaPx2()).isCloseTo(3300, within(0.01));
            for (boolean censors : List.of(false, true)) {
                assertThat(rules(censors).select(List.of(track), Fixtures.info(200, 200, 10)))
                        .extracting(Selection::exclusion)
                        .containsExactly(Exclusion.ABOVE_MAX_AREA);
            }
        }
        assertThat(new Track(0, List.of(spot(0, 50, 50, 0, Double.NaN))).largestAreaPx2())
                .isNaN();
    }

    @Test
    void anExclusionByHandIsTheReasonOnlyWhereNoRuleGivesOne() {
        List<Track> excluded =
                TRACKS.stream().map(track -> track.withExcludedByHand(true)).toList();

        assertThat(rules(true).select(excluded, Fixtures.info(200, 200, 10)))
                .extracting(Selection::exclusion)
                .containsExactly(Exclusion.BY_HAND, Exclusion.TOO_SHORT, Exclusion.BY_HAND, Exclusion.BY_HAND);
    }

    @Test
    void aTrackKeepsItsMarksWhenDriftIsTakenOutAndPutBack() {
        Track marked = TRACKS.get(0).withExcludedByHand(true).knownInTrackMateAs(7);
        Track steady = marked.without(new Drift(new double[] {0, 3}, new double[2]));
        Track restored = steady.asLinked();

        assertThat(new double[] {steady.xPx(1), restored.xPx(1)}).containsExactly(97, 100);
        assertThat(restored.drift().movesStage()).isFalse();
        assertThat(restored.isExcludedByHand()).isTrue();
        assertThat(restored.trackMateId()).isEqualTo(7);
        assertThat(TRACKS.get(0).trackMateId()).isNaN();
    }

    @Test
    void theRefinedRulesTellAnAggregateByItsMass() {
        assertThat(new SelectionRules(2, 803.8, 4, 6, refined(20))
                        .select(TRACKS, Fixtures.info(200, 200, 10))
                        .get(0)
                        .exclusion())
                .isEqualTo(Exclusion.ABOVE_MAX_MASS);
    }

    @Test
    void aTracksOwnContinuationIsNoOverlap() {
        Track broken = new Track(0, List.of(Fixtures.spot(0, 50, 50), Fixtures.spot(1, 50, 50)));
        Track continued = new Track(1, List.of(Fixtures.spot(2, 51, 50), Fixtures.spot(3, 51, 50)));
        Track arriving = new Track(1, List.of(Fixtures.spot(1, 80, 50), Fixtures.spot(2, 75, 50)));

        assertThat(rules(false).select(List.of(broken, continued), Fixtures.info(200, 200, 10)))
                .noneMatch(Selection::endsInOverlap);
        assertThat(rules(false)
                        .select(List.of(broken, arriving), Fixtures.info(200, 200, 10))
                        .get(0)
                        .endsInOverlap())
                .isTrue();
    }

    @Test
    void smallFilamentsOverlapOnlyWithinTheirOwnReachUnderTheRefinedRules() {
        List<Track> apart =
                List.of(new Track(0, List.of(spot(0, 50, 50, 0, 100))), new Track(1, List.of(spot(0, 70, 50, 0, 100))));

        assertThat(rules(false).select(apart, Fixtures.info(200, 200, 10))).allMatch(Selection::endsInOverlap);
        assertThat(rules(true).select(apart, Fixtures.info(200, 200, 10))).noneMatch(Selection::endsInOverlap);
    }

    @Test
    void theRefinedRulesKeepCutTracksAndBriefOverlaps() {
        assertThat(select(true)).extracting(Selection::included).containsExactly(true, false, true, true);
    }
}
