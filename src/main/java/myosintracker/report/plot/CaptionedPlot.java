package myosintracker.report.plot;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Base64;
import java.util.Optional;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageWriteParam;
import javax.imageio.ImageWriter;
import javax.imageio.stream.MemoryCacheImageOutputStream;
import org.jfree.graphics2d.svg.SVGGraphics2D;
import org.jfree.graphics2d.svg.SVGHints;
import org.jfree.graphics2d.svg.ViewBox;

/**
 * A plot with its words.
 *
 * @param name of its SVG file
 */
public record CaptionedPlot(String name, String title, String caption, Plot plot) {
    /** ImageIO's figure for the fastest level that still compresses. Noise packs little better at any other. */
    private static final float FASTEST_PACKING = 0.85f;

    public CaptionedPlot withNote(String note) {
        return new CaptionedPlot(name, title, caption + note, plot);
    }

    public String svg() {
        SVGGraphics2D g = new SVGGraphics2D(plot.width(), plot.height());
        // The plots share one page, where ids must differ.
        g.setDefsKeyPrefix(name + "-");
        Optional<BufferedImage> indexed =
                plot.picture().filter(image -> image.getType() == BufferedImage.TYPE_BYTE_INDEXED);
        indexed.ifPresent(image -> {
            g.setRenderingHint(SVGHints.KEY_IMAGE_HANDLING, SVGHints.VALUE_IMAGE_HANDLING_REFERENCE);
            g.setRenderingHint(
                    SVGHints.KEY_IMAGE_HREF,
                    "data:image/png;base64," + Base64.getEncoder().encodeToString(png(image)));
        });
        plot.draw(g);
        // JFreeSVG stretches only the pictures that it embeds itself.
        String attributes = (indexed.isPresent() ? "preserveAspectRatio='none' " : "")
                + (plot.shrinksPicture() ? "" : "style='image-rendering:pixelated' ");
        return g.getSVGElement(null, true, new ViewBox(0, 0, plot.width(), plot.height()), null, null)
                .replace("<image ", "<image " + attributes);
    }

    /** Through memory: JFreeSVG's own call of ImageIO takes a temporary file. */
    private static byte[] png(BufferedImage image) {
        ImageWriter writer = ImageIO.getImageWritersByFormatName("png").next();
        ImageWriteParam packing = writer.getDefaultWriteParam();
        packing.setCompressionMode(ImageWriteParam.MODE_EXPLICIT);
        packing.setCompressionQuality(FASTEST_PACKING);
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (MemoryCacheImageOutputStream out = new MemoryCacheImageOutputStream(bytes)) {
            writer.setOutput(out);
            writer.write(null, new IIOImage(image, null, null), packing);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } finally {
            writer.dispose();
        }
        return bytes.toByteArray();
    }
}
