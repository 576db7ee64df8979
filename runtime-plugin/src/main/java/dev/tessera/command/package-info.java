/** The {@code /tessera} command, in plain text, over a seam that the server implements. */
@NullMarked
package dev.tessera.command;

import org.jspecify.annotations.NullMarked;
