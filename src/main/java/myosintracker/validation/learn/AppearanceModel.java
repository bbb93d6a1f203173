package myosintracker.validation.learn;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import myosintracker.common.Samples;
import myosintracker.simulation.LogNormal;
import myosintracker.simulation.TrueSpot;
import myosintracker.track.Spot;
import myosintracker.track.Track;
import org.apache.commons.math3.special.Erf;

/**
 * The filaments' lengths, brightnesses and widths: jointly log-normal over the spots, and each free to depend on the
 * dwell. Arrays are indexed by {@link Trait}, and hold moments of the logarithms.
 *
 * @param covariances of what lasts from one frame to the next, and so without the errors of the fits
 * @param slopes against the logarithm of the dwell
 * @param flicker the variance of one filament's brightness over time
 */
public record AppearanceModel(
        double[] means,
        double[][] covariances,
        double[] slopes,
        double meanLogDwell,
        double logDwellVariance,
        double flicker) {
    private static final int FLICKER_MEMORY_FRAMES = 5;

    /** Merged pairs lie farther out, and count as lying here. No planted filament lies farther. */
    private static final double FARTHEST_SIGMAS = 3.5;

    /** A fit cannot tell shorter lengths apart. In widths. */
    private static final double SHORTEST = 0.5;

    private static final int TRAITS = Trait.values().length;

    public enum Trait {
        LENGTH,
        BRIGHTNESS,
        WIDTH;

        public double of(Spot spot) {
            return switch (this) {
                case LENGTH -> Math.max(SHORTEST * spot.bPx(), spot.ellipseLengthPx());
                case BRIGHTNESS -> spot.contrast();
                case WIDTH -> spot.bPx();
            };
        }
    }

    private record Sighting(int filament, int frame, Spot spot, double logDwell) {}

    static AppearanceModel of(List<LabelledTrack> filaments, FieldOfView field) {
        List<Sighting> seen = new ArrayList<>();
        for (int index = 0; index < filaments.size(); index++) {
            Track track = filaments.get(index).track();
            for (Spot spot : track.spots()) {
                if (field.isInner(spot) && spot.contrast() > 0) {
                    seen.add(new Sighting(index, spot.frame(), spot, Math.log(track.dwellFrames())));
                }
            }
        }
        double[] logDwells = Samples.defined(seen, Sighting::logDwell);
        double[][] logs = new double[TRAITS][];
        Arrays.setAll(logs, k -> tamed(Samples.defined(seen, one -> Math.log(Trait.values()[k].of(one.spot)))));
        double[][] covariances = new double[TRAITS][TRAITS];
        double[] slopes = new double[TRAITS];
        double dwellVariance = covariance(logDwells, logDwells);
        for (int j = 0; j < TRAITS; j++) {
            for (int k = 0; k < TRAITS; k++) {
                covariances[j][k] = covariance(logs[j], logs[k]) - change(seen, logs[j], logs[k], 1);
            }
            slopes[j] = dwellVariance > 0 ? covariance(logs[j], logDwells) / dwellVariance : 0;
        }
        double[] brightness = logs[Trait.BRIGHTNESS.ordinal()];
        double slowChange =
                change(seen, brightness, brightness, FLICKER_MEMORY_FRAMES) - change(seen, brightness, brightness, 1);
        return new AppearanceModel(
                Arrays.stream(logs).mapToDouble(Samples::mean).toArray(),
                covariances,
                slopes,
                Samples.mean(logDwells),
                dwellVariance,
                slowChange / (keptFlicker(1) - keptFlicker(FLICKER_MEMORY_FRAMES)));
    }

    AppearanceModel corrected(AppearanceModel seen, AppearanceModel planted) {
        double[][] shifted = new double[TRAITS][];
        Arrays.setAll(shifted, k -> Population.shifted(covariances[k], seen.covariances[k], planted.covariances[k]));
        return new AppearanceModel(
                Population.shifted(means, seen.means, planted.means),
                shifted,
                Population.shifted(slopes, seen.slopes, planted.slopes),
                Population.shifted(meanLogDwell, seen.meanLogDwell, planted.meanLogDwell),
                logDwellVariance,
                Population.shifted(flicker, seen.flicker, planted.flicker));
    }

    public double usual(Trait trait) {
        return Math.exp(means[trait.ordinal()]);
    }

    /** The deviation of the logarithm of one filament's brightness. */
    private double flickerSpread() {
        int brightness = Trait.BRIGHTNESS.ordinal();
        return Math.sqrt(Math.max(0, Math.min(flicker, covariances[brightness][brightness] / keptFlicker(1))));
    }

    public TrueSpot.Shape draw(int dwellFrames, double stridePx, TrueSpot.Kind kind, SplittableRandom random) {
        double[][] factor = factor();
        double[] sigmas = new double[TRAITS];
        Arrays.setAll(sigmas, k -> Math.max(-FARTHEST_SIGMAS, Math.min(FARTHEST_SIGMAS, random.nextGaussian())));
        double[] values = new double[TRAITS];
        for (int j = 0; j < TRAITS; j++) {
            double log = means[j] + slopes[j] * (Math.log(dwellFrames) - meanLogDwell);
            for (int k = 0; k <= j; k++) {
                log += factor[j][k] * sigmas[k];
            }
            values[j] = Math.exp(log);
        }
        double widthPx = values[Trait.WIDTH.ordinal()];
        double lengthPx = Math.max(SHORTEST * widthPx, values[Trait.LENGTH.ordinal()]);
        // What was learnt is the median over time of the contrast at the centre.
        double brightness = values[Trait.BRIGHTNESS.ordinal()]
                / peakShare(lengthPx, widthPx)
                / LogNormal.factor(flickerSpread(), 0);
        TrueSpot.Flicker flickering = new TrueSpot.Flicker(flickerSpread(), FLICKER_MEMORY_FRAMES);
        return new TrueSpot.Shape(lengthPx, widthPx, brightness, flickering, 0, 1, stridePx, kind);
    }

    /** The contrast at a rod's centre, over that of an endless one. */
    static double peakShare(double lengthPx, double widthPx) {
        return Erf.erf(lengthPx / widthPx / Math.sqrt(8));
    }

    /** Cholesky's, of what neither dwell nor flicker explains. Noise may make that indefinite, so each entry is bounded. */
    private double[][] factor() {
        double[][] factor = new double[TRAITS][TRAITS];
        for (int j = 0; j < TRAITS; j++) {
            double flickering = j == Trait.BRIGHTNESS.ordinal() ? keptFlicker(1) * Math.pow(flickerSpread(), 2) : 0;
            double left = Math.max(0, unexplained(j, j) - flickering);
            for (int k = 0; k < j; k++) {
                double shared = unexplained(j, k);
                for (int earlier = 0; earlier < k; earlier++) {
                    shared -= factor[j][earlier] * factor[k][earlier];
                }
                double most = Math.sqrt(left);
                factor[j][k] = factor[k][k] > 0 ? Math.max(-most, Math.min(most, shared / factor[k][k])) : 0;
                left = Math.max(0, left - factor[j][k] * factor[j][k]);
            }
            factor[j][j] = Math.sqrt(left);
        }
        return factor;
    }

    private double unexplained(int j, int k) {
        return covariances[j][k] - slopes[j] * slopes[k] * logDwellVariance;
    }

    private static double keptFlicker(int frames) {
        return Math.exp(-(double) frames / FLICKER_MEMORY_FRAMES);
    }

    private static double[] tamed(double[] values) {
        double median = Samples.median(values);
        double reach = FARTHEST_SIGMAS * Samples.robustSpread(values);
        return Arrays.stream(values)
                .map(value -> Math.max(median - reach, Math.min(median + reach, value)))
                .toArray();
    }

    private static double covariance(double[] first, double[] second) {
        double firstMean = Samples.mean(first);
        double secondMean = Samples.mean(second);
        double sum = 0;
        for (int i = 0; i < first.length; i++) {
            sum += (first[i] - firstMean) * (second[i] - secondMean);
        }
        return sum / first.length;
    }

    /** Half the mean product of two changes within a track, over so many frames; 0 without any. */
    private static double change(List<Sighting> seen, double[] first, double[] second, int frames) {
        double sum = 0;
        int pairs = 0;
        for (int from = 0, to = frames; to < seen.size(); from++, to++) {
            if (seen.get(from).filament == seen.get(to).filament
                    && seen.get(to).frame - seen.get(from).frame == frames) {
                sum += (first[to] - first[from]) * (second[to] - second[from]) / 2;
                pairs++;
            }
        }
        return pairs == 0 ? 0 : sum / pairs;
    }
}
