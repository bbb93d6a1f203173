package myosintracker.refined.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.awt.Rectangle;
import java.awt.geom.Rectangle2D;
import java.util.List;
import myosintracker.common.RunControl;
import myosintracker.common.Samples;
import myosintracker.extraction.ExtractionRules;
import myosintracker.movie.Movie;
import myosintracker.pipeline.Settings;
import myosintracker.refined.RodDetector;
import myosintracker.refined.learn.FirstGuess;
import myosintracker.refined.model.Footprint;
import myosintracker.refined.model.GaussianRod;
import myosintracker.refined.model.Gaussians;
import myosintracker.refined.model.Noise;
import myosintracker.refined.model.Parameter;
import myosintracker.refined.model.Rod;
import myosintracker.refined.model.Shape;
import myosintracker.refined.model.ShapePrior;
import myosintracker.refined.model.Stamp;
import myosintracker.track.Measurement;
import myosintracker.track.Spot;
import org.junit.jupiter.api.Test;

/** Another shape or another noise is one class, with which the detector works as it is. */
class OtherModelsTest {
    private static final int FRAMES = 6;

    /** Two heads of a third of the length each, with nothing between them. */
    private static final class Dumbbell implements Shape, Shape.Painter {
        private final float[][] slopes = new float[Parameter.COUNT][];
        private double[] last = {};

        private static double at(double[] rod, double x, double y) {
            double widthPx = Math.exp(rod[Parameter.LOG_WIDTH]);
            double dx = (x - rod[Parameter.X]) / widthPx;
            double dy = (y - rod[Parameter.Y]) / widthPx;
            double along = Math.abs(dx * Math.cos(rod[Parameter.ANGLE]) + dy * Math.sin(rod[Parameter.ANGLE]));
            double half = Math.exp(rod[Parameter.LOG_LENGTH]) / widthPx / 2;
            double profile = Math.exp((along * along - dx * dx - dy * dy) / 2) / Math.sqrt(2 * Math.PI) / widthPx;
            return Math.exp(rod[Parameter.LOG_DENSITY]) * profile * (line(along, half) - line(along, half / 3));
        }

        private static double line(double along, double half) {
            return Gaussians.centredShare((float) (along + half)) - Gaussians.centredShare((float) (along - half));
        }

        private static float[] over(Footprint footprint, double[] rod) {
            float[] values = new float[footprint.count];
            for (int row = 0; row < footprint.rows(); row++) {
                for (int i = 0; i < footprint.lengths[row]; i++) {
                    values[footprint.starts[row] + i] = (float) at(rod, footprint.lefts[row] + i, footprint.top + row);
                }
            }
            return values;
        }

        @Override
        public double peak(double[] rod) {
            double[] head = Rod.moved(rod, new double[] {Math.exp(rod[Parameter.LOG_LENGTH]) / 3, 0, 0, 0, 0, 0, 0}, 0);
            return at(rod, head[Parameter.X], head[Parameter.Y]);
        }

        @Override
        public Painter painter() {
            return new Dumbbell();
        }

        @Override
        public Stamp sketch(double[] rod, Rectangle2D bounds, double reach) {
            last = rod;
            Footprint footprint = new GaussianRod(0).painter().sketch(rod, bounds, reach).footprint;
            return new Stamp(footprint, over(footprint, rod));
        }

        @Override
        public void differentiate(Stamp stamp) {
            for (int parameter = 0; parameter < Parameter.COUNT; parameter++) {
                double[] step = new double[Parameter.COUNT];
                step[parameter] = 0.01;
                slopes[parameter] = over(stamp.footprint, Rod.moved(last, step, 0));
                for (int i = 0; i < stamp.values.length; i++) {
                    slopes[parameter][i] = (slopes[parameter][i] - stamp.values[i]) / 0.01f;
                }
            }
        }

        @Override
        public float[][] slopes() {
            return slopes;
        }
    }

    /** It learns no bare zone. */
    private record UniformRod() implements Shape {
        @Override
        public double peak(double[] rod) {
            return new GaussianRod(0).peak(rod);
        }

        @Override
        public Painter painter() {
            return new GaussianRod(0).painter();
        }
    }

    /** Of a camera whose gain is known. */
    private record KnownGain(double gain) implements Noise {
        @Override
        public double ownVariance(Shape shape, double[] rod) {
            return gain * shape.peak(rod);
        }

        @Override
        public Noise withGain(double variancePerLight) {
            return this;
        }

        @Override
        public Noise times(double factor) {
            return new KnownGain(factor * gain);
        }
    }

    private static List<Spot> detect(Movie movie, Shape shape, Noise noise) {
        return new RodDetector(
                        ExtractionRules.of(Settings.defaults()),
                        5.5,
                        new FirstGuess.Assumptions(shape, noise, 800, false))
                .detect(movie, RunControl.DEFAULT)
                .spots();
    }

    private static double median(List<Spot> spots, Measurement measurement) {
        return Samples.median(spots, spot -> spot.get(measurement));
    }

    @Test
    void aShapeWithABareMiddleGivesTheLengthThatAUniformRodMisses() {
        Movie movie = Pictures.movie(192, FRAMES, (frame, index) -> {
            for (int i = 0; i < 5; i++) {
                double[] rod = ShapePrior.roughly(14, 2, 900).at(24 + 36 * i, 22 + 30 * i, i);
                new Dumbbell().sketch(rod, new Rectangle(192, 192)).paintOn(frame, 1);
            }
        });

        List<Spot> spots = detect(movie, new Dumbbell(), new KnownGain(0));

        assertThat(spots).hasSize(5 * FRAMES);
        assertThat(median(spots, Measurement.LENGTH_PX)).isCloseTo(14, withinPercentage(3));
        assertThat(median(detect(movie, new UniformRod(), new KnownGain(0)), Measurement.LENGTH_PX))
                .isNotCloseTo(14, withinPercentage(10));
    }

    @Test
    void noiseThatGrowsWithTheSignalWidensTheErrorsAndRaisesWhatARodMustGain() {
        Movie movie = Pictures.movie(192, FRAMES, (frame, index) -> Pictures.filaments(frame, 8));
        List<Spot> even = detect(movie, new GaussianRod(0), new KnownGain(0));
        List<Spot> shot = detect(movie, new GaussianRod(0), new KnownGain(1));

        assertThat(shot).hasSameSizeAs(even).hasSize(5 * FRAMES);
        // A peak of 8 adds 8 to a variance of 1.
        assertThat(median(shot, Measurement.ACROSS_ERROR_PX) / median(even, Measurement.ACROSS_ERROR_PX))
                .isCloseTo(3, withinPercentage(10));
        // The signal to noise of 53 falls to 2.
        assertThat(detect(movie, new GaussianRod(0), new KnownGain(100))).isEmpty();
    }
}
