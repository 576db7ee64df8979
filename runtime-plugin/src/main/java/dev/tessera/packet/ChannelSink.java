package dev.tessera.packet;

import io.netty.channel.Channel;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.atomic.AtomicLong;

/**
 * Writes to the Netty channel of a Paper connection without adding a handler. The server's encoder lets buffers through,
 * and the rest of its pipeline compresses, frames and encrypts them like its own packets.
 */
public final class ChannelSink implements PacketSink {
    /** The server keeps this handler in the pipeline for exactly as long as it writes play packets. */
    private static final String PLAY_PHASE_HANDLER = "unbundler";

    /** Netty cannot count what still waits for the event loop. This allows about a dozen breaks at gridN 4. */
    private static final long MAX_WAITING_BYTES = 256 * 1024;

    private final Channel channel;
    private final AtomicLong waitingBytes = new AtomicLong();

    public ChannelSink(Channel channel) {
        this.channel = channel;
    }

    @Override
    public void send(Packets packets) {
        waitingBytes.addAndGet(packets.size());
        try {
            // The server's own packets take this queue too, which keeps ours in order with them and, being one task,
            // keeps theirs out of our bundles.
            channel.eventLoop().execute(() -> write(packets));
        } catch (RejectedExecutionException shuttingDown) {
            // The connection closes with its event loop, and the client forgets every entity.
            waitingBytes.addAndGet(-packets.size());
        }
    }

    @Override
    public boolean congested() {
        return !channel.isWritable() || waitingBytes.get() > MAX_WAITING_BYTES;
    }

    // The void promise passes a failure to the pipeline's exception handler, as it does for the server's packets.
    @SuppressWarnings("FutureReturnValueIgnored")
    private void write(Packets packets) {
        waitingBytes.addAndGet(-packets.size());
        // A client that has left the play phase has dropped its entities, and would misread these bytes.
        if (!channel.isActive() || channel.pipeline().get(PLAY_PHASE_HANDLER) == null) {
            return;
        }
        // Copies, not slices: other viewers share the array, and packet plugins may rewrite a buffer in place.
        packets.forEach((bytes, offset, length) ->
                channel.write(channel.alloc().buffer(length).writeBytes(bytes, offset, length), channel.voidPromise()));
        channel.flush();
    }
}
