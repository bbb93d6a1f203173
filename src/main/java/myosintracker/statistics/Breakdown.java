package myosintracker.statistics;

import java.util.List;

/** The figures of one movie by time and by size. The classes by length come before those by mass. */
public record Breakdown(List<TimeWindow> windows, List<SizeClass> sizeClasses) {}
