/** The packaged engine and packet transport on a Minestom server, for bots to dig on. It never ships. */
@NullMarked
package dev.tessera.e2e.server;

import org.jspecify.annotations.NullMarked;
