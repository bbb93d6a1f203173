/** The search for the cheapest explanation of each frame, starting from that of the frame before. */
package myosintracker.refined.search;
