package myosintracker.refined.search;

import java.util.Arrays;
import myosintracker.movie.Frame;
import myosintracker.refined.model.ImageModel;
import myosintracker.refined.model.Parameter;

/**
 * The noise over one frame. Shot noise follows the illumination, and is measured in tiles by the differences of
 * neighbouring pixels. The correlated rest, such as speckle, is taken to be the same everywhere.
 */
public final class NoiseMap {
    private static final int TILE_PX = 32;
    /** A larger difference, in deviations of a pixel, is an object's edge and counts as this. */
    private static final double LARGEST_DIFFERENCE = 6;
    /** A tile that seems quieter or louder than the usual one by more than this holds something else than noise. */
    private static final double LARGEST_RATIO = 3;

    private final ImageModel model;
    private final int width;
    private final int height;
    private final int columns;
    private final int rows;
    /** For each tile, the log of its deviation over the median tile's. */
    private final double[] logRatios;

    private final NeighbourDifferences differences;
    private double scale = 1;

    NoiseMap(int width, int height, ImageModel model) {
        this.model = model;
        this.width = width;
        this.height = height;
        columns = Math.max(1, Math.round((float) width / TILE_PX));
        rows = Math.max(1, Math.round((float) height / TILE_PX));
        logRatios = new double[columns * rows];
        differences = new NeighbourDifferences(width);
    }

    /** The frame's noise over the movie's. */
    double scale() {
        return scale;
    }

    /** A clipped background does not show the noise that rods carry, which is then taken to be even. */
    void measure(Frame residual, double frameScale, boolean clipped) {
        scale = frameScale;
        if (clipped) {
            Arrays.fill(logRatios, 0);
            return;
        }
        for (int row = 0; row < rows; row++) {
            differences.measure(
                    residual, row * height / rows, (row + 1) * height / rows, (float) (LARGEST_DIFFERENCE * scale));
            for (int column = 0; column < columns; column++) {
                logRatios[row * columns + column] =
                        Math.log(differences.mean(column * width / columns, (column + 1) * width / columns));
            }
        }

        double[] sorted =
                Arrays.stream(logRatios).filter(Double::isFinite).sorted().toArray();
        double median = sorted.length == 0 ? 0 : (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
        double limit = Math.log(LARGEST_RATIO);
        Arrays.setAll(
                logRatios,
                tile -> Double.isFinite(logRatios[tile])
                        ? Math.max(-limit, Math.min(limit, logRatios[tile] - median))
                        : 0);
    }

    /** The variance that a filament's brightness feels there. */
    double filamentVariance(double[] rod) {
        return felt(tileVariance(rod), model.levels().ofFilament());
    }

    /** The same for each parameter. */
    double[] variances(double[] rod) {
        double tile = tileVariance(rod);
        double[] variances = new double[Parameter.COUNT];
        for (int k = 0; k < variances.length; k++) {
            variances[k] = felt(tile, model.levels().byParameter()[k]);
        }
        return variances;
    }

    /** The variance that a speck's brightness feels there. */
    double speckVariance(double[] rod) {
        return felt(tileVariance(rod), model.levels().ofSpeck());
    }

    /** The variance of one pixel there. */
    public double pixelVariance(double[] rod) {
        return felt(tileVariance(rod), 1);
    }

    /** Only the independent pixels' part of a {@code usual} variance follows the tile. */
    private double felt(double tileVariance, double usual) {
        return scale * scale * (tileVariance + usual - 1);
    }

    private double tileVariance(double[] rod) {
        return Math.exp(2 * logRatioAt(rod[Parameter.X], rod[Parameter.Y]));
    }

    /** Linear between the tiles' centres, and on to the frame's edges. */
    private double logRatioAt(double xPx, double yPx) {
        double across = Math.max(0, Math.min(1, xPx / width)) * columns - 0.5;
        double down = Math.max(0, Math.min(1, yPx / height)) * rows - 0.5;
        int left = Math.max(0, Math.min(columns - 2, (int) across));
        int right = Math.min(columns - 1, left + 1);
        int top = Math.max(0, Math.min(rows - 2, (int) down));
        int bottom = Math.min(rows - 1, top + 1);
        return between(
                between(logRatios[top * columns + left], logRatios[top * columns + right], across - left),
                between(logRatios[bottom * columns + left], logRatios[bottom * columns + right], across - left),
                down - top);
    }

    private static double between(double first, double second, double share) {
        return first + share * (second - first);
    }
}
