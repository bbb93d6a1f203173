package myosintracker.simulation;

import java.util.SplittableRandom;

/** The filaments to simulate: those that a {@link Scene} states, or those that were learnt from a movie. */
public interface FilamentSource {
    /** One filament, before it has a place. */
    record Drawn(TrueSpot.Shape shape, Kinetics kinetics) {}

    /** Over all landings, those that last one frame included. */
    double meanDwellFrames();

    /**
     * A filament that comes and goes.
     *
     * @param alreadyBound whether it is met at a random moment of its stay, which favours the long stays
     * @param framesLeft until the movie ends
     */
    Drawn drawVisitor(boolean alreadyBound, int framesLeft, SplittableRandom random);

    TrueSpot.Shape drawStuck(int frames, SplittableRandom random);

    StepModel stepModel();
}
