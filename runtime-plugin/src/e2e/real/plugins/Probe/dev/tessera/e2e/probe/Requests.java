package dev.tessera.e2e.probe;

import com.google.gson.JsonObject;
import java.time.Duration;
import java.util.Collection;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import org.bukkit.Bukkit;
import org.bukkit.Location;
import org.bukkit.World;
import org.bukkit.block.Block;
import org.bukkit.block.data.BlockData;
import org.bukkit.entity.Display;
import org.bukkit.entity.Entity;
import org.bukkit.entity.ExperienceOrb;
import org.bukkit.entity.Item;
import org.bukkit.entity.Player;
import org.bukkit.inventory.meta.Damageable;
import org.bukkit.plugin.Plugin;

/** What the suite may ask for. Each request runs on the thread that owns its place or player. */
final class Requests {
    private static final double PLOT_RADIUS = 7.9;

    private final Plugin plugin;
    private final OtherPlugins others;
    private final TickMeter meter;

    Requests(Plugin plugin, OtherPlugins others, TickMeter meter) {
        this.plugin = plugin;
        this.others = others;
        this.meter = meter;
    }

    CompletableFuture<?> answer(JsonObject r) {
        return switch (text(r, "op")) {
            case "fill" -> at(r, () -> fill(place(r, "at"), place(r, "to"), Bukkit.createBlockData(text(r, "state"))));
            case "block" -> at(r, () -> place(r, "at").getBlock().getBlockData().getAsString());
            case "displays" -> at(r, () -> near(r, Display.class).size());
            case "killDisplays" -> at(r, () -> remove(near(r, Display.class)));
            case "sweep" -> at(r, () -> remove(near(r, Item.class)) + remove(near(r, ExperienceOrb.class)));
            case "explode" -> at(r, () -> explode(place(r, "at"), r.get("power").getAsFloat()));
            case "stall" -> at(r, () -> stall(r.get("ms").getAsLong()));
            case "teleport" ->
                of(r, () -> player(r).teleportAsync(place(r, "at"))).thenCompose(done -> done);
            case "player" -> of(r, () -> describe(player(r)));
            case "listenToWrites" -> of(r, () -> PromiseListener.install(player(r)));
            case "offerAtJoin" -> CompletableFuture.completedFuture(others.offerAtJoin(r));
            case "kickAtJoin" -> CompletableFuture.completedFuture(others.kickAtJoin(text(r, "player")));
            case "disable" -> on(task -> Bukkit.getGlobalRegionScheduler().execute(plugin, task), () -> disable(r));
            case "startMeter" -> on(Runnable::run, meter::start);
            case "stopMeter" -> on(Runnable::run, meter::stop);
            default -> throw new IllegalArgumentException("Unknown request " + r);
        };
    }

    /** The box must lie within one chunk. */
    private static int fill(Location from, Location to, BlockData state) {
        int changed = 0;
        for (int y = from.getBlockY(); y <= to.getBlockY(); y++) {
            for (int x = from.getBlockX(); x <= to.getBlockX(); x++) {
                for (int z = from.getBlockZ(); z <= to.getBlockZ(); z++) {
                    Block block = from.getWorld().getBlockAt(x, y, z);
                    if (!block.getBlockData().equals(state)) {
                        block.setBlockData(state, false);
                        changed++;
                    }
                }
            }
        }
        return changed;
    }

    private static Collection<? extends Entity> near(JsonObject r, Class<? extends Entity> type) {
        return place(r, "at").getNearbyEntitiesByType(type, PLOT_RADIUS, 32);
    }

    private static int remove(Collection<? extends Entity> entities) {
        entities.forEach(Entity::remove);
        return entities.size();
    }

    private static boolean explode(Location centre, float power) {
        return centre.getWorld().createExplosion(centre, power, false, true);
    }

    private static boolean stall(long ms) throws InterruptedException {
        Thread.sleep(Duration.ofMillis(ms));
        return true;
    }

    private static Map<String, Object> describe(Player player) {
        int wear = player.getInventory().getItemInMainHand().getItemMeta() instanceof Damageable tool
                ? tool.getDamage()
                : 0;
        return Map.of("wear", wear);
    }

    private static boolean disable(JsonObject r) {
        Bukkit.getPluginManager().disablePlugin(Bukkit.getPluginManager().getPlugin(text(r, "plugin")));
        return true;
    }

    private <T> CompletableFuture<T> at(JsonObject r, Callable<T> work) {
        Location place = place(r, "at");
        return place.getWorld()
                .getChunkAtAsync(place)
                .thenCompose(chunk -> on(task -> Bukkit.getRegionScheduler().execute(plugin, place, task), work));
    }

    private <T> CompletableFuture<T> of(JsonObject r, Callable<T> work) {
        return on(task -> player(r).getScheduler().execute(plugin, task, task, 1), work);
    }

    private static <T> CompletableFuture<T> on(Executor thread, Callable<T> work) {
        CompletableFuture<T> result = new CompletableFuture<>();
        thread.execute(() -> {
            try {
                result.complete(work.call());
            } catch (Exception | LinkageError e) {
                result.completeExceptionally(e);
            }
        });
        return result;
    }

    private static Player player(JsonObject r) {
        return Objects.requireNonNull(Bukkit.getPlayerExact(text(r, "player")), "The player is not online");
    }

    private static Location place(JsonObject r, String key) {
        JsonObject at = r.getAsJsonObject(key);
        World world = Bukkit.getWorlds().get(r.has("world") ? r.get("world").getAsInt() : 0);
        return new Location(
                world,
                at.get("x").getAsDouble(),
                at.get("y").getAsDouble(),
                at.get("z").getAsDouble());
    }

    private static String text(JsonObject r, String key) {
        return r.get(key).getAsString();
    }
}
