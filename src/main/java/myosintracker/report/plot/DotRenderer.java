package myosintracker.report.plot;

import java.awt.BasicStroke;
import java.awt.Graphics2D;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Path2D;
import java.awt.geom.Rectangle2D;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.CrosshairState;
import org.jfree.chart.plot.PlotRenderingInfo;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYErrorRenderer;
import org.jfree.chart.renderer.xy.XYItemRendererState;
import org.jfree.data.xy.IntervalXYDataset;
import org.jfree.data.xy.XYDataset;

/** Draws all dots of a series as one path, and all error bars as another. One by one, each takes a kilobyte of SVG. */
final class DotRenderer extends XYErrorRenderer {
    private static final long serialVersionUID = 1L;
    private static final float DIAMETER = 5.4f;
    private static final double HALF_CAP = 2;
    /** A dot is a stroke with round ends, and some programs drop a stroke of no length. */
    private static final double STROKE_LENGTH = 0.02;

    DotRenderer() {
        setDrawXError(false);
        setSeriesShape(0, new Ellipse2D.Double(-DIAMETER / 2, -DIAMETER / 2, DIAMETER, DIAMETER));
    }

    @Override
    public void drawItem(
            Graphics2D g,
            XYItemRendererState state,
            Rectangle2D area,
            PlotRenderingInfo info,
            XYPlot plot,
            ValueAxis xAxis,
            ValueAxis yAxis,
            XYDataset dataset,
            int series,
            int item,
            CrosshairState crosshair,
            int pass) {
        if (!isItemPass(pass) || item != state.getLastItemIndex()) {
            return;
        }
        IntervalXYDataset points = (IntervalXYDataset) dataset;
        Path2D dots = new Path2D.Float();
        Path2D bars = new Path2D.Float();
        for (int point = 0; point < points.getItemCount(series); point++) {
            double x = xAxis.valueToJava2D(points.getXValue(series, point), area, plot.getDomainAxisEdge());
            double y = yAxis.valueToJava2D(points.getYValue(series, point), area, plot.getRangeAxisEdge());
            double low = yAxis.valueToJava2D(points.getStartYValue(series, point), area, plot.getRangeAxisEdge());
            double high = yAxis.valueToJava2D(points.getEndYValue(series, point), area, plot.getRangeAxisEdge());
            line(dots, x, y, x + STROKE_LENGTH, y);
            // A shorter bar would lie under its dot.
            if (Math.max(Math.abs(low - y), Math.abs(high - y)) > DIAMETER / 2) {
                line(bars, x, low, x, high);
                line(bars, x - HALF_CAP, low, x + HALF_CAP, low);
                line(bars, x - HALF_CAP, high, x + HALF_CAP, high);
            }
        }
        g.setPaint(getItemPaint(series, item));
        g.setStroke(new BasicStroke(1));
        g.draw(bars);
        g.setStroke(new BasicStroke(DIAMETER, BasicStroke.CAP_ROUND, BasicStroke.JOIN_ROUND));
        g.draw(dots);
    }

    private static void line(Path2D path, double fromX, double fromY, double toX, double toY) {
        path.moveTo(fromX, fromY);
        path.lineTo(toX, toY);
    }
}
