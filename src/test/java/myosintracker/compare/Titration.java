package myosintracker.compare;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import myosintracker.compare.Regression.Point;

/**
 * A simulated series of concentrations whose Vmax is 1.
 *
 * @param movies at each level; one a day, if days scatter
 * @param scatter of a movie, as a share of its speed, by that speed
 */
record Titration(
        String name, double km, List<Integer> levels, int movies, DoubleUnaryOperator scatter, double dayScatter) {
    List<Point> draw(SplittableRandom random) {
        List<Point> points = new ArrayList<>();
        for (int movie = 0; movie < movies; movie++) {
            double ofDay = Math.exp(dayScatter * random.nextGaussian());
            for (int level : levels) {
                double speed = level / (km + level);
                points.add(new Point(
                        level,
                        speed * ofDay * Math.exp(scatter.applyAsDouble(speed) * random.nextGaussian()),
                        level + "/" + movie,
                        dayScatter > 0 ? "day " + movie : "",
                        ""));
            }
        }
        return points;
    }
}
