/** What can be set, defined once. It precedes the stages so that their messages can name a setting. */
package myosintracker.settings;
