package org.bukkit.block;

import org.bukkit.NamespacedKey;

public interface Biome {
    NamespacedKey getKey();
}
