package dev.tessera.paper.transport;

import dev.tessera.engine.server.BlockPos;
import dev.tessera.engine.server.GamePlayer;
import dev.tessera.engine.transport.Anchor;
import dev.tessera.engine.transport.Transport;
import dev.tessera.paper.server.PaperPlayer;
import dev.tessera.paper.server.PaperWorld;
import dev.tessera.paper.server.Schedulers;
import dev.tessera.piece.Content;
import org.bukkit.Location;
import org.bukkit.Server;
import org.bukkit.World;
import org.bukkit.block.data.BlockData;
import org.bukkit.entity.BlockDisplay;
import org.bukkit.entity.Display;
import org.bukkit.entity.ItemDisplay;
import org.bukkit.inventory.ItemStack;
import org.bukkit.plugin.Plugin;
import org.bukkit.util.Transformation;
import org.jspecify.annotations.Nullable;

/**
 * Spawns, shows and removes the entities of one scene. They are in the block's chunk, but a command or another plugin
 * can teleport one to another thread.
 */
final class SceneEntities {
    private final Plugin plugin;
    private final Server server;
    private final Schedulers schedulers;
    private final DisplayItems items;
    private final World world;
    private final Anchor anchor;
    private final Location place;
    private final Display.@Nullable Brightness light;

    SceneEntities(
            Plugin plugin, Schedulers schedulers, DisplayItems items, BlockPos at, Anchor anchor, int brightness) {
        this.plugin = plugin;
        this.server = plugin.getServer();
        this.schedulers = schedulers;
        this.items = items;
        this.world = PaperWorld.bukkit(at.world());
        this.anchor = anchor;
        this.place = new Location(world, anchor.x(), anchor.y(), anchor.z());
        this.light = brightness == Transport.WORLD_LIGHT
                ? null
                : new Display.Brightness((brightness >> 4) & 15, (brightness >> 20) & 15);
    }

    /** An entity that nobody sees yet. It is not {@link #isAlive alive} if another plugin has cancelled the spawn. */
    Display spawn(Content content, Transformation pose) {
        if (content instanceof Content.Miniature miniature) {
            BlockData block = items.block(miniature);
            return world.spawn(place, BlockDisplay.class, fresh -> {
                prepare(fresh, pose);
                fresh.setBlock(block);
            });
        }
        ItemStack item = items.item(content);
        return world.spawn(place, ItemDisplay.class, fresh -> {
            prepare(fresh, pose);
            fresh.setItemStack(item);
        });
    }

    /** Whether it is still in the world, and on this thread. */
    boolean isAlive(Display entity) {
        return server.isOwnedByCurrentRegion(entity) && entity.isValid();
    }

    void show(Display entity, GamePlayer viewer) {
        if (viewer.isOwned()) {
            PaperPlayer.bukkit(viewer).showEntity(plugin, entity);
        }
    }

    void hide(Display entity, GamePlayer viewer) {
        // The tracker drops a viewer who has quit or is in another region. A disabled plugin may not hide entities,
        // and is about to remove them.
        if (viewer.isOwned() && plugin.isEnabled() && isAlive(entity)) {
            PaperPlayer.bukkit(viewer).hideEntity(plugin, entity);
        }
    }

    void remove(Display entity) {
        // Folia lets its last thread own every entity and remove none. They are not saved in any case.
        if (server.isStopping()) {
            return;
        }
        if (server.isOwnedByCurrentRegion(entity)) {
            entity.remove();
        } else {
            schedulers.nextTick(entity, entity::remove);
        }
    }

    /** Runs before the entity joins the world, so nobody else is ever told of it. */
    private void prepare(Display fresh, Transformation pose) {
        fresh.setPersistent(false);
        fresh.setVisibleByDefault(false);
        fresh.setBrightness(light);
        fresh.setDisplayWidth(anchor.width());
        fresh.setDisplayHeight(anchor.height());
        fresh.setTransformation(pose);
    }
}
