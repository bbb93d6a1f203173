package myosintracker.report;

import java.awt.Rectangle;
import java.awt.image.BufferedImage;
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
        double[] values = sampled.build().filter(Double::isFinite).toArray();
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
        int[] levels = new int[region.width];
        for (int y = 0; y < region.height; y++) {
            float[] row = frame.row(region.y + y);
            for (int x = 0; x < levels.length; x++) {
                levels[x] = (int) Math.max(0, Math.min(255, 255 * (row[region.x + x] - black) / (white - black)));
            }
            image.getRaster().setSamples(0, y, levels.length, 1, 0, levels);
        }
        return image;
    }
}
