/** Opens files and folders as movies. Each format has a package below this one. */
package myosintracker.io;
