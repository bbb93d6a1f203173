package myosintracker.refined.estimate;

import java.util.function.ToDoubleFunction;
import myosintracker.common.Samples;
import myosintracker.refined.states.ErrorMemory;
import myosintracker.statistics.Filament;
import myosintracker.statistics.Span;
import myosintracker.statistics.resampling.Bootstrap;
import myosintracker.statistics.resampling.Evidence;
import myosintracker.statistics.resampling.Tally;
import myosintracker.track.Inference;
import myosintracker.track.Measurement;
import myosintracker.track.MotionState;
import myosintracker.track.Spot;
import myosintracker.track.Track;

/**
 * D and Dθ of the diffusive state, from how much farther a filament gets in two frames than in one. Of four points in a
 * row, with s the square of the change between two of them:
 *
 * <pre>
 * near = ⟨s₀₁ + s₂₃⟩ / 2 = q + 2γ(1)        far = ⟨s₀₂ + s₁₃⟩ / 2 = 2q + 2γ(2)
 * </pre>
 *
 * Here q is 4 D Δt or 2 Dθ Δt, and γ(k) is half the mean square of the error's change over k frames. Each point enters
 * both once, so an error that is new in each frame cancels in far − near, whatever its size, and so does motion blur.
 * This is the covariance estimator of Vestergaard, Blainey and Flyvbjerg (Phys. Rev. E 89, 022726, 2014, eq. 14). What
 * errors that last leave in it is taken off, by their {@link ErrorMemory}.
 */
public final class DiffusionEstimator {
    /** Where the mass changes by half in one step, a neighbour has merged or parted, and moved the centre. */
    private static final double LOG_MASS_JUMP = Math.log(1.5);

    /** A track counts towards a diffusivity if its steps weigh more than this. */
    private static final double LEAST_TRACK_WEIGHT = 0.5;

    private static final double MEDIAN_SQUARE_OF_GAUSSIAN = 0.455;

    /** Weighted sums over steps. */
    private enum Sum {
        TRACKS,
        WEIGHT,
        TIME_S,
        NEAR,
        FAR,
        /** Of the error variance that the spots state. */
        STATED_ERRORS,
        /** Of what the length shows of 2γ(2) − 2γ(1), and of the weights of the steps that show it. */
        LASTING,
        LASTING_WEIGHT
    }

    /** What diffuses. */
    public enum Coordinate {
        POSITION(4, "two diffusive steps in a row, clear of neighbours") {
            @Override
            double square(Filament filament, int from, int to) {
                return filament.track().squaredDistancePx2(from, to) * filament.pixelUm() * filament.pixelUm();
            }

            @Override
            double statedError(Filament filament, int point) {
                Spot spot = filament.track().spot(point);
                return (spot.statedVariance(Measurement.ALONG_ERROR_PX)
                                + spot.statedVariance(Measurement.ACROSS_ERROR_PX))
                        * filament.pixelUm()
                        * filament.pixelUm();
            }
        },
        /** An axis is known only up to half a turn. Large errors would wrap around, and no longer cancel; in a sine they do. */
        ANGLE(2, "an axis and two diffusive steps in a row") {
            @Override
            double square(Filament filament, int from, int to) {
                double sine = Math.sin(
                        filament.motion().orientationRad(to) - filament.motion().orientationRad(from));
                return sine * sine;
            }

            @Override
            double statedError(Filament filament, int point) {
                return -Math.expm1(-2 * filament.track().spot(point).statedVariance(Measurement.AXIS_ERROR_RAD)) / 2;
            }

            @Override
            double variance(double meanSquare) {
                return -Math.log1p(-2 * meanSquare) / 2;
            }
        };

        /** Of the mean squared change against time, over the diffusivity. */
        final double slope;

        final String needs;

        Coordinate(double slope, String needs) {
            this.slope = slope;
            this.needs = needs;
        }

        /** Of the change between two points. */
        abstract double square(Filament filament, int from, int to);

        /** The mean square of a point's error; 0 where the spot states none. */
        abstract double statedError(Filament filament, int point);

        /** Of Gaussian changes with that mean square. */
        double variance(double meanSquare) {
            return meanSquare;
        }
    }

    private final Bootstrap bootstrap;
    private final WrongLinks wrongLinks;

    /** The variance of the usual turn from frame to frame, errors included. */
    private final double usualTurnRad2;

    public DiffusionEstimator(Bootstrap bootstrap) {
        this.bootstrap = bootstrap;
        wrongLinks = WrongLinks.among(bootstrap.filaments());
        usualTurnRad2 = Samples.median(
                        bootstrap.filaments(),
                        filament -> filament.track().hasStep(0) ? Coordinate.ANGLE.square(filament, 0, 1) : Double.NaN)
                / MEDIAN_SQUARE_OF_GAUSSIAN;
    }

    /** In µm²/s or rad²/s. */
    Evidence diffusivity(Coordinate coordinate) {
        return evidence(coordinate, tally -> growth(coordinate, tally) - lasting(coordinate, tally))
                .positive();
    }

    /** What has been taken off that for errors that last. */
    public double allowance(Coordinate coordinate) {
        return evidence(coordinate, tally -> lasting(coordinate, tally)).plainValue();
    }

    private Evidence evidence(Coordinate coordinate, ToDoubleFunction<Tally<Sum>> perFrame) {
        return bootstrap
                .tally(Sum.class, (filament, tally) -> add(filament, coordinate, tally))
                .evidence(
                        Sum.TRACKS,
                        tally -> perFrame.applyAsDouble(tally) / tally.ratio(Sum.TIME_S, Sum.WEIGHT) / coordinate.slope,
                        coordinate.needs);
    }

    private static double growth(Coordinate coordinate, Tally<Sum> tally) {
        return coordinate.variance(tally.ratio(Sum.FAR, Sum.WEIGHT))
                - coordinate.variance(tally.ratio(Sum.NEAR, Sum.WEIGHT));
    }

    /** No more can last than the part of the stated errors that is not fresh; so lengths that truly change do no harm. */
    private static double lasting(Coordinate coordinate, Tally<Sum> tally) {
        double fresh = (coordinate.variance(tally.ratio(Sum.NEAR, Sum.WEIGHT)) - growth(coordinate, tally)) / 2;
        double stated = coordinate.variance(tally.ratio(Sum.STATED_ERRORS, Sum.WEIGHT));
        double shown = stated * tally.ratio(Sum.LASTING, Sum.LASTING_WEIGHT);
        return shown > 0 ? Math.max(0, Math.min(stated - fresh, shown)) : 0;
    }

    private void add(Filament filament, Coordinate coordinate, Tally<Sum> tally) {
        if (coordinate == Coordinate.ANGLE && !filament.motion().showsAxis()) {
            return;
        }
        Span points = bootstrap.pointsOf(filament);
        double[] weights = new double[filament.motion().size()];
        double[] squares = new double[weights.length];
        double[] errors = new double[weights.length];
        for (int point = Math.max(0, points.first() - 1); point < Math.min(weights.length, points.end() + 2); point++) {
            errors[point] = coordinate.statedError(filament, point);
            squares[point] = isClearStep(filament, point, coordinate)
                    ? coordinate.square(filament, point, point + 1)
                    : Double.NaN;
            weights[point] = Double.isNaN(squares[point])
                    ? Double.NaN
                    : filament.inference().probability(MotionState.DIFFUSIVE, point);
        }
        Course course = new Course(filament, coordinate, squares, errors);
        double precision = coordinate == Coordinate.ANGLE ? precisionOfTurns(filament.track()) : 1;
        double steps = 0;
        for (int point = points.first(); point < Math.min(points.end(), weights.length - 1); point++) {
            // A step with only one neighbour counts that one twice.
            int earlier = point > 0 && !Double.isNaN(weights[point - 1]) ? point - 1 : point + 1;
            int later = Double.isNaN(weights[point + 1]) ? earlier : point + 1;
            // The least of three probabilities is close to that of all three, as states last.
            double weight = Math.min(weights[point], Math.min(weights[earlier], weights[later]));
            if (coordinate == Coordinate.POSITION && weight > 0) {
                weight *= wariness(filament, earlier, point, later, errors[point] + errors[point + 1]);
            }

            if (weight > 0) {
                course.addPair(point, earlier, precision * weight / 2, tally);
                course.addPair(point, later, precision * weight / 2, tally);
                steps += weight;
            }
        }
        tally.countIf(Sum.TRACKS, steps > LEAST_TRACK_WEIGHT);
    }

    /**
     * One walking step outweighs a dozen diffusive ones, and where the errors are most of a step the states' probabilities
     * let too many in. As the errors' share of a squared step's variance nears 1, the weight therefore goes over from the
     * least of three probabilities to their product, which is the other bound on that of all three.
     */
    private double wariness(Filament filament, int earlier, int step, int later, double errorsUm2) {
        Inference inference = filament.inference();
        double walking = Math.max(
                inference.probability(MotionState.PROCESSIVE, step),
                Math.max(
                        inference.probability(MotionState.PROCESSIVE, earlier),
                        inference.probability(MotionState.PROCESSIVE, later)));
        double usualUm2 = Math.pow(wrongLinks.usualStepPx() * filament.pixelUm(), 2) / Math.log(2);
        double share = usualUm2 > errorsUm2 ? errorsUm2 / usualUm2 : 1;
        return Math.pow(1 - walking, 2 * share * share);
    }

    /** A short filament hardly shows its axis. A track counts by the inverse variance of its squared turns, up to 1. */
    private double precisionOfTurns(Track track) {
        double errorsRad2 = 2 * Samples.median(track.spots(), spot -> spot.statedVariance(Measurement.AXIS_ERROR_RAD));
        return usualTurnRad2 > 0 ? Math.pow(usualTurnRad2 / (usualTurnRad2 + errorsRad2), 2) : 1;
    }

    /** A filament's coordinate, with the square of the step that leaves each point and the error that the point states. */
    private record Course(Filament filament, Coordinate coordinate, double[] squares, double[] errors) {
        /** A step and a neighbouring one, each by the point that it leaves. */
        void addPair(int step, int neighbour, double weight, Tally<Sum> tally) {
            int first = Math.min(step, neighbour);
            double ownError = errors[neighbour > step ? step : step + 1];
            tally.add(Sum.WEIGHT, weight);
            tally.add(Sum.TIME_S, weight * filament.frameS());
            // The stated errors cancel between a step's two neighbours, and stand in for a missing one.
            tally.add(Sum.NEAR, weight * (squares[neighbour] + ownError - errors[first + 1]));
            tally.add(Sum.FAR, weight * coordinate.square(filament, first, first + 2));
            tally.add(Sum.STATED_ERRORS, weight * (ownError + errors[neighbour > step ? first + 2 : first]) / 2);
            double lasting = ErrorMemory.lasting(filament.track(), step, neighbour);
            if (!Double.isNaN(lasting)) {
                tally.add(Sum.LASTING, weight * lasting);
                tally.add(Sum.LASTING_WEIGHT, weight);
            }
        }
    }

    /**
     * Steps that fit no state are left out, and so are spots on the border and positions in overlaps, whose errors are not
     * independent. Angles in overlaps stay: turning decides whether a filament overlaps, so the rest would turn too little.
     */
    private boolean isClearStep(Filament filament, int point, Coordinate coordinate) {
        Track track = filament.track();
        if (!track.hasStep(point)
                || wrongLinks.isLoneJump(track, point)
                || filament.inference().misfit(point) > 0.5) {
            return false;
        }
        Spot from = track.spot(point);
        Spot to = track.spot(point + 1);
        return (coordinate == Coordinate.ANGLE || !from.blended() && !to.blended())
                && !filament.isCutByBorder(point)
                && !filament.isCutByBorder(point + 1)
                && !(Math.abs(Math.log(to.integratedContrast() / from.integratedContrast())) > LOG_MASS_JUMP);
    }
}
