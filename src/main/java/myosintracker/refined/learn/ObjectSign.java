package myosintracker.refined.learn;

import java.awt.Rectangle;
import myosintracker.common.Numbers;
import myosintracker.movie.Frame;
import myosintracker.movie.GaussianFilter;
import myosintracker.movie.Movie;
import myosintracker.movie.MovieInfo;
import myosintracker.settings.Learnt;
import myosintracker.settings.Setting;

/**
 * Whether a movie's objects are dark or bright. Noise, speckle and what is left of the actin are symmetric, while
 * compact objects skew a band-passed frame towards their own sign, even with rings of the other. So each patch, in each
 * octave of sizes, votes if its skewness is beyond that of noise. As a vote has no weight, a few very bright objects
 * cannot outvote many faint ones.
 */
public final class ObjectSign {
    private static final int FEWEST_FRAMES = 4;
    private static final int MOST_FRAMES = 16;
    /** A prime beyond that takes each sample once, and spreads the first ones over the movie. */
    private static final int SAMPLE_STRIDE = 23;

    private static final long ENOUGH_PIXELS = 1 << 22;

    /** The band lies between this blur and twice it, in the pixels of each octave. */
    private static final double FINE_BLUR_PX = 1;

    private static final int OCTAVES = 4;
    private static final int PATCH_SIDE_PX = 32;
    private static final int FEWEST_PATCH_PIXELS = 100;

    /** The skewness of n values of Gaussian noise has the variance 6·Σρ³/n, and this is Σρ³ in the band. */
    private static final double CUBED_CORRELATIONS = 3;

    /** A patch with fewer waves than this shows the illumination, or something that a coarser octave sees better. */
    private static final double FEWEST_WAVES = 3;

    private static final double NEEDED_SIGMAS = 3;
    /** More frames would not overturn a vote this clear. */
    private static final double SURE_SIGMAS = 8;

    private static final int[][] CROSS = {{0, 0}, {-1, 0}, {1, 0}, {0, -1}, {0, 1}};

    private int brightVotes;
    private int darkVotes;

    private ObjectSign() {}

    public static Learnt of(Movie contrast) {
        MovieInfo info = contrast.info();
        long wanted = Math.max(FEWEST_FRAMES, Math.min(MOST_FRAMES, ENOUGH_PIXELS / info.width() / info.height()));
        long count = Math.min(wanted, info.frames());
        ObjectSign sign = new ObjectSign();
        Movie.FrameReader reader = contrast.reader();
        Frame frame = Frame.sizedFor(contrast);
        for (int sample = 0; sample < count && (sample < FEWEST_FRAMES || sign.sigmas() < SURE_SIGMAS); sample++) {
            reader.read((int) ((sample * SAMPLE_STRIDE % count + 0.5) * info.frames() / count), frame);
            Frame octave = withoutLonePixels(frame);
            for (int level = 0; level < OCTAVES && Math.min(octave.width(), octave.height()) > 1; level++) {
                sign.countVotes(octave);
                octave = halved(octave);
            }
        }
        return sign.verdict();
    }

    private double sigmas() {
        return Math.abs(darkVotes - brightVotes) / Math.sqrt(Math.max(1, brightVotes + darkVotes));
    }

    private Learnt verdict() {
        int votes = brightVotes + darkVotes;
        double sigmas = sigmas();
        if (sigmas < NEEDED_SIGMAS) {
            return Learnt.flag(
                    Setting.DARK,
                    false,
                    "The frames do not tell (" + brightVotes + " patches stand out as bright, " + darkVotes
                            + " as dark), so bright is assumed.");
        }
        boolean dark = darkVotes > brightVotes;
        return Learnt.flag(
                Setting.DARK,
                dark,
                Math.max(darkVotes, brightVotes) + " of the " + votes + " patches that stand out are "
                        + (dark ? "dark" : "bright") + ", " + Numbers.rounded(sigmas, 2) + " σ beyond chance.");
    }

    private void countVotes(Frame frame) {
        Frame band = new Frame(frame.width(), frame.height());
        Frame coarse = new Frame(frame.width(), frame.height());
        GaussianFilter wide = new GaussianFilter(2 * FINE_BLUR_PX, frame.width());
        new GaussianFilter(FINE_BLUR_PX, frame.width()).apply(frame, band);
        wide.apply(frame, coarse);
        band.add(coarse, -1);
        // Where the filter reaches beyond the edge, a level or a slope would pass for an object.
        int margin = wide.reachPx() + 1;
        Rectangle inner = new Rectangle(margin, margin, frame.width() - 2 * margin, frame.height() - 2 * margin);
        for (int top = margin; top < inner.getMaxY(); top += PATCH_SIDE_PX) {
            for (int left = margin; left < inner.getMaxX(); left += PATCH_SIDE_PX) {
                double sigmas =
                        skewSigmas(band, inner.intersection(new Rectangle(left, top, PATCH_SIDE_PX, PATCH_SIDE_PX)));
                brightVotes += sigmas > NEEDED_SIGMAS ? 1 : 0;
                darkVotes += sigmas < -NEEDED_SIGMAS ? 1 : 0;
            }
        }
    }

    /** The skewness of the finite values, over its standard error in noise; NaN if they are few, or too smooth. */
    private static double skewSigmas(Frame band, Rectangle patch) {
        int count = 0;
        double sum = 0;
        double squares = 0;
        double cubes = 0;
        double slopes = 0;
        for (int y = patch.y; y < patch.y + patch.height; y++) {
            for (int x = patch.x; x < patch.x + patch.width; x++) {
                double value = band.row(y)[x];
                double dx = band.row(y)[x + 1] - value;
                double dy = band.row(y + 1)[x] - value;
                if (Double.isFinite(dx + dy)) {
                    count++;
                    slopes += dx * dx + dy * dy;
                    sum += value;
                    squares += value * value;
                    cubes += value * value * value;
                }
            }
        }
        double mean = sum / count;
        double variance = squares / count - mean * mean;
        double third = cubes / count - 3 * mean * variance - mean * mean * mean;
        double waves = Math.sqrt(slopes / count / variance) * PATCH_SIDE_PX / (2 * Math.PI);
        return count < FEWEST_PATCH_PIXELS || !(waves > FEWEST_WAVES && variance > 0)
                ? Double.NaN
                : third / Math.pow(variance, 1.5) / Math.sqrt(6 * CUBED_CORRELATIONS / count);
    }

    /** Keeps each pixel within the range of its four neighbours. That removes hot pixels, but no image of a lens. */
    private static Frame withoutLonePixels(Frame frame) {
        Frame calm = new Frame(Math.max(1, frame.width() - 2), Math.max(1, frame.height() - 2));
        float[][] shifted = new float[CROSS.length][calm.width()];
        for (int y = 1; y + 1 < frame.height() && frame.width() > 2; y++) {
            for (int k = 0; k < shifted.length; k++) {
                System.arraycopy(frame.row(y + CROSS[k][1]), 1 + CROSS[k][0], shifted[k], 0, calm.width());
            }
            limit(shifted[0], shifted[1], shifted[2], shifted[3], shifted[4], calm.row(y - 1));
        }
        return calm;
    }

    private static void limit(float[] row, float[] left, float[] right, float[] above, float[] below, float[] into) {
        for (int x = 0; x < into.length; x++) {
            into[x] = Math.max(row[x], Math.min(Math.min(left[x], right[x]), Math.min(above[x], below[x])));
        }
        for (int x = 0; x < into.length; x++) {
            into[x] = Math.min(into[x], Math.max(Math.max(left[x], right[x]), Math.max(above[x], below[x])));
        }
    }

    /** The means of the finite values in squares of four. */
    private static Frame halved(Frame frame) {
        Frame half = new Frame(frame.width() / 2, frame.height() / 2);
        for (int y = 0; y < half.height(); y++) {
            for (int x = 0; x < half.width(); x++) {
                float sum = 0;
                int count = 0;
                for (int corner = 0; corner < 4; corner++) {
                    float value = frame.row(2 * y + corner / 2)[2 * x + corner % 2];
                    sum += Float.isFinite(value) ? value : 0;
                    count += Float.isFinite(value) ? 1 : 0;
                }
                half.row(y)[x] = sum / count;
            }
        }
        return half;
    }
}
