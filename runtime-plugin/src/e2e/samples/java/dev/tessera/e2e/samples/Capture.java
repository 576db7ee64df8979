package dev.tessera.e2e.samples;

import io.netty.bootstrap.Bootstrap;
import io.netty.bootstrap.ServerBootstrap;
import io.netty.buffer.ByteBuf;
import io.netty.buffer.ByteBufUtil;
import io.netty.channel.Channel;
import io.netty.channel.ChannelHandlerContext;
import io.netty.channel.ChannelOutboundHandlerAdapter;
import io.netty.channel.EventLoopGroup;
import io.netty.channel.MultiThreadIoEventLoopGroup;
import io.netty.channel.local.LocalAddress;
import io.netty.channel.local.LocalChannel;
import io.netty.channel.local.LocalIoHandler;
import io.netty.channel.local.LocalServerChannel;
import io.netty.handler.codec.ByteToMessageDecoder;
import io.netty.handler.codec.LengthFieldPrepender;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;

/**
 * The far end of a channel inside this process. It has a real event loop: the EmbeddedChannel of Netty 4.2 runs waiting
 * tasks in the middle of a write, as no connection does.
 */
final class Capture extends ByteToMessageDecoder {
    private final List<String> packets = new ArrayList<>();
    private final CompletableFuture<List<String>> closed = new CompletableFuture<>();

    private Capture() {}

    /** The buffers, in hexadecimal, that the writer puts on a channel in the play phase. */
    static List<String> of(Consumer<Channel> writer) {
        EventLoopGroup loop = new MultiThreadIoEventLoopGroup(1, LocalIoHandler.newFactory());
        try {
            Capture capture = new Capture();
            Channel listener = new ServerBootstrap()
                    .group(loop)
                    .channel(LocalServerChannel.class)
                    .childHandler(capture)
                    .bind(LocalAddress.ANY)
                    .syncUninterruptibly()
                    .channel();
            Channel channel = new Bootstrap()
                    .group(loop)
                    .channel(LocalChannel.class)
                    .handler(new LengthFieldPrepender(Integer.BYTES))
                    .connect(listener.localAddress())
                    .syncUninterruptibly()
                    .channel();
            channel.pipeline().addLast("unbundler", new ChannelOutboundHandlerAdapter());
            writer.accept(channel);
            channel.close().syncUninterruptibly();
            return capture.closed.orTimeout(30, TimeUnit.SECONDS).join();
        } finally {
            loop.shutdownGracefully(0, 0, TimeUnit.SECONDS).syncUninterruptibly();
        }
    }

    @Override
    protected void decode(ChannelHandlerContext context, ByteBuf in, List<Object> out) {
        while (in.isReadable(Integer.BYTES) && in.isReadable(Integer.BYTES + in.getInt(in.readerIndex()))) {
            packets.add(ByteBufUtil.hexDump(in.readSlice(in.readInt())));
        }
    }

    @Override
    protected void decodeLast(ChannelHandlerContext context, ByteBuf in, List<Object> out) {
        closed.complete(packets);
    }
}
