/** How the engine puts display entities in front of chosen players. */
@NullMarked
package dev.tessera.engine.transport;

import org.jspecify.annotations.NullMarked;
