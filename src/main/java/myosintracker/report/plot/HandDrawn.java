package myosintracker.report.plot;

import java.awt.Graphics2D;
import java.awt.geom.AffineTransform;
import java.awt.geom.Rectangle2D;
import java.util.function.BiConsumer;
import org.jfree.chart.annotations.AbstractXYAnnotation;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.PlotRenderingInfo;
import org.jfree.chart.plot.XYPlot;

/** Lets a painter draw into a plot's data area. */
public final class HandDrawn extends AbstractXYAnnotation {
    private static final long serialVersionUID = 1L;

    private final transient BiConsumer<Graphics2D, Rectangle2D> painter;

    HandDrawn(BiConsumer<Graphics2D, Rectangle2D> painter) {
        this.painter = painter;
    }

    /** From data whose y points down to the area that shows {@code shown}. */
    public static AffineTransform toScreen(Rectangle2D shown, Rectangle2D area) {
        AffineTransform transform = AffineTransform.getTranslateInstance(area.getX(), area.getY());
        transform.scale(area.getWidth() / shown.getWidth(), area.getHeight() / shown.getHeight());
        transform.translate(-shown.getX(), -shown.getY());
        return transform;
    }

    @Override
    public void draw(
            Graphics2D g, XYPlot plot, Rectangle2D area, ValueAxis x, ValueAxis y, int index, PlotRenderingInfo info) {
        painter.accept(g, area);
    }
}
