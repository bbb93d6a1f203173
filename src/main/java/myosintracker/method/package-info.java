/** What a method must supply. It is one object that gives every stage, so that no other code asks which one runs. */
package myosintracker.method;
