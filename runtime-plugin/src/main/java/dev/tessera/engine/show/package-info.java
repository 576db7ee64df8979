/** Lattices in the world: who sees them, how they move and how they are cleared away. */
@NullMarked
package dev.tessera.engine.show;

import org.jspecify.annotations.NullMarked;
