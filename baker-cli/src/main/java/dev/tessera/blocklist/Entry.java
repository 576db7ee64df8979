package dev.tessera.blocklist;

/**
 * What stands between two commas or line ends: one block, or several with spaces between them.
 *
 * @param line counted from 1
 * @param text in lower case, with single spaces
 */
record Entry(int line, String text) {}
