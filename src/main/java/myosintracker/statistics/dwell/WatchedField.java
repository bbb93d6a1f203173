package myosintracker.statistics.dwell;

import java.awt.geom.Rectangle2D;
import myosintracker.movie.MovieInfo;

/** The part of the image, or of its ROI, that is farther than the border's width from every edge and from the mask. */
final class WatchedField {
    /** They measure a polygon to about 0.1%. */
    private static final int SAMPLE_POINTS = 10_000;
    /** Steps of 1/p and 1/p², with this p, cover a square evenly and line up with no edge. */
    private static final double PLASTIC_NUMBER = 1.324717957244746;

    private WatchedField() {}

    /** NaN where the size of the image is unknown. */
    static double areaUm2(MovieInfo movie, double borderPx) {
        if (!movie.hasSize()) {
            return Double.NaN;
        }
        Rectangle2D image = new Rectangle2D.Double(0, 0, movie.width(), movie.height());
        Rectangle2D bounds = movie.roi().isAll()
                ? image
                : image.createIntersection(movie.roi().path().getBounds2D());
        // The border is measured from the centres of the outermost pixels.
        double widthPx = Math.max(0, bounds.getWidth() - 1 - 2 * borderPx);
        double heightPx = Math.max(0, bounds.getHeight() - 1 - 2 * borderPx);
        int inside = 0;
        int points = movie.roi().isAll() && movie.mask().isEmpty() ? 1 : SAMPLE_POINTS;
        for (int i = 1; i <= points; i++) {
            double xPx = bounds.getX() + borderPx + widthPx * (i / PLASTIC_NUMBER % 1);
            double yPx = bounds.getY() + borderPx + heightPx * (i / (PLASTIC_NUMBER * PLASTIC_NUMBER) % 1);
            inside += movie.borderDistancePx(xPx, yPx) > borderPx ? 1 : 0;
        }
        return (double) inside
                / points
                * widthPx
                * heightPx
                * Math.pow(movie.calibration().pixelWidthUm(), 2);
    }
}
