/**
 * Modules for TrackMate 8 (Ershov et al. 2022). They convert, call the engine, and convert back. Only {@code
 * MyosinTrackMate} and the keys of modules, settings and features are API.
 */
package myosintracker.trackmate;
