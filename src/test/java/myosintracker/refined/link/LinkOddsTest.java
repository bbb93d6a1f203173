package myosintracker.refined.link;

import static myosintracker.testing.Fixtures.spot;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import myosintracker.refined.model.GrowingTrack;
import myosintracker.refined.model.LinkOdds;
import myosintracker.track.Measurements;
import myosintracker.track.Spot;
import org.apache.commons.math3.distribution.TDistribution;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LinkOddsTest {
    private static final Offset<Double> EXACTLY = within(1e-5);
    private static final LinkOdds ODDS =
            new LinkOdds(0.5, new double[] {2, 0.5, 0.2, 0.1, 0.3}, new double[] {-5, -4, -1, 0.5, 0.25}, 1.5);

    private static Spot rod(
            int frame, double xPx, double yPx, double axisRad, double aPx, double mass, Measurements fit) {
        return new Spot(frame, xPx, yPx, aPx, 2, axisRad, 1, mass, false, fit);
    }

    private static GrowingTrack chain(List<Spot> spots) {
        GrowingTrack chain = new GrowingTrack(spots.get(0));
        spots.stream().skip(1).forEach(chain::add);
        return chain;
    }

    private static double logStudent(double difference, double variance) {
        return new TDistribution(4).logDensity(difference / Math.sqrt(variance)) - Math.log(variance) / 2;
    }

    /** The axis lies midway at the angle of (4, 3), so the step (1, 2) is 2 px along it and 1 px across. */
    @Test
    void theOddsAreFiveStudentDensitiesAgainstChance() {
        double axis = Math.atan2(3, 4);
        Spot last = rod(3, 10, 20, axis - 0.15, 4, 100, Measurements.ofFit(12, 0.3, 0.2, 0.1));
        Spot next = rod(6, 11, 22, axis + 0.15, 5, 50, Measurements.ofFit(12, 0.4, 0.1, 0.05));

        double densities = logStudent(2, 3 * 4 + 0.09 + 0.16)
                + logStudent(1, 3 * 0.25 + 0.04 + 0.01)
                + logStudent(0.3, 3 * 0.04 + 0.01 + 0.0025)
                + logStudent(Math.log(1.25), 0.01)
                + logStudent(Math.log(0.5), 0.09);

        assertThat(ODDS.of(new GrowingTrack(last), next, 2))
                .isCloseTo(1.5 + 2 * Math.log(0.03) + densities + 9.25, EXACTLY);
    }

    @Test
    void aSpotWithoutAShapeIsJudgedByItsPosition() {
        Measurements unknown = Measurements.ofFit(Double.NaN, Double.NaN, Double.NaN, Double.NaN);

        assertThat(ODDS.of(new GrowingTrack(rod(0, 10, 20, Double.NaN, 0, 0, unknown)), spot(1, 13, 21), 0))
                .isCloseTo(1.5 + logStudent(3, 4) + logStudent(1, 0.25) + 9, EXACTLY);
    }

    /** Steps of (2, −4) and, over two frames, (4, 2) a frame, of which the newest weighs 0.35. */
    @Test
    void aTrackIsExpectedToKeepPartOfItsRecentVelocity() {
        GrowingTrack chain = chain(List.of(spot(1, 10, 20), spot(2, 12, 16), spot(4, 20, 20)));

        assertThat(ODDS.expectedXPx(chain, 3)).isCloseTo(20 + 0.5 * 3 * (0.65 * 0.35 * 2 + 0.35 * 4), EXACTLY);
        assertThat(ODDS.expectedYPx(chain, 3)).isCloseTo(20 + 0.5 * 3 * (0.65 * 0.35 * -4 + 0.35 * 2), EXACTLY);
    }

    @Test
    void aStepCountsFromWhereTheTrackWasHeading() {
        GrowingTrack moving = chain(List.of(spot(1, 10, 20), spot(2, 14, 12)));

        assertThat(ODDS.of(moving, spot(4, 14 + 0.35 * 4, 12 - 0.35 * 8), 1))
                .isCloseTo(ODDS.of(new GrowingTrack(spot(2, 14, 12)), spot(4, 14, 12), 1), EXACTLY);
    }

    @Test
    void aTracksSizeIsAPlainMeanAtFirstAndThenARecentOne() {
        Measurements fit = Measurements.ofFit(12, 0, 0, 0);
        GrowingTrack chain =
                chain(List.of(rod(0, 0, 0, 0, 2, 10, fit), rod(1, 0, 0, 0, 8, 1000, fit), rod(2, 0, 0, 0, 5, 30, fit)));

        assertThat(chain.logLength()).isCloseTo(0.65 * Math.log(4) + 0.35 * Math.log(5), EXACTLY);
        assertThat(chain.logContrast()).isCloseTo(0.65 * Math.log(100) + 0.35 * Math.log(30), EXACTLY);
    }

    @Test
    void theFirstGuessScalesWithTheLongestStep() {
        LinkOdds guess = LinkLearner.guess(6);

        assertThat(guess.scales()).containsExactly(2, 2, 0.4, 0.15, 0.2);
        assertThat(guess.logChance()).containsExactly(-Math.log(180), -Math.log(180), -Math.log(Math.PI), 0, 0);
    }

    /**
     * Single links, which land in frame 4 over 145 × 58 px. A fifth of them step 10 px along the axis and the others 1
     * px; all step 0.37 px across it. The masses are in equal parts e, e² and e³.
     */
    private static List<GrowingTrack> links(int count) {
        Measurements fit = Measurements.ofFit(12, 0, 0, 0);
        return IntStream.range(0, count)
                .mapToObj(i -> chain(List.of(
                        rod(4, 10 + 5 * i, 20 + 2 * i, 0, 4, Math.exp(1 + i % 3), fit),
                        rod(5, 10 + 5 * i + (i % 5 == 0 ? 10 : -1), 20.37 + 2 * i, 0, 4, Math.exp(1 + i % 3), fit))))
                .toList();
    }

    @Test
    void learntScalesFitTheBulkOrTheTailOrTheirFloor() {
        assertThat(LinkLearner.learnt(ODDS, links(30)).scales())
                .containsExactly(new double[] {10 / 2.13, 0.37 / 0.74, 0.05, 0.02, 0.03}, EXACTLY);
        assertThat(LinkLearner.learnt(ODDS, links(29))).isSameAs(ODDS);
    }

    @Test
    void chanceIsLearntFromTheLandings() {
        LinkOdds learnt = LinkLearner.learnt(ODDS, links(30));
        double perSide = Math.log(30.0 / (145 * 58 * 2)) / 2;
        double unitGaussian = -Math.log(2 * Math.PI * Math.E) / 2;

        assertThat(learnt.logChance())
                .containsExactly(
                        new double[] {
                            perSide,
                            perSide,
                            -Math.log(Math.PI),
                            unitGaussian - Math.log(1.5 * 0.02),
                            unitGaussian - Math.log(1.4826)
                        },
                        EXACTLY);
        assertThat(learnt.persistence()).isZero();
    }

    /** After a step of (4, 2) the velocity is 0.35 of it; the next step is a multiple of the first. */
    @ParameterizedTest
    @CsvSource({"0.14,0.4", "1,1", "-1,0"})
    void thePersistenceIsTheSlopeOfAStepAgainstTheVelocity(double multiple, double persistence) {
        GrowingTrack chain =
                chain(List.of(spot(0, 10, 10), spot(1, 14, 12), spot(2, 14 + 4 * multiple, 12 + 2 * multiple)));

        LinkOdds learnt = LinkLearner.learnt(ODDS, Collections.nCopies(15, chain));

        assertThat(learnt.persistence()).isCloseTo(persistence, EXACTLY);
        assertThat(learnt.logStaying()).isCloseTo(Math.log(2), EXACTLY);
    }

    @Test
    void linksOverGapsTeachNoScale() {
        assertThat(LinkLearner.learnt(ODDS, Collections.nCopies(30, chain(List.of(spot(0, 10, 10), spot(2, 14, 12)))))
                        .scales())
                .containsExactly(ODDS.scales());
    }
}
