package dev.tessera.e2e.server;

import dev.tessera.catalog.PackOffer;
import dev.tessera.catalog.Snapshot;
import dev.tessera.engine.Engine;
import dev.tessera.engine.MiningEngine;
import dev.tessera.engine.Services;
import dev.tessera.engine.server.AnimationGate;
import dev.tessera.engine.server.BlockPos;
import dev.tessera.packet.PacketTransport;
import dev.tessera.packet.Protocol;
import dev.tessera.profile.Profiler;
import dev.tessera.store.MissingBlocks;
import dev.tessera.store.Toggles;
import java.net.URI;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.logging.Logger;
import net.kyori.adventure.resource.ResourcePackInfo;
import net.kyori.adventure.resource.ResourcePackRequest;
import net.kyori.adventure.resource.ResourcePackStatus;
import net.minestom.server.MinecraftServer;
import net.minestom.server.coordinate.Point;
import net.minestom.server.entity.Entity;
import net.minestom.server.entity.Player;
import net.minestom.server.event.GlobalEventHandler;
import net.minestom.server.event.player.AsyncPlayerConfigurationEvent;
import net.minestom.server.event.player.PlayerBlockBreakEvent;
import net.minestom.server.event.player.PlayerCancelDiggingEvent;
import net.minestom.server.event.player.PlayerDisconnectEvent;
import net.minestom.server.event.player.PlayerHandAnimationEvent;
import net.minestom.server.event.player.PlayerResourcePackStatusEvent;
import net.minestom.server.event.player.PlayerSpawnEvent;
import net.minestom.server.event.player.PlayerStartDiggingEvent;
import net.minestom.server.event.trait.PlayerEvent;
import net.minestom.server.item.ItemStack;
import net.minestom.server.item.Material;
import net.minestom.server.timer.TaskSchedule;

/** Feeds Minestom's events to the engine, as the Paper adapter does Paper's. Its lock stands for Paper's one thread. */
final class Game {
    /** What the engine holds right now, and totals since the start. */
    record Report(int players, int animations, int entities, int breaks, long bytes, long packets, int warnings) {}

    private final Map<Player, MinestomPlayer> players = new HashMap<>();
    private final MinestomWorld world = new MinestomWorld(players.values());
    private final Warnings warnings = new Warnings();
    private final Engine engine;
    private Snapshot snapshot;
    private int breaks;
    private long bytes;
    private long packets;

    Game(Snapshot snapshot) {
        this.snapshot = snapshot;
        Logger.getLogger("").addHandler(warnings);
        MinecraftServer.getExceptionManager().setExceptionHandler(e -> MinecraftServer.LOGGER.error("Uncaught", e));
        PacketTransport transport = new PacketTransport(
                Protocol.of(MinecraftServer.PROTOCOL_VERSION).orElseThrow(),
                player -> ((MinestomPlayer) player).sink(),
                anyWorld -> Entity.generateId(),
                state -> MinestomWorld.parse(state).stateId(),
                (size, count) -> {
                    bytes += size;
                    packets += count;
                });
        engine = new MiningEngine(new Services(
                () -> this.snapshot,
                () -> transport,
                System::nanoTime,
                AnimationGate.OPEN,
                Toggles.inMemory(),
                MissingBlocks.inMemory(),
                new Profiler(),
                Logger.getLogger("Tessera")));
    }

    void listen(GlobalEventHandler events) {
        MinecraftServer.getSchedulerManager().scheduleTask(this::tick, TaskSchedule.nextTick(), TaskSchedule.tick(1));
        events.addListener(AsyncPlayerConfigurationEvent.class, event -> {
            event.setSpawningInstance(world.instance());
            event.getPlayer().setRespawnPoint(world.nextStation());
        });
        events.addListener(PlayerSpawnEvent.class, event -> join(event.getPlayer()));
        on(events, PlayerResourcePackStatusEvent.class, (player, event) -> {
            if (event.getStatus() == ResourcePackStatus.SUCCESSFULLY_LOADED) {
                player.loadedPack();
            }
        });
        on(events, PlayerStartDiggingEvent.class, (player, event) -> {
            BlockPos block = at(event.getBlockPosition());
            engine.started(player, block, false);
            player.startDig(block, engine);
        });
        on(events, PlayerCancelDiggingEvent.class, (player, event) -> {
            player.stopDig();
            engine.aborted(player, at(event.getBlockPosition()));
        });
        on(events, PlayerHandAnimationEvent.class, (player, event) -> engine.swung(player.id()));
        on(events, PlayerBlockBreakEvent.class, (player, event) -> {
            breaks++;
            player.stopDig();
            engine.breaking(player, at(event.getBlockPosition()), event.isCancelled());
        });
        on(events, PlayerDisconnectEvent.class, (player, event) -> {
            engine.quit(player);
            player.quit();
            players.remove(event.getPlayer());
        });
    }

    synchronized void place(int x, int y, int z, String block) {
        world.place(x, y, z, block);
    }

    synchronized void reload(Snapshot next) {
        snapshot = next;
    }

    synchronized Report report() {
        return new Report(
                players.size(), engine.animations(), engine.entities(), breaks, bytes, packets, warnings.count());
    }

    private synchronized void tick() {
        world.tick();
    }

    private synchronized void join(Player joining) {
        MinestomPlayer player = new MinestomPlayer(joining, world);
        players.put(joining, player);
        engine.joined(player);
        joining.setItemInMainHand(ItemStack.of(Material.WOODEN_PICKAXE));
        PackOffer offer = offer();
        joining.sendResourcePacks(ResourcePackRequest.resourcePackRequest()
                .packs(ResourcePackInfo.resourcePackInfo(offer.id(), URI.create(offer.url()), offer.sha1()))
                .required(offer.required()));
    }

    private <E extends PlayerEvent> void on(
            GlobalEventHandler events, Class<E> type, BiConsumer<MinestomPlayer, E> listener) {
        events.addListener(type, event -> {
            synchronized (this) {
                MinestomPlayer player = players.get(event.getPlayer());
                if (player != null) {
                    listener.accept(player, event);
                }
            }
        });
    }

    private PackOffer offer() {
        return Objects.requireNonNull(snapshot.packOffer(), "the manifest names no resource pack");
    }

    private BlockPos at(Point point) {
        return new BlockPos(world, point.blockX(), point.blockY(), point.blockZ());
    }
}
