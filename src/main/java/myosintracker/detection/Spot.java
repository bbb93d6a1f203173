package myosintracker.detection;

import myosintracker.movie.MovieInfo;
import org.jspecify.annotations.Nullable;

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
 * @param rod what a rod fit adds; null under the published method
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
        @Nullable RodFit rod) {
    /** The ellipse that hugs a filament on screen has this many times the semi-axes a and b. */
    public static final double OUTLINE_SCALE = 3;

    public Spot {
        xPx = rounded(xPx);
        yPx = rounded(yPx);
        aPx = rounded(aPx);
        bPx = rounded(bPx);
        axisRad = rounded(axisRad);
    }

    /** The paper's area, with both semi-axes scaled by 6. */
    public double areaPx2() {
        return 36 * Math.PI * aPx * bPx;
    }

    /** Whether its outline crosses the edge of the image, so that its centre is uncertain along the axis. */
    public boolean isCutBy(MovieInfo movie) {
        return movie.borderDistancePx(xPx, yPx) < OUTLINE_SCALE * aPx;
    }

    public Spot copy() {
        RodFit fit = rod == null
                ? null
                : new RodFit(rod.lengthPx(), rod.alongErrorPx(), rod.acrossErrorPx(), rod.axisErrorRad());
        return new Spot(frame, xPx, yPx, aPx, bPx, axisRad, contrast, integratedContrast, blended, fit);
    }

    static double rounded(double value) {
        return Math.rint(value * 1e6) / 1e6 + 0.0;
    }
}
