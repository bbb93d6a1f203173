package myosintracker.statistics;

/**
 * The settings of the statistics.
 *
 * @param refined whether the headline figures are the refined estimates rather than the published ones
 */
public record StatisticsRules(int fitLags, long seed, boolean refined, int minFrames, double borderPx) {}
