/** Spoilt frames and hot pixels, noted as the frames are read. */
package myosintracker.movie.audit;
