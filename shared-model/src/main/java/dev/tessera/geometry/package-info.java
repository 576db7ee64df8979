/** Directions, the 24 cube rotations and the head cube. */
@NullMarked
package dev.tessera.geometry;

import org.jspecify.annotations.NullMarked;
