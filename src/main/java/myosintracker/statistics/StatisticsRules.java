package myosintracker.statistics;

import myosintracker.statistics.resampling.Draws;

/** The settings of one run's statistics. */
public record StatisticsRules(int fitLags, Draws draws, int minFrames, double borderPx, int timeWindows) {}
