/** The colours that biomes give to grass and leaves, and which of them are worth baking. */
@NullMarked
package dev.tessera.tint;

import org.jspecify.annotations.NullMarked;
