package myosintracker.method;

import static myosintracker.testing.Fixtures.spot;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import myosintracker.movie.Gaps;
import myosintracker.published.OldestFirstLinker;
import myosintracker.refined.link.Assignment;
import myosintracker.refined.link.GlobalLinker;
import myosintracker.track.Spot;
import myosintracker.track.Track;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LinkersTest {
    private static final Linker PUBLISHED = new OldestFirstLinker(6, 803.8, Gaps.NONE);
    private static final Linker REFINED = new GlobalLinker(6, 2, Gaps.NONE);

    private static List<List<Spot>> link(Linker linker, Spot... spots) {
        return linker.link(List.of(spots)).stream().map(Track::spots).toList();
    }

    @Test
    void theOldestTrackTakesAContestedSpotEvenFromFarther() {
        List<List<Spot>> tracks = link(PUBLISHED, spot(0, 10, 10), spot(1, 10, 10), spot(1, 16, 10), spot(2, 15, 10));

        assertThat(tracks)
                .containsExactly(List.of(spot(0, 10, 10), spot(1, 10, 10), spot(2, 15, 10)), List.of(spot(1, 16, 10)));
    }

    @Test
    void amongEqualsTheClosestPairGoesFirst() {
        assertThat(link(PUBLISHED, spot(0, 10, 10), spot(0, 16, 10), spot(1, 15, 10)))
                .contains(List.of(spot(0, 16, 10), spot(1, 15, 10)));
    }

    @ParameterizedTest
    @CsvSource({"1,16,800,1", "1,16.01,800,2", "1,10,1600,1", "1,10,1610,2", "2,10,800,2"})
    void stepAreaAndGapLimitALink(int frame, double xPx, double areaPx2, int tracks) {
        assertThat(link(PUBLISHED, spot(0, 10, 10), spot(frame, xPx, 10, 0, areaPx2)))
                .hasSize(tracks);
    }

    /** Whole-numbered positions make many ties. */
    @Property(seed = "1", tries = 60)
    void shufflingChangesNoTrack(@ForAll long seed, @ForAll boolean refined) {
        Random random = new Random(seed);
        List<Spot> spots = new ArrayList<>(IntStream.range(0, 150)
                .mapToObj(i -> spot(
                        random.nextInt(8),
                        random.nextInt(30),
                        random.nextInt(30),
                        random.nextInt(3),
                        400 + 500 * random.nextInt(3)))
                .toList());
        Linker linker = refined ? REFINED : PUBLISHED;
        List<List<Spot>> before = link(linker, spots.toArray(Spot[]::new));

        Collections.shuffle(spots, random);

        assertThat(link(linker, spots.toArray(Spot[]::new))).isEqualTo(before);
        assertThat(before.stream().flatMap(List::stream)).containsExactlyInAnyOrderElementsOf(spots);
    }

    @Test
    void theRefinedLinkerGoesByOrientationWhereFilamentsCross() {
        assertThat(link(
                        REFINED,
                        spot(0, 10, 10, 0, 800),
                        spot(0, 12, 10, 1.4, 800),
                        spot(1, 12, 10, 0, 800),
                        spot(1, 10, 10, 1.4, 800)))
                .hasSize(2)
                .allSatisfy(track -> assertThat(track.get(1).axisRad())
                        .isEqualTo(track.get(0).axisRad()));
    }

    @ParameterizedTest
    @CsvSource({"2,1", "4,2"})
    void theRefinedLinkerClosesShortGaps(int nextFrame, int tracks) {
        assertThat(link(REFINED, spot(0, 10, 10), spot(nextFrame, 10.5, 10))).hasSize(tracks);
    }

    @Test
    void aCrowdOnOnePixelDoesNotBlowUp() {
        List<Spot> crowd = IntStream.range(0, 900)
                .mapToObj(i -> spot(i % 3, 10 + i * 1e-4, 10))
                .toList();

        assertThat(REFINED.link(crowd).stream().mapToInt(Track::size).sum()).isEqualTo(900);
    }

    @Property(seed = "1", tries = 300)
    void theAssignmentIsTheBestOfAll(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        List<List<Assignment.Option>> options = IntStream.range(0, 6)
                .mapToObj(row -> IntStream.range(0, 5)
                        .filter(column -> random.nextBoolean())
                        .mapToObj(column -> new Assignment.Option(column, random.nextInt(1, 9)))
                        .toList())
                .toList();

        int[] columns = Assignment.solve(options, 5);

        assertThat(Arrays.stream(columns).filter(column -> column >= 0).boxed()).doesNotHaveDuplicates();
        assertThat(IntStream.range(0, 6)
                        .mapToDouble(row -> options.get(row).stream()
                                .filter(option -> option.column() == columns[row])
                                .mapToDouble(Assignment.Option::gain)
                                .sum())
                        .sum())
                .isEqualTo(bestGain(options, 0, 0));
    }

    private static double bestGain(List<List<Assignment.Option>> options, int row, int taken) {
        if (row == options.size()) {
            return 0;
        }
        return options.get(row).stream()
                .filter(option -> (taken >> option.column() & 1) == 0)
                .mapToDouble(option -> option.gain() + bestGain(options, row + 1, taken | 1 << option.column()))
                .reduce(bestGain(options, row + 1, taken), Math::max);
    }
}
