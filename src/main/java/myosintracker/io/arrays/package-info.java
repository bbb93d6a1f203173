/** Arrays of numbers as movies: their axes, and the NumPy, MATLAB and headerless files that hold them. */
package myosintracker.io.arrays;
