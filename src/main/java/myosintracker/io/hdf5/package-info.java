/** The movie in an HDF5 file, also in Refeyn's and MATLAB's. */
package myosintracker.io.hdf5;
