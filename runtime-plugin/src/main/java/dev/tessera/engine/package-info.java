/** The mining engine: events in, lattices and block changes out. It knows no server. */
@NullMarked
package dev.tessera.engine;

import org.jspecify.annotations.NullMarked;
