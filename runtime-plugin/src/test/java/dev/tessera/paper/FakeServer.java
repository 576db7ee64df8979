package dev.tessera.paper;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.mockito.ArgumentMatchers.any;
import static org.mockito.ArgumentMatchers.anyString;
import static org.mockito.ArgumentMatchers.eq;
import static org.mockito.Mockito.doAnswer;
import static org.mockito.Mockito.when;

import dev.tessera.api.TesseraApi;
import io.papermc.paper.plugin.configuration.PluginMeta;
import java.lang.reflect.Method;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.bukkit.Server;
import org.bukkit.ServerTickManager;
import org.bukkit.Sound;
import org.bukkit.SoundGroup;
import org.bukkit.UnsafeValues;
import org.bukkit.block.data.BlockData;
import org.bukkit.entity.Entity;
import org.bukkit.event.Event;
import org.bukkit.event.EventHandler;
import org.bukkit.event.Listener;
import org.bukkit.event.player.PlayerJoinEvent;
import org.bukkit.inventory.ItemFactory;
import org.bukkit.inventory.ItemStack;
import org.bukkit.inventory.meta.SkullMeta;
import org.bukkit.plugin.Plugin;
import org.bukkit.plugin.PluginManager;
import org.bukkit.plugin.ServicesManager;
import org.bukkit.plugin.messaging.Messenger;

/** As much of Paper 1.21.4 as the plugin calls, around the real plugin. */
@SuppressWarnings("deprecation") // UnsafeValues, in the real API.
public final class FakeServer {
    public interface OldIds {
        int nextEntityId();
    }

    final Server bukkit = Mocks.of(Server.class);
    final Plugin plugin = Mocks.of(Plugin.class);
    final PluginManager plugins = Mocks.of(PluginManager.class);
    final Messenger messenger = Mocks.of(Messenger.class);
    final ServerTickManager ticks = Mocks.of(ServerTickManager.class);
    final SkullMeta meta = Mocks.of(SkullMeta.class);
    final FakeSchedulers schedulers = new FakeSchedulers();
    final FakeWorld world = new FakeWorld(this, "world");
    final DataFolder folder;
    final List<Listener> listeners = new ArrayList<>();
    final List<String> warnings = new ArrayList<>();
    TesseraApi api;
    private final Map<String, BlockData> states = new HashMap<>();
    private final List<FakePlayer> joined = new ArrayList<>();
    private final Sound stoneHit = Mocks.of(Sound.class);
    private RunningPlugin running;
    private int lastEntityId;

    FakeServer(Path dataFolder) {
        folder = new DataFolder(dataFolder);
        folder.bake(DataFolder.PACK);
        stubPlugin();
        stubItems();
        when(((OldIds) protocol(769, OldIds.class)).nextEntityId()).then(call -> ++lastEntityId);
        ServicesManager services = Mocks.of(ServicesManager.class);
        doAnswer(call -> api = call.getArgument(1)).when(services).register(eq(TesseraApi.class), any(), any(), any());
        when(services.load(TesseraApi.class)).then(call -> api);
        doAnswer(call -> listeners.add(call.getArgument(0))).when(plugins).registerEvents(any(), any());
        doAnswer(call -> fire(call.getArgument(0), false)).when(plugins).callEvent(any());
        when(bukkit.getServicesManager()).thenReturn(services);
        when(bukkit.getPluginManager()).thenReturn(plugins);
        when(bukkit.getRegionScheduler()).thenReturn(schedulers.region);
        when(bukkit.getGlobalRegionScheduler()).thenReturn(schedulers.global);
        when(bukkit.getMessenger()).thenReturn(messenger);
        when(bukkit.getIp()).thenReturn("127.0.0.1");
        when(bukkit.getAsyncScheduler()).thenReturn(schedulers.async);
        when(bukkit.getServerTickManager()).thenReturn(ticks);
        when(ticks.getTickRate()).thenReturn(20f);
        when(bukkit.getMinecraftVersion()).thenReturn("1.21.4");
        when(bukkit.getWorlds()).thenReturn(List.of(world.bukkit));
        when(bukkit.getOnlinePlayers()).then(call -> world.players);
        when(bukkit.isOwnedByCurrentRegion(any(Entity.class))).thenReturn(true);
        when(bukkit.createBlockData(anyString())).then(call -> data(call.getArgument(0)));
    }

    private void stubPlugin() {
        Logger log = Logger.getAnonymousLogger();
        log.setFilter(line -> {
            if (line.getLevel().intValue() >= Level.WARNING.intValue()) {
                warnings.add(line.getMessage() + (line.getThrown() == null ? "" : " " + line.getThrown()));
            }
            return false;
        });
        PluginMeta description = Mocks.of(PluginMeta.class);
        when(description.getVersion()).thenReturn("9.9.9");
        when(plugin.getPluginMeta()).thenReturn(description);
        when(plugin.getServer()).thenReturn(bukkit);
        when(plugin.getLogger()).thenReturn(log);
        when(plugin.getDataFolder()).thenReturn(folder.path().toFile());
        when(plugin.isEnabled()).thenReturn(true);
    }

    private void stubItems() {
        ItemStack head = Mocks.of(ItemStack.class);
        ItemFactory items = Mocks.of(ItemFactory.class);
        when(head.getItemMeta()).thenReturn(meta);
        when(items.createItemStack("minecraft:player_head")).thenReturn(head);
        when(bukkit.getItemFactory()).thenReturn(items);
        when(bukkit.createProfile(any(UUID.class)))
                .then(call -> Mocks.of(call.getMethod().getReturnType()));
    }

    UnsafeValues protocol(int number, Class<?>... entityIds) {
        UnsafeValues unsafe = Mocks.of(UnsafeValues.class, entityIds);
        when(unsafe.getProtocolVersion()).thenReturn(number);
        when(bukkit.getUnsafe()).thenReturn(unsafe);
        return unsafe;
    }

    BlockData data(String typed) {
        if (!typed.matches("[a-z_:]+(\\[[a-z_=,]+])?")) {
            throw new IllegalArgumentException("Could not parse data: " + typed);
        }
        return states.computeIfAbsent(typed.contains(":") ? typed : "minecraft:" + typed, state -> {
            BlockData data = Mocks.of(BlockData.class);
            when(data.getAsString()).thenReturn(state);
            when(data.isOccluding()).thenReturn(!state.matches(".*:(air|glass)"));
            when(data.clone()).thenReturn(data);
            FakeWorld.shape(data, state.equals(FakeWorld.AIR) ? new double[0] : new double[] {1});
            SoundGroup sounds = Mocks.of(SoundGroup.class);
            Sound hit = state.matches(".*:(stone|barrier).*") ? stoneHit : Mocks.of(Sound.class);
            when(sounds.getHitSound()).thenReturn(hit);
            when(sounds.getVolume()).thenReturn(1f);
            when(sounds.getPitch()).thenReturn(1f);
            when(data.getSoundGroup()).thenReturn(sounds);
            return data;
        });
    }

    /** Forgets what the load warned of: that dirt is not uploaded. */
    void enable(String config) {
        folder.configure(config);
        running = new RunningPlugin(plugin, schedulers::nanos);
        running.start();
        warnings.removeIf(line -> line.contains("upload"));
    }

    void disable() {
        when(plugin.isEnabled()).thenReturn(false);
        if (running != null) {
            running.close();
        }
    }

    void reload(String config) {
        folder.configure(config);
        FakePlayer admin = player("Admin");
        admin.permissions.add("tessera.command.reload");
        command(admin, "reload");
        tick(2);
    }

    FakePlayer player(String name) {
        return new FakePlayer(this, name, UUID.nameUUIDFromBytes(name.getBytes(UTF_8)));
    }

    FakePlayer join(String name) {
        return join(player(name));
    }

    FakePlayer join(FakePlayer player) {
        world.players.add(player.bukkit);
        joined.add(player);
        fire(player.event(PlayerJoinEvent.class), false);
        tick(6);
        return player;
    }

    void command(FakePlayer sender, String line) {
        running.executor().onCommand(sender.bukkit, null, "tessera", line.split(" ", -1));
    }

    List<String> complete(FakePlayer sender, String line) {
        return running.executor().onTabComplete(sender.bukkit, null, "tessera", line.split(" ", -1));
    }

    void tick(int ticks) {
        for (int i = 0; i < ticks; i++) {
            schedulers.tick();
            List.copyOf(joined).forEach(FakePlayer::swing);
        }
    }

    Event fire(Event event, boolean cancelled) {
        for (Listener listener : listeners) {
            for (Method method : listener.getClass().getDeclaredMethods()) {
                EventHandler handler = method.getAnnotation(EventHandler.class);
                if (handler != null
                        && method.getParameterTypes()[0].isInstance(event)
                        && !(cancelled && handler.ignoreCancelled())) {
                    try {
                        method.setAccessible(true);
                        method.invoke(listener, event);
                    } catch (ReflectiveOperationException e) {
                        throw new LinkageError(method + " failed", e);
                    }
                }
            }
        }
        return event;
    }
}
