package myosintracker.track;

import java.util.List;
import myosintracker.movie.MovieInfo;

/**
 * One filament in one frame. Pixel centres lie on whole numbers, and y points down. Lengths and angles are rounded to
 * the six decimals of the tables, so that an analysis of a saved table, or of spots that TrackMate kept in
 * micrometres, repeats exactly. All but the frame and position may be NaN for spots from other programs.
 *
 * @param aPx the standard deviation along the major axis, unscaled
 * @param bPx the standard deviation along the minor axis, unscaled
 * @param axisRad the major axis from +x towards +y, within [-π/2, π/2]
 * @param contrast the peak above the background in the movie's units; positive for dark filaments too
 * @param integratedContrast the contrast summed over pixels
 * @param blended whether it shares pixels with a neighbour
 * @param measurements what the stages have added
 */
public record Spot(
        int frame,
        double xPx,
        double yPx,
        double aPx,
        double bPx,
        double axisRad,
        double contrast,
        double integratedContrast,
        boolean blended,
        Measurements measurements) {
    /** The ellipse that hugs a filament on screen has this many times the semi-axes a and b. */
    public static final double OUTLINE_SCALE = 3;

    public Spot {
        xPx = rounded(xPx);
        yPx = rounded(yPx);
        aPx = rounded(aPx);
        bPx = rounded(bPx);
        axisRad = rounded(axisRad);
    }

    /** NaN where no stage measured it. */
    public double get(Measurement measurement) {
        return measurements.get(measurement);
    }

    /** With one value for each of {@code added}. */
    public Spot with(List<Measurement> added, double... values) {
        return with(measurements.with(added, values));
    }

    /** Whether a shape was fitted to it, so that it states its errors. */
    public boolean isFitted() {
        return !Double.isNaN(get(Measurement.ALONG_ERROR_PX));
    }

    /** The square of a standard error; 0 where the spot states none, or an infinite one. */
    public double statedVariance(Measurement error) {
        double deviation = measurements.get(error);
        return Double.isFinite(deviation * deviation) ? deviation * deviation : 0;
    }

    /** The length of the uniform line that, blurred, has this ellipse: its variance along the axis is L²/12 more. */
    public double ellipseLengthPx() {
        return Math.sqrt(12 * Math.max(0, aPx * aPx - bPx * bPx));
    }

    /** The paper's area A = πab, with both semi-axes scaled by 6 (its section 2.2). */
    public double areaPx2() {
        return 36 * Math.PI * aPx * bPx;
    }

    /** Whether its outline crosses the edge of the image, so that its centre is uncertain along the axis. */
    public boolean isCutBy(MovieInfo movie) {
        return movie.borderDistancePx(xPx, yPx) < OUTLINE_SCALE * aPx;
    }

    public Spot movedBy(double dxPx, double dyPx) {
        return new Spot(
                frame, xPx + dxPx, yPx + dyPx, aPx, bPx, axisRad, contrast, integratedContrast, blended, measurements);
    }

    Spot copy() {
        return with(measurements.copy());
    }

    private Spot with(Measurements other) {
        return new Spot(frame, xPx, yPx, aPx, bPx, axisRad, contrast, integratedContrast, blended, other);
    }

    static double rounded(double value) {
        return Math.rint(value * 1e6) / 1e6 + 0.0;
    }
}
