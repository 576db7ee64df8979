package dev.tessera.pack.png;

/** A rectangle of an image, in pixels from its top left. */
public record Region(int x, int y, int width, int height) {}
