package myosintracker.refined.search;

import static myosintracker.checks.Verdicts.assertFails;
import static myosintracker.checks.Verdicts.assertPasses;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.awt.Rectangle;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import myosintracker.common.RunControl;
import myosintracker.movie.Frame;
import myosintracker.movie.Movie;
import myosintracker.pipeline.Pipeline;
import myosintracker.pipeline.Result;
import myosintracker.pipeline.Settings;
import myosintracker.refined.model.GaussianRod;
import myosintracker.refined.model.Parameter;
import myosintracker.refined.model.Rod;
import myosintracker.refined.model.Shape;
import myosintracker.refined.model.ShapePrior;
import myosintracker.refined.model.Stamp;
import myosintracker.statistics.Headline;
import myosintracker.testing.Fixtures;
import myosintracker.track.Exclusion;
import myosintracker.track.Observations;
import myosintracker.track.Spot;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The detector under other microscopes, and on other samples. */
class OtherLabsTest {
    private static final Settings REFINED = Fixtures.PAPER_SCALES.with("method", "refined");
    private static final int SIDE_PX = 192;
    private static final Rectangle FIELD = new Rectangle(SIDE_PX, SIDE_PX);

    private static Result track(Movie movie) {
        return Pipeline.track(movie, REFINED, RunControl.DEFAULT);
    }

    private static List<Spot> included(Result result) {
        return result.statistics().included().stream()
                .flatMap(filament -> filament.track().spots().stream())
                .toList();
    }

    /** One of 20 places in the upper three quarters of the field. What is there creeps along x, and turns slowly. */
    private static double[] placed(ShapePrior shape, int place, int frame) {
        return shape.at(20 + 36 * (place % 5) + 0.4 * frame, 20 + 34 * (place / 5), place + 0.03 * frame);
    }

    private static void paint(Shape shape, double[] values, Frame frame) {
        shape.painter().sketch(values, FIELD).paintOn(frame, 1);
    }

    private static void rods(Frame frame, int index, ShapePrior shape, IntPredicate places) {
        IntStream.range(0, 20)
                .filter(places)
                .forEach(place -> paint(new GaussianRod(0), placed(shape, place, index), frame));
    }

    @ParameterizedTest
    @CsvSource({"0,9,1.2", "2.5,9,1.2", "0,14,2", "3,14,2"})
    void fluorescentFilamentsGiveTheirBareZoneAndTheirShotNoise(double bareZonePx, double lengthPx, double widthPx) {
        SplittableRandom random = new SplittableRandom(1);
        Result result = track(Pictures.movie(SIDE_PX, 12, (frame, index) -> {
            frame.fill(16);
            IntStream.range(0, 20)
                    .forEach(place -> paint(
                            new GaussianRod(bareZonePx),
                            placed(
                                    ShapePrior.roughly(lengthPx, widthPx, 1500 * lengthPx / 9 * widthPx / 1.2),
                                    place,
                                    index),
                            frame));
            Pictures.map(frame, photons -> 100 + 2 * (photons + Math.sqrt(photons) * random.nextGaussian()));
        }));

        Observations seen = result.footage().observations();
        assertThat(included(result)).hasSize(240);
        assertThat(seen.bareZonePx()).isCloseTo(bareZonePx, within(0.3));
        assertThat(seen.lengthPx()).isCloseTo(lengthPx, withinPercentage(3));
        // In units of the background's noise, 4 photons, a photon adds a quarter of its light to the variance.
        assertThat(seen.shotNoise()).isCloseTo(0.25, within(0.06));
    }

    @ParameterizedTest
    @ValueSource(doubles = {1, 5, 14})
    void aBareZoneKeepsTheLightAndHasTheRightSlopes(double lengthPx) {
        double[] rod = ShapePrior.roughly(lengthPx, 1.5, 100).at(50.3, 50.6, 0.7);
        Shape.Painter painter = new GaussianRod(2.5).painter();
        Stamp stamp = painter.paint(rod, FIELD);

        assertThat(new GaussianRod(2.5).painter().sketch(rod, FIELD, 6).sum()).isCloseTo(100, withinPercentage(0.1));
        for (int parameter = 0; parameter < Parameter.COUNT; parameter++) {
            Frame change = new Frame(SIDE_PX, SIDE_PX);
            for (int side = -1; side <= 1; side += 2) {
                double[] step = new double[Parameter.COUNT];
                step[parameter] = side * 0.002;
                new GaussianRod(2.5)
                        .painter()
                        .sketch(Rod.moved(rod, step, 0), FIELD, 6)
                        .paintOn(change, side / 0.004f);
            }
            float[] expected = new float[stamp.values.length];
            stamp.gather(change, 0, 0, expected);
            assertThat(Arrays.copyOf(painter.slopes()[parameter], expected.length))
                    .containsExactly(expected, within(0.05f));
        }
    }

    @Test
    void filamentsTooSmallToBeExtractedAreFoundBesideBumpsOfTheBackground() {
        Result result = track(Pictures.movie(SIDE_PX, 20, (frame, index) -> {
            rods(frame, index, ShapePrior.roughly(5, 0.9, 45), place -> true);
            Pictures.rod(frame, 96, 168, 0, 40, 7, 1.8);
        }));

        assertThat(included(result)).filteredOn(spot -> spot.yPx() < 140).hasSizeGreaterThan(390);
        assertThat(result.footage().observations().lengthPx()).isCloseTo(5, withinPercentage(15));
    }

    @Test
    void faintSpecksAreToldFromShortFilaments() {
        Result result = track(Pictures.movie(SIDE_PX, 20, (frame, index) -> {
            rods(frame, index, ShapePrior.roughly(5, 1.3, 110), place -> place % 3 > 0);
            rods(frame, index, ShapePrior.roughly(0.3, 1.3, 45), place -> place % 3 == 0);
        }));

        assertThat(result.statistics().included()).hasSize(13);
        assertThat(result.analysis().tracksWith(Exclusion.SPECK)).isEqualTo(7);
        assertThat(result.doubts(Headline.MEAN_DWELL))
                .noneMatch(warning -> warning.key().equals("discarded_objects"));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 0.5})
    void aFewBrightObjectsHideNoFilament(double speedPx) {
        Result result = track(Pictures.movie(SIDE_PX, 20, (frame, index) -> {
            rods(frame, index, ShapePrior.roughly(6, 1.3, 90), place -> true);
            IntStream.range(0, 3)
                    .forEach(i -> Pictures.rod(frame, 35 + 55 * i + speedPx * index, 166, i, 30, 2.5, 100));
        }));

        assertThat(included(result)).hasSize(400).allMatch(spot -> spot.yPx() < 140);
    }

    @Test
    void aRoundSampleThatIsDiscardedIsReportedAndCanBeKept() {
        Movie movie = Pictures.movie(SIDE_PX, 20, (frame, index) -> {
            rods(frame, index, ShapePrior.roughly(0.5, 1.3, 200), place -> true);
            IntStream.range(0, 3).forEach(i -> Pictures.rod(frame, 35 + 55 * i, 166, i, 30, 1.3, 6));
        });

        Result guessed = track(movie);
        Result told = Pipeline.track(movie, REFINED.with("round", true), RunControl.DEFAULT);

        assertFails(guessed, "discarded_objects", Headline.MEAN_DWELL);
        assertThat(guessed.doubts("mean_dwell_s").get("discarded_objects")).contains("87", "--round");
        assertPasses(told, "discarded_objects");
        assertThat(included(told)).filteredOn(spot -> spot.yPx() < 140).hasSize(400);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 0.008})
    void curvedFilamentsAreDoubted(double bendPerPx) {
        Result result = track(Pictures.movie(SIDE_PX, 12, (frame, index) -> {
            for (int i = 0; i < 9; i++) {
                double[] rod =
                        ShapePrior.roughly(40, 1.5, 1500).at(32 + 60 * (i % 3) + 0.5 * index, 32 + 62 * (i / 3), i);
                rod[Parameter.BEND] = i % 2 == 0 ? bendPerPx : -bendPerPx;
                paint(new GaussianRod(0), rod, frame);
            }
        }));

        assertThat(result.doubts("diffusivity_um2_s").containsKey("curved_filaments"))
                .isEqualTo(bendPerPx > 0);
    }
}
