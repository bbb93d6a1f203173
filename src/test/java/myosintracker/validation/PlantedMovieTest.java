package myosintracker.validation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.awt.Rectangle;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import myosintracker.detection.Spot;
import myosintracker.movie.Frame;
import myosintracker.movie.Movie;
import org.junit.jupiter.api.Test;

class PlantedMovieTest {
    private static final Blur RINGED = new Blur(1, new double[] {0, 0, 0, -0.15, 0, 0.04, 0});
    private static final List<Planted> ONE = List.of(Plots.planted(Plots.track(0, 30, 30), "d", 0));

    private static DoubleStream values(Frame frame) {
        return IntStream.range(0, frame.width() * frame.height())
                .mapToDouble(at -> frame.row(at / frame.width())[at % frame.width()]);
    }

    @Test
    void aRodHasTheContrastAndTheMassOfItsSpot() {
        Frame frame = PlantedMovie.of(Plots.blank(60, 1), ONE, Blur.GAUSSIAN, PlantedMovie.Limits.NONE)
                .frame(0);

        assertThat(frame.valueNear(30, 30)).isCloseTo(3, within(0.01));
        assertThat(frame.valueNear(30, 32)).isCloseTo(3 * Math.exp(-0.5), within(0.01));
        assertThat(frame.valueNear(38, 30)).isCloseTo(1.5, within(0.01));
        assertThat(values(frame).sum())
                .isCloseTo(ONE.get(0).trace().spot(0).integratedContrast(), withinPercentage(0.5));
    }

    @Test
    void masksAndCutsOfTheCameraHold() {
        Movie camera = Movie.of(Plots.blank(60, 1).info(), () -> (index, into) -> {
            into.fill(0);
            into.row(0)[0] = 2;
            into.row(30)[31] = Float.NaN;
        });

        Frame frame = PlantedMovie.of(camera, ONE, RINGED, new PlantedMovie.Limits(true, true))
                .frame(0);

        assertThat(frame.valueNear(31, 30)).isNaN();
        assertThat(frame.valueNear(30, 30)).isEqualTo(2);
        assertThat(values(frame).filter(Double::isFinite).min()).hasValue(0);
        assertThat(Plots.field(camera).holds(Plots.ROD.at(0, 31, 30, 0, 1))).isFalse();
    }

    @Test
    void theRingsOfTheBlurAreLearntAmongNoiseAndNeighbours() {
        List<Spot> spots = List.of(Plots.ROD.at(0, 40, 40, 0.4, 1), Plots.ROD.at(0, 52.3, 55.1, 2, 2));
        Movie movie = Movie.of(Plots.blank(90, 1).info(), () -> (index, into) -> {
            SplittableRandom random = new SplittableRandom(1);
            for (int at = 0; at < 90 * 90; at++) {
                into.row(at / 90)[at % 90] = (float) (7 + 0.05 * random.nextGaussian());
            }
            spots.forEach(spot -> RINGED.add(spot, into, new Rectangle(90, 90)));
        });

        Blur learnt = BlurFit.of(movie, spots, frame -> spots);

        assertThat(RINGED.acrossFilament(3)).isLessThan(-0.1);
        for (int widths = 0; widths < 7; widths++) {
            assertThat(learnt.acrossFilament(widths)).isCloseTo(RINGED.acrossFilament(widths), within(0.01));
        }
    }
}
