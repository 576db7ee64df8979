package dev.tessera.paper.transport;

import dev.tessera.engine.server.GamePlayer;
import dev.tessera.engine.transport.Scene;
import dev.tessera.geometry.Pose;
import dev.tessera.paper.server.PaperPlayer;
import dev.tessera.paper.server.Schedulers;
import java.util.ArrayList;
import java.util.List;
import org.bukkit.entity.ItemDisplay;
import org.bukkit.plugin.Plugin;

final class BukkitScene implements Scene {
    private final Plugin plugin;
    private final Schedulers schedulers;
    private final List<ItemDisplay> entities = new ArrayList<>();

    BukkitScene(Plugin plugin, Schedulers schedulers) {
        this.plugin = plugin;
        this.schedulers = schedulers;
    }

    void add(ItemDisplay entity) {
        entities.add(entity);
    }

    void reveal(GamePlayer viewer) {
        entities.forEach(entity -> PaperPlayer.bukkit(viewer).showEntity(plugin, entity));
    }

    @Override
    public void move(int display, Pose pose, int delay, int duration) {
        ItemDisplay entity = entities.get(display);
        entity.setInterpolationDelay(delay);
        entity.setInterpolationDuration(duration);
        entity.setTransformation(Poses.transformation(pose));
    }

    @Override
    public void flush() {
        // The server's entity tracker sends the changes later in this tick.
    }

    @Override
    public void remove(GamePlayer viewer) {
        // The tracker drops a viewer who has quit or is in another region. A disabled plugin may not hide entities,
        // and is about to remove them.
        if (viewer.isOwned() && plugin.isEnabled()) {
            entities.forEach(entity -> PaperPlayer.bukkit(viewer).hideEntity(plugin, entity));
        }
    }

    @Override
    public void close() {
        for (ItemDisplay entity : entities) {
            if (plugin.getServer().isOwnedByCurrentRegion(entity)) {
                entity.remove();
            } else {
                schedulers.nextTick(entity, entity::remove);
            }
        }
        entities.clear();
    }
}
