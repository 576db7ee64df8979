package org.bukkit;

public interface WorldBorder {
    boolean isInside(Location location);
}
