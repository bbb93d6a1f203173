package myosintracker.network.flow;

import java.awt.geom.Point2D;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import myosintracker.common.Angles;
import myosintracker.track.Drift;
import myosintracker.track.Track;

/**
 * A track whose steps show what carries it.
 *
 * @param acrossOnly whether only the part of a step across the axis counts, which walking does not enter
 * @param weights of the step that leaves each point, from 0 to 1
 */
public record Witness(Track track, boolean acrossOnly, double[] weights) {
    public static Witness of(Track track, boolean acrossOnly, IntToDoubleFunction weight) {
        double[] weights = new double[track.size() - 1];
        Arrays.setAll(
                weights,
                point -> acrossOnly
                                && Double.isNaN(track.spot(point).axisRad()
                                        + track.spot(point + 1).axisRad())
                        ? 0
                        : weight.applyAsDouble(point));
        return new Witness(track, acrossOnly, weights);
    }

    Witness without(Drift drift) {
        return new Witness(track.without(drift), acrossOnly, weights);
    }

    /** Those that a step with some weight leaves. */
    IntStream points() {
        return IntStream.range(0, track.size() - 1).filter(point -> weights[point] > 0 && track.hasStep(point));
    }

    /** Of the part of a step that counts. */
    double lengthPx(int point) {
        if (!acrossOnly) {
            return track.stepPx(point);
        }
        Point2D normal = normal(point);
        return Math.abs(normal.getX() * track.stepXPx(point) + normal.getY() * track.stepYPx(point));
    }

    /** The unit vector across the axis, in the middle of a step. */
    Point2D normal(int point) {
        double fromRad = track.spot(point).axisRad();
        double axisRad = fromRad + Angles.wrapAxis(track.spot(point + 1).axisRad() - fromRad) / 2;
        return new Point2D.Double(-Math.sin(axisRad), Math.cos(axisRad));
    }
}
