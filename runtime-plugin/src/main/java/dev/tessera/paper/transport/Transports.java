package dev.tessera.paper.transport;

import dev.tessera.config.TransportKind;
import dev.tessera.engine.server.GamePlayer;
import dev.tessera.engine.transport.Transport;
import dev.tessera.packet.PacketSink;
import dev.tessera.packet.PacketTransport;
import dev.tessera.paper.server.PaperPlayer;
import dev.tessera.paper.server.Schedulers;
import dev.tessera.profile.Profiler;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Supplier;
import org.bukkit.Server;
import org.bukkit.plugin.Plugin;
import org.jspecify.annotations.Nullable;

/** Picks the transport for new animations: the configured one, or {@code bukkit} once {@code packet} proves unusable. */
public final class Transports implements Supplier<Transport> {
    private final Plugin plugin;
    private final Supplier<TransportKind> configured;
    private final Map<GamePlayer, PacketSink> sinks = new ConcurrentHashMap<>();
    private final Transport bukkit;
    private final AtomicBoolean reported = new AtomicBoolean();
    private int protocol;
    private String origin = "";
    private volatile @Nullable Transport packet;
    private volatile @Nullable String obstacle;

    public Transports(Plugin plugin, Schedulers schedulers, Supplier<TransportKind> configured, Profiler profiler) {
        this.plugin = plugin;
        this.configured = configured;
        this.bukkit = new BukkitTransport(plugin, schedulers, this::congested);
        Server server = plugin.getServer();
        try {
            protocol = ServerHooks.protocol(server);
            usePackets(server, profiler);
        } catch (ReflectiveOperationException | LinkageError | RuntimeException e) {
            giveUp("the server does not tell its protocol or lend entity ids (" + e + ")");
        }
    }

    private void usePackets(Server server, Profiler profiler) throws ReflectiveOperationException {
        ProtocolSource source;
        try {
            source = ProtocolSource.of(server, protocol);
        } catch (LinkageError | RuntimeException e) {
            giveUp("the packets of protocol " + protocol + " could not be confirmed with this server (" + e.getMessage()
                    + ")");
            return;
        }
        origin = source.origin();
        packet = new PacketTransport(
                source.protocol(), sinks::get, ServerHooks.entityIds(server), this::blockStateId, profiler::sent);
    }

    @Override
    public Transport get() {
        Transport usable = packet;
        return usable != null && configured.get() == TransportKind.PACKET ? usable : bukkit;
    }

    /** For {@code /tessera status}. */
    public String describe() {
        if (configured.get() == TransportKind.BUKKIT) {
            return "bukkit";
        }
        return packet == null ? "bukkit, because " + obstacle : "packet (" + origin + ")";
    }

    /** Both transports want the channel: {@code bukkit} only asks it whether the player keeps up. */
    public void joined(PaperPlayer player) {
        try {
            PacketSink sink = ServerHooks.sink(PaperPlayer.bukkit(player), protocol);
            if (sink != null) {
                sinks.put(player, sink);
            }
        } catch (ReflectiveOperationException | LinkageError | RuntimeException e) {
            // If others have been reached, this is only some plugin's stand-in for a player.
            if (sinks.isEmpty()) {
                giveUp("players' connections cannot be reached (" + e + ")");
            }
        }
    }

    public void quit(PaperPlayer player) {
        sinks.remove(player);
    }

    /** Logs the fallback if it overrules the configuration, and only once. Call it after a reload too. */
    public void reportFallback() {
        String reason = obstacle;
        if (reason != null && configured.get() == TransportKind.PACKET && reported.compareAndSet(false, true)) {
            plugin.getLogger().warning("Using the bukkit transport instead of packet: " + reason + ".");
        }
    }

    private int blockStateId(String state) {
        try {
            return GameIds.blockStateId(plugin.getServer(), state);
        } catch (IllegalStateException e) {
            giveUp("the server does not tell the ids of block states (" + e.getMessage() + ")");
            throw e;
        }
    }

    private void giveUp(String reason) {
        if (obstacle == null) {
            obstacle = reason;
        }
        packet = null;
        reportFallback();
    }

    private boolean congested(GamePlayer player) {
        PacketSink sink = sinks.get(player);
        return sink != null && sink.congested();
    }
}
