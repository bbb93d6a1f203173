package myosintracker.report.plot;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.text.FieldPosition;
import java.text.NumberFormat;
import java.text.ParsePosition;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import myosintracker.common.Numbers;
import org.jfree.chart.axis.AxisState;
import org.jfree.chart.axis.LogAxis;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.NumberTick;
import org.jfree.chart.axis.NumberTickUnitSource;
import org.jfree.chart.axis.SymbolAxis;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.ValueAxisPlot;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.chart.ui.TextAnchor;
import org.jfree.data.Range;

/** Axes in the project's style, with round ticks and decimal points in every locale. */
public final class PlotAxes {
    private PlotAxes() {}

    /** Includes zero. */
    public static NumberAxis linear(String label) {
        NumberAxis axis = new SparseAxis(label);
        axis.setStandardTickUnits(new NumberTickUnitSource());
        axis.setNumberFormatOverride(new PlainFormat());
        axis.setAutoRangeMinimumSize(1e-12);
        axis.setUpperMargin(0.1);
        return styled(axis);
    }

    public static NumberAxis spanning(String label, double from, double to) {
        NumberAxis axis = linear(label);
        axis.setRange(from, to > from ? to : from + 1);
        return axis;
    }

    /** Grows downwards, as y does in an image. */
    public static NumberAxis downwards(String label, double from, double to) {
        NumberAxis axis = spanning(label, from, to);
        axis.setInverted(true);
        return axis;
    }

    public static ValueAxis logarithmic(String label) {
        return styled(new RoundLogAxis(label));
    }

    public static ValueAxis categories(String label, List<String> names) {
        SymbolAxis axis = new SymbolAxis(label, names.toArray(String[]::new));
        axis.setGridBandsVisible(false);

        axis.setRange(-0.5, names.size() - 0.5);
        return styled(axis);
    }

    static boolean canShow(ValueAxis axis, double value) {
        return Double.isFinite(value) && (value > 0 || !(axis instanceof LogAxis));
    }

    public static <A extends ValueAxis> A styled(A axis) {
        axis.setLabelFont(Plot.FONT);
        axis.setTickLabelFont(Plot.FONT.deriveFont(11f));
        axis.setLabelPaint(Palette.INK);
        axis.setTickLabelPaint(Palette.INK);
        axis.setTickLabelInsets(new RectangleInsets(4, 4, 4, 4));
        axis.setAxisLineVisible(false);
        return axis;
    }

    /** JFreeChart judges the labels' width by the two ends of the range, and so lets those between overlap. */
    private static final class SparseAxis extends NumberAxis {
        private static final long serialVersionUID = 1L;
        private static final double ZERO_MARGIN = 0.05;

        SparseAxis(String label) {
            super(label);
        }

        /** Values that are all zero would get an axis of ±1e-13. */
        @Override
        protected void autoAdjustRange() {
            super.autoAdjustRange();
            if (getRange().contains(0) && getRange().getLength() <= 2 * getAutoRangeMinimumSize()) {
                setRange(new Range(-ZERO_MARGIN, 1), false, false);
            }
        }

        @Override
        protected void selectAutoTickUnit(Graphics2D g, Rectangle2D area, RectangleEdge edge) {
            double ticks = RectangleEdge.isTopOrBottom(edge) ? area.getWidth() / 48 : area.getHeight() / 30;
            setTickUnit(
                    (org.jfree.chart.axis.NumberTickUnit)
                            getStandardTickUnits().getCeilingTickUnit(getRange().getLength() / Math.max(2, ticks)),
                    false,
                    false);
        }
    }

    /** JFreeChart's own ticks fall on fractional powers of ten where an axis spans few decades. */
    private static final class RoundLogAxis extends LogAxis {
        private static final long serialVersionUID = 1L;
        private static final double SAME_SHARE = 1e-6;

        RoundLogAxis(String label) {
            super(label);
            setSmallestValue(1e-300);
            setUpperMargin(0.1);
            setAutoRangeMinimumSize(Double.MIN_NORMAL);
        }

        /** JFreeChart widens a single value by a fixed amount, which a large one loses in rounding. */
        @Override
        protected void autoAdjustRange() {
            Range data = getPlot() instanceof ValueAxisPlot plot ? plot.getDataRange(this) : null;
            if (data != null && data.getLength() < SAME_SHARE * data.getLowerBound()) {
                setRange(new Range(data.getLowerBound() / 2, 2 * data.getUpperBound()), false, false);
            } else {
                super.autoAdjustRange();
            }
        }

        @Override
        public List<NumberTick> refreshTicks(Graphics2D g, AxisState state, Rectangle2D area, RectangleEdge edge) {
            double decades = Math.log10(getUpperBound() / getLowerBound());
            TextAnchor anchor = RectangleEdge.isTopOrBottom(edge) ? TextAnchor.TOP_CENTER : TextAnchor.CENTER_RIGHT;
            List<NumberTick> ticks = new ArrayList<>();
            for (int power = (int) Math.floor(Math.log10(getLowerBound()));
                    power <= Math.log10(getUpperBound());
                    power += 1 + (int) (decades / 8)) {
                for (int digit : decades > 2.5
                        ? new int[] {1}
                        : decades > 0.7 ? new int[] {1, 2, 5} : new int[] {1, 2, 3, 4, 5, 6, 8}) {
                    double value = digit * Math.pow(10, power);
                    if (getRange().contains(value)) {
                        ticks.add(new NumberTick(value, PlainFormat.text(value), anchor, TextAnchor.CENTER, 0));
                    }
                }
            }
            return ticks;
        }
    }

    private static final class PlainFormat extends NumberFormat {
        private static final long serialVersionUID = 1L;

        static String text(double value) {
            String plain = Math.abs(value) < 1e-15 ? "0" : Numbers.rounded(value, 6);
            return Math.abs(value) < 9e-5 && !plain.equals("0")
                    ? new java.text.DecimalFormat("0.###E0", java.text.DecimalFormatSymbols.getInstance(Locale.ROOT))
                            .format(value)
                            .replace('E', 'e')
                    : plain;
        }

        @Override
        public StringBuffer format(double value, StringBuffer into, FieldPosition position) {
            return into.append(text(value));
        }

        @Override
        public StringBuffer format(long value, StringBuffer into, FieldPosition position) {
            return into.append(value);
        }

        @Override
        public Number parse(String text, ParsePosition position) {
            return NumberFormat.getInstance(Locale.ROOT).parse(text, position);
        }
    }
}
