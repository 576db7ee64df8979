package dev.tessera.paper.transport;

import dev.tessera.engine.server.GameWorld;
import dev.tessera.packet.ChannelSink;
import dev.tessera.packet.PacketSink;
import dev.tessera.paper.hook.PlayerChannel;
import dev.tessera.paper.server.PaperWorld;
import io.netty.channel.Channel;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.reflect.Method;
import java.util.function.ToIntFunction;
import org.bukkit.Server;
import org.bukkit.World;
import org.bukkit.entity.Player;
import org.jspecify.annotations.Nullable;

/** Everything that the packet transport takes from outside Paper's stable API. */
@SuppressWarnings("deprecation") // UnsafeValues is deprecated as a warning that it changes, hence the reflection.
final class ServerHooks {
    private ServerHooks() {}

    static int protocol(Server server) {
        return server.getUnsafe().getProtocolVersion();
    }

    /** Null for a player without a connection, such as another plugin's bot. */
    static @Nullable PacketSink sink(Player player, int protocol) throws ReflectiveOperationException {
        Channel channel = PlayerChannel.of(player);
        return channel == null ? null : new ChannelSink(channel, protocol);
    }

    /** Paper 26.2 replaces {@code nextEntityId()} with {@code nextEntityId(World)}. */
    static ToIntFunction<GameWorld> entityIds(Server server) throws ReflectiveOperationException {
        Object unsafe = server.getUnsafe();
        MethodHandle next;
        try {
            next = bound(unsafe, unsafe.getClass().getMethod("nextEntityId", World.class));
        } catch (NoSuchMethodException older) {
            next = MethodHandles.dropArguments(
                    bound(unsafe, unsafe.getClass().getMethod("nextEntityId")), 0, World.class);
        }
        MethodHandle found = next;
        return world -> {
            try {
                return (int) found.invokeExact(PaperWorld.bukkit(world));
            } catch (Throwable e) {
                throw new IllegalStateException("The server gave no entity id", e);
            }
        };
    }

    private static MethodHandle bound(Object target, Method method) throws IllegalAccessException {
        return MethodHandles.lookup().unreflect(method).bindTo(target);
    }
}
