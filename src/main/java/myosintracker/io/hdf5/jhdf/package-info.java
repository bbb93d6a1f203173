/** The only code that uses jhdf. It needs parts outside jhdf's API, and so the version that pom.xml names. */
package myosintracker.io.hdf5.jhdf;
