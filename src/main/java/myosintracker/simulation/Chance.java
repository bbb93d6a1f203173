package myosintracker.simulation;

import java.util.SplittableRandom;

/** A stream of random numbers for each part of a simulation, so that switching one part on leaves the others as they were. */
enum Chance {
    HABITS,
    FLICKER,
    STUCK,
    DEBRIS,
    STAGE,
    SPECKLE,
    ACTIN,
    HOT_PIXELS;

    SplittableRandom of(long seed) {
        return of(seed, 0);
    }

    /** The stream of one of many, such as a filament or a frame. */
    SplittableRandom of(long seed, int index) {
        long part = new SplittableRandom(new SplittableRandom(~seed).nextLong() + ordinal()).nextLong();
        return new SplittableRandom(part + index).split();
    }
}
