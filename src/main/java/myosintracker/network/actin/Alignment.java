package myosintracker.network.actin;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import myosintracker.common.NormalEquations;
import myosintracker.common.Samples;
import myosintracker.movie.Frame;

/**
 * The shift that lays the spots on the traces. It may change evenly with time, as it does for one picture of a stage that creeps.
 *
 * @param scatterPx the standard deviation across the fibres of the spots on them; 0 where the spots follow no fibres
 */
record Alignment(double xPx, double yPx, double creepXPx, double creepYPx, double scatterPx) {
    /** @param time from −1/2 at the movie's start to 1/2 at its end */
    record Place(Fibre.Point point, double time) {}

    private static final Alignment NONE = new Alignment(0, 0, 0, 0, 0);
    private static final double SEARCH_SIGMAS = 8;
    /** The best shift must lay so many times as many spots on fibres as the usual one does. */
    private static final double NEEDED_GAIN = 1.5;
    /** And exceed it by this many standard deviations of a count, since it is the best of hundreds. */
    private static final double NEEDED_SIGMAS = 6;
    /** What a shift to the edge of the search loses, so that along parallel fibres, where all are as good, none is made. */
    private static final double EDGE_PENALTY = 0.1;

    private static final int ROUNDS = 12;

    static Alignment of(List<Place> places, Tracing tracing, Frame picture) {
        Alignment alignment = searched(places, tracing, picture);
        for (int round = 0; round < ROUNDS && alignment.scatterPx > 0; round++) {
            alignment = alignment.refined(places, tracing.map(), tracing.sigmaPx());
        }
        return alignment;
    }

    Fibre.Point applied(Place place) {
        return place.point.movedBy(xPx + place.time * creepXPx, yPx + place.time * creepYPx);
    }

    private static Alignment searched(List<Place> places, Tracing tracing, Frame picture) {
        double sigmaPx = tracing.sigmaPx();
        Relief nearness = new Relief(new Frame(picture.width(), picture.height()));
        for (Fibre fibre : tracing.fibres()) {
            double[] ones = new double[fibre.points().size()];
            Arrays.fill(ones, 1);
            nearness.lay(fibre, ones, sigmaPx);
        }
        List<Double> counts = new ArrayList<>();
        Alignment best = NONE;
        double most = 0;
        for (double down = -SEARCH_SIGMAS; down <= SEARCH_SIGMAS; down++) {
            for (double across = -SEARCH_SIGMAS; across <= SEARCH_SIGMAS; across++) {
                double count = 0;
                for (Place place : places) {
                    count += Math.min(
                            1, nearness.at(place.point.xPx() + across * sigmaPx, place.point.yPx() + down * sigmaPx));
                }
                count *= 1 - EDGE_PENALTY * Math.hypot(across, down) / SEARCH_SIGMAS;
                counts.add(count);
                best = count > most ? new Alignment(across * sigmaPx, down * sigmaPx, 0, 0, sigmaPx) : best;
                most = Math.max(most, count);
            }
        }
        double usual = Samples.median(counts, count -> count);
        return most > Math.max(NEEDED_GAIN * usual, usual + NEEDED_SIGMAS * Math.sqrt(usual + 1)) ? best : NONE;
    }

    /** One step of least squares on the distances across the fibres, in which far spots have no weight. */
    private Alignment refined(List<Place> places, FibreMap map, double sigmaPx) {
        NormalEquations equations = new NormalEquations(4);
        List<Double> near = new ArrayList<>();
        for (Place place : places) {
            Fibre.Point point = applied(place);
            if (map.hasWithin(point, 3 * sigmaPx)) {
                FibreMap.Foot foot = map.foot(point);
                double weight = Relief.gaussian(foot.distancePx() / sigmaPx);
                double sin = Math.sin(foot.axisRad());
                double cos = Math.cos(foot.axisRad());
                double[] slopes = {-sin, cos, -sin * place.time, cos * place.time};
                for (int row = 0; row < slopes.length; row++) {
                    equations.addDownhill(row, -weight * slopes[row] * foot.rightPx());
                    for (int column = 0; column <= row; column++) {
                        equations.addCurvature(row, column, weight * slopes[row] * slopes[column]);
                    }
                }
                near.add(foot.rightPx());
            }
        }
        // As if one spot in each direction wanted no change.
        for (int row = 0; row < 4; row++) {
            equations.addCurvature(row, row, 1);
        }
        double[] step = equations.solve(0);
        return new Alignment(
                xPx + step[0],
                yPx + step[1],
                creepXPx + step[2],
                creepYPx + step[3],
                Samples.robustSpread(Samples.defined(near, rightPx -> rightPx)));
    }
}
