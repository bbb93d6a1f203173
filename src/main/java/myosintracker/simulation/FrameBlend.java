package myosintracker.simulation;

import java.util.Arrays;
import myosintracker.movie.Frame;
import myosintracker.movie.Movie;

/** A weighted sum of neighbouring frames. Any frame can be read first; in order, each costs one frame of the source. */
final class FrameBlend implements Movie.FrameReader {
    private final Movie.FrameReader source;
    private final int firstOffset;
    private final double[] weights;
    private final Frame[] kept;
    private final int[] keptIndices;

    /** Frame i gives {@code weights[k]} to the source's frame i + firstOffset + k, which may lie outside the movie. */
    FrameBlend(Scene scene, Movie.FrameReader source, int firstOffset, double[] weights) {
        this.source = source;
        this.firstOffset = firstOffset;
        this.weights = weights;
        kept = new Frame[weights.length];
        Arrays.setAll(kept, slot -> new Frame(scene.widthPx(), scene.heightPx()));
        keptIndices = new int[weights.length];
        Arrays.fill(keptIndices, Integer.MIN_VALUE);
    }

    @Override
    public void read(int index, Frame into) {
        into.fill(0);
        for (int k = 0; k < weights.length; k++) {
            into.add(sourceFrame(index + firstOffset + k), (float) weights[k]);
        }
    }

    private Frame sourceFrame(int index) {
        int slot = Math.floorMod(index, kept.length);
        if (keptIndices[slot] != index) {
            source.read(index, kept[slot]);
            keptIndices[slot] = index;
        }
        return kept[slot];
    }
}
