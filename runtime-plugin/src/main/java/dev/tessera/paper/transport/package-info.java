/** The {@code bukkit} transport, and the hooks into the server that the {@code packet} transport needs. */
@NullMarked
package dev.tessera.paper.transport;

import org.jspecify.annotations.NullMarked;
