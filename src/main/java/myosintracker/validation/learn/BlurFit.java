package myosintracker.validation.learn;

import java.awt.Rectangle;
import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import myosintracker.common.Samples;
import myosintracker.movie.Frame;
import myosintracker.movie.Movie;
import myosintracker.simulation.PointSpread;
import myosintracker.track.Spot;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;

/**
 * Learns a point-spread function: a Gaussian plus rings at whole multiples of its width, so that it can have the dark
 * ring of interference, or a halo. The rings are fitted by least squares to what Gaussian rods leave unexplained around
 * some of a movie's filaments. Neighbours are drawn too, and each window has a background of its own.
 */
public final class BlurFit {
    private static final int RINGS = 7;

    /** In widths. Neighbouring rings overlap into a smooth curve. */
    private static final double RING_WIDTH = 0.6;

    private static final int MOST_FRAMES = 25;
    private static final int MOST_WINDOWS = 300;
    private static final double MOST_PIXELS = 6e5;

    /** The height that a ring is expected to stay under. It keeps a faint movie's noise out of the blur. */
    private static final double USUAL_RING = 0.03;

    private final PointSpread gaussian = PointSpread.of(PointSpread::bell);
    private final List<PointSpread> rings = IntStream.range(0, RINGS)
            .mapToObj(radius -> PointSpread.of(widths -> ring(radius, widths)))
            .toList();
    private final RealMatrix curvature =
            MatrixUtils.createRealIdentityMatrix(RINGS).scalarMultiply(1 / (USUAL_RING * USUAL_RING));
    private final RealVector downhill = new ArrayRealVector(RINGS);

    private BlurFit() {}

    /**
     * @param filaments the spots to learn from
     * @param inFrame all that was fitted in a frame
     */
    public static PointSpread of(Movie movie, List<Spot> filaments, IntFunction<List<Spot>> inFrame) {
        List<List<Spot>> frames = List.copyOf(filaments.stream()
                .collect(Collectors.groupingBy(Spot::frame, TreeMap::new, Collectors.toList()))
                .values());
        int sampled = Math.min(MOST_FRAMES, frames.size());
        Rectangle image = new Rectangle(movie.info().width(), movie.info().height());
        Movie.FrameReader reader = movie.reader();
        Frame frame = Frame.sizedFor(movie);
        BlurFit fit = new BlurFit();
        for (int sample = 0; sample < sampled; sample++) {
            List<Spot> spots = new ArrayList<>(frames.get((int) ((sample + 0.5) * frames.size() / sampled)));
            Collections.shuffle(spots, new Random(sample));
            spots.sort(Comparator.comparing(Spot::blended));
            int index = spots.get(0).frame();
            reader.read(index, frame);
            double pixels = 0;
            for (int k = 0; k < Math.min(spots.size(), MOST_WINDOWS / sampled) && pixels < MOST_PIXELS / sampled; k++) {
                Rectangle window = extent(spots.get(k)).intersection(image);
                pixels += (double) window.width * window.height;
                fit.add(frame, window, inFrame.apply(index));
            }
        }
        RealVector heights = new LUDecomposition(fit.curvature).getSolver().solve(fit.downhill);
        return PointSpread.of(widths -> PointSpread.bell(widths)
                + IntStream.range(0, RINGS)
                        .mapToDouble(radius -> heights.getEntry(radius) * ring(radius, widths))
                        .sum());
    }

    private static double ring(int radius, double widths) {
        return PointSpread.bell((widths - radius) / RING_WIDTH);
    }

    /** The pixels that a spot's rod reaches. */
    private static Rectangle extent(Spot spot) {
        double halfPx = AppearanceModel.Trait.LENGTH.of(spot) / 2;
        double xPx = halfPx * Math.abs(Math.cos(spot.axisRad())) + PointSpread.RINGED_REACH * spot.bPx();
        double yPx = halfPx * Math.abs(Math.sin(spot.axisRad())) + PointSpread.RINGED_REACH * spot.bPx();
        return new Rectangle2D.Double(spot.xPx() - xPx, spot.yPx() - yPx, 2 * xPx, 2 * yPx).getBounds();
    }

    private void add(Frame frame, Rectangle window, List<Spot> all) {
        List<Spot> near =
                all.stream().filter(spot -> extent(spot).intersects(window)).toList();
        double[] seen = pixels(frame, window);
        int[] unmasked = IntStream.range(0, seen.length)
                .filter(at -> Double.isFinite(seen[at]))
                .toArray();
        if (unmasked.length <= RINGS) {
            return;
        }
        RealVector left = centred(seen, unmasked).subtract(centred(picture(gaussian, near, window), unmasked));
        double variance = left.dotProduct(left) / unmasked.length;
        List<RealVector> pictures = rings.stream()
                .map(ring -> centred(picture(ring, near, window), unmasked))
                .toList();
        for (int j = 0; j < RINGS && variance > 0; j++) {
            downhill.addToEntry(j, pictures.get(j).dotProduct(left) / variance);
            for (int k = 0; k < RINGS; k++) {
                curvature.addToEntry(j, k, pictures.get(j).dotProduct(pictures.get(k)) / variance);
            }
        }
    }

    private static double[] picture(PointSpread blur, List<Spot> spots, Rectangle window) {
        Frame picture = new Frame(window.width, window.height);
        for (Spot spot : spots) {
            AffineTransform pose = AffineTransform.getTranslateInstance(spot.xPx() - window.x, spot.yPx() - window.y);
            pose.rotate(spot.axisRad());
            double lengthPx = AppearanceModel.Trait.LENGTH.of(spot);
            double contrast = spot.integratedContrast() / (Math.sqrt(2 * Math.PI) * spot.bPx() * lengthPx);
            blur.addRod(pose, lengthPx, spot.bPx(), 0, contrast, picture);
        }
        return pixels(picture, new Rectangle(window.width, window.height));
    }

    private static double[] pixels(Frame frame, Rectangle window) {
        double[] pixels = new double[window.width * window.height];
        Arrays.setAll(pixels, at -> frame.row(window.y + at / window.width)[window.x + at % window.width]);
        return pixels;
    }

    private static RealVector centred(double[] pixels, int[] chosen) {
        double[] values = new double[chosen.length];
        Arrays.setAll(values, k -> pixels[chosen[k]]);
        return new ArrayRealVector(values, false).mapSubtractToSelf(Samples.mean(values));
    }
}
