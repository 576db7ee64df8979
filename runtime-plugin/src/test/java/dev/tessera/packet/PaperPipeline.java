package dev.tessera.packet;

import io.netty.buffer.ByteBuf;
import io.netty.buffer.ByteBufUtil;
import io.netty.buffer.UnpooledByteBufAllocator;
import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.ChannelOutboundHandlerAdapter;
import io.netty.channel.embedded.EmbeddedChannel;
import io.netty.handler.codec.MessageToByteEncoder;
import io.netty.handler.codec.MessageToMessageEncoder;
import io.netty.handler.flush.FlushConsolidationHandler;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.InflaterInputStream;

/** A channel with the outbound handlers of a Paper connection in the play phase, and a client at its far end. */
final class PaperPipeline {
    private static final int THRESHOLD = 256;

    /** Stands for the server's packet objects. One that is terminal ends the play phase. */
    record ServerPacket(String hex, boolean terminal) {}

    final EmbeddedChannel channel = new EmbeddedChannel();
    private final UnpooledByteBufAllocator allocator = new UnpooledByteBufAllocator(false);
    private final boolean compressed;

    PaperPipeline(boolean compressed) {
        this.compressed = compressed;
        channel.config().setAllocator(allocator);
        channel.pipeline().addLast(new FlushConsolidationHandler()).addLast("prepender", new Prepender());
        if (compressed) {
            channel.pipeline().addLast("compress", new Compressor());
        }
        channel.pipeline().addLast("encoder", new Encoder());
        enterPlayPhase();
        channel.pipeline().addLast("hackfix", new ChannelOutboundHandlerAdapter());
    }

    void enterPlayPhase() {
        channel.pipeline().addAfter("encoder", "unbundler", new Unbundler());
    }

    /** Sends as the server does from its tick thread: through the event loop, and without a flush. */
    @SuppressWarnings("FutureReturnValueIgnored") // received() reports what the void promise passes on.
    void serverSends(ServerPacket packet) {
        channel.eventLoop().execute(() -> channel.write(packet, channel.voidPromise()));
    }

    /** Runs the event loop, and returns the packets that reach the client, in hexadecimal. */
    List<String> received() throws IOException {
        channel.runPendingTasks();
        channel.checkException();
        List<String> packets = new ArrayList<>();
        for (ByteBuf buffer = channel.readOutbound(); buffer != null; buffer = channel.readOutbound()) {
            byte[] frame = Wire.frame(ByteBuffer.wrap(ByteBufUtil.getBytes(buffer)));
            buffer.release();
            packets.add(HexFormat.of().formatHex(compressed ? inflate(frame) : frame));
        }
        return packets;
    }

    long unreleasedBytes() {
        return allocator.metric().usedHeapMemory() + allocator.metric().usedDirectMemory();
    }

    private static byte[] inflate(byte[] frame) throws IOException {
        ByteBuffer in = ByteBuffer.wrap(frame);
        int size = Wire.varInt(in);
        var rest = new ByteArrayInputStream(frame, in.position(), in.remaining());
        try (var packet = size == 0 ? rest : new InflaterInputStream(rest)) {
            return packet.readAllBytes();
        }
    }

    private static void writeVarInt(ByteBuf out, int value) {
        int rest = value;
        for (; rest > 0x7F; rest >>>= 7) {
            out.writeByte(rest | 0x80);
        }
        out.writeByte(rest);
    }

    private static final class Unbundler extends MessageToMessageEncoder<ServerPacket> {
        @Override
        protected void encode(ChannelHandlerContext context, ServerPacket packet, List<Object> out) {
            out.add(packet);
            if (packet.terminal()) {
                context.pipeline().remove(this);
            }
        }
    }

    private static final class Encoder extends MessageToByteEncoder<ServerPacket> {
        @Override
        protected void encode(ChannelHandlerContext context, ServerPacket packet, ByteBuf out) {
            out.writeBytes(Wire.bytes(packet.hex()));
        }
    }

    private static final class Compressor extends MessageToByteEncoder<ByteBuf> {
        @Override
        protected void encode(ChannelHandlerContext context, ByteBuf packet, ByteBuf out) throws IOException {
            if (packet.readableBytes() < THRESHOLD) {
                out.writeByte(0).writeBytes(packet);
                return;
            }
            writeVarInt(out, packet.readableBytes());
            ByteArrayOutputStream deflated = new ByteArrayOutputStream();
            try (OutputStream stream = new DeflaterOutputStream(deflated)) {
                stream.write(ByteBufUtil.getBytes(packet));
            }
            out.writeBytes(deflated.toByteArray());
        }
    }

    private static final class Prepender extends MessageToByteEncoder<ByteBuf> {
        @Override
        protected void encode(ChannelHandlerContext context, ByteBuf packet, ByteBuf out) {
            writeVarInt(out, packet.readableBytes());
            out.writeBytes(packet);
        }
    }
}
