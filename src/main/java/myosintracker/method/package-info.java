/** The methods. Each is one object that supplies every stage, so that no other code asks which one runs. */
package myosintracker.method;
