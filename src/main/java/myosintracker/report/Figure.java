package myosintracker.report;

import java.awt.image.BufferedImage;
import java.util.Base64;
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
        plot.picture()
                .filter(image -> image.getType() == BufferedImage.TYPE_BYTE_INDEXED)
                .ifPresent(image -> {
                    g.setRenderingHint(SVGHints.KEY_IMAGE_HANDLING, SVGHints.VALUE_IMAGE_HANDLING_REFERENCE);
                    g.setRenderingHint(
                            SVGHints.KEY_IMAGE_HREF,
                            "data:image/png;base64," + Base64.getEncoder().encodeToString(Png.of(image)));
                });
        plot.draw(g);
        String svg = g.getSVGElement(null, true, new ViewBox(0, 0, plot.width(), plot.height()), null, null);
        return plot.shrinksPicture() ? svg : svg.replace("<image ", "<image style='image-rendering:pixelated' ");
    }
}
