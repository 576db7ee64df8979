/** What the engine needs of a server. */
@NullMarked
package dev.tessera.engine.server;

import org.jspecify.annotations.NullMarked;
