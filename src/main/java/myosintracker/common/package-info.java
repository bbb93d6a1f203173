/** Small tools that every stage shares. Of these only {@code InputException} and {@code RunControl} are API. */
package myosintracker.common;
