package org.bukkit;

public class Location {
    public native World getWorld();

    public native int getBlockX();

    public native int getBlockZ();

    public native double distanceSquared(Location other);

    public native Location toCenterLocation();
}
