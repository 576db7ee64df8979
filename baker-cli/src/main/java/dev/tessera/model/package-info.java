/** Draws a block as the client does, from its blockstate file to six faces. */
@NullMarked
package dev.tessera.model;

import org.jspecify.annotations.NullMarked;
