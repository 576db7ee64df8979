package org.bukkit;

public class NamespacedKey {
    public NamespacedKey(String namespace, String key) {}
}
