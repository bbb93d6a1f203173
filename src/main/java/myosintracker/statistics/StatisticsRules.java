package myosintracker.statistics;

/** The settings of the statistics. */
public record StatisticsRules(int fitLags, long seed, int minFrames, double borderPx, int timeWindows) {}
