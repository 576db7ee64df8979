package dev.tessera.e2e.probe;

import com.google.gson.JsonObject;
import java.net.URI;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import net.kyori.adventure.resource.ResourcePackInfo;
import net.kyori.adventure.resource.ResourcePackRequest;
import org.bukkit.Material;
import org.bukkit.block.Block;
import org.bukkit.block.BlockFace;
import org.bukkit.entity.Player;
import org.bukkit.event.EventHandler;
import org.bukkit.event.EventPriority;
import org.bukkit.event.Listener;
import org.bukkit.event.block.BlockBreakEvent;
import org.bukkit.event.block.BlockDamageEvent;
import org.bukkit.event.block.BlockExplodeEvent;
import org.bukkit.event.player.PlayerJoinEvent;
import org.bukkit.plugin.Plugin;

/** Stands in for protection plugins, vein miners and pack plugins. The wool on top of a block says how to treat it. */
final class OtherPlugins implements Listener {
    private static final Material REFUSE_HIT = Material.YELLOW_WOOL;
    private static final Material REFUSE_BREAK = Material.ORANGE_WOOL;
    private static final Material VEIN = Material.LIME_WOOL;

    private final Plugin plugin;
    private final Map<String, JsonObject> offers = new ConcurrentHashMap<>();
    private final Set<String> unwelcome = ConcurrentHashMap.newKeySet();

    OtherPlugins(Plugin plugin) {
        this.plugin = plugin;
    }

    boolean offerAtJoin(JsonObject offer) {
        offers.put(offer.get("player").getAsString(), offer);
        return true;
    }

    boolean kickAtJoin(String player) {
        return unwelcome.add(player);
    }

    @EventHandler
    public void kick(PlayerJoinEvent event) {
        if (unwelcome.remove(event.getPlayer().getName())) {
            event.getPlayer().kick();
        }
    }

    @EventHandler(priority = EventPriority.LOWEST)
    public void onJoin(PlayerJoinEvent event) {
        Player player = event.getPlayer();
        JsonObject offer = offers.remove(player.getName());
        if (offer != null) {
            ResourcePackRequest request = ResourcePackRequest.resourcePackRequest()
                    .packs(ResourcePackInfo.resourcePackInfo(
                            UUID.randomUUID(),
                            URI.create(offer.get("url").getAsString()),
                            offer.get("hash").getAsString()))
                    .replace(offer.get("replace").getAsBoolean())
                    .build();
            long delay = offer.get("delay").getAsLong();
            if (delay == 0) {
                player.sendResourcePacks(request);
            } else {
                player.getScheduler().runDelayed(plugin, task -> player.sendResourcePacks(request), null, delay);
            }
        }
    }

    @EventHandler
    public void onDamage(BlockDamageEvent event) {
        if (mark(event.getBlock()) == REFUSE_HIT) {
            event.setCancelled(true);
        }
    }

    /** A vein is the row of like blocks to the east. */
    @EventHandler
    public void onBreak(BlockBreakEvent event) {
        Block block = event.getBlock();
        Material mark = mark(block);
        if (mark == REFUSE_HIT || mark == REFUSE_BREAK) {
            event.setCancelled(true);
        } else if (mark == VEIN) {
            Block next = block.getRelative(BlockFace.EAST);
            for (; next.getType() == block.getType(); next = next.getRelative(BlockFace.EAST)) {
                event.getPlayer().breakBlock(next);
            }
        }
    }

    @EventHandler
    public void onExplode(BlockExplodeEvent event) {
        if (mark(event.getBlock()) == REFUSE_BREAK) {
            event.setCancelled(true);
        }
    }

    private static Material mark(Block block) {
        return block.getRelative(BlockFace.UP).getType();
    }
}
