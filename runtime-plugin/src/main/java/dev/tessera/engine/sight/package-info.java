/** Lines of sight, aim and light, worked out without allocating. */
@NullMarked
package dev.tessera.engine.sight;

import org.jspecify.annotations.NullMarked;
