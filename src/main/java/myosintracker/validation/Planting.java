package myosintracker.validation;

/**
 * What was planted in the scored rounds, without the probes.
 *
 * @param pilots the rounds before those, which adjusted the population
 * @param perFrame the mean number of planted filaments in the field, with the probes
 * @param realPerFrame that of the filaments found in the movie
 * @param gatePx how near to a filament's centre a spot had to lie
 * @param surveyRecall of the refined method, from whose run the population was learnt
 * @param clipped whether the background was cut off before the planting
 * @param precise whether the rounds ended because the intervals were narrow enough
 */
public record Planting(
        int pilots,
        int rounds,
        int filaments,
        long spots,
        double perFrame,
        double realPerFrame,
        double gatePx,
        double blurSigmaUm,
        Blur blur,
        double surveyRecall,
        boolean clipped,
        boolean precise) {}
