package org.bukkit.plugin;

import io.papermc.paper.plugin.configuration.PluginMeta;
import java.io.File;
import java.util.logging.Logger;
import org.bukkit.Server;

public interface Plugin {
    PluginMeta getPluginMeta();

    Server getServer();

    Logger getLogger();

    File getDataFolder();

    boolean isEnabled();
}
