package org.bukkit.plugin;

import org.jspecify.annotations.Nullable;

public interface ServicesManager {
    <T> void register(Class<T> service, T provider, Plugin plugin, ServicePriority priority);

    <T> @Nullable T load(Class<T> service);
}
