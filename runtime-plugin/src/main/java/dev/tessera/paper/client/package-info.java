/** What a player's client can draw, and the resource pack that it is offered. */
@NullMarked
package dev.tessera.paper.client;

import org.jspecify.annotations.NullMarked;
