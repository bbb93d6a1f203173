package myosintracker.statistics;

import java.util.List;
import java.util.function.ToDoubleFunction;
import myosintracker.detection.RodFit;
import myosintracker.detection.Spot;
import myosintracker.linking.Track;
import myosintracker.motion.ErrorMemory;
import myosintracker.motion.MotionState;

/**
 * D and Dθ of the diffusive state, from the covariance of consecutive steps d (Vestergaard, Blainey and Flyvbjerg,
 * Phys. Rev. E 89, 022726, 2014, eq. 14), in a form in which squares and covariances come from the same steps:
 *
 * <pre>
 * S₀ = ⟨dₙ²⟩ = q + 2γ(1)        S₁ = ⟨dₙ·(dₙ₋₁ + dₙ + dₙ₊₁)⟩ = q + 2γ(2) − 2γ(1)
 * </pre>
 *
 * Here q is 4 D Δt or 2 Dθ Δt, and γ(k) is half the mean square of the error's change over k frames. An error that is
 * new in each frame cancels in S₁, whatever its size at each point, and so does motion blur. Errors with the
 * {@link ErrorMemory} m leave m / (1 − m) · (S₀ − S₁) in it, which is taken off. A step with only one neighbour counts
 * that one twice.
 */
final class DiffusionEstimator {
    /** Where the mass changes by half in one step, a neighbour has merged or parted, and moved the centre. */
    private static final double LOG_MASS_JUMP = Math.log(1.5);

    /** A track counts towards a diffusivity if its steps weigh more than this. */
    private static final double LEAST_TRACK_WEIGHT = 0.5;

    /** Weighted sums over steps, each divided by Δt where it has a unit. */
    private enum Sum {
        TRACKS,
        WEIGHT,
        /** Of S₀. */
        SQUARES,
        /** Of S₁. */
        PRODUCTS,
        /** Of the error variance that the spots state. */
        STATED_ERRORS,
        /** As the squares and products, for the rod's length. */
        LENGTH_SQUARES,
        LENGTH_PRODUCTS
    }

    /** What diffuses. */
    private enum Coordinate {
        POSITION(4, "two diffusive steps in a row, clear of neighbours") {
            @Override
            double product(Filament filament, int first, int second) {
                Track track = filament.track();
                return (track.stepXPx(first) * track.stepXPx(second) + track.stepYPx(first) * track.stepYPx(second))
                        * filament.pixelUm()
                        * filament.pixelUm();
            }

            @Override
            double errorVariance(Filament filament, RodFit rod) {
                return (rod.alongErrorPx() * rod.alongErrorPx() + rod.acrossErrorPx() * rod.acrossErrorPx())
                        * filament.pixelUm()
                        * filament.pixelUm();
            }
        },
        ANGLE(2, "an axis and two diffusive steps in a row") {
            @Override
            double product(Filament filament, int first, int second) {
                return turnRad(filament, first) * turnRad(filament, second);
            }

            @Override
            double errorVariance(Filament filament, RodFit rod) {
                return rod.axisErrorRad() * rod.axisErrorRad();
            }
        };

        /** Of the mean squared change against time, over the diffusivity. */
        final double slope;

        final String needs;

        Coordinate(double slope, String needs) {
            this.slope = slope;
            this.needs = needs;
        }

        /** Of the changes in two steps, or in one step with itself. */
        abstract double product(Filament filament, int first, int second);

        abstract double errorVariance(Filament filament, RodFit rod);

        /** 0 where the spot states none. */
        double statedError(Filament filament, int point) {
            RodFit rod = filament.track().spot(point).rod();
            double variance = rod == null ? 0 : errorVariance(filament, rod);
            return Double.isFinite(variance) ? variance : 0;
        }
    }

    private final Bootstrap bootstrap;

    /** The step length above which a wrong link is suspected. */
    private final double jumpPx;

    DiffusionEstimator(List<Filament> filaments, Bootstrap bootstrap) {
        this.bootstrap = bootstrap;
        jumpPx = WrongLinks.jumpPx(filaments);
    }

    Evidence diffusivityUm2S() {
        return evidence(Coordinate.POSITION);
    }

    Evidence angularDiffusivityRad2S() {
        return evidence(Coordinate.ANGLE);
    }

    private Evidence evidence(Coordinate coordinate) {
        ToDoubleFunction<Tally<Sum>> formula = tally -> {
            double squares = tally.ratio(Sum.SQUARES, Sum.WEIGHT);
            double products = tally.ratio(Sum.PRODUCTS, Sum.WEIGHT);
            return (products - lastingErrors(tally, squares - products)) / coordinate.slope;
        };
        return bootstrap
                .tally(Sum.class, (filament, tally) -> add(filament, coordinate, tally))
                .evidence(Sum.TRACKS, formula, coordinate.needs)
                .positive();
    }

    /**
     * What lasting errors add to S₁, from S₀ − S₁, which is twice the variance of the fresh ones. Since γ(2) cannot
     * exceed the whole variance, it is at most the part that is not fresh; so lengths that truly change do no harm.
     */
    private static double lastingErrors(Tally<Sum> tally, double twiceFresh) {
        double memory = ErrorMemory.from(tally.sum(Sum.LENGTH_PRODUCTS), tally.sum(Sum.LENGTH_SQUARES));
        double notFresh = tally.ratio(Sum.STATED_ERRORS, Sum.WEIGHT) - twiceFresh / 2;
        return Math.max(0, Math.min(notFresh, Math.max(0, memory) / (1 - memory) * twiceFresh));
    }

    private void add(Filament filament, Coordinate coordinate, Tally<Sum> tally) {
        if (coordinate == Coordinate.ANGLE && !filament.motion().showsAxis()) {
            return;
        }
        Span points = bootstrap.pointsOf(filament);
        double[] weights = new double[filament.motion().size()];
        for (int point = Math.max(0, points.first() - 1); point < Math.min(weights.length, points.end() + 1); point++) {
            weights[point] = isClearStep(filament, point, coordinate)
                            && !Double.isNaN(coordinate.product(filament, point, point))
                    ? filament.inference().probability(MotionState.DIFFUSIVE, point)
                    : Double.NaN;
        }
        double before = tally.sum(Sum.WEIGHT);
        for (int point = points.first(); point < Math.min(points.end(), weights.length - 1); point++) {
            int earlier = point > 0 && !Double.isNaN(weights[point - 1]) ? point - 1 : point + 1;
            int later = Double.isNaN(weights[point + 1]) ? earlier : point + 1;
            // The least of three probabilities is close to that of all three, as states last.
            double weight = Math.min(weights[point], Math.min(weights[earlier], weights[later]));
            if (weight > 0) {
                addStep(filament, coordinate, new Neighbours(earlier, point, later), weight, tally);
            }
        }
        tally.countIf(Sum.TRACKS, tally.sum(Sum.WEIGHT) - before > LEAST_TRACK_WEIGHT);
    }

    /** A step and those before and after it, each by the point that it leaves. The two may be the same one. */
    private record Neighbours(int earlier, int step, int later) {}

    private static void addStep(
            Filament filament, Coordinate coordinate, Neighbours at, double weight, Tally<Sum> tally) {
        double square = coordinate.product(filament, at.step, at.step);
        double products = square
                + coordinate.product(filament, at.step, at.earlier)
                + coordinate.product(filament, at.step, at.later);
        double startError = coordinate.statedError(filament, at.step);
        double endError = coordinate.statedError(filament, at.step + 1);
        if (at.earlier == at.later) {
            // One neighbour takes off the error of the shared point twice, and that of the other not at all.
            products += (at.later > at.step ? 1 : -1) * (endError - startError);
        }
        double perS = weight / filament.frameS();
        tally.add(Sum.WEIGHT, weight);
        tally.add(Sum.SQUARES, perS * square);
        tally.add(Sum.PRODUCTS, perS * products);
        tally.add(Sum.STATED_ERRORS, perS * (startError + endError) / 2);
        Track track = filament.track();
        double change = ErrorMemory.lengthChange(track, at.step);
        double changes =
                change + ErrorMemory.lengthChange(track, at.earlier) + ErrorMemory.lengthChange(track, at.later);
        if (!Double.isNaN(changes)) {
            tally.add(Sum.LENGTH_SQUARES, weight * change * change);
            tally.add(Sum.LENGTH_PRODUCTS, weight * change * changes);
        }
    }

    /** Steps that fit no state are left out, and so are spots on the border and positions in overlaps, whose errors are not
     * independent. Angles in overlaps stay: turning decides whether a filament overlaps, so the rest would turn too little. */
    private boolean isClearStep(Filament filament, int point, Coordinate coordinate) {
        Track track = filament.track();
        if (!track.hasStep(point)
                || WrongLinks.isLoneJump(track, point, jumpPx)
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

    private static double turnRad(Filament filament, int point) {
        return filament.motion().orientationRad(point + 1) - filament.motion().orientationRad(point);
    }
}
