package dev.tessera.paper;

import dev.tessera.engine.server.Clock;
import dev.tessera.paper.hook.Regions;
import java.util.Objects;
import org.bukkit.plugin.java.JavaPlugin;
import org.jspecify.annotations.Nullable;

/** The entry point that {@code plugin.yml} names. MockBukkit subclasses it, so it is not final. */
public class TesseraPlugin extends JavaPlugin {
    private final Clock clock;
    private @Nullable RunningPlugin running;

    public TesseraPlugin() {
        this(System::nanoTime);
    }

    protected TesseraPlugin(Clock clock) {
        this.clock = clock;
    }

    @Override
    public void onLoad() {
        Regions.registerFlag(getServer().getPluginManager(), getLogger());
    }

    @Override
    public void onEnable() {
        running = new RunningPlugin(this, clock);
        running.start();
        Objects.requireNonNull(getCommand("tessera"), "plugin.yml declares /tessera")
                .setExecutor(running.executor());
    }

    @Override
    public void onDisable() {
        if (running != null) {
            running.close();
            running = null;
        }
    }
}
