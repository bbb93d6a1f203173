/** The search for the links with the best total odds. */
package myosintracker.refined.link;
