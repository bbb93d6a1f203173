"""Checks of the command line against other programs, one subject a module."""
