/** Skins as pixels, their canonical PNG and texture hash, and the folder that holds them. */
@NullMarked
package dev.tessera.skin;

import org.jspecify.annotations.NullMarked;
