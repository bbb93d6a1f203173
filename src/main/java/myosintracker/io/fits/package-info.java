/** FITS images and cubes. */
package myosintracker.io.fits;
