package dev.tessera.paper;

import dev.tessera.engine.Engine;
import dev.tessera.paper.server.PaperPlayer;
import dev.tessera.paper.server.PaperServer;
import org.bukkit.Location;
import org.bukkit.entity.HumanEntity;
import org.bukkit.entity.Player;
import org.bukkit.event.EventHandler;
import org.bukkit.event.EventPriority;
import org.bukkit.event.Listener;
import org.bukkit.event.entity.PlayerDeathEvent;
import org.bukkit.event.inventory.InventoryClickEvent;
import org.bukkit.event.inventory.InventoryOpenEvent;
import org.bukkit.event.player.PlayerChangedWorldEvent;
import org.bukkit.event.player.PlayerRespawnEvent;
import org.bukkit.event.player.PlayerTeleportEvent;
import org.bukkit.event.world.WorldUnloadEvent;

/**
 * The ways out of a dig that the client never reports. Pistons and unloaded chunks need no listener: the
 * engine looks at the block once a tick, which also catches the changes that fire no event.
 */
final class InterruptionListener implements Listener {
    private final PaperServer server;
    private final Engine engine;

    InterruptionListener(PaperServer server, Engine engine) {
        this.server = server;
        this.engine = engine;
    }

    @EventHandler(priority = EventPriority.MONITOR, ignoreCancelled = true)
    public void teleported(PlayerTeleportEvent event) {
        Location from = event.getFrom();
        Location to = event.getTo();
        // Plugins nudge players by teleporting them, and the client mines on through that.
        if (!from.getWorld().equals(to.getWorld()) || from.distanceSquared(to) > 1) {
            interrupt(event.getPlayer());
        }
    }

    @EventHandler(priority = EventPriority.MONITOR, ignoreCancelled = true)
    public void died(PlayerDeathEvent event) {
        interrupt(event.getEntity());
    }

    @EventHandler(priority = EventPriority.MONITOR)
    public void respawned(PlayerRespawnEvent event) {
        interrupt(event.getPlayer());
    }

    @EventHandler(priority = EventPriority.MONITOR)
    public void changedWorld(PlayerChangedWorldEvent event) {
        interrupt(event.getPlayer());
    }

    @EventHandler(priority = EventPriority.MONITOR, ignoreCancelled = true)
    public void unloaded(WorldUnloadEvent event) {
        server.unloaded(event.getWorld());
    }

    @EventHandler(priority = EventPriority.MONITOR, ignoreCancelled = true)
    public void openedMenu(InventoryOpenEvent event) {
        usedMenu(event.getPlayer());
    }

    // The player's own inventory opens unannounced.
    @EventHandler(priority = EventPriority.MONITOR)
    public void clickedInMenu(InventoryClickEvent event) {
        usedMenu(event.getWhoClicked());
    }

    private void usedMenu(HumanEntity bukkit) {
        PaperPlayer player = server.player(bukkit);
        if (player != null) {
            engine.usedMenu(player);
        }
    }

    private void interrupt(Player bukkit) {
        PaperPlayer player = server.player(bukkit);
        if (player != null) {
            player.forgetAttributes();
            engine.interrupted(player);
        }
    }
}
