package dev.tessera.paper.transport;

import dev.tessera.engine.server.BlockPos;
import dev.tessera.engine.server.GamePlayer;
import dev.tessera.engine.transport.Display;
import dev.tessera.engine.transport.ItemForm;
import dev.tessera.engine.transport.Scene;
import dev.tessera.engine.transport.Transport;
import dev.tessera.paper.server.PaperWorld;
import dev.tessera.paper.server.Schedulers;
import java.util.List;
import java.util.function.Predicate;
import org.bukkit.Location;
import org.bukkit.World;
import org.bukkit.entity.Display.Brightness;
import org.bukkit.entity.ItemDisplay;
import org.bukkit.inventory.ItemStack;
import org.bukkit.plugin.Plugin;

/** Real entities, through the API alone, that are never saved and that only their viewers see. */
final class BukkitTransport implements Transport {
    private final Plugin plugin;
    private final Schedulers schedulers;
    private final Predicate<GamePlayer> congested;
    private final SkinItems items;

    BukkitTransport(Plugin plugin, Schedulers schedulers, Predicate<GamePlayer> congested) {
        this.plugin = plugin;
        this.schedulers = schedulers;
        this.congested = congested;
        this.items = new SkinItems(plugin.getServer());
    }

    @Override
    public Scene show(BlockPos at, List<Display> displays, int brightness, ItemForm form, List<GamePlayer> viewers) {
        World world = PaperWorld.bukkit(at.world());
        Location centre = PaperWorld.block(at).getLocation().toCenterLocation();
        Brightness light = new Brightness((brightness >> 4) & 15, (brightness >> 20) & 15);
        BukkitScene scene = new BukkitScene(plugin, schedulers);
        try {
            for (Display display : displays) {
                ItemStack item = items.of(display.skin(), form);
                // The consumer runs before the entity joins the world, so nobody else is ever told of it.
                ItemDisplay entity = world.spawn(centre, ItemDisplay.class, fresh -> {
                    fresh.setPersistent(false);
                    fresh.setVisibleByDefault(false);
                    fresh.setItemStack(item);
                    fresh.setBrightness(light);
                    fresh.setTransformation(Poses.transformation(display.pose()));
                });
                scene.add(entity);
                // Going on would hide the block behind a barrier with nothing in its place.
                if (!entity.isValid()) {
                    throw new IllegalStateException("Another plugin stopped an item display from spawning at " + at
                            + ". Allow them there, or set transport: packet.");
                }
            }
            viewers.forEach(scene::reveal);
            return scene;
        } catch (RuntimeException | LinkageError e) {
            scene.close();
            throw e;
        }
    }

    @Override
    public boolean keepsUp(GamePlayer viewer) {
        return !congested.test(viewer);
    }
}
