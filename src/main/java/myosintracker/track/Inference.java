package myosintracker.track;

/**
 * What a model of the states makes of one track. Everything is an expectation over the states that the track may have
 * been in, so sums of these count the brief runs and pauses too that no single label would show.
 */
public interface Inference {
    /** Of the step that leaves a point; a forecast for the last. */
    double probability(MotionState state, int point);

    /** The part along its path of the move to the next point, across a gap too, times the probability of walking. */
    double walkedPx(int point);

    /** The probability that the move from a point walks and is the last of its run, or of the track. */
    double runEnds(int point);

    /** The probability that the move from a point fits no state. */
    double misfit(int point);

    /** How often one state gave way to another. */
    double changes(MotionState from, MotionState to);

    /** How often it turned back without a halt. */
    double reversals();

    /** See {@link Axis}. */
    boolean hasAxis();

    /** Whether, if it walks, it more likely goes where the unwrapped axis points. */
    boolean walksForwards(int point);

    /** The probability that the end to which the unwrapped axis points leads, less that of the other, over the walking. */
    double lead();
}
