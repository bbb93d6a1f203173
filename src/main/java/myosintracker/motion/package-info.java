/** From tracks to their processive and diffusive stretches, and to orientations that point to the head. */
package myosintracker.motion;
