package myosintracker.report;

import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferByte;
import java.util.stream.DoubleStream;
import myosintracker.common.Samples;
import myosintracker.movie.Frame;

/** The range of values that a picture of a frame shows, from black to white. */
record GreyScale(double black, double white) {
    private static final int SAMPLES_PER_SIDE = 256;

    static GreyScale of(Frame frame) {
        DoubleStream.Builder sampled = DoubleStream.builder();
        for (int y = 0; y < frame.height(); y += 1 + frame.height() / SAMPLES_PER_SIDE) {
            for (int x = 0; x < frame.width(); x += 1 + frame.width() / SAMPLES_PER_SIDE) {
                sampled.add(frame.row(y)[x]);
            }
        }
        double[] values = sampled.build().filter(Double::isFinite).sorted().toArray();
        // Leaves the background dark enough for the overlay's colours, also in a frame of noise alone.
        double black = Samples.quantile(values, 0.01);
        return new GreyScale(
                black, Math.max(Samples.quantile(values, 0.9995), black + 4 * (Samples.median(values) - black)));
    }

    BufferedImage picture(Frame frame, Rectangle region) {
        // A palette, because Java would apply a gamma to a grey image.
        BufferedImage image = new BufferedImage(
                region.width, region.height, BufferedImage.TYPE_BYTE_INDEXED, (java.awt.image.IndexColorModel)
                        ij.LookUpTable.createGrayscaleColorModel(false));
        fill(((DataBufferByte) image.getRaster().getDataBuffer()).getData(), frame, region);
        return image;
    }

    /** Row by row, from 0 to 255. A masked pixel is black. */
    void fill(byte[] levels, Frame frame, Rectangle region) {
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
