package myosintracker.validation;

import myosintracker.simulation.PointSpread;

/**
 * What was planted in the scored rounds, without the probes.
 *
 * @param pilots the rounds before those, which adjusted the population
 * @param perFrame the mean number of planted filaments in the field, with the probes
 * @param realPerFrame that of the filaments found in the movie
 * @param gatePx how near to a filament's centre a spot had to lie
 * @param anisotropy D along the axis over D across it, as learnt from the movie and all rounds
 * @param learningRecall of the refined method, from whose run the population was learnt
 * @param clipped whether the background was cut off before the planting
 * @param precise whether the rounds ended because the intervals were narrow enough
 */
public record PlantingSummary(
        int pilots,
        int rounds,
        int filaments,
        long spots,
        double perFrame,
        double realPerFrame,
        double gatePx,
        double blurSigmaUm,
        PointSpread blur,
        double anisotropy,
        double learningRecall,
        boolean clipped,
        boolean precise) {}
