/** PNG files decoded to the samples that the game sees. */
@NullMarked
package dev.tessera.pack.png;

import org.jspecify.annotations.NullMarked;
