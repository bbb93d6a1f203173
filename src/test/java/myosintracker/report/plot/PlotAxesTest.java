package myosintracker.report.plot;

import static org.assertj.core.api.Assertions.assertThat;

import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.data.xy.DefaultXYDataset;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PlotAxesTest {
    @ParameterizedTest
    @CsvSource({"1e-12, 1e-12", "1e-12, 2e-12", "1, 1", "3.5e7, 3.5e7", "1e15, 1e15"})
    void aLogarithmicAxisFramesValuesOfAnySize(double low, double high) {
        DefaultXYDataset points = new DefaultXYDataset();
        points.addSeries("", new double[][] {{0, 1}, {low, high}});
        ValueAxis axis = PlotAxes.logarithmic("");

        new XYPlot(points, PlotAxes.linear(""), axis, new XYLineAndShapeRenderer());

        assertThat(axis.getLowerBound()).isStrictlyBetween(low / 3, low);
        assertThat(axis.getUpperBound()).isStrictlyBetween(high, 3 * high);
    }
}
