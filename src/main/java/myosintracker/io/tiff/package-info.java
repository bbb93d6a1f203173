/** TIFF, parsed here: ImageJ reads neither tiles nor BigTIFF, and TwelveMonkeys clamps floats to [0, 1]. */
package myosintracker.io.tiff;
