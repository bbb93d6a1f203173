/**
 * Movies from TIFF, FITS and PNG files. TIFF is laid out here rather than by a library: ImageJ reads neither tiles nor
 * BigTIFF, and TwelveMonkeys clamps floating-point samples to [0, 1], which would silently destroy a contrast movie.
 */
package myosintracker.movie.file;
