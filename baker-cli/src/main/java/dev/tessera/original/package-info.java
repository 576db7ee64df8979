/** Reads the original plugin's heads files, so that its users keep the skins that they have uploaded. */
@NullMarked
package dev.tessera.original;

import org.jspecify.annotations.NullMarked;
