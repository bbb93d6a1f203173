package myosintracker.validation.learn;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import myosintracker.simulation.FilamentSource;
import myosintracker.simulation.Kinetics;
import myosintracker.simulation.StepModel;
import myosintracker.simulation.TrueSpot;
import myosintracker.statistics.Headline;

/**
 * A population of filaments, in numbers from which more can be drawn.
 *
 * <p>That of a movie's tracks is distorted: faint filaments are missing, tracks are broken, and errors add to the
 * steps. Planted filaments show by how much, since their population is learnt both as planted and as seen. Taking that
 * difference off the movie's, and planting again, leads to the population of which the tracker sees what it saw in the
 * movie.
 *
 * @param stuckAppearance apart from the others', since what never moves is often something else. Their tracks are
 *     long, and need no correction
 */
public record Population(
        AppearanceModel appearance,
        AppearanceModel stuckAppearance,
        DwellHazards dwellTimes,
        StateTransitions transitions,
        StepStatistics steps)
        implements FilamentSource {
    public static Population of(List<LabelledTrack> filaments, ToDoubleFunction<Headline> figures, FieldOfView field) {
        return of(filaments, figures, field, DwellHazards.agesOf(filaments), StateTransitions.dwellsOf(filaments));
    }

    /** Of other filaments, in the same classes as this one. */
    public Population ofOthers(List<LabelledTrack> filaments, ToDoubleFunction<Headline> figures, FieldOfView field) {
        return of(filaments, figures, field, dwellTimes.ages(), transitions.dwells());
    }

    /** @param errors the standard errors of the movie's diffusive steps */
    public Population corrected(Population seen, Population planted, AxialVariances errors) {
        return new Population(
                appearance.corrected(seen.appearance, planted.appearance),
                stuckAppearance,
                dwellTimes.corrected(seen.dwellTimes, planted.dwellTimes),
                transitions.corrected(seen.transitions, planted.transitions),
                steps.corrected(seen.steps, planted.steps).weighed(errors));
    }

    @Override
    public double meanDwellFrames() {
        return dwellTimes.meanFrames();
    }

    @Override
    public Drawn drawVisitor(boolean alreadyBound, int framesLeft, SplittableRandom random) {
        int frames = Math.min(framesLeft, dwellTimes.drawFrames(alreadyBound, random));
        return new Drawn(
                appearance.draw(frames, steps.drawStridePx(random), TrueSpot.Kind.VISITOR, random),
                Kinetics.of(transitions.draw(frames, random)));
    }

    @Override
    public TrueSpot.Shape drawStuck(int frames, SplittableRandom random) {
        return stuckAppearance.draw(frames, 0, TrueSpot.Kind.STUCK, random);
    }

    @Override
    public StepModel stepModel() {
        return steps.stepModel(transitions.reversals().chance());
    }

    /** Less what the tracker added to the planted filaments' value, if that is known. */
    static double shifted(double real, double seen, double planted) {
        return Double.isFinite(seen - planted) ? real - (seen - planted) : real;
    }

    static double[] shifted(double[] real, double[] seen, double[] planted) {
        double[] values = new double[real.length];
        Arrays.setAll(values, k -> shifted(real[k], seen[k], planted[k]));
        return values;
    }

    /** Of all, where there is none of the kind. */
    private static AppearanceModel appearanceOf(List<LabelledTrack> filaments, boolean stuck, FieldOfView field) {
        List<LabelledTrack> ofKind =
                filaments.stream().filter(filament -> filament.stuck() == stuck).toList();
        return AppearanceModel.of(LabelledTrack.spotsOf(ofKind, field::isInner).isEmpty() ? filaments : ofKind, field);
    }

    private static Population of(
            List<LabelledTrack> filaments,
            ToDoubleFunction<Headline> figures,
            FieldOfView field,
            FrameBins ages,
            FrameBins dwells) {
        return new Population(
                appearanceOf(filaments, false, field),
                appearanceOf(filaments, true, field),
                DwellHazards.of(filaments, ages, field),
                StateTransitions.of(filaments, dwells, field),
                StepStatistics.of(filaments, figures, field));
    }
}
