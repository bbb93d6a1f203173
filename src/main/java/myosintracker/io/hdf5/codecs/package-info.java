/** The compressions of HDF5's chunks. */
package myosintracker.io.hdf5.codecs;
