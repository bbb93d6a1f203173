package myosintracker.report.pictures;

import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferByte;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Base64;
import java.util.stream.IntStream;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageWriteParam;
import javax.imageio.ImageWriter;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import myosintracker.movie.Frame;
import myosintracker.movie.Movie;
import myosintracker.report.plot.GreyScale;

/** The frames of a clip as JPEG, all at one contrast, so that fading shows. */
final class ClipFrames implements FramePass.Taker {
    private static final float JPEG_QUALITY = 0.6f;

    private final ClipWindow window;
    private final GreyScale greys;
    private final String[] addresses;

    ClipFrames(Movie movie, ClipWindow window) {
        this.window = window;
        addresses = new String[window.frames()];
        greys = firstUsableScale(movie);
    }

    @Override
    public int[] frames() {
        return IntStream.range(window.firstFrame(), window.firstFrame() + window.frames())
                .toArray();
    }

    @Override
    public void take(int position, Frame frame) {
        Frame binned = binned(frame);
        BufferedImage image = new BufferedImage(binned.width(), binned.height(), BufferedImage.TYPE_BYTE_GRAY);
        greys.following(binned)
                .fill(
                        ((DataBufferByte) image.getRaster().getDataBuffer()).getData(),
                        binned,
                        new Rectangle(binned.width(), binned.height()));
        addresses[position] = "data:image/jpeg;base64," + Base64.getEncoder().encodeToString(jpeg(image));
    }

    /** The picture itself, as the source of an image. */
    String address(int position) {
        return addresses[position];
    }

    /** The middle frame may be blank or masked. */
    private GreyScale firstUsableScale(Movie movie) {
        GreyScale scale = new GreyScale(Double.NaN, Double.NaN);
        for (int step = 0; step < window.frames() && !(scale.white() > scale.black()); step = 2 * step + 1) {
            int position = (window.frames() / 2 + step) % window.frames();
            scale = GreyScale.of(binned(movie.frame(window.firstFrame() + position)));
        }
        return scale;
    }

    private Frame binned(Frame frame) {
        Rectangle region = window.region();
        int side = window.binning();
        Frame binned = new Frame(region.width / side, region.height / side);
        for (int y = 0; y < region.height; y++) {
            float[] from = frame.row(region.y + y);
            float[] sums = binned.row(y / side);
            if (side == 1) {
                System.arraycopy(from, region.x, sums, 0, region.width);
            } else {
                for (int x = 0; x < region.width; x++) {
                    sums[x / side] += from[region.x + x];
                }
            }
        }
        return binned;
    }

    private static byte[] jpeg(BufferedImage image) {
        ImageWriter writer = ImageIO.getImageWritersByFormatName("jpeg").next();
        ImageWriteParam parameters = writer.getDefaultWriteParam();
        parameters.setCompressionMode(ImageWriteParam.MODE_EXPLICIT);
        parameters.setCompressionQuality(JPEG_QUALITY);
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ImageOutputStream out = new MemoryCacheImageOutputStream(bytes)) {
            writer.setOutput(out);
            writer.write(null, new IIOImage(image, null, null), parameters);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } finally {
            writer.dispose();
        }
        return bytes.toByteArray();
    }
}
