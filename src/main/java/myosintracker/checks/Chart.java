package myosintracker.checks;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** The data behind a finding, for the report to draw. */
public record Chart(String title, String caption, String xLabel, String yLabel, List<Series> series) {
    /** What a series stands for, which decides how it is drawn. */
    public enum Role {
        /** Single values, each with its standard error if it has one. */
        POINTS,
        /** Values too dense for dots. */
        TRACE,
        /** What the model expects, or the limit. */
        REFERENCE
    }

    /** @param error the standard error of y; 0 without one */
    public record Point(double x, double y, double error) {
        public Point(double x, double y) {
            this(x, y, 0);
        }
    }

    /** An empty name keeps it out of the legend. */
    public record Series(String name, Role role, List<Point> points) {
        public static Series of(String name, Role role, int from, int to, IntFunction<Point> point) {
            return new Series(
                    name, role, IntStream.range(from, to).mapToObj(point).toList());
        }

        public static Series level(String name, double y, double fromX, double toX) {
            return new Series(name, Role.REFERENCE, List.of(new Point(fromX, y), new Point(toX, y)));
        }
    }

    public Chart(String title, String caption, String xLabel, String yLabel, Series... series) {
        this(title, caption, xLabel, yLabel, List.of(series));
    }
}
