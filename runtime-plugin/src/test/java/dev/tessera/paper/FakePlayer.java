package dev.tessera.paper;

import static org.mockito.ArgumentMatchers.any;
import static org.mockito.ArgumentMatchers.anyString;
import static org.mockito.Mockito.doAnswer;
import static org.mockito.Mockito.when;

import io.netty.channel.Channel;
import io.netty.channel.ChannelOutboundHandlerAdapter;
import io.netty.channel.embedded.EmbeddedChannel;
import io.papermc.paper.event.block.BlockBreakProgressUpdateEvent;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import net.kyori.adventure.text.Component;
import net.kyori.adventure.text.TextComponent;
import org.bukkit.GameMode;
import org.bukkit.block.Block;
import org.bukkit.block.data.BlockData;
import org.bukkit.entity.Player;
import org.bukkit.event.block.BlockBreakEvent;
import org.bukkit.event.block.BlockDamageAbortEvent;
import org.bukkit.event.block.BlockDamageEvent;
import org.bukkit.event.player.PlayerAnimationEvent;
import org.bukkit.event.player.PlayerEvent;
import org.bukkit.util.BoundingBox;

/** A survival player at 100.5, 64, 100.5 who looks south, with the fields that lead to a connection on Paper. */
public final class FakePlayer {
    public interface Craft {
        Object getHandle();
    }

    public static final class Link {
        public Link connection;
        public Channel channel;

        /** The game's player object, with this channel at its end and in the play phase. */
        static Link to(Channel channel) {
            channel.pipeline().addLast("encoder", new ChannelOutboundHandlerAdapter());
            channel.pipeline().addLast("unbundler", new ChannelOutboundHandlerAdapter());
            Link handle = new Link();
            handle.connection = new Link();
            handle.connection.connection = new Link();
            handle.connection.connection.channel = channel;
            return handle;
        }
    }

    final Player bukkit = Mocks.of(Player.class, Craft.class);
    final EmbeddedChannel channel = new EmbeddedChannel();
    final Link handle = Link.to(channel);
    final Set<String> permissions = new HashSet<>();
    final List<String> blocksSent = new ArrayList<>();
    final List<String> chat = new ArrayList<>();
    boolean breakRefused;
    boolean digging;
    private final FakeServer server;

    FakePlayer(FakeServer server, String name, UUID id) {
        this.server = server;
        when(((Craft) bukkit).getHandle()).thenReturn(handle);
        when(bukkit.getName()).thenReturn(name);
        when(bukkit.getUniqueId()).thenReturn(id);
        when(bukkit.isOnline()).thenReturn(true);
        when(bukkit.getWorld()).thenReturn(server.world.bukkit);
        when(bukkit.getScheduler()).thenReturn(server.schedulers.entity);
        when(bukkit.getGameMode()).thenReturn(GameMode.SURVIVAL);
        when(bukkit.getX()).thenReturn(100.5);
        when(bukkit.getY()).thenReturn(64.0);
        when(bukkit.getZ()).thenReturn(100.5);
        BoundingBox body = FakeWorld.box(100.2, 64, 100.2, 100.8, 65.8, 100.8);
        when(bukkit.getBoundingBox()).thenReturn(body);
        when(bukkit.getEyeHeight()).thenReturn(1.62);
        when(bukkit.canSee(any(Player.class))).thenReturn(true);
        when(bukkit.hasPermission(anyString())).then(call -> permissions.contains(call.<String>getArgument(0)));
        when(bukkit.breakBlock(any())).then(call -> breakBlock(call.getArgument(0)));
        doAnswer(call -> blocksSent.add(call.<BlockData>getArgument(1).getAsString()))
                .when(bukkit)
                .sendBlockChange(any(), any(BlockData.class));
        doAnswer(call -> chat.add(call.<TextComponent>getArgument(0).content()))
                .when(bukkit)
                .sendMessage(any(Component.class));
    }

    /** Puts a block under the crosshair, and fires what Paper fires when a dig starts. */
    Block dig(String state) {
        return dig(state, false);
    }

    Block dig(String state, boolean cancelled) {
        Block block = server.world.place(100, 65, 102, state);
        BlockDamageEvent damage = Mocks.of(BlockDamageEvent.class);
        when(damage.getPlayer()).thenReturn(bukkit);
        when(damage.getBlock()).thenReturn(block);
        server.fire(damage, cancelled);
        BlockBreakProgressUpdateEvent progress = Mocks.of(BlockBreakProgressUpdateEvent.class);
        when(progress.getEntity()).thenReturn(bukkit);
        when(progress.getBlock()).thenReturn(block);
        server.fire(progress, false);
        digging = true;
        swing();
        return block;
    }

    /** As a client does on each tick of a dig, until it lets go or has broken the block. */
    void swing() {
        if (digging) {
            server.fire(event(PlayerAnimationEvent.class), false);
        }
    }

    void abort(Block block) {
        digging = false;
        BlockDamageAbortEvent event = Mocks.of(BlockDamageAbortEvent.class);
        when(event.getPlayer()).thenReturn(bukkit);
        when(event.getBlock()).thenReturn(block);
        server.fire(event, false);
    }

    <E extends PlayerEvent> E event(Class<E> type) {
        E event = Mocks.of(type);
        when(event.getPlayer()).thenReturn(bukkit);
        return event;
    }

    boolean breakBlock(Block block) {
        BlockBreakEvent event = Mocks.of(BlockBreakEvent.class);
        when(event.getPlayer()).thenReturn(bukkit);
        when(event.getBlock()).thenReturn(block);
        when(event.isCancelled()).thenReturn(breakRefused);
        server.fire(event, breakRefused);
        if (!breakRefused) {
            server.world.set(block, FakeWorld.AIR);
        }
        return !breakRefused;
    }

    int packetsReceived() {
        channel.runPendingTasks();
        return channel.outboundMessages().size();
    }
}
