/** Has the simulator draw filaments from a learnt population, and adds them to the real frames. */
package myosintracker.validation.plant;
