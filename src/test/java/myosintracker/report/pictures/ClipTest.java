package myosintracker.report.pictures;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Rectangle;
import java.awt.image.Raster;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Base64;
import java.util.List;
import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import myosintracker.common.RunControl;
import myosintracker.movie.Movie;
import myosintracker.testing.Fixtures;
import myosintracker.track.Measurements;
import myosintracker.track.Spot;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class ClipTest {
    private static Spot spot(int frame, double xPx, double yPx, double aPx) {
        return new Spot(frame, xPx, yPx, aPx, 2, 0, 1, 1, false, Measurements.NONE);
    }

    @Property(tries = 100, seed = "1")
    void theWindowLiesInTheMovieAndHoldsALoneFilament(
            @ForAll @IntRange(min = 1, max = 3000) int width,
            @ForAll @IntRange(min = 1, max = 3000) int height,
            @ForAll @IntRange(min = 1, max = 3000) int frames,
            @ForAll @DoubleRange(max = 0.99) double place,
            @ForAll @DoubleRange(min = 1, max = 40) double aPx) {
        Spot spot = spot((int) (place * frames), place * (width - 1), (1 - place) * (height - 1), aPx);

        ClipWindow window = ClipWindow.around(List.of(spot), Fixtures.info(width, height, frames));

        assertThat(new Rectangle(width, height).contains(window.region())).isTrue();
        assertThat(window.region().contains(spot.xPx(), spot.yPx())).isTrue();
        assertThat(spot.frame()).isBetween(window.firstFrame(), window.firstFrame() + window.frames() - 1);
        assertThat(window.firstFrame() + window.frames()).isLessThanOrEqualTo(frames);
        assertThat(window.region().width / window.binning() * window.region().height / window.binning())
                .isLessThanOrEqualTo(384 * 384);
    }

    @Test
    void aLargeFieldIsCroppedUnlessItsFilamentsAreLargeToo() {
        assertThat(ClipWindow.around(List.of(), Fixtures.info(1024, 1024, 300)))
                .isEqualTo(new ClipWindow(110, 80, new Rectangle(256, 368, 512, 288), 1));
        assertThat(ClipWindow.around(List.of(spot(0, 5, 5, 14)), Fixtures.info(1023, 1023, 1)))
                .isEqualTo(new ClipWindow(0, 1, new Rectangle(0, 0, 1023, 1023), 3));
    }

    @Test
    void eachPictureIsItsFrameThoughTheLightChangesAndTheMiddleOneIsMasked() throws IOException {
        Movie movie = Movie.of(Fixtures.info(100, 60, 9), () -> (index, into) -> {
            into.fill(index == 4 ? Float.NaN : 10 * index - 5);
            IntStream.range(0, index == 4 ? 0 : 64).forEach(at -> into.row(20 + at / 8)[8 * index + at % 8] += 2);
        });
        ClipFrames clip = new ClipFrames(movie, new ClipWindow(2, 5, new Rectangle(10, 10, 80, 40), 2));

        FramePass.run(movie, List.of(clip), "", RunControl.DEFAULT);

        for (int frame = 2; frame < 7; frame++) {
            byte[] jpeg = Base64.getDecoder().decode(clip.address(frame - 2).replaceFirst(".*,", ""));
            Raster picture = ImageIO.read(new ByteArrayInputStream(jpeg)).getRaster();
            assertThat(picture.getBounds()).isEqualTo(new Rectangle(40, 20));
            assertThat(picture.getSample(4 * frame - 3, 7, 0) > 200).isEqualTo(frame != 4);
            assertThat(picture.getSample(35, 17, 0)).isLessThan(20);
        }
    }

    @Test
    void aPassReadsEachWantedFrameOnce() {
        AtomicIntegerArray reads = new AtomicIntegerArray(200);
        Movie movie = Movie.of(Fixtures.info(4, 4, 200), () -> (index, into) -> reads.incrementAndGet(index));
        List<ClipFrames> clips = IntStream.of(10, 50)
                .mapToObj(first -> new ClipFrames(movie, new ClipWindow(first, 60, new Rectangle(4, 4), 1)))
                .toList();
        IntStream.range(0, 200).forEach(frame -> reads.set(frame, 0));

        FramePass.run(movie, clips, "", RunControl.withThreads(3));

        assertThat(IntStream.range(0, 200)).allMatch(frame -> reads.get(frame) == (frame >= 10 && frame < 110 ? 1 : 0));
    }

    @Test
    void theGalleryFollowsItsSeedAndFavoursNoTrack() {
        List<Integer> tracks = IntStream.range(0, 48).boxed().toList();
        int[] drawn = new int[tracks.size()];

        IntStream.range(0, 1000)
                .forEach(seed -> MovieSections.drawn(tracks, seed).forEach(track -> drawn[track]++));

        assertThat(MovieSections.drawn(tracks, 1))
                .doesNotHaveDuplicates()
                .isEqualTo(MovieSections.drawn(tracks, 1))
                .isNotEqualTo(MovieSections.drawn(tracks, 2));
        // 250 ± 14 each.
        assertThat(IntStream.of(drawn)).allMatch(count -> Math.abs(count - 250) < 60);
    }
}
