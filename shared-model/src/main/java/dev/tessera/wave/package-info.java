/** When and how each chunk of a lattice vanishes. */
@NullMarked
package dev.tessera.wave;

import org.jspecify.annotations.NullMarked;
