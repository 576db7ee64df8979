/** The packet transport: displays that exist only on their viewers' clients. Only {@link dev.tessera.packet.ChannelSink} needs Netty. */
@NullMarked
package dev.tessera.packet;

import org.jspecify.annotations.NullMarked;
