/** The actin fibres under the filaments: their picture, their traces, where each spot lies on them, and the figures. */
package myosintracker.network.actin;
