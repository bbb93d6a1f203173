/**
 * The refined detector. It explains each frame as a sum of rods blurred by the microscope, starting from the rods of
 * the frame before, and keeps whichever explanation has the lowest cost: the negative log of its posterior.
 */
package myosintracker.detection.rod;
