package myosintracker.report.pages;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import myosintracker.common.Numbers;
import myosintracker.compare.Covariate;
import myosintracker.pipeline.Comparison;
import myosintracker.pipeline.Comparison.Replicate;
import myosintracker.report.plot.PlotAxes;
import myosintracker.results.ComparisonText;
import org.jfree.chart.axis.AxisState;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.NumberTick;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.TextAnchor;

/**
 * Where movies stand along the x axis: by their condition, or by a number.
 *
 * @param axis a new one for each plot
 * @param widthPx of the data area
 */
record ConditionAxis(List<Replicate> movies, ToDoubleFunction<Replicate> place, Supplier<ValueAxis> axis, int widthPx) {
    static final int USUAL_WIDTH_PX = 330;
    static final int WIDEST_PX = 480;
    private static final int LEAST_PX_PER_CONDITION = 24;
    /** The room beyond the outermost values, as a share of their span. */
    private static final double MARGIN = 0.12;

    private static final int MOST_TICKED_LEVELS = 8;
    private static final int DIGITS = 6;

    static ConditionAxis ofConditions(Comparison comparison, ConditionStyle style) {
        List<String> names =
                comparison.conditions().stream().map(Comparison.Condition::name).toList();
        boolean numbered = style.crowdsAnAxis();
        NavigableMap<Double, String> ticks = new TreeMap<>();
        names.forEach(
                name -> ticks.put((double) ticks.size(), numbered ? style.number(name) : ComparisonText.oneLine(name)));
        return new ConditionAxis(
                comparison.conditions().stream()
                        .flatMap(condition -> condition.replicates().stream())
                        .toList(),
                movie -> names.indexOf(movie.condition()),
                () -> ticked(numbered ? "Condition (number in the table)" : "Condition", ticks, 0.5),
                Math.max(
                        USUAL_WIDTH_PX,
                        numbered ? Math.min(WIDEST_PX, LEAST_PX_PER_CONDITION * names.size()) : style.namedWidthPx()));
    }

    static ConditionAxis of(Covariate covariate, Comparison comparison) {
        double[] levels = covariate.levels();
        DoubleUnaryOperator place = placing(covariate);
        NavigableMap<Double, String> ticks = new TreeMap<>();
        Arrays.stream(levels).forEach(level -> ticks.put(place.applyAsDouble(level), Numbers.rounded(level, DIGITS)));
        double margin = MARGIN * (ticks.lastKey() - ticks.firstKey());
        String label = ComparisonText.oneLine(covariate.label())
                + switch (covariate.scale()) {
                    case LINEAR -> "";
                    case LOGARITHMIC -> ", log scale";
                    case LEVELS -> ", log scale above 0";
                };
        boolean roundTicks = covariate.scale() == Covariate.Scale.LINEAR && levels.length > MOST_TICKED_LEVELS;
        return new ConditionAxis(
                comparison.moviesAlong(covariate),
                movie -> place.applyAsDouble(movie.number(covariate)),
                () -> roundTicks
                        ? PlotAxes.spanning(label, ticks.firstKey() - margin, ticks.lastKey() + margin)
                        : ticked(label, ticks, margin),
                USUAL_WIDTH_PX);
    }

    /** On a logarithmic axis, zero stands one average step below the lowest dilution. */
    static DoubleUnaryOperator placing(Covariate covariate) {
        double[] levels = covariate.levels();
        return switch (covariate.scale()) {
            case LINEAR -> value -> value;
            case LOGARITHMIC -> Math::log10;
            case LEVELS ->
                value -> value > 0
                        ? Math.log10(value)
                        : Math.log10(levels[1])
                                - Math.log10(levels[levels.length - 1] / levels[1]) / (levels.length - 2);
        };
    }

    private static ValueAxis ticked(String label, NavigableMap<Double, String> ticks, double margin) {
        ValueAxis axis = PlotAxes.styled(new TickedAxis(label, ticks));
        axis.setRange(ticks.firstKey() - margin, ticks.lastKey() + margin);
        return axis;
    }

    /** Ticks at given places, less those whose labels would touch the one before. */
    private static final class TickedAxis extends NumberAxis {
        private static final long serialVersionUID = 1L;
        private static final int GAP_PX = 6;

        private final TreeMap<Double, String> labels;

        TickedAxis(String label, NavigableMap<Double, String> labels) {
            super(label);
            this.labels = new TreeMap<>(labels);
        }

        @Override
        public List<NumberTick> refreshTicks(Graphics2D g, AxisState state, Rectangle2D area, RectangleEdge edge) {
            List<NumberTick> ticks = new ArrayList<>();
            double takenPx = Double.NEGATIVE_INFINITY;
            for (java.util.Map.Entry<Double, String> tick : labels.entrySet()) {
                double centrePx = valueToJava2D(tick.getKey(), area, edge);
                double halfPx = g.getFontMetrics(getTickLabelFont()).stringWidth(tick.getValue()) / 2.0;
                if (centrePx - halfPx >= takenPx) {
                    ticks.add(new NumberTick(
                            tick.getKey(), tick.getValue(), TextAnchor.TOP_CENTER, TextAnchor.CENTER, 0));
                    takenPx = centrePx + halfPx + GAP_PX;
                }
            }
            return ticks;
        }
    }
}
