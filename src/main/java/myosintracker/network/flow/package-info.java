/** The flow of the actin network: whether the filaments' steps show one, its smooth field, and where it contracts. */
package myosintracker.network.flow;
