package myosintracker.extraction;

import myosintracker.track.Measurements;
import myosintracker.track.Spot;
import org.jspecify.annotations.Nullable;

/** An object's pixels with the ellipse of their filtered, intensity-weighted moments. */
final class Source {
    /** The variance of a uniform pixel, which keeps a one-pixel-wide line from having no width. */
    private static final double PIXEL_VARIANCE = 1.0 / 12;

    final Pixels pixels;
    final boolean blended;
    final double x;
    final double y;
    final double a;
    final double b;
    final double flux;
    final double peak;
    /** How much the threshold has shrunk a·b, judged by a Gaussian through the areas at two heights. */
    final double areaShare;

    private final double varianceX;
    private final double varianceY;
    private final double covariance;
    private final double inverseDeterminant;

    /** With a {@code core}, the moments are taken about its centre: shared pixels do not move a deblended object. */
    Source(Pixels pixels, double threshold, @Nullable Source core) {
        this.pixels = pixels;
        blended = core != null;
        double sum = 0;
        double sumX = 0;
        double sumY = 0;
        double sumXx = 0;
        double sumYy = 0;
        double sumXy = 0;
        float highest = 0;
        float highestRaw = Float.NEGATIVE_INFINITY;
        int originX = pixels.xs[0];
        int originY = pixels.ys[0];
        for (int i = 0; i < pixels.size(); i++) {
            double value = pixels.filtered[i];
            int dx = pixels.xs[i] - originX;
            int dy = pixels.ys[i] - originY;
            sum += value;
            sumX += value * dx;
            sumY += value * dy;
            sumXx += value * dx * dx;
            sumYy += value * dy * dy;
            sumXy += value * dx * dy;
            highest = pixels.filtered[i] > highest ? pixels.filtered[i] : highest;
            highestRaw = pixels.raw[i] > highestRaw ? pixels.raw[i] : highestRaw;
        }
        flux = sum;
        peak = highest;
        double meanX = sumX / sum;
        double meanY = sumY / sum;
        x = core == null ? originX + meanX : core.x;
        y = core == null ? originY + meanY : core.y;
        double shiftX = originX + meanX - x;
        double shiftY = originY + meanY - y;
        double spreadX = sumXx / sum - meanX * meanX + shiftX * shiftX;
        double spreadY = sumYy / sum - meanY * meanY + shiftY * shiftY;
        covariance = sumXy / sum - meanX * meanY + shiftX * shiftY;
        double widening =
                spreadX * spreadY - covariance * covariance < PIXEL_VARIANCE * PIXEL_VARIANCE ? PIXEL_VARIANCE : 0;
        varianceX = spreadX + widening;
        varianceY = spreadY + widening;
        inverseDeterminant = 1 / (varianceX * varianceY - covariance * covariance);
        double halfDifference = (varianceX - varianceY) / 2;
        double split = Math.sqrt(halfDifference * halfDifference + covariance * covariance);
        a = Math.sqrt((varianceX + varianceY) / 2 + split);
        b = Math.sqrt((varianceX + varianceY) / 2 - split);
        areaShare = areaShare(pixels, threshold, highestRaw, a * b);
    }

    /** The squared distance from the centre, in units of the ellipse. */
    double scaledDistance2(double atX, double atY) {
        double dx = atX - x;
        double dy = atY - y;
        return (varianceY * dx * dx + varianceX * dy * dy - 2 * covariance * dx * dy) * inverseDeterminant;
    }

    Spot toSpot(int frame) {
        double axisRad = Math.atan2(2 * covariance, varianceX - varianceY) / 2;
        return new Spot(frame, x, y, a, b, axisRad, peak, flux, blended, Measurements.NONE);
    }

    private static double areaShare(Pixels pixels, double threshold, double rawPeak, double ab) {
        double halfway = (threshold + rawPeak) / 2;
        if (halfway <= 0) {
            return 1;
        }
        int ring = 0;
        for (float value : pixels.raw) {
            // Sign bits count without a branch, which noise would make the processor mispredict.
            ring += (int) ((Double.doubleToRawLongBits(threshold - value) >>> 63)
                    - (Double.doubleToRawLongBits(halfway - value) >>> 63));
        }
        double heightRatio = threshold < halfway ? threshold / halfway : 0.99;
        return Math.min(1, Math.max(1, ring) / (-2 * Math.PI * Math.log(heightRatio) * ab));
    }
}
