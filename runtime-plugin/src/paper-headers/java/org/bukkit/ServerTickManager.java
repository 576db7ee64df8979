package org.bukkit;

public interface ServerTickManager {
    float getTickRate();

    boolean isFrozen();
}
