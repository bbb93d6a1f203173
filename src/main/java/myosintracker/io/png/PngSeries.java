package myosintracker.io.png;

import java.awt.image.BufferedImage;
import java.awt.image.IndexColorModel;
import java.awt.image.Raster;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import javax.imageio.ImageIO;
import myosintracker.io.planes.BinaryFile;
import myosintracker.io.planes.Plane;
import myosintracker.io.planes.Series;
import myosintracker.movie.Axes;
import myosintracker.movie.Calibration;
import myosintracker.movie.Colours;
import myosintracker.movie.Frame;

/** A PNG file as one frame, with its stored values: no gamma, and no calibration from its print resolution. */
public final class PngSeries {
    private PngSeries() {}

    public static Series open(BinaryFile file, int chosenChannel) throws IOException {
        ByteBuffer header = file.bytes(16, 10, ByteOrder.BIG_ENDIAN);
        Path path = file.path();
        Plane.checkSize(path, Integer.toUnsignedLong(header.getInt(0)), Integer.toUnsignedLong(header.getInt(4)));
        boolean inColour = (header.get(9) & 2) != 0;
        if (chosenChannel != Axes.NO_CHANNEL) {
            new Axes(inColour ? 3 : 1, 1, 1).channelIndex(chosenChannel, path.toString());
        }
        Plane plane = new Plane(
                path, header.getInt(0), header.getInt(4), (into, scratch) -> read(path, inColour, chosenChannel, into));
        return new Series(List.of(plane), Calibration.UNKNOWN, List.of());
    }

    private static void read(Path path, boolean inColour, int chosenChannel, Frame into) {
        BufferedImage image;
        try {
            image = ImageIO.read(path.toFile());
        } catch (IOException e) {
            image = null;
        }
        if (image == null) {
            throw BinaryFile.damaged(path, "it is truncated or does not decode as PNG");
        }
        Raster raster = image.getRaster();
        float[] other = new float[into.width()];
        for (int y = 0; y < into.height(); y++) {
            float[] row = into.row(y);
            if (inColour && image.getColorModel() instanceof IndexColorModel) {
                for (int x = 0; x < row.length; x++) {
                    row[x] = Colours.grey(image.getRGB(x, y), chosenChannel, path.toString());
                }
                continue;
            }
            raster.getSamples(0, y, row.length, 1, Math.max(0, chosenChannel - 1), row);
            for (int band = 1; inColour && chosenChannel == Axes.NO_CHANNEL && band < 3; band++) {
                if (!Arrays.equals(row, raster.getSamples(0, y, row.length, 1, band, other))) {
                    throw Colours.channelsDiffer(path.toString(), 3);
                }
            }
        }
    }
}
