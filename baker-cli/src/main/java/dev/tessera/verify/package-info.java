/** Checks a bake's folder against itself and against the packs. */
@NullMarked
package dev.tessera.verify;

import org.jspecify.annotations.NullMarked;
