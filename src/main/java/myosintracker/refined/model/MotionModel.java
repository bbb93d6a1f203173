package myosintracker.refined.model;

import org.jspecify.annotations.Nullable;

/**
 * The hidden Markov model of a filament's motion.
 *
 * @param gait null where nothing walks
 */
public record MotionModel(
        StepVariances stepVariances,
        Switching switching,
        @Nullable Gait gait) {}
