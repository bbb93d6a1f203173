package myosintracker.report.plot;

import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferByte;
import java.util.Arrays;
import myosintracker.common.Samples;
import myosintracker.movie.Frame;

/**
 * The range of values that a picture of a frame shows, from black to white.
 *
 * @param background of the frame that it was made for
 */
public record GreyScale(double black, double white, double background) {
    private static final int SAMPLES_PER_SIDE = 256;
    private static final int BACKGROUND_SAMPLES_PER_SIDE = 32;

    public GreyScale(double black, double white) {
        this(black, white, 0);
    }

    public static GreyScale of(Frame frame) {
        double[] values = sample(frame, SAMPLES_PER_SIDE);
        // Leaves the background dark enough for the overlay's colours, also in a frame of noise alone.
        double black = Samples.quantile(values, 0.01);
        return new GreyScale(
                black,
                Math.max(Samples.quantile(values, 0.9995), black + 4 * (Samples.median(values) - black)),
                backgroundOf(frame));
    }

    /** The same contrast on another frame's background. A laser's flicker can be many times a filament's contrast. */
    public GreyScale following(Frame frame) {
        double shift = backgroundOf(frame) - background;
        return new GreyScale(black + shift, white + shift, background + shift);
    }

    /** The median of a grid of pixels; 0 if they are all masked. */
    public static double backgroundOf(Frame frame) {
        double[] values = sample(frame, BACKGROUND_SAMPLES_PER_SIDE);
        return values.length == 0 ? 0 : values[values.length / 2];
    }

    /** Sorted, and without masked pixels. */
    private static double[] sample(Frame frame, int perSide) {
        double[] values = new double[perSide * perSide];
        int count = 0;
        for (int y = 0; y < frame.height(); y += 1 + frame.height() / perSide) {
            for (int x = 0; x < frame.width(); x += 1 + frame.width() / perSide) {
                if (Float.isFinite(frame.row(y)[x])) {
                    values[count++] = frame.row(y)[x];
                }
            }
        }
        Arrays.sort(values, 0, count);
        return Arrays.copyOf(values, count);
    }

    public BufferedImage picture(Frame frame, Rectangle region) {
        // A palette, because Java would apply a gamma to a grey image.
        BufferedImage image = new BufferedImage(
                region.width, region.height, BufferedImage.TYPE_BYTE_INDEXED, (java.awt.image.IndexColorModel)
                        ij.LookUpTable.createGrayscaleColorModel(false));
        fill(((DataBufferByte) image.getRaster().getDataBuffer()).getData(), frame, region);
        return image;
    }

    /** Row by row, from 0 to 255. A masked pixel is black. */
    public void fill(byte[] levels, Frame frame, Rectangle region) {
        double gain = 255 / (white - black);
        for (int y = 0; y < region.height; y++) {
            fillRow(levels, y * region.width, frame.row(region.y + y), region, gain);
        }
    }

    private void fillRow(byte[] levels, int start, float[] row, Rectangle region, double gain) {
        for (int x = 0; x < region.width; x++) {
            float value = row[region.x + x];
            int level = value == Float.POSITIVE_INFINITY ? 0 : (int) (gain * (value - black));
            levels[start + x] = (byte) Math.max(0, Math.min(255, level));
        }
    }
}
