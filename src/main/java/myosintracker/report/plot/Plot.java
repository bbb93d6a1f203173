package myosintracker.report.plot;

import java.awt.BasicStroke;
import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.Shape;
import java.awt.Stroke;
import java.awt.geom.AffineTransform;
import java.awt.geom.Line2D;
import java.awt.geom.Rectangle2D;
import java.awt.image.BufferedImage;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import myosintracker.statistics.Estimate;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.LegendItem;
import org.jfree.chart.LegendItemCollection;
import org.jfree.chart.axis.AxisSpace;
import org.jfree.chart.axis.LogAxis;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.block.LengthConstraintType;
import org.jfree.chart.block.RectangleConstraint;
import org.jfree.chart.plot.DatasetRenderingOrder;
import org.jfree.chart.plot.IntervalMarker;
import org.jfree.chart.plot.ValueMarker;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.DeviationRenderer;
import org.jfree.chart.renderer.xy.XYErrorRenderer;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.title.LegendTitle;
import org.jfree.chart.ui.HorizontalAlignment;
import org.jfree.chart.ui.Layer;
import org.jfree.chart.ui.RectangleAnchor;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.chart.ui.TextAnchor;
import org.jfree.data.Range;
import org.jfree.data.xy.YIntervalSeries;
import org.jfree.data.xy.YIntervalSeriesCollection;

/** A JFreeChart plot in the project's style. The data area has a fixed size, so that panels line up. */
public final class Plot {
    public static final Font FONT = new Font(Font.SANS_SERIF, Font.PLAIN, 12);
    public static final int USUAL_WIDTH = 422;

    private static final int LEFT = 74;
    private static final int BOTTOM = 46;
    private static final int RIGHT = 18;
    private static final int TOP = 6;
    private static final int LEGEND_HEIGHT = 20;
    private static final Stroke SOLID = new BasicStroke(1.5f, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND);
    private static final Stroke DASHED =
            new BasicStroke(1.2f, BasicStroke.CAP_BUTT, BasicStroke.JOIN_ROUND, 1, new float[] {5, 4}, 0);
    private static final int Y_LABEL_BASELINE = 16;

    /** A point with the ends of its error bar or band, which may be NaN. */
    public record Point(double x, double y, double low, double high) {
        public Point(double x, double y) {
            this(x, y, y, y);
        }

        public Point(double x, Estimate estimate) {
            this(x, estimate.value(), estimate.low(), estimate.high());
        }
    }

    private final XYPlot plot;
    private final LegendItemCollection legend = new LegendItemCollection();
    private final String yLabel;
    private int dataWidth = dataWidthIn(USUAL_WIDTH);
    private int dataHeight = 220;
    private int layers;
    private boolean hasData;

    public Plot(String xLabel, String yLabel) {
        this(PlotAxes.linear(xLabel), PlotAxes.linear(yLabel));
    }

    public Plot(ValueAxis x, ValueAxis y) {
        // JFreeChart would draw it as outlines, which cannot be edited and take a third of a plot's bytes.
        yLabel = Objects.requireNonNullElse(y.getLabel(), "");
        y.setLabel(null);
        plot = new XYPlot(null, x, y, new XYLineAndShapeRenderer());
        plot.setBackgroundPaint(Color.WHITE);
        plot.setOutlinePaint(Palette.FAINT);
        plot.setDomainGridlinesVisible(false);
        plot.setRangeGridlinePaint(Palette.GRID);
        plot.setRangeGridlineStroke(new BasicStroke(1));
        plot.setAxisOffset(RectangleInsets.ZERO_INSETS);
        plot.setInsets(RectangleInsets.ZERO_INSETS);
        plot.setDatasetRenderingOrder(DatasetRenderingOrder.FORWARD);
        AxisSpace below = new AxisSpace();
        below.setBottom(BOTTOM);
        plot.setFixedDomainAxisSpace(below);
        AxisSpace beside = new AxisSpace();
        beside.setLeft(LEFT);
        plot.setFixedRangeAxisSpace(beside);
    }

    public static List<Point> points(int from, int to, IntFunction<Point> point) {
        return IntStream.range(from, to).mapToObj(point).toList();
    }

    public Plot sized(int width, int height) {
        dataWidth = width;
        dataHeight = height;
        return this;
    }

    /** Sized so that it takes this much room with its axes and legend. Call it last. */
    public Plot filling(int width, int height) {
        dataWidth = dataWidthIn(width);
        dataHeight = Math.max(1, height - legendHeight() - TOP - BOTTOM);
        return this;
    }

    public static int dataWidthIn(int width) {
        return Math.max(1, width - LEFT - RIGHT);
    }

    /** With room for a legend of two lines. */
    public static int dataHeightIn(int height) {
        return Math.max(1, height - 2 * LEGEND_HEIGHT - TOP - BOTTOM);
    }

    /** How far across the data area a place is, in a plot of this width. */
    public static double shareAcross(int x, int width) {
        return (double) (x - LEFT) / dataWidthIn(width);
    }

    /** An empty name keeps a layer out of the legend. An undefined point breaks a line. */
    public Plot line(String name, Color colour, List<Point> points) {
        return add(name, colour, points, lineRenderer(SOLID));
    }

    public Plot dashedLine(String name, Color colour, List<Point> points) {
        return add(name, colour, points, lineRenderer(DASHED));
    }

    /** With error bars where the points have them. */
    public Plot dots(String name, Color colour, List<Point> points) {
        return add(name, colour, points, new DotRenderer());
    }

    /** As {@link #dots}, in a shape around the origin. */
    public Plot marks(String name, Color colour, Shape shape, List<Point> points) {
        XYErrorRenderer renderer = new XYErrorRenderer();
        renderer.setDrawXError(false);
        renderer.setDrawYError(points.stream().anyMatch(point -> point.low < point.high));
        renderer.setCapLength(4);
        renderer.setSeriesShape(0, shape);
        return add(name, colour, points, renderer);
    }

    public Plot band(String name, Color colour, List<Point> points) {
        DeviationRenderer renderer = new DeviationRenderer(true, false);
        renderer.setSeriesStroke(0, SOLID);
        renderer.setSeriesFillPaint(0, colour);
        renderer.setAlpha(0.18f);
        return add(name, colour, points, renderer);
    }

    /** A labelled vertical line, which the axis is widened to show. */
    public Plot cutAtX(double x, String label) {
        if (PlotAxes.canShow(plot.getDomainAxis(), x)) {
            plot.addDomainMarker(marker(x, label, RectangleAnchor.TOP_RIGHT, TextAnchor.TOP_LEFT));
            Range shown = plot.getDomainAxis().getRange();
            double labelEnd = (plot.getDomainAxis() instanceof LogAxis ? 1.7 : 1.2) * x;
            if (hasData && !shown.contains(labelEnd)) {
                plot.getDomainAxis().setRange(Range.expandToInclude(shown, labelEnd));
            }
            if (hasData && !shown.contains(x / 1.1)) {
                plot.getDomainAxis()
                        .setRange(Range.expandToInclude(plot.getDomainAxis().getRange(), x / 1.1));
            }
        }
        return this;
    }

    public Plot shade(double fromX, double toX, Color colour) {
        plot.addDomainMarker(new IntervalMarker(fromX, toX, colour, SOLID, null, null, 0.13f), Layer.BACKGROUND);
        return this;
    }

    /** Stretches a picture over the data area. */
    public Plot picture(BufferedImage image) {
        plot.setBackgroundImage(image);
        plot.setBackgroundImageAlpha(1);
        plot.setRangeGridlinesVisible(false);
        hasData = true;
        return this;
    }

    /** Draws by hand: the painter gets the data area. It may run on another thread, and draws no image. */
    public Plot drawing(BiConsumer<Graphics2D, Rectangle2D> painter) {
        plot.addAnnotation(new HandDrawn(painter));
        hasData = true;
        return this;
    }

    public Plot legendEntry(String name, Color colour) {
        legend.add(new LegendItem(name, null, null, null, new Line2D.Double(-8, 0, 8, 0), SOLID, colour));
        return this;
    }

    public int width() {
        return LEFT + dataWidth + RIGHT;
    }

    public int height() {
        return legendHeight() + TOP + dataHeight + BOTTOM;
    }

    public void draw(Graphics2D g) {
        g.setRenderingHint(RenderingHints.KEY_ANTIALIASING, RenderingHints.VALUE_ANTIALIAS_ON);
        g.setRenderingHint(RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
        g.setColor(Color.WHITE);
        g.fillRect(0, 0, width(), height());
        plot.getDomainAxis().setTickLabelsVisible(hasData);
        plot.getRangeAxis().setTickLabelsVisible(hasData);
        plot.setRangeGridlinesVisible(hasData && plot.isRangeGridlinesVisible());
        JFreeChart chart = new JFreeChart(null, FONT, plot, false);
        chart.setBackgroundPaint(null);
        chart.setPadding(new RectangleInsets(TOP, 0, 0, RIGHT));
        chart.draw(g, new Rectangle2D.Double(0, legendHeight(), width(), height() - legendHeight()));
        drawYLabel(g);
        LegendTitle title = legendTitle(g);
        title.draw(g, new Rectangle2D.Double(LEFT, 2, title.getWidth(), title.getHeight()));
        if (!hasData) {
            g.setFont(FONT);
            g.setColor(Palette.FAINT);
            g.drawString("Too little data", LEFT + dataWidth / 2 - 42, legendHeight() + dataHeight / 2);
        }
    }

    Optional<BufferedImage> picture() {
        return Optional.ofNullable((BufferedImage) plot.getBackgroundImage());
    }

    /** Whether its picture has more pixels than the data area. Only then should a viewer smooth it. */
    boolean shrinksPicture() {
        return picture()
                .filter(image -> image.getWidth() > dataWidth || image.getHeight() > dataHeight)
                .isPresent();
    }

    /** Smaller where it would not fit. */
    private void drawYLabel(Graphics2D g) {
        int centre = legendHeight() + TOP + dataHeight / 2;
        float length = g.getFontMetrics(FONT).stringWidth(yLabel);
        float shrink = Math.min(1, 2 * centre / length);
        AffineTransform upright = g.getTransform();
        g.translate(Y_LABEL_BASELINE, centre);
        g.rotate(-Math.PI / 2);
        g.setFont(FONT.deriveFont(shrink * FONT.getSize()));
        g.setColor(Palette.INK);
        g.drawString(yLabel, -shrink * length / 2, 0);
        g.setTransform(upright);
    }

    private int legendHeight() {
        Graphics2D measure = new BufferedImage(1, 1, BufferedImage.TYPE_INT_RGB).createGraphics();
        return Math.max(LEGEND_HEIGHT, (int) Math.ceil(legendTitle(measure).getHeight()));
    }

    private LegendTitle legendTitle(Graphics2D g) {
        LegendTitle title = new LegendTitle(() -> legend);
        title.setItemFont(FONT);
        title.setItemPaint(Palette.INK);
        title.setItemLabelPadding(new RectangleInsets(1, 2, 1, 8));
        title.setHorizontalAlignment(HorizontalAlignment.LEFT);
        org.jfree.chart.ui.Size2D size = title.arrange(
                g,
                new RectangleConstraint(
                        0,
                        new Range(0, dataWidth + RIGHT),
                        LengthConstraintType.RANGE,
                        0,
                        new Range(0, 200),
                        LengthConstraintType.RANGE));
        title.setWidth(size.width);
        title.setHeight(size.height);
        return title;
    }

    private Plot add(String name, Color colour, List<Point> points, XYLineAndShapeRenderer renderer) {
        YIntervalSeries series = new YIntervalSeries(name, false, true);
        boolean any = false;
        for (Point point : points) {
            boolean shown = PlotAxes.canShow(plot.getRangeAxis(), point.y);
            if (PlotAxes.canShow(plot.getDomainAxis(), point.x)
                    && (shown || renderer.getDefaultLinesVisible() && !(renderer instanceof DeviationRenderer))) {
                double y = shown ? point.y : Double.NaN;
                series.add(
                        point.x,
                        y,
                        shown && PlotAxes.canShow(plot.getRangeAxis(), point.low) ? point.low : y,
                        shown && Double.isFinite(point.high) ? point.high : y);
                any |= shown;
            }
        }
        if (any) {
            YIntervalSeriesCollection dataset = new YIntervalSeriesCollection();
            dataset.addSeries(series);
            renderer.setSeriesPaint(0, colour);
            plot.setRenderer(layers, renderer);
            plot.setDataset(layers, dataset);
            if (!name.isEmpty()) {
                legend.add(renderer.getLegendItem(layers, 0));
            }
            layers++;
            hasData = true;
        }
        return this;
    }

    private static XYLineAndShapeRenderer lineRenderer(Stroke stroke) {
        XYLineAndShapeRenderer renderer = new XYLineAndShapeRenderer(true, false);
        renderer.setSeriesStroke(0, stroke);
        renderer.setDrawSeriesLineAsPath(true);
        return renderer;
    }

    private static ValueMarker marker(double value, String label, RectangleAnchor anchor, TextAnchor textAnchor) {
        ValueMarker marker = new ValueMarker(value, Palette.FAINT, DASHED);
        marker.setLabel(label);
        marker.setLabelFont(FONT.deriveFont(11f));
        marker.setLabelPaint(Palette.INK);
        marker.setLabelBackgroundColor(new Color(0, 0, 0, 0));
        marker.setLabelAnchor(anchor);
        marker.setLabelTextAnchor(textAnchor);
        return marker;
    }
}
