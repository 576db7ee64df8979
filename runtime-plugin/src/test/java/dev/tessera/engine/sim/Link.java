package dev.tessera.engine.sim;

import java.util.ArrayDeque;
import java.util.Queue;

/** Packets on their way. They keep their order whatever their delays. */
final class Link {
    private record Packet(int arrival, Runnable effect) {}

    private final Queue<Packet> packets = new ArrayDeque<>();
    private int lastArrival;

    /** Returns the step in which it arrives. */
    int send(int arrival, Runnable effect) {
        lastArrival = Math.max(lastArrival, arrival);
        packets.add(new Packet(lastArrival, effect));
        return lastArrival;
    }

    void deliver(int step) {
        while (!packets.isEmpty() && packets.peek().arrival <= step) {
            packets.remove().effect.run();
        }
    }

    int lastArrival() {
        return lastArrival;
    }
}
