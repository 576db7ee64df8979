/** From drawn blocks to a folder with a manifest and its skins. */
@NullMarked
package dev.tessera.bake;

import org.jspecify.annotations.NullMarked;
