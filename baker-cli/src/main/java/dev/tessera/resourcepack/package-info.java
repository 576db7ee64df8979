/** The resource pack that draws the same heads with no upload. */
@NullMarked
package dev.tessera.resourcepack;

import org.jspecify.annotations.NullMarked;
