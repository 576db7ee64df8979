/** Files and text as users bring them, for both programs. */
@NullMarked
package dev.tessera.io;

import org.jspecify.annotations.NullMarked;
