package dev.tessera.geometry;

/** A unit quaternion, in the component order of the protocol. */
public record Quaternion(float x, float y, float z, float w) {}
