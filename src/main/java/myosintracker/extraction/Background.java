package myosintracker.extraction;

import java.util.Arrays;
import java.util.stream.IntStream;
import myosintracker.common.Samples;
import myosintracker.movie.Frame;
import org.apache.commons.math3.stat.descriptive.moment.StandardDeviation;

/** A frame's smooth background and its noise, from robust statistics on a mesh of tiles. Reusable, by one thread. */
public final class Background {
    /** They span ten deviations, so each is a fiftieth of the noise wide, which is as fine as a tile's pixels can tell. */
    private static final int COARSE_BINS = 512;

    /** Odd, since a camera's odd and even rows may differ. */
    private static final int SAMPLED_ROW_STEP = 5;

    private static final int LEAST_SAMPLED_MESH_PX = 48;

    /** SEP takes a neighbour's level for a tile that is mostly masked. */
    private static final double SEP_LEAST_SHARE = 0.5;
    /** But along a slanted edge that is far off, and a corner of the tile itself tells more. */
    private static final double COARSE_LEAST_SHARE = 1.0 / 16;

    private final int meshPx;
    private final int filterTiles;
    private final TileMoments moments;
    private final TileHistogram histogram;
    private final BinnedBand band;
    private final MeshSpline spline;
    private final float[][] levels;
    private final float[][] sigmas;
    private float rms;
    private boolean hasMaskedPixels;

    /** With SEP's bins, on which the published numbers depend. */
    public Background(int width, int height, int meshPx, int filterTiles) {
        this(width, height, meshPx, filterTiles, BinnedBand.MOST_BINS, 1, SEP_LEAST_SHARE);
    }

    /** Quicker, with coarser bins that a sample of the rows lays out, and no median over the mesh. */
    public static Background coarse(int width, int height, int meshPx) {
        return new Background(
                width,
                height,
                meshPx,
                1,
                COARSE_BINS,
                meshPx < LEAST_SAMPLED_MESH_PX ? 1 : SAMPLED_ROW_STEP,
                COARSE_LEAST_SHARE);
    }

    private Background(
            int width, int height, int meshPx, int filterTiles, int mostBins, int rowStep, double leastShare) {
        histogram = new TileHistogram(mostBins);
        this.meshPx = meshPx;
        this.filterTiles = filterTiles;
        moments = new TileMoments(width, meshPx, rowStep, leastShare);
        band = new BinnedBand(width, Math.min(height, meshPx), meshPx);
        levels = new float[(height - 1) / meshPx + 1][(width - 1) / meshPx + 1];
        sigmas = new float[levels.length][levels[0].length];
        spline = new MeshSpline(width, levels.length, meshPx);
    }

    public void estimate(Frame frame) {
        hasMaskedPixels = false;
        for (int row = 0; row < levels.length; row++) {
            int top = row * meshPx;
            int bottom = Math.min(frame.height(), top + meshPx);
            hasMaskedPixels |= moments.measure(frame, top, bottom);
            binBand(frame, top, bottom);
            for (int column = 0; column < levels[row].length; column++) {
                TileMoments.Clipped clipped = moments.tile(column);
                if (clipped == null) {
                    levels[row][column] = Float.NaN;
                    sigmas[row][column] = Float.NaN;
                } else {
                    histogram.measure(band, column, clipped);
                    levels[row][column] = histogram.mode();
                    sigmas[row][column] = histogram.sigma();
                }
            }
        }
        spline.fit(MeshFilter.smoothed(levels, filterTiles));
        rms = globalRms(MeshFilter.smoothed(sigmas, filterTiles), frame);
    }

    /** The noise of one pixel; 0 for a constant frame, NaN for one that is mostly masked. */
    public float rms() {
        return rms;
    }

    public boolean mayHaveMaskedPixels() {
        return hasMaskedPixels;
    }

    /** Subtracts the last estimate, and sets masked pixels to zero so that they add nothing to any object. */
    public void subtractFrom(Frame frame) {
        for (int y = 0; y < frame.height(); y++) {
            subtractFrom(frame.row(y), y);
        }
    }

    void subtractFrom(float[] row, int y) {
        spline.subtractFrom(row, y);
        for (int x = 0; hasMaskedPixels && x < row.length; x++) {
            row[x] = Float.isFinite(row[x]) ? row[x] : 0;
        }
    }

    private void binBand(Frame frame, int top, int bottom) {
        for (int column = 0; column < levels[0].length; column++) {
            TileMoments.Clipped clipped = moments.tile(column);
            if (clipped != null) {
                histogram.layOutBins(band, column, clipped);
            }
        }
        band.load(frame, top, bottom, hasMaskedPixels);
    }

    private static float globalRms(float[][] tileSigmas, Frame frame) {
        double[] sigmas = Arrays.stream(tileSigmas)
                .flatMapToDouble(row -> IntStream.range(0, row.length).mapToDouble(column -> row[column]))
                .filter(sigma -> !Double.isNaN(sigma))
                .toArray();
        double median = Samples.median(sigmas);
        if (median != 0) {
            return (float) median;
        }
        double[] positive = Arrays.stream(sigmas).filter(sigma -> sigma > 0).toArray();
        // Where no tile shows noise SEP takes 1, which would tie the result to the unit of intensity.
        return (float) (positive.length > 0 ? Samples.median(positive) : spread(frame));
    }

    private static double spread(Frame frame) {
        StandardDeviation spread = new StandardDeviation();
        for (int y = 0; y < frame.height(); y++) {
            for (float value : frame.row(y)) {
                if (Float.isFinite(value)) {
                    spread.increment(value);
                }
            }
        }
        return spread.getResult();
    }
}
