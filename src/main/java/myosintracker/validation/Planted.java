package myosintracker.validation;

/**
 * A planted filament's truth. Its spots go on beyond the field.
 *
 * @param stridePx how far it walks in a frame, when it does
 * @param probe whether it is there only to find the slowest walk that shows, and is unlike the movie's filaments
 */
record Planted(Trace trace, double stridePx, boolean probe) {}
