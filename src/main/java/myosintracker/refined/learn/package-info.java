/** Learns the image model from a sample of the movie: its noise, its faulty pixels, and its filaments and specks. */
package myosintracker.refined.learn;
