package dev.tessera.paper;

import dev.tessera.engine.Engine;
import dev.tessera.paper.client.Clients;
import dev.tessera.paper.server.PaperPlayer;
import dev.tessera.paper.server.PaperServer;
import dev.tessera.paper.transport.Transports;
import org.bukkit.entity.Player;
import org.bukkit.event.EventHandler;
import org.bukkit.event.EventPriority;
import org.bukkit.event.Listener;
import org.bukkit.event.player.PlayerJoinEvent;
import org.bukkit.event.player.PlayerQuitEvent;
import org.bukkit.event.player.PlayerResourcePackStatusEvent;

/** Joining, quitting and the client's answers about the resource pack. */
final class ConnectionListener implements Listener {
    private final PaperServer server;
    private final Engine engine;
    private final Transports transports;
    private final Clients clients;
    private final BossBars bars;

    ConnectionListener(PaperServer server, Engine engine, Transports transports, Clients clients, BossBars bars) {
        this.server = server;
        this.engine = engine;
        this.transports = transports;
        this.clients = clients;
        this.bars = bars;
    }

    // First, so that the packs which other plugins offer at joining are seen.
    @EventHandler(priority = EventPriority.LOWEST)
    public void joining(PlayerJoinEvent event) {
        if (event.getPlayer().isOnline()) {
            clients.of(event.getPlayer());
        }
    }

    @EventHandler(priority = EventPriority.MONITOR)
    public void joined(PlayerJoinEvent event) {
        // A player whom another plugin has kicked during this event has already quit.
        if (event.getPlayer().isOnline()) {
            admit(event.getPlayer());
        }
    }

    void admit(Player bukkit) {
        PaperPlayer player = server.join(bukkit, clients.of(bukkit));
        transports.joined(player);
        engine.joined(player);
        offerPack(player);
    }

    void offerPack(PaperPlayer player) {
        player.run(player.connection()::offerPack);
    }

    @EventHandler(priority = EventPriority.MONITOR)
    public void quit(PlayerQuitEvent event) {
        PaperPlayer player = server.player(event.getPlayer());
        if (player != null) {
            engine.quit(player);
            bars.hide(player);
            transports.quit(player);
            server.quit(player);
        }
        clients.quit(event.getPlayer());
    }

    @EventHandler(priority = EventPriority.MONITOR)
    public void answered(PlayerResourcePackStatusEvent event) {
        PaperPlayer player = server.player(event.getPlayer());
        if (player != null) {
            player.connection().answered(event.getID(), event.getStatus());
        }
    }
}
