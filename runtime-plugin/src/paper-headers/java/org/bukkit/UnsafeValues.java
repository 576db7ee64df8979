package org.bukkit;

public interface UnsafeValues {
    int getProtocolVersion();
}
