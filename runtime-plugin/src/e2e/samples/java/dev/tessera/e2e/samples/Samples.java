package dev.tessera.e2e.samples;

import com.google.gson.Gson;
import dev.tessera.engine.server.BlockPos;
import dev.tessera.engine.server.GamePlayer;
import dev.tessera.engine.server.GameWorld;
import dev.tessera.engine.transport.Display;
import dev.tessera.engine.transport.ItemForm;
import dev.tessera.engine.transport.Scene;
import dev.tessera.engine.transport.Transport;
import dev.tessera.geometry.Pose;
import dev.tessera.geometry.Rotation;
import dev.tessera.manifest.Skin;
import dev.tessera.packet.ChannelSink;
import dev.tessera.packet.PacketTransport;
import dev.tessera.packet.Protocol;
import io.netty.util.Version;
import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.PrimitiveIterator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Prints, as JSON, what the same two scenes put on a channel in each protocol. decoding.test.js knows their values. */
public final class Samples {
    private record Sample(
            int protocol,
            String minecraft,
            List<String> packets,
            @Nullable List<Object> minestom) {}

    private Samples() {}

    public static void main(String[] args) {
        MinestomDecoder minestom = new MinestomDecoder();
        List<Sample> samples = new ArrayList<>();
        for (Protocol protocol : Protocol.VERIFIED) {
            List<String> packets = Capture.of(channel -> play(transport(protocol, new ChannelSink(channel))));
            List<Object> decoded = minestom.reads(protocol.number())
                    ? packets.stream().map(minestom::decode).toList()
                    : null;
            samples.add(new Sample(protocol.number(), protocol.minecraft(), packets, decoded));
        }
        List<String> netty = Version.identify().values().stream()
                .map(Version::artifactVersion)
                .distinct()
                .toList();
        System.out.println(new Gson().toJson(Map.of("netty", netty, "samples", samples)));
    }

    private static Transport transport(Protocol protocol, ChannelSink sink) {
        PrimitiveIterator.OfInt ids = IntStream.of(Integer.MAX_VALUE, 7, 300).iterator();
        return new PacketTransport(protocol, player -> sink, world -> ids.nextInt(), PacketTransport.Meter.NONE);
    }

    private static void play(Transport transport) {
        BlockPos at = new BlockPos(unused(GameWorld.class), -29_999_984, -64, 12);
        List<GamePlayer> viewers = List.of(unused(GamePlayer.class));
        Skin skin = new Skin("0123456789abcdef".repeat(4), "fedcba9876543210".repeat(4));
        Display turned = new Display(skin, new Pose(0.375f, -0.25f, 0.125f, 0.5f, Rotation.of(9)));
        Display plain = new Display(skin, new Pose(0, 0, 0, 1, Rotation.NONE));

        if (!transport.keepsUp(viewers.get(0))) {
            throw new IllegalStateException("an idle channel is reported as congested");
        }
        Scene heads = transport.show(at, List.of(turned, plain), 15 << 20 | 3 << 4, ItemForm.HEAD, viewers);
        heads.move(0, new Pose(0.375f, -0.375f, 0.25f, 0, Rotation.of(9)), 200, 8);
        heads.flush();
        heads.close();
        transport.show(at, List.of(plain), 0, ItemForm.ITEM_MODEL, viewers).close();
    }

    /** The transport only passes players and worlds along. */
    private static <T> T unused(Class<T> type) {
        return type.cast(Proxy.newProxyInstance(type.getClassLoader(), new Class<?>[] {type}, (self, method, args) -> {
            throw new UnsupportedOperationException(method.getName());
        }));
    }
}
