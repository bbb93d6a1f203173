package myosintracker.report;

import org.jfree.graphics2d.svg.SVGGraphics2D;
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
        plot.draw(g);
        String svg = g.getSVGElement(null, true, new ViewBox(0, 0, plot.width(), plot.height()), null, null);
        return plot.shrinksPicture() ? svg : svg.replace("<image ", "<image style='image-rendering:pixelated' ");
    }
}
