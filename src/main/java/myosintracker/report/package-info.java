/** Results as pictures: the overlay on the movie, the figures, and the pages that hold them. */
package myosintracker.report;
