package dev.tessera.packet;

/** One player's connection. */
public interface PacketSink {
    /**
     * Sends the packets together, after whatever this thread sent before. Congestion never drops them: a lost removal
     * would leave entities on the client.
     */
    void send(Packets packets);

    /** Whether the connection is behind with what it has been given, so that nothing new should be started on it. */
    boolean congested();
}
