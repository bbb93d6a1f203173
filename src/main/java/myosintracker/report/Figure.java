package myosintracker.report;

import java.awt.image.BufferedImage;
import java.util.Base64;
import java.util.Optional;
import org.jfree.graphics2d.svg.SVGGraphics2D;
import org.jfree.graphics2d.svg.SVGHints;
import org.jfree.graphics2d.svg.ViewBox;

/**
 * A plot with its words.
 *
 * @param name of its SVG file
 */
record Figure(String name, String title, String caption, Plot plot) {
    Figure withNote(String note) {
        return new Figure(name, title, caption + note, plot);
    }

    String svg() {
        SVGGraphics2D g = new SVGGraphics2D(plot.width(), plot.height());
        // The figures share one page, where ids must differ.
        g.setDefsKeyPrefix(name + "-");
        Optional<BufferedImage> indexed =
                plot.picture().filter(image -> image.getType() == BufferedImage.TYPE_BYTE_INDEXED);
        indexed.ifPresent(image -> {
            g.setRenderingHint(SVGHints.KEY_IMAGE_HANDLING, SVGHints.VALUE_IMAGE_HANDLING_REFERENCE);
            g.setRenderingHint(
                    SVGHints.KEY_IMAGE_HREF,
                    "data:image/png;base64," + Base64.getEncoder().encodeToString(Png.of(image)));
        });
        plot.draw(g);
        // JFreeSVG stretches only the pictures that it embeds itself.
        String attributes = (indexed.isPresent() ? "preserveAspectRatio='none' " : "")
                + (plot.shrinksPicture() ? "" : "style='image-rendering:pixelated' ");
        return g.getSVGElement(null, true, new ViewBox(0, 0, plot.width(), plot.height()), null, null)
                .replace("<image ", "<image " + attributes);
    }
}
