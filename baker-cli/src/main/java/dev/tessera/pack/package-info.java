/** Resource and data packs, stacked as the game stacks them. */
@NullMarked
package dev.tessera.pack;

import org.jspecify.annotations.NullMarked;
