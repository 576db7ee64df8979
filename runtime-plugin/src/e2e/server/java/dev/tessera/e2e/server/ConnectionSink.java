package dev.tessera.e2e.server;

import dev.tessera.packet.PacketSink;
import dev.tessera.packet.Packets;
import net.minestom.server.network.NetworkBuffer;
import net.minestom.server.network.packet.server.BufferedPacket;
import net.minestom.server.network.player.PlayerConnection;

/** Minestom has no Netty channel; it queues our frames among its own packets and sends them untouched. */
record ConnectionSink(PlayerConnection connection) implements PacketSink {
    @Override
    public void send(Packets packets) {
        byte[] frames = new byte[packets.size()];
        packets.frames().get(frames);
        connection.sendPacket(new BufferedPacket(NetworkBuffer.wrap(frames, 0, frames.length), 0, frames.length));
    }

    @Override
    public boolean congested() {
        return !connection.isOnline();
    }
}
