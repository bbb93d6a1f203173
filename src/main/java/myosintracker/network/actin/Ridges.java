package myosintracker.network.actin;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import myosintracker.common.Samples;
import myosintracker.movie.Frame;

/**
 * The crests in a picture, with the width of a fibre and the noise, both learnt from it. Heights are those of a Gaussian ridge
 * in the blurred picture, and are measured against its own flanks, so that the background does not matter.
 */
final class Ridges {
    /** A pixel on top of a ridge, and the ridge's direction. */
    record Crest(double xPx, double yPx, double axisRad, double height) {}

    /** The flanks lie so many widths from the crest. */
    static final double FLANK_WIDTHS = 1.5;

    /** Fibres that stand out by less break up or are lost. */
    static final double CLEAR_NOISES = 4;

    private static final double FLANK_DROP = 1 - Relief.gaussian(FLANK_WIDTHS);
    /** The blur, over the fibre's own width. More would merge neighbours, and following a fibre averages along it anyway. */
    private static final double BLUR_SHARE = 0.7;

    private static final double LEAST_SIGMA_PX = 0.8;
    private static final double MOST_SIGMA_PX = 8;
    private static final double FIRST_SIGMA_PX = 2;
    private static final int MOST_ROUNDS = 5;
    private static final double SETTLED_SHARE = 0.05;
    private static final double CREST_NOISES = 2.5;
    /** Resampled noise is this much stronger at a fibre's scale than single pixels suggest. What is beyond it is structure. */
    private static final double MOST_NOISE_OVER_WHITE = 3;

    private static final int SAMPLES_PER_SIDE = 200;

    /** The fibres that are found are taken out of it. */
    final Relief relief;
    /** The standard deviation across a fibre, in the picture as it was given. */
    final double sigmaPx;
    /** The same in the relief. */
    final double widthPx;
    /** Of one measurement of a height. */
    final double noise;

    final List<Crest> crests = new ArrayList<>();
    /** Half of the crests' light is in lower ones. NaN without crests. */
    final double usualHeight;

    private final Relief whole;

    private Ridges(Frame picture, double sigmaPx, double pixelNoise) {
        this.sigmaPx = sigmaPx;
        double blurPx = BLUR_SHARE * sigmaPx;
        relief = Relief.blurred(picture, blurPx);
        whole = relief.copy();
        widthPx = Math.hypot(sigmaPx, blurPx);
        double flanksAlike = Relief.gaussian(FLANK_WIDTHS * widthPx / (Math.sqrt(2) * blurPx));
        double white = pixelNoise / (2 * Math.sqrt(Math.PI) * blurPx) * Math.sqrt(1.5 - 2 * flanksAlike) / FLANK_DROP;
        noise = Math.max(white, Math.min(MOST_NOISE_OVER_WHITE * white, Samples.robustSpread(sampledHeights())));
        for (int y = 0; y < picture.height(); y++) {
            addCrestsOfRow(y);
        }
        crests.sort(Comparator.comparingDouble(Crest::height));
        usualHeight = middleOfLight();
    }

    /** Looks at the scale that the crests of the last look have, until that stays the same. */
    static Ridges of(Frame picture) {
        double pixelNoise = pixelNoise(picture);
        Ridges ridges = new Ridges(picture, FIRST_SIGMA_PX, pixelNoise);
        for (int round = 1; round < MOST_ROUNDS; round++) {
            double seenPx = ridges.crests.isEmpty() ? 2 * ridges.sigmaPx : ridges.seenSigmaPx();
            double nextPx = Math.max(LEAST_SIGMA_PX, Math.min(MOST_SIGMA_PX, seenPx));
            // Crests that barely stand out are partly noise, which is narrower than any fibre.
            boolean isMisled = nextPx < ridges.sigmaPx && ridges.usualHeight < CLEAR_NOISES * ridges.noise;
            if (isMisled || !(Math.abs(nextPx / ridges.sigmaPx - 1) > SETTLED_SHARE)) {
                break;
            }
            ridges = new Ridges(picture, nextPx, pixelNoise);
        }
        return ridges;
    }

    /** Of a ridge that runs through a point in the direction of a unit vector. */
    double height(double xPx, double yPx, double cos, double sin) {
        return height(relief, xPx, yPx, cos, sin);
    }

    /** Before any fibre was taken out. */
    double wholeHeight(Crest at) {
        return height(whole, at.xPx, at.yPx, Math.cos(at.axisRad), Math.sin(at.axisRad));
    }

    private double height(Relief of, double xPx, double yPx, double cos, double sin) {
        return of.rise(xPx, yPx, -sin * FLANK_WIDTHS * widthPx, cos * FLANK_WIDTHS * widthPx) / FLANK_DROP;
    }

    private double[] sampledHeights() {
        DoubleStream.Builder heights = DoubleStream.builder();
        for (int y = 0; y < relief.height(); y += 1 + relief.height() / SAMPLES_PER_SIDE) {
            for (int x = 0; x < relief.width(); x += 1 + relief.width() / SAMPLES_PER_SIDE) {
                heights.add(height(x, y, 1, 0)).add(height(x, y, 0, 1));
            }
        }
        return heights.build().toArray();
    }

    /** The direction is that of the least curvature. The median along it passes over specks and hot pixels. */
    private void addCrestsOfRow(int y) {
        double flankPx = FLANK_WIDTHS * widthPx;
        for (int x = 0; x < relief.width(); x++) {
            if (!(height(x, y, 1, 0) + height(x, y, 0, 1) > CREST_NOISES * noise)) {
                continue;
            }
            double twist = (relief.rise(x, y, 1, 1) - relief.rise(x, y, 1, -1)) / 2;
            double axisRad = Math.atan2(-twist, relief.rise(x, y, 0, 1) - relief.rise(x, y, 1, 0)) / 2;
            double cos = Math.cos(axisRad);
            double sin = Math.sin(axisRad);
            if (relief.at(x, y) >= Math.max(relief.at(x - sin, y + cos), relief.at(x + sin, y - cos))) {
                double[] along = new double[5];
                for (int k = 0; k < along.length; k++) {
                    along[k] = height(x + (k - 2) * flankPx * cos, y + (k - 2) * flankPx * sin, cos, sin);
                }
                Arrays.sort(along);
                if (along[2] > CREST_NOISES * noise) {
                    crests.add(new Crest(x, y, axisRad, along[2]));
                }
            }
        }
    }

    private double middleOfLight() {
        double rest = crests.stream().mapToDouble(Crest::height).sum() / 2;
        for (Crest crest : crests) {
            rest -= crest.height;
            if (rest <= 0) {
                return crest.height;
            }
        }
        return Double.NaN;
    }

    /** A Gaussian that drops by a share u at some distance drops by 1 − (1 − u)⁴ at twice that. */
    private double seenSigmaPx() {
        double nearPx = FLANK_WIDTHS * widthPx * 0.75;
        double ratio = Samples.median(
                crests.stream().filter(crest -> crest.height > usualHeight / 2).toList(), crest -> {
                    double dxPx = -Math.sin(crest.axisRad) * nearPx;
                    double dyPx = Math.cos(crest.axisRad) * nearPx;
                    return relief.rise(crest.xPx, crest.yPx, 2 * dxPx, 2 * dyPx)
                            / relief.rise(crest.xPx, crest.yPx, dxPx, dyPx);
                });
        // The ratio is 1 + q + q² + q³, where q = 1 − u. Newton's method descends to q from 1.
        double q = 1;
        for (int step = 0; step < 20; step++) {
            q -= (1 + q + q * q + q * q * q - ratio) / (1 + 2 * q + 3 * q * q);
        }
        double seenPx2 = nearPx * nearPx / (-2 * Math.log(Math.max(0.01, Math.min(0.99, q))));
        return Math.sqrt(Math.max(0, seenPx2 - Math.pow(BLUR_SHARE * sigmaPx, 2)));
    }

    /** Immerkær's estimate: the second difference along both axes is blind to smooth structure, and has 6 times the noise. */
    private static double pixelNoise(Frame picture) {
        double sum = 0;
        for (int y = 1; y + 1 < picture.height(); y++) {
            for (int x = 1; x + 1 < picture.width(); x++) {
                sum += Math.abs(
                        bend(picture.row(y - 1), x) - 2 * bend(picture.row(y), x) + bend(picture.row(y + 1), x));
            }
        }
        return Math.sqrt(Math.PI / 2) * sum / (6.0 * (picture.width() - 2) * (picture.height() - 2));
    }

    private static double bend(float[] row, int x) {
        return row[x - 1] - 2.0 * row[x] + row[x + 1];
    }
}
