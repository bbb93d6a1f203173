package myosintracker.validation.plant;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import myosintracker.movie.Frame;
import myosintracker.movie.Movie;
import myosintracker.simulation.PointSpread;
import myosintracker.simulation.TrueSpot;
import myosintracker.track.Spot;
import myosintracker.validation.SampleRods;
import myosintracker.validation.learn.BlurFit;
import org.junit.jupiter.api.Test;

class PlantedMovieTest {
    private static final PointSpread RINGED = PointSpread.of(widths -> PointSpread.bell(widths)
            - 0.15 * PointSpread.bell((widths - 3) / 0.6)
            + 0.04 * PointSpread.bell((widths - 5) / 0.6));
    private static final List<List<TrueSpot>> ONE = List.of(SampleRods.event(0, 30, 30));

    private static DoubleStream values(Frame frame) {
        return IntStream.range(0, frame.width() * frame.height())
                .mapToDouble(at -> frame.row(at / frame.width())[at % frame.width()]);
    }

    @Test
    void aRodHasTheContrastAndTheMassOfItsSpot() {
        Frame frame = PlantedMovie.of(
                        SampleRods.blank(60, 1), ONE, PointSpread.of(PointSpread::bell), PlantedMovie.Limits.NONE)
                .frame(0);

        assertThat(frame.valueNear(30, 30)).isCloseTo(3, within(0.01));
        assertThat(frame.valueNear(30, 32)).isCloseTo(3 * Math.exp(-0.5), within(0.01));
        assertThat(frame.valueNear(38, 30)).isCloseTo(1.5, within(0.01));
        assertThat(values(frame).sum())
                .isCloseTo(SampleRods.spot(ONE.get(0).get(0)).integratedContrast(), withinPercentage(0.5));
    }

    @Test
    void masksAndCutsOfTheCameraHold() {
        Movie camera = Movie.of(SampleRods.blank(60, 1).info(), () -> (index, into) -> {
            into.fill(0);
            into.row(0)[0] = 2;
            into.row(30)[31] = Float.NaN;
        });

        Frame frame = PlantedMovie.of(camera, ONE, RINGED, new PlantedMovie.Limits(true, true))
                .frame(0);

        assertThat(frame.valueNear(31, 30)).isNaN();
        assertThat(frame.valueNear(30, 30)).isEqualTo(2);
        assertThat(values(frame).filter(Double::isFinite).min()).hasValue(0);
        assertThat(SampleRods.field(camera).holds(SampleRods.track(0, 30, 31).spot(0)))
                .isFalse();
    }

    @Test
    void theRingsOfTheBlurAreLearntAmongNoiseAndNeighbours() {
        List<TrueSpot> rods = List.of(SampleRods.rod(0, 40, 40, 0.4, 3), SampleRods.rod(0, 52.3, 55.1, 2, 6));
        List<Spot> spots = rods.stream().map(SampleRods::spot).toList();
        Movie noise = Movie.of(SampleRods.blank(90, 1).info(), () -> (index, into) -> {
            SplittableRandom random = new SplittableRandom(1);
            for (int at = 0; at < 90 * 90; at++) {
                into.row(at / 90)[at % 90] = (float) (7 + 0.05 * random.nextGaussian());
            }
        });
        Movie movie = PlantedMovie.of(noise, rods.stream().map(List::of).toList(), RINGED, PlantedMovie.Limits.NONE);

        PointSpread learnt = BlurFit.of(movie, spots, frame -> spots);

        assertThat(RINGED.acrossFilament(3)).isLessThan(-0.1);
        for (int widths = 0; widths < 7; widths++) {
            assertThat(learnt.acrossFilament(widths)).isCloseTo(RINGED.acrossFilament(widths), within(0.01));
        }
    }
}
