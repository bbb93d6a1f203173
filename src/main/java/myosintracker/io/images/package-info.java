/** The images of ImageJ and ImgLib2 as movies, and back. */
package myosintracker.io.images;
