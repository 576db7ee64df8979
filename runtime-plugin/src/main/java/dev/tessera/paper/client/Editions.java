package dev.tessera.paper.client;

import java.lang.reflect.Method;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.logging.Logger;
import org.bukkit.plugin.Plugin;
import org.bukkit.plugin.PluginManager;
import org.jspecify.annotations.Nullable;

/** Asks the plugins that let other clients in, by reflection, so that none of them is needed to build or run. */
final class Editions {
    /** A plugin whose API, returned by a static method, answers a question about a UUID. */
    private record Source(String plugin, String holder, String getter, String question) {}

    private static final Source FLOODGATE =
            new Source("floodgate", "org.geysermc.floodgate.api.FloodgateApi", "getInstance", "isFloodgatePlayer");
    private static final Source GEYSER =
            new Source("Geyser-Spigot", "org.geysermc.geyser.api.GeyserApi", "api", "isBedrockPlayer");
    private static final Source VIA =
            new Source("ViaVersion", "com.viaversion.viaversion.api.Via", "getAPI", "getPlayerVersion");

    private final PluginManager plugins;
    private final Logger log;
    private final Set<Source> reported = ConcurrentHashMap.newKeySet();

    Editions(PluginManager plugins, Logger log) {
        this.plugins = plugins;
        this.log = log;
    }

    Edition of(UUID player) {
        // Floodgate makes its UUIDs from an Xbox id alone, which gives them away even when it runs on a proxy.
        if (player.getMostSignificantBits() == 0 || isBedrock(FLOODGATE, player) || isBedrock(GEYSER, player)) {
            return Edition.NO_DISPLAYS;
        }
        return ask(VIA, player) instanceof Integer protocol ? Edition.ofProtocol(protocol) : Edition.CURRENT;
    }

    private boolean isBedrock(Source source, UUID player) {
        return ask(source, player) instanceof Boolean bedrock && bedrock;
    }

    private @Nullable Object ask(Source source, UUID player) {
        Plugin plugin = plugins.getPlugin(source.plugin());
        if (plugin == null || !plugin.isEnabled()) {
            return null;
        }
        try {
            Method getter = Class.forName(
                            source.holder(), true, plugin.getClass().getClassLoader())
                    .getMethod(source.getter());
            return getter.getReturnType()
                    .getMethod(source.question(), UUID.class)
                    .invoke(getter.invoke(null), player);
        } catch (ReflectiveOperationException | LinkageError | RuntimeException e) {
            if (reported.add(source)) {
                log.warning("Could not ask " + source.plugin() + " which client a player uses (" + e + "). Give "
                        + "tessera.bypass to players on Bedrock or on Java before 1.19.4, who cannot see the effect.");
            }
            return null;
        }
    }
}
