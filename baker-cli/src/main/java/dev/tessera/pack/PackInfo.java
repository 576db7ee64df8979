package dev.tessera.pack;

/**
 * How a pack introduces itself, as plain text on one line. It is still the pack author's text: escape it in pages.
 *
 * @param name the file or folder name, or for a client jar its version
 * @param description empty if there is none
 */
public record PackInfo(String name, String description) {}
