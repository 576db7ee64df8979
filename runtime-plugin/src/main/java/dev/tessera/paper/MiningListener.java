package dev.tessera.paper;

import dev.tessera.engine.Engine;
import dev.tessera.paper.server.PaperPlayer;
import dev.tessera.paper.server.PaperServer;
import io.papermc.paper.event.block.BlockBreakProgressUpdateEvent;
import org.bukkit.event.EventHandler;
import org.bukkit.event.EventPriority;
import org.bukkit.event.Listener;
import org.bukkit.event.block.BlockBreakEvent;
import org.bukkit.event.block.BlockDamageAbortEvent;
import org.bukkit.event.block.BlockDamageEvent;
import org.bukkit.event.player.PlayerAnimationEvent;
import org.bukkit.event.player.PlayerAnimationType;

/** Passes digs to the engine once every other plugin has had its say, and changes none of them. */
final class MiningListener implements Listener {
    private final PaperServer server;
    private final Engine engine;

    MiningListener(PaperServer server, Engine engine) {
        this.server = server;
        this.engine = engine;
    }

    // Not PlayerInteractEvent: the server fires that for digs that it then refuses, as under spawn protection.
    @EventHandler(priority = EventPriority.MONITOR, ignoreCancelled = true)
    public void started(BlockDamageEvent event) {
        PaperPlayer player = server.player(event.getPlayer());
        if (player != null) {
            engine.started(player, server.position(event.getBlock()), event.getInstaBreak());
        }
    }

    @EventHandler(priority = EventPriority.MONITOR)
    public void progressed(BlockBreakProgressUpdateEvent event) {
        engine.progressed(event.getEntity().getUniqueId(), server.position(event.getBlock()));
    }

    @EventHandler(priority = EventPriority.MONITOR)
    public void aborted(BlockDamageAbortEvent event) {
        PaperPlayer player = server.player(event.getPlayer());
        if (player != null) {
            engine.aborted(player, server.position(event.getBlock()));
        }
    }

    // Even when cancelled: that only hides the swing from other players.
    @EventHandler(priority = EventPriority.MONITOR)
    public void swung(PlayerAnimationEvent event) {
        if (event.getAnimationType() != PlayerAnimationType.OFF_ARM_SWING) {
            engine.swung(event.getPlayer().getUniqueId());
        }
    }

    @EventHandler(priority = EventPriority.MONITOR)
    public void breaking(BlockBreakEvent event) {
        PaperPlayer player = server.player(event.getPlayer());
        if (player != null) {
            engine.breaking(player, server.position(event.getBlock()), event.isCancelled());
        }
    }
}
