package dev.tessera.install;

import dev.tessera.config.Settings;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * How our pack reaches a server's players.
 *
 * @param plugins the installed ones that build a pack
 * @param forcedHosting whether the user wants it served by Tessera whatever they do
 * @param wasMerged whether an earlier install left our pack for a plugin to merge
 * @param pluginIsInstalled whether Tessera's own jar is there
 */
public record Delivery(List<PackPlugin> plugins, boolean forcedHosting, boolean wasMerged, boolean pluginIsInstalled) {
    public static Delivery of(ServerFolder server, boolean forcedHosting, Consumer<String> warnings)
            throws IOException {
        InstalledPlugins installed = new InstalledPlugins(server);
        boolean wasMerged = false;
        for (PackPlugin plugin : PackPlugin.values()) {
            wasMerged |= plugin.copy(server).isOurs();
        }
        return new Delivery(installed.packPlugins(warnings), forcedHosting, wasMerged, installed.hasTessera());
    }

    /** The plugin whose pack takes ours in. Its offer would replace a separate one of ours. */
    public Optional<PackPlugin> merger() {
        return forcedHosting ? Optional.empty() : plugins.stream().findFirst();
    }

    /** What would keep the pack from players, under the settings that the install leaves. */
    Optional<String> obstacle(ServerFolder server, Settings.ResourcePack pack) {
        if (merger().isPresent()) {
            return Optional.empty();
        } else if (pack.assumeLoaded()) {
            return Optional.of("resourcePack.assumeLoaded is true, so the pack is not offered. Merge "
                    + server.name(server.tessera().resourcePack())
                    + " into your own again, or add --no-merge to have Tessera serve it.");
        } else if (!pack.url().isEmpty()) {
            return Optional.of("resourcePack.url is set, so players download the pack from there. "
                    + (pack.host().isOn() ? "Unless that leads to this server, put " : "Put ")
                    + server.name(server.tessera().resourcePack()) + " there, or clear it and install again.");
        } else if (server.isBehindProxy()) {
            return Optional.of(
                    "this server is behind a proxy, which does not pass downloads on. Set resourcePack.host to a port that players can reach, and resourcePack.url to its address.");
        }
        return Optional.empty();
    }

    /** One sentence on what is left to do. */
    public String nextStep() {
        if (!pluginIsInstalled) {
            return "Put tessera-plugin.jar in plugins and start the server"
                    + merger().map(plugin -> ", then run " + plugin.rebuildCommand())
                            .orElse("") + ".";
        }
        return merger().map(plugin ->
                        "Run " + plugin.rebuildCommand() + ", and /tessera reload once players have the new pack.")
                .orElse("Run /tessera reload, or start the server.");
    }
}
