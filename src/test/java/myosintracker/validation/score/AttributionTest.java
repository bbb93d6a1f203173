package myosintracker.validation.score;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import myosintracker.statistics.Estimate;
import myosintracker.statistics.State;
import myosintracker.track.Drift;
import myosintracker.track.Track;
import myosintracker.validation.SampleRods;
import myosintracker.validation.learn.FieldOfView;
import myosintracker.validation.learn.Rate;
import org.junit.jupiter.api.Test;

class AttributionTest {
    private static final FieldOfView FIELD = SampleRods.field(SampleRods.blank(200, 10));

    private static Outcome outcome(List<Track> real, Track... found) {
        Outcome outcome = new Outcome(SampleRods.event(1, 50, 50, 51, 52, 53), Drift.NONE);
        Attribution.fill(
                List.of(outcome),
                Arrays.stream(found)
                        .map(track -> SampleRods.found(track, FIELD))
                        .toList(),
                Attribution.Known.of(real, false, 10),
                FIELD,
                3);
        return outcome;
    }

    private static double score(Score score, Outcome outcome) {
        return score.of(List.of(outcome, outcome, outcome), FIELD, List.of(State.values()))
                .value();
    }

    @Test
    void aBrokenTrackCountsWithBothPiecesAndLosesItsLinks() {
        Outcome outcome = outcome(List.of(), SampleRods.track(1, 50.5, 50, 51), SampleRods.track(4, 50.5, 53));

        assertThat(outcome.tracks).hasSize(2);
        assertThat(score(Score.RECALL, outcome)).isEqualTo(0.75);
        assertThat(score(Score.POSITION_RMSE_PX, outcome)).isEqualTo(0.5);
        assertThat(score(Score.LINK_JACCARD, outcome)).isEqualTo(1.0 / 3);
    }

    @Test
    void aRealFilamentsSpotDoesNotPassForAPlantedOneBesideIt() {
        Track real = SampleRods.track(1, 52, 50, 51, 52, 53);

        Outcome outcome = outcome(List.of(real), real);

        assertThat(score(Score.RECALL, outcome)).isZero();
        assertThat(outcome.tracks).isEmpty();
    }

    @Test
    void aTrackThatGoesOverToARealFilamentBelongsToTheOneThatItFollowsLonger() {
        Track brief = SampleRods.track(5, 50, 55, 56);
        Track longer = SampleRods.track(5, 50, 55, 56, 57, 58, 59);

        Outcome won = outcome(List.of(brief), SampleRods.track(1, 50, 50, 51, 52, 53, 55, 56));
        Outcome lost = outcome(List.of(longer), SampleRods.track(1, 50, 50, 51, 52, 53, 55, 56, 57, 58, 59));

        assertThat(won.tracks).hasSize(1);
        assertThat(lost.tracks).isEmpty();
        assertThat(score(Score.LINK_JACCARD, lost)).isEqualTo(3 / 3.5);
    }

    @Test
    void aFragmentIsOwedToItsRodWithoutFindingItAndNoiseToNone() {
        Outcome outcome = outcome(List.of(), SampleRods.track(1, 50, 56, 57), SampleRods.track(1, 70, 50, 51));

        assertThat(outcome.tracks)
                .singleElement()
                .satisfies(one -> assertThat(one.track().yPx(0)).isEqualTo(50));
        assertThat(score(Score.RECALL, outcome)).isZero();
    }

    @Test
    void anIntervalCountsFilamentsAndNotTheirSpots() {
        List<Rate> filaments = IntStream.range(0, 100)
                .mapToObj(index -> new Rate(index % 2 * 50, 50))
                .toList();

        assertThat(Intervals.share(filaments).high()).isCloseTo(0.598, within(0.002));
        assertThat(Intervals.share(Collections.nCopies(100, new Rate(50, 50))).low())
                .isCloseTo(0.962, within(0.002));
        assertThat(Intervals.share(filaments.subList(0, 2)).reason()).contains("needs 3");
    }

    @Test
    void theSlowestWalkLiesBetweenTheProbesSpeedsOrBeyondThem() {
        assertThat(walks(0, 0.6, 0, 0.25, 0.75).slowestUmS()).isCloseTo(8 * Math.sqrt(2), within(1e-9));
        assertThat(walks(0.1, 0.2).slowest()).isEqualTo("none up to 2 µm/s");
        assertThat(walks(0.6, 0.9).slowest()).isEqualTo("under 1 µm/s");
    }

    /** At speeds of 1, 2, 4 and so on. */
    private static SlowWalks walks(double... shares) {
        return new SlowWalks(
                1,
                IntStream.range(0, shares.length)
                        .mapToObj(speed -> new SlowWalks.Speed(1 << speed, new Estimate(shares[speed], 0, 0, 1, 9, "")))
                        .toList());
    }
}
