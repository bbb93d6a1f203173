package myosintracker.report.pictures;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import myosintracker.common.RunControl;
import myosintracker.movie.Frame;
import myosintracker.movie.Movie;
import myosintracker.testing.Fixtures;
import myosintracker.track.Spot;
import myosintracker.track.Track;
import org.junit.jupiter.api.Test;

class KymographTest {
    private static final int SIDE = 100;

    private static List<Spot> spots(int count, IntFunction<Spot> spot) {
        return IntStream.range(0, count).mapToObj(spot).toList();
    }

    /** Of a movie that shows these spots, and then a few empty frames. */
    private static Kymograph of(List<Spot> spots) {
        Frame[] frames = IntStream.range(0, spots.size() + 8)
                .mapToObj(index -> new Frame(SIDE, SIDE))
                .toArray(Frame[]::new);
        spots.forEach(spot -> frames[spot.frame()] =
                Fixtures.withBlob(frames[spot.frame()], spot.xPx(), spot.yPx(), spot.axisRad(), 1));
        return new Kymograph(Fixtures.movie(frames), new Track(0, spots), RunControl.DEFAULT);
    }

    private static void assertRidgeIsTheTrack(Kymograph kymograph, List<Spot> spots) {
        int rows = (int) new GuideLine(spots, 20).lengthPx();
        for (Spot spot : spots) {
            int brightest = IntStream.range(0, rows)
                    .boxed()
                    .filter(row -> !Double.isNaN(kymograph.valueAt(spot.frame(), row)))
                    .max(Comparator.comparingDouble(row -> kymograph.valueAt(spot.frame(), row)))
                    .orElseThrow();
            assertThat((double) brightest).isCloseTo(kymograph.alongPx(spot.frame()), within(2.0));
            assertThat(kymograph.valueAt(spot.frame(), brightest)).isGreaterThan(0.7);
        }
    }

    @Test
    void aWalkRoundACornerRisesAtItsSpeed() {
        List<Spot> spots = spots(
                40,
                frame -> Fixtures.spot(
                        frame, 20 + 50 * Math.sin(frame / 25.0), 70 - 50 * Math.cos(frame / 25.0), frame / 25.0, 800));
        Kymograph kymograph = of(spots);

        assertRidgeIsTheTrack(kymograph, spots);
        assertThat(kymograph.alongPx(39) - kymograph.alongPx(0)).isCloseTo(39 * 2, within(1.0));
        assertThat(kymograph.valueAt(44, kymograph.alongPx(39))).isZero();
    }

    @Test
    void aFilamentThatTurnsBackRetracesTheLine() {
        List<Spot> spots = spots(31, frame -> Fixtures.spot(frame, 60 - 2 * Math.abs(frame - 15), 50 + frame % 2));
        Kymograph kymograph = of(spots);

        assertRidgeIsTheTrack(kymograph, spots);
        assertThat(kymograph.alongPx(30)).isCloseTo(kymograph.alongPx(0), within(0.5));
        assertThat(Math.abs(kymograph.alongPx(15) - kymograph.alongPx(0))).isCloseTo(30, within(1.0));
    }

    @Test
    void aStillFilamentAtTheBorderIsSeenAlongItsAxis() {
        List<Spot> spots = spots(3, frame -> Fixtures.spot(frame, 50, 4, Math.PI / 2, 800));
        Kymograph kymograph = of(spots);

        assertRidgeIsTheTrack(kymograph, spots);
        assertThat(kymograph.valueAt(1, kymograph.alongPx(1) + 4))
                .isCloseTo(kymograph.valueAt(1, kymograph.alongPx(1)) * Math.exp(-0.5), within(0.01));
        assertThat(kymograph.valueAt(1, 0)).isNaN();
    }

    @Test
    void aLongTrackReadsABoundedNumberOfFrames() {
        int[] reads = {0};
        Movie movie = Movie.of(Fixtures.info(SIDE, SIDE, 5000), () -> (index, into) -> reads[0]++);

        Kymograph kymograph = new Kymograph(
                movie, new Track(0, spots(5000, frame -> Fixtures.spot(frame, 50, 50))), RunControl.DEFAULT);

        assertThat(reads[0]).isBetween(300, 600);
        assertThat(kymograph.frameAt(0, 500)).isZero();
        assertThat(kymograph.frameAt(500, 500)).isEqualTo(4999);
    }
}
