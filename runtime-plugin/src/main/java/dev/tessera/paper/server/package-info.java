/** Paper's worlds, players and schedulers, as the engine sees them. */
@NullMarked
package dev.tessera.paper.server;

import org.jspecify.annotations.NullMarked;
