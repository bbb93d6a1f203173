package myosintracker.refined.search;

import myosintracker.extraction.Background;
import myosintracker.movie.Frame;
import myosintracker.movie.GaussianFilter;
import myosintracker.refined.model.ImageModel;
import org.jspecify.annotations.Nullable;

/** The level under the rods, in frames that are in units of the movie's noise. For one thread. */
public final class ResidualBackground {
    /**
     * Unevenness within a tile passes for noise, and hides faint rods. So a tile is no wider than this, or than so many
     * of the usual rods.
     */
    public static final int FINE_MESH_PX = 64;

    private static final double MESH_IN_RODS = 3;
    private static final int FINEST_MESH_PX = 16;
    private static final double FINEST_MESH_IN_RODS = 1.6;
    /** Blurred this much, clipped noise is nearly symmetric, and its commonest value is its mean. */
    private static final double UNCLIPPING_BLUR_PX = 2;

    private final Background background;
    private @Nullable Frame blurred;

    public ResidualBackground(int width, int height, int meshPx) {
        // No median over the mesh: it would shave the background's hills, and the rods are out of the way here.
        background = Background.coarse(width, height, meshPx);
    }

    public static int meshPx(int chosenPx, ImageModel model) {
        return (int) Math.min(
                chosenPx, Math.max(FINE_MESH_PX, MESH_IN_RODS * (model.lengthPx() + 2 * model.widthPx())));
    }

    /** Smaller tiles would follow the filaments themselves. */
    public static double finestMeshPx(ImageModel model) {
        return Math.max(FINEST_MESH_PX, FINEST_MESH_IN_RODS * (model.lengthPx() + 2 * model.widthPx()));
    }

    /** Returns the frame's noise over the movie's: 0 or NaN if it has none. */
    public double estimate(Frame frame, Clipping clipping) {
        background.estimate(frame);
        double noise = background.rms();
        if (!clipping.hasFloor()) {
            return noise;
        }
        if (blurred == null) {
            blurred = new Frame(frame.width(), frame.height());
        }
        // The filter takes what lies beyond the edges for zero, so the floor is moved there meanwhile.
        shift(frame, -clipping.floor());
        new GaussianFilter(UNCLIPPING_BLUR_PX, frame.width()).apply(frame, blurred);
        shift(frame, clipping.floor());
        shift(blurred, clipping.floor());
        background.estimate(blurred);
        return noise > 1 ? noise : 1;
    }

    boolean mayHaveMaskedPixels() {
        return background.mayHaveMaskedPixels();
    }

    /** Masked pixels become zero. */
    public void subtractFrom(Frame frame) {
        background.subtractFrom(frame);
    }

    private static void shift(Frame frame, float offset) {
        for (int y = 0; y < frame.height(); y++) {
            float[] row = frame.row(y);
            for (int x = 0; x < row.length; x++) {
                row[x] += offset;
            }
        }
    }
}
