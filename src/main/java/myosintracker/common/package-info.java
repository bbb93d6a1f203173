/** Small tools that every stage shares, and messages. Of these only {@code InputException} and {@code RunControl} are API. */
package myosintracker.common;
