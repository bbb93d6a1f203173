package myosintracker.validation.learn;

import java.awt.Rectangle;
import java.awt.geom.Rectangle2D;
import java.util.BitSet;
import java.util.stream.IntStream;
import myosintracker.movie.Frame;
import myosintracker.movie.Gaps;
import myosintracker.movie.Movie;
import myosintracker.movie.MovieInfo;
import myosintracker.track.Spot;

/** Where filaments are looked for: within the image and the ROI, and not on pixels that are masked throughout. */
public final class FieldOfView {
    private static final int SAMPLED_FRAMES = 3;

    /** The area is counted on a grid of at most so many points a side. */
    private static final int GRID_POINTS = 256;

    private final MovieInfo movie;
    private final double borderPx;
    private final Gaps gaps;
    private final BitSet unmasked = new BitSet();

    /** {@code movie} holds the calibration and the ROI of {@code pixels}. */
    public FieldOfView(MovieInfo movie, Movie pixels, double borderPx) {
        this.movie = movie;
        this.borderPx = borderPx;
        gaps = movie.gaps();
        int[] shown = IntStream.range(0, movie.frames())
                .filter(index -> !movie.isMissing(index))
                .toArray();
        for (int sample = 0; sample < SAMPLED_FRAMES; sample++) {
            Frame frame = pixels.frame(shown[(int) ((sample + 0.5) * shown.length / SAMPLED_FRAMES)]);
            for (int y = 0; y < movie.height(); y++) {
                for (int x = 0; x < movie.width(); x++) {
                    if (Float.isFinite(frame.row(y)[x])) {
                        unmasked.set(y * movie.width() + x);
                    }
                }
            }
        }
    }

    public MovieInfo movie() {
        return movie;
    }

    public double pixelUm() {
        return movie.calibration().pixelWidthUm();
    }

    public double frameS() {
        return movie.calibration().frameIntervalS();
    }

    public boolean holds(Spot spot) {
        return holds(spot.xPx(), spot.yPx());
    }

    /** Clear of the border too. */
    public boolean isInner(Spot spot) {
        return holds(spot) && movie.borderDistancePx(spot.xPx(), spot.yPx()) > borderPx;
    }

    /** Whether its leaving would be seen as such. */
    public boolean isWatched(Spot spot) {
        return !gaps.isLastWatched(spot.frame()) && isInner(spot);
    }

    /** Whether it could be seen to land. */
    boolean showsLanding(Spot spot) {
        return !gaps.isFirstWatched(spot.frame()) && isInner(spot);
    }

    public boolean isScored(Spot spot) {
        return !movie.isMissing(spot.frame()) && isInner(spot);
    }

    /** Whether no picture lies between two frames. */
    public boolean areNeighbours(int earlier, int later) {
        return IntStream.range(earlier + 1, later).allMatch(movie::isMissing);
    }

    public Rectangle2D bounds() {
        Rectangle2D image = new Rectangle2D.Double(0, 0, movie.width(), movie.height());
        return movie.roi().isAll()
                ? image
                : image.createIntersection(movie.roi().path().getBounds2D());
    }

    public double areaPx2() {
        Rectangle box = bounds().getBounds();
        int stepPx = 1 + Math.max(box.width, box.height) / GRID_POINTS;
        double points = 0;
        for (int y = box.y; y < box.y + box.height; y += stepPx) {
            for (int x = box.x; x < box.x + box.width; x += stepPx) {
                points += holds(x, y) ? 1 : 0;
            }
        }
        return Math.max(1, points) * stepPx * stepPx;
    }

    private boolean holds(double xPx, double yPx) {
        int x = (int) Math.round(xPx);
        int y = (int) Math.round(yPx);
        return x >= 0
                && y >= 0
                && x < movie.width()
                && y < movie.height()
                && unmasked.get(y * movie.width() + x)
                && movie.roi().contains(xPx, yPx);
    }
}
