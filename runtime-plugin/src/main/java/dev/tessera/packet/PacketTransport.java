package dev.tessera.packet;

import dev.tessera.engine.server.BlockPos;
import dev.tessera.engine.server.GamePlayer;
import dev.tessera.engine.server.GameWorld;
import dev.tessera.engine.transport.Display;
import dev.tessera.engine.transport.ItemForm;
import dev.tessera.engine.transport.Scene;
import dev.tessera.engine.transport.Transport;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;

/** Shows displays by packets alone: the server lends their entity ids and never learns of them. Safe on any thread. */
public final class PacketTransport implements Transport {
    /** Is told what each viewer is sent, before compression. */
    @FunctionalInterface
    public interface Meter {
        Meter NONE = (bytes, packets) -> {};

        void sent(int bytes, int packets);
    }

    private final Protocol protocol;
    private final Function<GamePlayer, @Nullable PacketSink> sinks;
    private final ToIntFunction<GameWorld> entityIds;
    private final Meter meter;
    private final ItemEncoder items;

    /**
     * @param protocol the server's, whatever versions its players join with
     * @param sinks a player's connection, the same object each time; null if there is none to write to
     * @param entityIds reserves an id that no other entity of that world has
     */
    public PacketTransport(
            Protocol protocol,
            Function<GamePlayer, @Nullable PacketSink> sinks,
            ToIntFunction<GameWorld> entityIds,
            Meter meter) {
        this.protocol = protocol;
        this.sinks = sinks;
        this.entityIds = entityIds;
        this.meter = meter;
        items = new ItemEncoder(protocol);
    }

    @Override
    public Scene show(BlockPos at, List<Display> displays, int brightness, ItemForm form, List<GamePlayer> viewers) {
        int[] ids = new int[displays.size()];
        byte[][] stacks = new byte[ids.length][];
        int size = 0;
        for (int i = 0; i < ids.length; i++) {
            ids[i] = entityIds.applyAsInt(at.world());
            stacks[i] = items.encode(displays.get(i).skin(), form);
            size += DisplayEncoder.SPAWN_BYTES + stacks[i].length;
        }
        DisplayEncoder encoder = new DisplayEncoder(protocol, size);
        for (int i = 0; i < ids.length; i++) {
            encoder.spawn(
                    ids[i],
                    at.x() + 0.5,
                    at.y() + 0.5,
                    at.z() + 0.5,
                    displays.get(i).pose(),
                    brightness,
                    stacks[i]);
        }

        Audience audience = new Audience(meter);
        for (GamePlayer viewer : viewers) {
            PacketSink sink = sinks.apply(viewer);
            if (sink != null) {
                audience.add(viewer, sink);
            }
        }
        PacketScene scene = new PacketScene(protocol, ids, audience);
        scene.open(encoder.finish());
        return scene;
    }

    @Override
    public boolean keepsUp(GamePlayer viewer) {
        PacketSink sink = sinks.apply(viewer);
        return sink != null && !sink.congested();
    }
}
