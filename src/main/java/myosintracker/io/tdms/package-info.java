/** LabVIEW's TDMS. */
package myosintracker.io.tdms;
